#include "core/consensus/new_groups.hpp"

#include "core/trees/key_index.hpp"

#include <utility>

namespace coppice {

void markNewGroups(Consensus& result, const Tree& ofWholeSet, const TaxonKeys& keys) {
    const bool areRooted = std::exchange(result.newMarks, NewMarks::done) == NewMarks::awaitClades;
    KeyIndex<ClusterId> known;
    for (const ClusterKey key : branchKeys(ofWholeSet, keys, areRooted)) {
        known.add(key);
    }
    BranchColumn isNew{std::string(standard_column::isNew)};
    for (const ClusterKey key : branchKeys(result.tree, keys, areRooted)) {
        isNew.values.push_back(known.find(key) == none<ClusterId> ? 1 : 0);
    }
    result.setColumn(std::move(isNew));
}

} // namespace coppice
