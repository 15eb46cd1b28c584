#include "core/io/parallel_reader.hpp"

#include "core/base/parallel.hpp"

#include <fmt/core.h>
#include <tbb/enumerable_thread_specific.h>
#include <tbb/parallel_pipeline.h>

namespace coppice {
namespace {

/// One chunk on its way through the pipeline.
struct Batch {
    TextChunk chunk;
    std::vector<TreeStatement> statements;
    TreeBlock trees;
    /// The first fault. Trees after it are not parsed.
    std::optional<SyntaxError> fault;
    /// The start of a last tree that was cut off.
    const char* cutOff = nullptr;
    TextPosition extent;
};

using BatchPointer = std::shared_ptr<Batch>;

class ParallelReader {
public:
    ParallelReader(const ReadJob& job, TextFormat& format, TreeFile& file)
        : job_(job),
          format_(&format),
          file_(&file),
          cutter_(*job.text, format.terminator(), job.options.chunkBytes),
          parsers_([job] { return NewickParser(*job.registry, job.options.keepsNotes); }) {}

    void run() {
        using tbb::filter_mode;
        const auto cut = [this](tbb::flow_control& control) {
            BatchPointer batch = nextBatch();
            if (!batch) {
                control.stop();
            }
            return batch;
        };
        const auto parse = [this](BatchPointer batch) {
            parseTrees(*batch);
            return batch;
        };
        const auto join = [this](const BatchPointer& batch) { append(*batch); };
        tbb::parallel_pipeline(
            2 * threadCount(),
            tbb::make_filter<void, BatchPointer>(filter_mode::serial_in_order, cut) &
                tbb::make_filter<BatchPointer, BatchPointer>(filter_mode::parallel, parse) &
                tbb::make_filter<BatchPointer, void>(filter_mode::serial_in_order, join));
    }

private:
    BatchPointer nextBatch() {
        job_.progress->check();
        if (routingFailed_) {
            return nullptr;
        }
        auto batch = std::make_shared<Batch>();
        batch->chunk = cutter_.next();
        const std::string_view text = batch->chunk.text;
        try {
            std::size_t start = 0;
            for (const std::size_t end : batch->chunk.ends) {
                const TextOrigin origin{&text[start], offset_ + start};
                format_->route({text.substr(start, end - start), origin, end < text.size()},
                               batch->statements);
                start = end + 1;
            }
        } catch (const SyntaxError& error) {
            batch->fault = error;
            routingFailed_ = true;
        }
        offset_ += text.size();
        return text.empty() ? nullptr : batch;
    }

    void parseTrees(Batch& batch) {
        NewickParser& parser = parsers_.local();
        TreeRecord record;
        for (const TreeStatement& tree : batch.statements) {
            record.clear();
            parser.leaves().startTree(*tree.labels, tree.statement.origin);
            Scanner scanner(tree.statement.text);
            try {
                format_->parseTree(scanner, parser, record);
            } catch (const SyntaxError& error) {
                batch.fault = error;
                if (!tree.statement.isTerminated && error.ranOut()) {
                    batch.cutOff = trimmed(tree.statement.text).data();
                }
                break;
            }
            batch.trees.add(record);
        }
        batch.trees.shrinkToFit();
        batch.extent = TextPosition::endOf(batch.chunk.text);
    }

    void append(Batch& batch) {
        for (const TreeStatement& tree : std::span(batch.statements).first(batch.trees.size())) {
            file_->parts.resize(tree.part + 1);
            ++file_->parts.back().treeCount;
        }
        if (batch.trees.size() > 0) {
            file_->blocks.push_back(std::move(batch.trees));
        }
        const auto positionOf = [&](const char* place) {
            return job_.position.then(TextPosition::endOf({batch.chunk.text.c_str(), place}));
        };
        if (batch.cutOff != nullptr && !file_->blocks.empty()) {
            file_->notices.push_back(
                fmt::format("The last tree, at line {}, is cut off and was left out.",
                            positionOf(batch.cutOff).line));
        } else if (batch.fault) {
            throw ReadError(file_->path, positionOf(batch.fault->place()), batch.fault->what());
        }
        job_.position = job_.position.then(batch.extent);
    }

    ReadJob job_;
    TextFormat* format_;
    TreeFile* file_;
    StatementCutter cutter_;
    tbb::enumerable_thread_specific<NewickParser> parsers_;
    std::size_t offset_ = 0;
    bool routingFailed_ = false;
};

} // namespace

void readStatements(const ReadJob& job, TextFormat& format, TreeFile& file) {
    ParallelReader(job, format, file).run();
    format.finish(file);
}

} // namespace coppice
