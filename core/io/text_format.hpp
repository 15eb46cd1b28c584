#pragma once

#include "core/io/newick_parser.hpp"
#include "core/io/statement_cutter.hpp"
#include "core/trees/tree_file.hpp"

#include <optional>
#include <string_view>

namespace coppice {

struct Statement {
    /// Without its terminator.
    std::string_view text;
    TextOrigin origin;
    /// False only for the last statement of a file.
    bool isTerminated = true;
};

/// A statement that holds a tree, with all that is needed to parse it on any thread.
struct TreeStatement {
    Statement statement;
    /// Owned by the format.
    const TaxonLabels* labels = nullptr;
    /// Into the format's `parts`.
    std::size_t part = 0;
    /// For a row of a table, the names of its columns. Owned by the format.
    const std::vector<std::string>* columns = nullptr;
};

/// A format whose files are a series of statements. One object reads one file.
class TextFormat {
public:
    TextFormat() = default;
    TextFormat(const TextFormat&) = delete;
    TextFormat& operator=(const TextFormat&) = delete;
    virtual ~TextFormat() = default;

    [[nodiscard]] virtual Terminator terminator() const { return Terminator::semicolon; }

    /// Sees every statement, in order. It deals with all but trees itself, and must be quick.
    virtual void route(const Statement& statement, std::vector<TreeStatement>& trees) = 0;

    /// Runs on many threads at once, beside `route`.
    virtual void parseTree(const TreeStatement& statement, Scanner& scanner, NewickParser& parser,
                           TreeRecord& record) const = 0;

    /// Called last, to add what the format knows of the file. `file.parts` has one entry for each
    /// part that a tree has named.
    virtual void finish(TreeFile& /*file*/) const {}
};

} // namespace coppice
