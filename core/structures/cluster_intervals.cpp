#include "core/structures/cluster_intervals.hpp"

#include <algorithm>

namespace coppice {

ClusterIntervals::ClusterIntervals(const Tree& tree) : intervals_(tree.size()) {
    const auto taxonCount =
        static_cast<std::size_t>(std::ranges::count_if(tree.nodes(), &Node::isLeaf));
    numbers_.resize(taxonCount);
    byFirst_.assign(taxonCount, noNode);
    byLast_.assign(taxonCount, noNode);
    std::uint32_t next = 0;
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        if (tree[v].isLeaf()) {
            numbers_[tree[v].taxon()] = next;
            intervals_[v] = {next, next};
            ++next;
            continue;
        }
        intervals_[v] = {intervals_[tree.first(v)].first, next - 1};
        for (const NodeIndex child : tree.children(v)) {
            const auto [first, last] = intervals_[child];
            (first == intervals_[v].first ? byLast_[last] : byFirst_[first]) = child;
        }
    }
    byFirst_.front() = tree.root();
}

std::vector<NodeIndex> ClusterIntervals::match(const Tree& other) const {
    const std::vector<std::uint32_t> sizes = leafCountsOf(other);
    std::vector<Interval> spans(other.size());
    std::vector<NodeIndex> matches(other.size(), noNode);
    for (NodeIndex v = 0; v < other.size(); ++v) {
        Interval& span = spans[v];
        span = other[v].isLeaf() ? Interval{numbers_[other[v].taxon()], numbers_[other[v].taxon()]}
                                 : spans[v - 1];
        for (const NodeIndex child : other.children(v)) {
            span = {std::min(span.first, spans[child].first),
                    std::max(span.last, spans[child].last)};
        }
        if (span.last - span.first + 1 != sizes[v]) {
            continue;
        }
        for (const NodeIndex ours : {byFirst_[span.first], byLast_[span.last]}) {
            if (ours != noNode && intervals_[ours].first == span.first &&
                intervals_[ours].last == span.last) {
                matches[v] = ours;
            }
        }
    }
    return matches;
}

} // namespace coppice
