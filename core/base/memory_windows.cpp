#include "core/base/memory.hpp"

#include <windows.h>

namespace coppice {

std::size_t memoryLimit() {
    MEMORYSTATUSEX status{};
    status.dwLength = sizeof status;
    GlobalMemoryStatusEx(&status);
    return status.ullTotalPhys;
}

// The heap of Windows has no such settings.
void keepFreedMemory() {}
void startHeapInLargePages(std::size_t /*inputBytes*/) {}

} // namespace coppice
