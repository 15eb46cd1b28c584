#include "core/report/export_trees.hpp"

#include "core/base/text.hpp"
#include "core/base/unicode.hpp"
#include "core/io/scanner.hpp"
#include "core/io/write_in_order.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace coppice {
namespace {

Notices lostInNewick(const Sample& sample, std::span<const TreeIndex> trees) {
    std::vector<TreeNumber> numbers;
    for (const TreeIndex tree : trees) {
        numbers.push_back(sample.numbers()[tree]);
    }
    Notices notices =
        rootingLostInNewick(sample.rooting().rooted, looksRooted(sample.pruned(numbers)));
    const auto weightOf = [&](TreeNumber tree) { return sample.collection().weight(tree); };
    if (std::ranges::adjacent_find(numbers, std::not_equal_to{}, weightOf) != numbers.end()) {
        notices.emplace_back("Newick does not keep the trees' weights. NEXUS does.");
    }
    if (!numbers.empty() && clockRateOf(sample.collection(), numbers.front())) {
        notices.emplace_back("Newick does not keep the trees' clock rates, without which their "
                             "lengths are substitutions and not times. NEXUS does.");
    }
    return notices;
}

/// Never writes a flag that is up already, since the threads would compete for it.
void raiseIf(bool condition, std::atomic<bool>& flag) {
    if (condition && !flag) {
        flag = true;
    }
}

bool holdsAny(std::string_view text, std::string_view characters) {
    return text.find_first_of(characters) != std::string_view::npos;
}

bool isAwkwardLabel(std::string_view asRead, TreeFormat format) {
    const std::string label = Word{asRead}.text();
    if (format == TreeFormat::newick) {
        return holdsAny(label, "'");
    }
    return holdsAny(label, format == TreeFormat::plain ? "()[],:;'\"{}=\\" : "()[],:;'=");
}

bool apeMisreadsName(std::string name, TreeFormat format) {
    if (format == TreeFormat::newick) {
        return holdsAny(name, "'");
    }
    // It takes any line with this word for the start of the table of names.
    std::ranges::transform(name, name.begin(), lowerCase);
    return holdsAny(name, "[],;'\"") || name.find("translate") != std::string::npos;
}

/// `describe` gives the taxon's entry in the list, or nothing to leave it out.
template <typename Describe>
void addNoticeOfNames(const Taxa& taxa, std::string_view before, std::string_view after,
                      const Describe& describe, Notices& notices) {
    std::vector<std::string> entries;
    for (const TaxonId taxon : ids<TaxonId>(taxa.size())) {
        if (std::string entry = describe(taxon); !entry.empty()) {
            entries.push_back(std::move(entry));
        }
    }
    if (!entries.empty()) {
        notices.push_back(fmt::format("{} {}.{}", before, listed(entries), after));
    }
}

Notices noticesOfNames(const Taxa& taxa, TreeFormat format) {
    Notices notices;
    const auto nameIf = [&](bool isListed, TaxonId taxon) {
        return isListed ? excerpt(taxa[taxon].spelling) : std::string();
    };
    if (format == TreeFormat::plain || format == TreeFormat::mrBayes) {
        const auto names = writtenNames(taxa, format);
        const auto change = [&](TaxonId taxon) {
            return canonicalName(names[taxon]) == taxa.canonical(taxon)
                       ? std::string()
                       : excerpt(taxa[taxon].spelling) + " to " + excerpt(names[taxon]);
        };
        addNoticeOfNames(taxa, "To suit this format, names were changed:", "", change, notices);
        return notices;
    }
    const auto misread = [&](TaxonId taxon) {
        return nameIf(apeMisreadsName(taxa[taxon].spelling, format), taxon);
    };
    addNoticeOfNames(taxa, "R's ape will misread", " For ape, use --format plain.", misread,
                     notices);
    if (format == TreeFormat::nexus) {
        const auto names = writtenNames(taxa, format);
        const auto known = writtenNames(taxa, TreeFormat::mrBayes);
        const auto refused = [&](TaxonId taxon) {
            return nameIf(names[taxon] != known[taxon], taxon);
        };
        addNoticeOfNames(taxa, "MrBayes will refuse", " For MrBayes, use --format mrbayes.",
                         refused, notices);
    }
    return notices;
}

} // namespace

void ExportWarnings::inspect(const TreeRecord& record) {
    for (std::size_t note = 0; note < record.notes.entries.size(); ++note) {
        const bool isLabel = record.notes.entries[note].place == NotePlace::label;
        raiseIf(true, isLabel ? hasLabels_ : hasComments_);
        raiseIf(isLabel && isAwkwardLabel(record.notes.textOf(note), format_), hasAwkwardLabels_);
    }
    if (format_ != TreeFormat::mrBayes) {
        return;
    }
    const Tree& tree = record.tree;
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        const bool mayHaveThree = v == tree.root() && record.mark != RootMark::rooted;
        raiseIf(tree.childCount(v) > (mayHaveThree ? 3U : 2U), hasPolytomy_);
        raiseIf(v < tree.root() && tree[v].length < 0, hasNegativeLength_);
    }
    raiseIf(tree[tree.root()].length > 0, hasRootLength_);
}

Notices ExportWarnings::notices(const Taxa& taxa) const {
    Notices notices = noticesOfNames(taxa, format_);
    const auto addIf = [&](bool condition, const char* notice) {
        if (condition) {
            notices.emplace_back(notice);
        }
    };
    if (format_ == TreeFormat::mrBayes) {
        addIf(hasLabels_ || hasComments_,
              "Support values, inner labels and comments are left out, as MrBayes refuses them.");
        addIf(hasRootLength_, "The branch above the root is left out, as MrBayes refuses it.");
        addIf(hasPolytomy_,
              "MrBayes needs fully resolved trees, and may refuse or misread the "
              "polytomies here. The consensus method mcc picks a tree of the sample.");
        addIf(hasNegativeLength_, "MrBayes will refuse the negative branch lengths here.");
    } else if (format_ == TreeFormat::plain) {
        addIf(hasComments_, "Plain Newick leaves out the comments on nodes. NEXUS keeps them.");
        addIf(hasAwkwardLabels_, "Punctuation in inner labels was changed to underscores.");
    } else {
        addIf(hasComments_ && format_ == TreeFormat::newick,
              "FigTree refuses or misreads comments in Newick, which these trees have. For "
              "FigTree, use NEXUS, or leave them out with --format plain.");
        addIf(hasAwkwardLabels_, "R's ape will misread the punctuation in some inner labels. For "
                                 "ape, use --format plain.");
    }
    return notices;
}

Notices rootingLostInNewick(bool rooted, bool rootedIfUnmarked) {
    if (rooted == rootedIfUnmarked) {
        return {};
    }
    return {fmt::format("Newick cannot say that this is {}, so it will read back as {}. NEXUS can.",
                        rooted ? "rooted" : "unrooted", rooted ? "unrooted" : "rooted")};
}

Notices exportTrees(const Sample& sample, std::span<const TreeIndex> trees, TreeFormat format,
                    Output& output, const Progress& progress) {
    const TreeWriter writer(format, sample.taxa(), sample.defaultOutgroup());
    const RootMark mark = sample.rooting().rooted ? RootMark::rooted : RootMark::unrooted;
    ExportWarnings warnings(format);
    output.write(writer.header());
    writeInOrder(output, trees.size(), sample.taxa().size() * 2, progress,
                 [&](std::size_t first, std::size_t last, std::string& text) {
                     TreeRecord record;
                     for (const TreeIndex tree : trees.subspan(first, last - first)) {
                         sample.load(tree, record);
                         record.mark = mark;
                         if (record.name.empty()) {
                             record.name =
                                 fmt::format("tree_{}", index(sample.numbers()[tree]) + 1);
                         }
                         warnings.inspect(record);
                         writer.append(record, text);
                     }
                 });
    output.write(writer.footer());
    Notices notices = isNexusFormat(format) ? Notices{} : lostInNewick(sample, trees);
    std::ranges::move(warnings.notices(sample.taxa()), std::back_inserter(notices));
    return notices;
}

std::string plainNewickOf(const Sample& sample, TreeIndex tree) {
    TreeRecord record;
    sample.load(tree, record);
    std::string text;
    TreeWriter(TreeFormat::plain, sample.taxa(), sample.defaultOutgroup()).append(record, text);
    return text;
}

} // namespace coppice
