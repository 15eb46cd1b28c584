#include "core/io/byte_stream.hpp"

#include <algorithm>

namespace coppice {

void ByteStream::appendFresh(std::string& text, std::size_t count) {
    std::size_t filled = text.size();
    const std::size_t end = filled + count;
    // The text grows in steps, so that a small file does not pay for clearing a large buffer.
    for (std::size_t step = 4096; filled < end; step = std::min(8 * step, count)) {
        text.resize(std::max(text.size(), std::min(end, filled + step)));
        const std::size_t got = produce(std::span(text).subspan(filled));
        if (got == 0) {
            break;
        }
        filled += got;
    }
    text.resize(filled);
}

std::size_t ByteStream::appendTo(std::string& text, std::size_t count) {
    const std::size_t before = text.size();
    const std::size_t waiting = std::min(count, peeked_.size());
    text.append(peeked_, 0, waiting);
    skip(waiting);
    appendFresh(text, count - waiting);
    return text.size() - before;
}

std::string_view ByteStream::peek(std::size_t count) {
    if (peeked_.size() < count) {
        appendFresh(peeked_, count - peeked_.size());
    }
    return std::string_view(peeked_).substr(0, count);
}

std::size_t ByteStream::read(std::span<char> buffer) {
    const std::size_t waiting = peeked_.copy(buffer.data(), buffer.size());
    skip(waiting);
    return waiting > 0 ? waiting : produce(buffer);
}

} // namespace coppice
