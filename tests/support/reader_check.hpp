#pragma once

#include <string>
#include <string_view>

namespace coppice::test {

/// What must hold for any bytes at all: reading gives trees or an `Error`; where the chunks are cut
/// makes no difference; what is written reads back the same; and the trees can be compared.
/// Describes what does not hold; empty if all does.
std::string faultInReading(std::string_view bytes);

} // namespace coppice::test
