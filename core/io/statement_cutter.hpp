#pragma once

#include "core/io/byte_stream.hpp"

#include <cstdint>
#include <string>
#include <vector>

namespace coppice {

/// Whole statements from a file.
struct TextChunk {
    std::string text;
    /// Where each statement's terminator is. The file's last statement may lack one, and then ends
    /// at the size of the text.
    std::vector<std::size_t> ends;
};

enum class Terminator : std::uint8_t {
    semicolon, ///< outside comments and quotes
    semicolonOutsideQuotes,
    lineEnd,
};

/// Cuts a stream into chunks that can be parsed apart. The statements do not depend on the size of
/// the chunks.
class StatementCutter {
public:
    StatementCutter(ByteStream& text, Terminator terminator, std::size_t chunkBytes)
        : text_(&text), terminator_(terminator), chunkBytes_(chunkBytes) {}

    /// Replaces what the chunk holds. False at the end of the stream.
    bool next(TextChunk& chunk);

private:
    ByteStream* text_;
    Terminator terminator_;
    std::size_t chunkBytes_;
    /// The start of a statement whose end has not been read yet.
    std::string carried_;
};

} // namespace coppice
