#pragma once

#include "core/io/read_error.hpp"
#include "core/io/read_options.hpp"
#include "core/trees/tree_file.hpp"

namespace coppice {

/// A fault within one tree: the rest of the file could be read without it.
class BadTreeError : public ReadError {
public:
    using ReadError::ReadError;
};

/// Deals with a file's broken trees, in the order of the file.
class BadTrees {
public:
    BadTrees(TreeFile& file, const ReadOptions& options)
        : file_(&file), skips_(options.skipsBadTrees) {}

    /// Throws a `BadTreeError`, unless such trees are to be skipped.
    void add(TextPosition position, const std::string& problem);
    /// Whether `add` still needs a true position, which takes time to find.
    [[nodiscard]] bool wantsPosition() const { return count_ == 0; }
    /// Adds the notice of how many were skipped. It is a `ReadError` if no tree is left.
    void finish() const;

private:
    TreeFile* file_;
    bool skips_;
    std::size_t count_ = 0;
    TextPosition firstPosition_;
    std::string firstProblem_;
};

} // namespace coppice
