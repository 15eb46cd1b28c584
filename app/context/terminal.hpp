#pragma once

#include <cstdio>
#include <memory>

namespace coppice {

/// Whether the stream goes to a terminal that obeys escape codes.
bool isTerminal(std::FILE* stream);

/// Makes the terminal that the program was started from, if any, show UTF-8 and obey escape codes.
/// It is put back as it was when the result is dropped.
[[nodiscard]] std::shared_ptr<void> prepareTerminal();

} // namespace coppice
