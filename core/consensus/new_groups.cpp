#include "core/consensus/new_groups.hpp"

#include "core/trees/key_index.hpp"

#include <utility>

namespace coppice {

BranchColumn groupsNotIn(const Tree& other, const Tree& tree, const TaxonKeys& keys,
                         bool areRooted) {
    KeyIndex<ClusterId> known;
    for (const ClusterKey key : branchKeys(other, keys, areRooted)) {
        known.add(key);
    }
    BranchColumn isNew{std::string(standard_column::isNew)};
    for (const ClusterKey key : branchKeys(tree, keys, areRooted)) {
        isNew.values.push_back(known.find(key) == none<ClusterId> ? 1 : 0);
    }
    return isNew;
}

void markNewGroups(Consensus& result, const Tree& ofWholeSet, const TaxonKeys& keys) {
    const bool areRooted = std::exchange(result.newMarks, NewMarks::done) == NewMarks::awaitClades;
    result.setColumn(groupsNotIn(ofWholeSet, result.tree, keys, areRooted));
}

} // namespace coppice
