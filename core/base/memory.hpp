#pragma once

#include <cstddef>
#include <string>

namespace coppice {

/// The most that this process may use: the machine's memory, or a lower cap set on the process.
std::size_t memoryLimit();

/// Throws an `Error` if `bytes` is more than can be had. `what` names the work, as in "The triplets
/// algorithm". The amount is a double since it may pass 2^64.
void requireMemory(double bytes, const std::string& what, const std::string& cure);

} // namespace coppice
