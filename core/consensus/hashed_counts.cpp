#include "core/consensus/hashed_counts.hpp"

#include <algorithm>
#include <utility>

namespace coppice {
namespace {

std::size_t primeAbove(std::size_t number) {
    for (std::size_t divisor = 0; divisor * divisor <= number;) {
        ++number;
        for (divisor = 2; divisor * divisor <= number && number % divisor != 0; ++divisor) {
        }
    }
    return number;
}

std::uint64_t lowBits(unsigned count) {
    return count >= 64 ? ~std::uint64_t{0} : (std::uint64_t{1} << count) - 1;
}

} // namespace

HashedCounts::HashedCounts(std::size_t taxonCount, std::size_t mostClusters, unsigned idBits,
                           std::mt19937_64& random)
    : chains_(primeAbove(2 * mostClusters), noNode),
      idMask_{lowBits(idBits - std::min(idBits, 64U)), lowBits(idBits)},
      ofTaxon_(taxonCount) {
    for (Hashes& hashes : ofTaxon_) {
        hashes = {random() % chains_.size(), {random(), random()}, 1};
    }
}

bool HashedCounts::lookUp(const Tree& tree, std::vector<RecordIndex>& recordOfNode) {
    ofNode_.resize(tree.size());
    recordOfNode.resize(tree.size());
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        const TaxonId taxon = tree[v].isLeaf() ? tree[v].taxon() : none<TaxonId>;
        Hashes sum = tree[v].isLeaf() ? ofTaxon_[taxon] : Hashes{};
        for (const NodeIndex child : tree.children(v)) {
            sum = {sum.address + ofNode_[child].address, sum.id + ofNode_[child].id,
                   sum.size + ofNode_[child].size};
            sum.address -= sum.address >= chains_.size() ? chains_.size() : 0;
        }
        ofNode_[v] = sum;

        const ClusterKey id{sum.id.high & idMask_.high, sum.id.low & idMask_.low};
        RecordIndex found = chains_[sum.address];
        while (found != noNode && records_[found].id != id) {
            found = records_[found].next;
        }
        if (found == noNode) {
            found = static_cast<RecordIndex>(records_.size());
            records_.push_back({id, sum.size, taxon, std::exchange(chains_[sum.address], found)});
        } else if (records_[found].size != sum.size || records_[found].taxon != taxon) {
            return false;
        }
        recordOfNode[v] = found;
    }
    return true;
}

} // namespace coppice
