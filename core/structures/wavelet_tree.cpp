#include "core/structures/wavelet_tree.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

namespace coppice {

namespace {

std::size_t waveletLevelCount(std::size_t pointCount) {
    return static_cast<std::size_t>(std::countr_zero(std::bit_ceil(pointCount))) + 1;
}

} // namespace

WaveletTree::WaveletTree(std::vector<std::uint32_t> rows, const Progress& progress)
    : levels_(waveletLevelCount(rows.size())) {
    std::vector<std::uint32_t>& columns = levels_.back().columns;
    columns.resize(rows.size());
    std::iota(columns.begin(), columns.end(), 0U);
    for (std::size_t height = levels_.size() - 1; height > 0; --height) {
        progress.check();
        splitLevel(height, rows);
    }
}

double WaveletTree::bytesFor(std::size_t pointCount) {
    const std::size_t levelBytes =
        (pointCount * sizeof(std::uint32_t)) + (((pointCount / wordBits) + 1) * sizeof(Word));
    return static_cast<double>(levelBytes * waveletLevelCount(pointCount));
}

void WaveletTree::splitLevel(std::size_t height, std::vector<std::uint32_t>& rows) {
    Level& level = levels_[height];
    Level& below = levels_[height - 1];
    level.goesUp.resize((rows.size() / wordBits) + 1);
    below.columns.resize(rows.size());
    std::vector<std::uint32_t> rowsBelow(rows.size());

    const std::size_t half = std::size_t{1} << (height - 1);
    for (std::size_t firstRow = 0; firstRow < rows.size(); firstRow += 2 * half) {
        std::array<std::size_t, 2> nextPlaces{firstRow, firstRow + half};
        const std::size_t end = std::min(firstRow + (2 * half), rows.size());
        for (std::size_t place = firstRow; place < end; ++place) {
            const std::uint32_t child = (rows[place] >> (height - 1)) & 1U;
            level.goesUp[place / wordBits].bits |= child << (place % wordBits);
            const std::size_t placeBelow = nextPlaces[child]++;
            below.columns[placeBelow] = level.columns[place];
            rowsBelow[placeBelow] = rows[place];
        }
    }
    rows = std::move(rowsBelow);

    std::uint32_t ones = 0;
    for (Word& word : level.goesUp) {
        word.onesBefore = ones;
        ones += static_cast<std::uint32_t>(std::popcount(word.bits));
    }
}

std::uint32_t WaveletTree::Level::onesBefore(std::uint32_t place) const {
    const Word& word = goesUp[place / wordBits];
    const std::uint32_t earlier = (1U << (place % wordBits)) - 1;
    return word.onesBefore + static_cast<std::uint32_t>(std::popcount(word.bits & earlier));
}

WaveletTree::Points WaveletTree::within(Range columns, Range rows) const {
    Points points;
    // The nodes that are partly in the rectangle's rows: at most one for each of its two edges.
    std::array<Window, 2> cut{};
    std::size_t cutCount = 0;

    const auto visit = [&](const Window& node) {
        const auto [begin, end] = node.places;
        const std::uint64_t endRow = node.firstRow + (std::uint64_t{1} << node.height);
        if (begin == end || endRow <= rows.begin || rows.end <= node.firstRow) {
            return;
        }
        if (node.firstRow < rows.begin || rows.end < endRow) {
            cut[cutCount++] = node;
            return;
        }
        const Level& level = levels_[node.height];
        points.count += end - begin;
        points.firstColumn = std::min(points.firstColumn, level.columns[begin]);
        points.lastColumn = std::max(points.lastColumn, level.columns[end - 1]);
    };

    visit({static_cast<std::uint32_t>(levels_.size() - 1), 0, columns});
    while (cutCount > 0) {
        const auto [height, firstRow, places] = cut[--cutCount];
        // The nodes before this one are full, so just half of their points go up.
        const std::uint32_t upBefore = levels_[height].onesBefore(places.begin) - (firstRow / 2);
        const std::uint32_t upToEnd = levels_[height].onesBefore(places.end) - (firstRow / 2);
        const std::uint32_t middleRow = firstRow + (1U << (height - 1));
        visit({height - 1, firstRow, {places.begin - upBefore, places.end - upToEnd}});
        visit({height - 1, middleRow, {middleRow + upBefore, middleRow + upToEnd}});
    }
    return points;
}

} // namespace coppice
