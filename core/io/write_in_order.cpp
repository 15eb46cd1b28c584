#include "core/io/write_in_order.hpp"

#include "core/base/parallel.hpp"

#include <tbb/parallel_pipeline.h>

#include <algorithm>
#include <vector>

namespace coppice {

void writeInOrder(Output& output, std::size_t count, std::size_t fieldsPerLine,
                  const Progress& progress,
                  const std::function<void(std::size_t, std::size_t, std::string&)>& format) {
    constexpr std::size_t fieldsPerPiece = 50'000;
    const std::size_t linesPerPiece = std::max<std::size_t>(1, fieldsPerPiece / fieldsPerLine);
    // No more pieces are under way than there are buffers, and they finish in order.
    std::vector<std::string> buffers(2 * threadCount());
    std::size_t nextPiece = 0;
    const auto take = [&](tbb::flow_control& control) {
        if (nextPiece * linesPerPiece >= count) {
            control.stop();
        }
        progress.report("Writing", std::min(count, nextPiece * linesPerPiece), count);
        return nextPiece++;
    };
    const auto fill = [&](std::size_t piece) {
        std::string& text = buffers[piece % buffers.size()];
        text.clear();
        format(piece * linesPerPiece, std::min(count, (piece + 1) * linesPerPiece), text);
        return piece;
    };
    const auto write = [&](std::size_t piece) { output.write(buffers[piece % buffers.size()]); };
    using tbb::filter_mode;
    tbb::parallel_pipeline(
        buffers.size(),
        tbb::make_filter<void, std::size_t>(filter_mode::serial_in_order, take) &
            tbb::make_filter<std::size_t, std::size_t>(filter_mode::parallel, fill) &
            tbb::make_filter<std::size_t, void>(filter_mode::serial_in_order, write));
}

} // namespace coppice
