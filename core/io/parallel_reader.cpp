#include "core/io/parallel_reader.hpp"

#include "core/base/memory.hpp"
#include "core/base/parallel.hpp"
#include "core/io/bad_trees.hpp"
#include "core/io/batch.hpp"
#include "core/io/limits.hpp"

#include <fmt/format.h>

#include <deque>

namespace coppice {
namespace {

class ParallelReader {
public:
    ParallelReader(const ReadJob& job, TextFormat& format, TreeFile& file)
        : job_(job),
          format_(&format),
          file_(&file),
          badTrees_(file, job.options),
          cutter_(*job.text, format.terminator(), job.options.chunkBytes) {}

    void run() {
        std::deque<Batch> batches;
        while (batches.size() < 2 * threadCount()) {
            batches.emplace_back(*format_, *job_.registry, job_.options);
        }
        Pipeline{batches.size(), [&](std::size_t slot) { return fill(batches[slot]); },
                 [&](std::size_t slot) { batches[slot].parse(); },
                 [&](std::size_t slot) { append(batches[slot]); }}
            .run();
        badTrees_.finish();
        remarks_.appendNotices(file_->notices);
    }

private:
    bool fill(Batch& batch) {
        job_.progress->check();
        if (routingFailed_ || !cutter_.next(batch.chunk)) {
            return false;
        }
        batch.statements.clear();
        const std::string_view text = batch.chunk.text;
        try {
            std::size_t start = 0;
            for (const std::size_t end : batch.chunk.ends) {
                const TextOrigin origin{&text[start], offset_ + start};
                format_->route({text.substr(start, end - start), origin, end < text.size()},
                               batch.statements);
                start = end + 1;
            }
        } catch (const SyntaxError& error) {
            batch.fault = error;
            routingFailed_ = true;
        }
        batch.startsFile = !hasRoutedTree_;
        hasRoutedTree_ = hasRoutedTree_ || !batch.statements.empty();
        offset_ += text.size();
        return true;
    }

    void append(Batch& batch) {
        if (!hasStoredTree_ && batch.hasTree && !batch.startsFile && !job_.options.keepsNotes) {
            // Only now is it known that the earlier chunks gave no tree.
            batch.startsFile = true;
            batch.parse();
        }
        hasStoredTree_ = hasStoredTree_ || batch.hasTree;
        appendTrees(batch);
        const auto positionOf = [&](const char* place) {
            return job_.position.then(TextPosition::endOf({batch.chunk.text.c_str(), place}));
        };
        for (const Remark& remark : batch.remarks) {
            remarks_.add(remark, positionOf);
        }
        if (batch.cutOff != nullptr && !file_->blocks.empty()) {
            batch.badTrees.pop_back();
            file_->notices.push_back(
                fmt::format("The last tree, at line {}, is cut off and was left out.",
                            positionOf(batch.cutOff).line));
        }
        for (const SyntaxError& error : batch.badTrees) {
            badTrees_.add(badTrees_.wantsPosition() ? positionOf(error.place()) : TextPosition(),
                          error.what());
        }
        if (batch.fault) {
            throw ReadError(file_->path, positionOf(batch.fault->place()), batch.fault->what());
        }
        job_.position = job_.position.then(batch.extent);
    }

    void appendTrees(Batch& batch) {
        for (const std::size_t part : batch.partOfTree) {
            file_->parts.resize(part + 1);
            ++file_->parts.back().treeCount;
        }
        treeCount_ += batch.trees.size();
        storedBytes_ += batch.trees.byteCount();
        if (treeCount_ > limits::trees) {
            throw Error("The file has more than the limit of " + withCommas(limits::trees) +
                            " trees.",
                        "Thin it first.");
        }
        // Where the system promises more memory than it has, running out would kill the program.
        if (storedBytes_ > nextMemoryCheck_) {
            nextMemoryCheck_ = storedBytes_ + (storedBytes_ / 16);
            requireMemory(static_cast<double>(nextMemoryCheck_), "Reading on",
                          "Thin the file, or split it.");
        }
        if (batch.trees.size() > 0) {
            file_->blocks.push_back(std::move(batch.trees));
        }
    }

    ReadJob job_;
    TextFormat* format_;
    TreeFile* file_;
    BadTrees badTrees_;
    RemarkTally remarks_;
    StatementCutter cutter_;
    bool hasRoutedTree_ = false;
    bool hasStoredTree_ = false;
    std::size_t offset_ = 0;
    bool routingFailed_ = false;
    std::size_t treeCount_ = 0;
    std::size_t storedBytes_ = 0;
    std::size_t nextMemoryCheck_ = std::size_t{64} << 20U;
};

} // namespace

void readStatements(const ReadJob& job, TextFormat& format, TreeFile& file) {
    ParallelReader(job, format, file).run();
    format.finish(file);
}

} // namespace coppice
