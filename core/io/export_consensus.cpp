#include "core/io/export_consensus.hpp"

#include "core/base/text.hpp"
#include "core/io/export_trees.hpp"
#include "core/trees/time_trees.hpp"

#include <fmt/core.h>

namespace coppice {
namespace {

/// Ten digits keep all that a file gave, and drop the noise of sums and midpoints.
double withoutNoise(double length) {
    return parseNumber(fmt::format("{:.10g}", length)).value_or(length);
}

} // namespace

std::string consensusText(const Consensus& consensus, const Sample& sample, TreeFormat format,
                          SupportStyle style, Notices& notices) {
    TreeRecord record;
    record.tree = consensus.tree;
    record.name = "consensus";
    record.mark = consensus.isRooted ? RootMark::rooted : RootMark::unrooted;
    Tree& tree = record.tree;
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        tree[v].length = withoutNoise(tree[v].length);
        const std::optional<double> support = consensus.branches[v].support;
        if (support && style != SupportStyle::none) {
            const std::string value =
                fmt::format("{:.6g}", *support * (style == SupportStyle::percent ? 100 : 1));
            record.notes.add(v, NotePlace::label, value);
            if (format == TreeFormat::nexus) {
                record.notes.add(v, NotePlace::onNode, "&support=" + value);
            }
        }
    }
    if (format == TreeFormat::newick) {
        const bool looksRooted = tree.childCount(tree.root()) == 2 || hasLevelTips(tree);
        for (std::string& notice : rootingLostInNewick(consensus.isRooted, looksRooted)) {
            notices.push_back(std::move(notice));
        }
    }
    const TreeWriter writer(format, sample.taxa(), sample.defaultOutgroup());
    std::string text = writer.header();
    writer.append(record, text);
    return text + writer.footer();
}

} // namespace coppice
