#pragma once

#include "core/consensus/rstar/ballots.hpp"
#include "core/simd/kernels.hpp"

#include <optional>

namespace coppice::rstar {

/// The depth at which each leaf joins the anchor in each of k ballots, of which there must be one.
class AnchorView {
public:
    /// A depth for each ballot.
    using Row = std::span<const Depth>;

    explicit AnchorView(std::span<const Ballot> ballots);

    /// O(kn), and less if the last anchor is a near relative.
    void lookFrom(Leaf anchor);

    [[nodiscard]] std::size_t width() const { return width_; }
    [[nodiscard]] Row rowOf(Leaf leaf) const { return Row(depths_).subspan(leaf * width_, width_); }

    /// Whether the first is deeper in more weight of trees than the second is. O(k).
    [[nodiscard]] bool isNearer(Row member, Row outsider) const {
        if (!laneWeights_.empty()) {
            return simd::weighLead(member, outsider, laneWeights_) > 0;
        }
        Weight nearer = 0;
        Weight farther = 0;
        for (std::size_t i = 0; i < ballots_.size(); ++i) {
            nearer += ballots_[i].weight * static_cast<Weight>(member[i] > outsider[i]);
            farther += ballots_[i].weight * static_cast<Weight>(member[i] < outsider[i]);
        }
        return nearer > farther;
    }

private:
    std::span<const Ballot> ballots_;
    /// Filled up with zeros to whole vectors. Empty if the ballots are too few or weigh too much.
    std::vector<std::int32_t> laneWeights_;
    std::size_t width_;
    std::vector<Depth> depths_;
    std::optional<Leaf> anchor_;
};

} // namespace coppice::rstar
