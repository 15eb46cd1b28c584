#pragma once

#include "core/trees/tree.hpp"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace coppice {

/// What a tree says about its own root: nothing, `[&R]` or `[&U]`.
enum class RootMark : std::uint8_t { absent, rooted, unrooted };

/// Where an annotation stands in Newick: `(…)label[onNode]:[beforeLength]1.5[afterLength]`.
enum class NotePlace : std::uint8_t { label, onNode, beforeLength, afterLength };

/// The inner labels and the comments of one tree's nodes, in the order of the nodes and then of
/// the places. A comment's text has no brackets round it.
struct Notes {
    struct Entry {
        NodeIndex node;
        std::uint32_t end; ///< in `text`
        NotePlace place;
    };

    std::vector<Entry> entries;
    std::string text;

    void add(NodeIndex node, NotePlace place, std::string_view note) {
        text += note;
        entries.push_back({node, static_cast<std::uint32_t>(text.size()), place});
    }

    [[nodiscard]] std::string_view textOf(std::size_t entry) const {
        const std::size_t start = entry == 0 ? 0 : entries[entry - 1].end;
        return std::string_view(text).substr(start, entries[entry].end - start);
    }

    void clear() {
        entries.clear();
        text.clear();
    }
};

/// One tree with all that a file says about it. Readers fill one again and again, and writers
/// take one.
struct TreeRecord {
    Tree tree;
    Notes notes;
    std::string name;
    /// Comments on the whole tree, such as `[&lnP=-12.5]`, with their brackets.
    std::string comments;
    /// As written, such as `1/3`. Empty if the tree has none.
    std::string weight;
    RootMark mark = RootMark::absent;

    void clear() {
        tree.clear();
        notes.clear();
        name.clear();
        comments.clear();
        weight.clear();
        mark = RootMark::absent;
    }
};

} // namespace coppice
