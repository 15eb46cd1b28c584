#include "core/io/write_in_order.hpp"

#include "core/base/parallel.hpp"

#include <algorithm>
#include <vector>

namespace coppice {

void writeInOrder(Output& output, std::size_t count, std::size_t fieldsPerLine,
                  const Progress& progress,
                  const std::function<void(std::size_t, std::size_t, std::string&)>& format) {
    struct Piece {
        std::size_t first = 0;
        std::size_t last = 0;
        std::string text;
    };
    constexpr std::size_t fieldsPerPiece = 50'000;
    std::vector<Piece> pieces(2 * threadCount());
    // A few lines may be dear ones, so every thread gets some.
    const std::size_t linesPerPiece =
        std::max<std::size_t>(1, std::min(fieldsPerPiece / fieldsPerLine, count / pieces.size()));
    std::size_t next = 0;
    const auto take = [&](std::size_t slot) {
        progress.report("Writing", next, count);
        pieces[slot].first = next;
        pieces[slot].last = next = std::min(count, next + linesPerPiece);
        return pieces[slot].first < count;
    };
    const auto fill = [&](std::size_t slot) {
        pieces[slot].text.clear();
        format(pieces[slot].first, pieces[slot].last, pieces[slot].text);
    };
    Pipeline{pieces.size(), take, fill, [&](std::size_t slot) { output.write(pieces[slot].text); }}
        .run();
}

} // namespace coppice
