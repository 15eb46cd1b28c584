#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <string_view>

namespace coppice {

/// Bytes that are read once, from start to end.
class ByteStream {
public:
    ByteStream() = default;
    ByteStream(const ByteStream&) = delete;
    ByteStream& operator=(const ByteStream&) = delete;
    virtual ~ByteStream() = default;

    /// Fills some of the buffer, and returns how much: 0 only at the end of the stream.
    std::size_t read(std::span<char> buffer);
    /// Appends `count` bytes to `text`, or fewer at the end of the stream. Returns how many.
    std::size_t appendTo(std::string& text, std::size_t count);
    /// The next `count` bytes or fewer, which stay to be read.
    std::string_view peek(std::size_t count);
    /// Drops bytes that `peek` has shown.
    void skip(std::size_t count) { peeked_.erase(0, count); }

private:
    /// Like `read`, for bytes that were not peeked at.
    virtual std::size_t produce(std::span<char> buffer) = 0;
    void appendFresh(std::string& text, std::size_t count);

    std::string peeked_;
};

} // namespace coppice
