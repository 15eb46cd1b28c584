#pragma once

#include "core/trees/tree_record.hpp"

#include <initializer_list>
#include <optional>

namespace coppice {

struct StatedRange {
    double low;
    double high;
};

/// What a file says of one node: its label, and the `name=value` pairs of its comments, as BEAST,
/// MrBayes and NHX write them, or of a label in brackets, as ASTRAL does.
class NodeAttributes {
public:
    using Names = std::initializer_list<std::string_view>;

    /// One for each node.
    static std::vector<NodeAttributes> of(const TreeRecord& record);

    /// Without quotes. RAxML may give it as a bare number in brackets after the length.
    [[nodiscard]] const std::string& label() const { return label_; }

    /// The label if that is a number, else the support that the pairs give, else the label.
    [[nodiscard]] std::string supportOrName() const;
    // Each takes the first of the names that the node has.
    [[nodiscard]] std::optional<std::string_view> text(Names names) const;
    [[nodiscard]] std::optional<double> number(Names names) const;
    /// From `{low,high}`.
    [[nodiscard]] std::optional<StatedRange> interval(Names names) const;

private:
    void addNote(std::string_view note, NotePlace place);

    std::string label_;
    std::vector<std::pair<std::string, std::string>> pairs_;
};

/// Of `0.98/87`, the last part: IQ-TREE puts its bootstrap there.
std::optional<double> numberOfLabel(std::string_view label);

/// For each node, the support that its branch came with, or NaN. Tips and the root have none.
std::vector<double> ownSupportsOf(const TreeRecord& record);

} // namespace coppice
