#pragma once

#include "core/base/rows.hpp"
#include "core/trees/tree_record.hpp"

#include <cstdint>
#include <string_view>

namespace coppice {

/// What can be known of a stored tree without unpacking it.
struct TreeFacts {
    /// 0 for a row without a tree, which only holds its number.
    std::uint32_t leafCount = 0;
    RootMark mark = RootMark::absent;
    bool hasLengths = false;
    /// Without that, its nodes have no certain ages.
    bool hasEveryLength = false;
    bool hasSingleChildNode = false;
    bool hasNodeComments = false;
};

/// Consecutive trees as they were read, packed into columns. One thread fills a block; after that
/// any thread may read it.
class TreeBlock {
public:
    void add(const TreeRecord& record);
    /// Keeps its memory. A copy of a block, unlike the block, has no room to spare.
    void clear();

    [[nodiscard]] std::size_t size() const { return facts_.size(); }
    [[nodiscard]] std::size_t byteCount() const;
    [[nodiscard]] const TreeFacts& facts(std::size_t tree) const { return facts_[tree]; }
    [[nodiscard]] std::string_view name(std::size_t tree) const { return text(tree, 0); }
    [[nodiscard]] std::string_view comments(std::size_t tree) const { return text(tree, 1); }
    [[nodiscard]] std::string_view weight(std::size_t tree) const { return text(tree, 2); }

    /// Unpacks a tree, and renames its taxa on the way.
    void load(std::size_t tree, const IdVector<TaxonId, TaxonId>& renamed, Tree& result) const;
    void load(std::size_t tree, const IdVector<TaxonId, TaxonId>& renamed,
              TreeRecord& result) const;
    [[nodiscard]] bool hasLabels(std::size_t tree) const;
    void loadNotes(std::size_t tree, Notes& result) const;

private:
    static constexpr std::size_t textsPerTree = 4;

    [[nodiscard]] std::string_view text(std::size_t tree, std::size_t which) const {
        const std::span<const char> row = texts_[(tree * textsPerTree) + which];
        return {row.data(), row.size()};
    }

    void addShape(std::span<const Node> nodes, TreeFacts& facts);
    void addLengths(std::span<const Node> nodes, TreeFacts& facts);

    std::vector<TreeFacts> facts_;
    /// For each node: its taxon, or for an inner node its span with the top bit set. A tree fills
    /// the short row if that loses nothing, and else the long one.
    Rows<std::uint16_t> shortShapes_;
    Rows<std::uint32_t> longShapes_;
    /// Likewise, as `simd::packLengths` makes them. Both are empty for a tree without lengths.
    Rows<std::uint32_t> shortLengths_;
    Rows<double> longLengths_;
    Rows<Notes::Entry> notes_;
    Rows<char> texts_;
};

} // namespace coppice
