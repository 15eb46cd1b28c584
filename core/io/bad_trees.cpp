#include "core/io/bad_trees.hpp"

#include "core/base/text.hpp"

#include <fmt/format.h>

namespace coppice {

void BadTrees::add(TextPosition position, const std::string& problem) {
    if (!skips_) {
        throw BadTreeError(file_->path, position, problem);
    }
    if (count_++ == 0) {
        firstPosition_ = position;
        firstProblem_ = problem;
    }
}

void BadTrees::finish() const {
    if (count_ == 0) {
        return;
    }
    if (file_->blocks.empty()) {
        throw ReadError(file_->path, firstPosition_,
                        firstProblem_ + " Every tree in the file is broken.");
    }
    file_->notices.push_back(fmt::format("Skipped {}{} at line {}, column {}: {}",
                                         counted(count_, "bad tree"),
                                         count_ > 1 ? ", the first" : "", firstPosition_.line,
                                         firstPosition_.column, firstProblem_));
}

} // namespace coppice
