#include "core/report/export_consensus.hpp"

#include "core/base/text.hpp"
#include "core/consensus/lengths.hpp"
#include "core/report/export_trees.hpp"
#include "core/traits/trait_columns.hpp"
#include "core/trees/tip_ages.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace coppice {
namespace {

/// Ten digits keep all that a file gave, and drop the noise of sums and midpoints.
double withoutNoise(double length) {
    return parseNumber(fmt::format("{:.10g}", length)).value_or(length);
}

/// Never like an integer, so that a reader gives all the values of an attribute one type.
std::string realText(double value) {
    const std::string text = fmt::format("{:.10g}", value);
    return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

std::vector<double> nodeHeightsOf(const Tree& tree, const BranchFacts& facts) {
    NodeAges ages(tree.size());
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        ages[v] = facts.ages(v);
    }
    return heightsAt(tree, ages);
}

/// Empty if there is none, or none is wanted.
std::string supportLabel(std::optional<double> support, SupportStyle style) {
    if (!support || style == SupportStyle::none) {
        return {};
    }
    return fmt::format("{:.6g}", *support * (style == SupportStyle::percent ? 100 : 1));
}

/// A comment has no way to escape the characters that would end it, or a part of it.
std::string withUnderscoresFor(std::string_view unsafe, std::string_view text) {
    std::string safe(text);
    std::ranges::replace_if(
        safe, [&](char c) { return unsafe.find(c) != std::string_view::npos; }, '_');
    return safe;
}

std::string attributeName(std::string_view name) {
    return withUnderscoresFor("[]{}=,\"' ", name);
}

std::string quotedValue(std::string_view text) {
    return '"' + withUnderscoresFor("[]\"", text) + '"';
}

std::string attributeOf(const BranchColumn& column, NodeIndex v) {
    return attributeName(column.name) + '=' +
           (column.holdsCategories() ? quotedValue(column.categoryOf(v)) : realText(column[v]));
}

/// The two ends of an interval are one attribute, and the shares of a trait's categories two. Empty
/// for a column that another has spoken for.
std::string attributesOf(const Columns<NodeIndex>& columns, const BranchColumn& column,
                         NodeIndex v) {
    std::string_view name = column.name;
    if (const std::size_t stem = name.size() - trait_column::low.size();
        name.ends_with(trait_column::low) || name.ends_with(trait_column::high)) {
        name = name.substr(
            0, name.ends_with(trait_column::low) ? stem : name.size() - trait_column::high.size());
        const BranchColumn* low = findColumn(columns, std::string(name).append(trait_column::low));
        const BranchColumn* high =
            findColumn(columns, std::string(name).append(trait_column::high));
        if (low != nullptr && high != nullptr && low->has(v) && high->has(v) &&
            (name.ends_with("HPD") || name.ends_with(trait_column::range))) {
            return &column == low ? fmt::format("{}={{{},{}}}", attributeName(name),
                                                realText((*low)[v]), realText((*high)[v]))
                                  : "";
        }
    }
    if (categoryOfShare(column.name) != column.name) {
        return {};
    }
    std::vector<std::string> names;
    std::vector<std::string> shares;
    for (const BranchColumn* share : column.holdsCategories()
                                         ? sharesOfTrait(columns, column.name)
                                         : std::vector<const BranchColumn*>()) {
        if ((*share)[v] > 0) {
            names.push_back(quotedValue(categoryOfShare(share->name)));
            shares.push_back(realText((*share)[v]));
        }
    }
    return attributeOf(column, v) +
           (names.empty()
                ? ""
                : fmt::format(",{0}.set={{{1}}},{0}.set.prob={{{2}}}", attributeName(column.name),
                              fmt::join(names, ","), fmt::join(shares, ",")));
}

/// Empty if there is nothing to say. Ages go by TreeAnnotator's names, which FigTree knows.
std::string nexusComment(const AnnotatedTree& tree, const BranchFacts& facts, NodeIndex v,
                         double height, SupportStyle style) {
    std::string comment;
    const auto add = [&](const std::string& attribute) {
        comment += attribute.empty() ? "" : (comment.empty() ? '&' : ',') + attribute;
    };
    const std::string share = supportLabel(facts.share(v), style);
    if (!share.empty()) {
        add("support=" + share);
    }
    if (const std::optional<AgeRange> ages = facts.ages(v)) {
        add(fmt::format("height={},height_median={}", realText(height), realText(ages->median)));
        if (facts.hasAgeInterval(v)) {
            add(fmt::format("height_95%_HPD={{{},{}}}", realText(ages->low), realText(ages->high)));
        }
        if (!share.empty()) {
            add("posterior=" + realText(*facts.share(v)));
        }
    }
    for (const BranchColumn* column : facts.otherColumns()) {
        const bool isWanted = style != SupportStyle::none || column->name != tree.supportName;
        if (isWanted && std::isfinite((*column)[v])) {
            add(attributesOf(tree.columns, *column, v));
        }
    }
    return comment;
}

} // namespace

std::string consensusText(const AnnotatedTree& consensus, const Sample& sample, TreeFormat format,
                          SupportStyle style, Notices& notices) {
    TreeRecord record;
    record.tree = consensus.tree;
    record.name = "consensus";
    record.mark = consensus.isRooted ? RootMark::rooted : RootMark::unrooted;
    Tree& tree = record.tree;
    const BranchFacts facts(consensus);
    const std::vector<double> heights = nodeHeightsOf(tree, facts);
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        tree[v].length = withoutNoise(tree[v].length);
        const std::string_view own = style == SupportStyle::none ? "" : facts.label(v);
        if (const std::string label =
                own.empty() ? supportLabel(facts.support(v), style) : newickWord(std::string(own));
            !label.empty()) {
            record.notes.add(v, NotePlace::label, label);
        }
        if (format == TreeFormat::nexus) {
            if (const std::string comment = nexusComment(consensus, facts, v, heights[v], style);
                !comment.empty()) {
                record.notes.add(v, NotePlace::onNode, comment);
            }
        }
    }
    if (!isNexusFormat(format)) {
        const bool looksRooted = tree.childCount(tree.root()) == 2 || hasLevelTips(tree);
        for (std::string& notice : rootingLostInNewick(consensus.isRooted, looksRooted)) {
            notices.push_back(std::move(notice));
        }
    }
    ExportWarnings warnings(format);
    warnings.inspect(record);
    std::ranges::move(warnings.notices(sample.taxa()), std::back_inserter(notices));
    const TreeWriter writer(format, sample.taxa(), sample.defaultOutgroup());
    std::string text = writer.header();
    writer.append(record, text);
    return text + writer.footer();
}

} // namespace coppice
