#include "core/consensus/adams/centroid.hpp"

#include "core/base/parallel.hpp"
#include "core/consensus/adams/fan_path.hpp"
#include "core/consensus/adams/product.hpp"
#include "core/consensus/adams/subproblems.hpp"

namespace coppice {
namespace adams {
namespace {

class CentroidDescent {
public:
    explicit CentroidDescent(const ConsensusInput& input)
        : progress_(input.progress),
          problems_(input, FanPath::bytesPerTaxon, "Thin the trees, or select fewer."),
          paths_(problems_.treeCount(), FanPath(input.set().taxa().size())),
          product_(input.set().taxa().size()),
          states_(input.set().taxa().size()) {}

    Tree run() {
        while (const std::optional<Block> block = problems_.next()) {
            buildPaths(*block);
            followPaths(*block);
        }
        return problems_.result();
    }

private:
    enum class State : std::uint8_t { onPaths, leaving, gone };

    void buildPaths(const Block& block) {
        forEachPiece(paths_.size(), treesPerPiece(block.size()),
                     [&](std::size_t first, std::size_t last) {
                         // Most blocks are tiny and make one piece, which then allocates nothing.
                         std::vector<NodeIndex> ownJunctions;
                         FanPath::Scratch ownScratch;
                         std::vector<NodeIndex>& junctions = first == 0 ? junctions_ : ownJunctions;
                         for (std::size_t tree = first; tree < last; ++tree) {
                             problems_.findJunctions(tree, block, junctions);
                             paths_[tree].build(problems_.leaves(tree, block), junctions,
                                                first == 0 ? scratch_ : ownScratch);
                         }
                     });
    }

    void followPaths(const Block& block) {
        const std::span<const TaxonId> taxa = problems_.leaves(0, block);
        for (const TaxonId taxon : taxa) {
            states_[taxon] = State::onPaths;
        }
        NodeIndex node = block.node;
        std::size_t left = taxa.size() - shedFans(node);
        while (2 * left > taxa.size()) {
            node = problems_.addNode(node);
            left -= shedFans(node);
        }
        if (left > 0) {
            leaving_.clear();
            std::ranges::copy_if(taxa, std::back_inserter(leaving_),
                                 [&](TaxonId taxon) { return states_[taxon] == State::onPaths; });
            problems_.addPart(leaving_, node);
        }
    }

    /// Steps 10 to 12: the leaves in any tree's top fans become parts under `node`. Returns how
    /// many leaves that is.
    std::size_t shedFans(NodeIndex node) {
        leaving_.clear();
        for (FanPath& path : paths_) {
            progress_.check();
            path.descend([&](TaxonId taxon) { return states_[taxon] == State::gone; },
                         [&](TaxonId taxon) {
                             if (states_[taxon] == State::onPaths) {
                                 states_[taxon] = State::leaving;
                                 leaving_.push_back(taxon);
                             }
                         });
        }
        product_.reset(leaving_);
        for (std::size_t tree = 0; tree < paths_.size() && !product_.isAllSingletons(); ++tree) {
            progress_.check();
            product_.refine([&](TaxonId taxon) { return paths_[tree].childOf(taxon); });
        }
        for (std::size_t part = 0; part < product_.size(); ++part) {
            problems_.addPart(product_[part], node);
        }
        for (const TaxonId taxon : leaving_) {
            states_[taxon] = State::gone;
        }
        return leaving_.size();
    }

    Progress progress_;
    Subproblems problems_;
    std::vector<FanPath> paths_;
    Product product_;
    IdVector<TaxonId, State> states_;
    std::vector<TaxonId> leaving_;
    std::vector<NodeIndex> junctions_;
    FanPath::Scratch scratch_;
};

} // namespace
} // namespace adams

Tree adamsByCentroid(const ConsensusInput& input) {
    return adams::CentroidDescent(input).run();
}

} // namespace coppice
