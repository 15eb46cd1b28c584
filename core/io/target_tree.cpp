#include "core/io/target_tree.hpp"

#include "core/base/paths.hpp"
#include "core/base/text.hpp"
#include "core/io/read_trees.hpp"
#include "core/trees/rearrange.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace coppice {

Tree readTargetTree(const std::filesystem::path& path, const TreeSet& set, Notices& notices) {
    const Collection file(readFiles(std::span(&path, 1), {.keepsNotes = false}));
    Tree written;
    file.load(file.sources().front().firstTree, written);

    IdVector<TaxonId, TaxonId> renamed(file.taxa().size(), none<TaxonId>);
    IdVector<TaxonId, bool> isPresent(set.taxa().size());
    std::vector<TaxonId> extra;
    for (const Node& node : written.nodes()) {
        if (!node.isLeaf()) {
            continue;
        }
        if (const auto taxon = set.taxa().find(file.taxa()[node.taxon()].spelling)) {
            renamed[node.taxon()] = *taxon;
            isPresent[*taxon] = true;
        } else {
            extra.push_back(node.taxon());
        }
    }
    std::vector<TaxonId> missing;
    std::ranges::copy_if(ids<TaxonId>(isPresent.size()), std::back_inserter(missing),
                         [&](TaxonId taxon) { return !isPresent[taxon]; });
    std::ranges::sort(extra);

    const std::string name = displayName(path);
    if (!missing.empty()) {
        const std::string instead =
            extra.empty() ? "" : " Only it has " + file.taxa().list(extra) + ".";
        throw Error(fmt::format("The tree in {} lacks {} of the other trees: {}.{}", name,
                                counted(missing.size(), "taxon", "taxa"), set.taxa().list(missing),
                                instead),
                    "Give a tree with all their taxa, spelled alike, or leave out what it lacks "
                    "with --drop-taxa.");
    }
    std::ranges::copy(file.notices(), std::back_inserter(notices));
    if (file.treeCount() > 1) {
        notices.push_back(fmt::format("{} has {}, and only the first is used.", name,
                                      counted(file.treeCount(), "tree")));
    }
    if (!extra.empty()) {
        notices.push_back(
            fmt::format("The tree in {} is pruned of {} that the other trees lack: {}.", name,
                        counted(extra.size(), "taxon", "taxa"), file.taxa().list(extra)));
    }
    Tree target;
    prune(written, renamed, target);
    target[target.root()].length = noLength;
    return target;
}

} // namespace coppice
