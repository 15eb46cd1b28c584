#include "core/base/memory.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <thread>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace coppice {

std::size_t memoryLimit() {
    auto limit = static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
    for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
        if (rlimit cap{}; getrlimit(resource, &cap) == 0) {
            limit = std::min<std::size_t>(limit, cap.rlim_cur);
        }
    }
    if (std::size_t ofContainer = 0; std::ifstream("/sys/fs/cgroup/memory.max") >> ofContainer) {
        limit = std::min(limit, ofContainer);
    }
    return limit;
}

void keepFreedMemory() {
#ifdef __GLIBC__
    constexpr int mebibyte = 1 << 20;
    mallopt(M_MMAP_THRESHOLD, 16 * mebibyte);
    mallopt(M_TRIM_THRESHOLD, 128 * mebibyte);
#endif
}

void startHeapInLargePages([[maybe_unused]] std::size_t inputBytes) {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
    constexpr int defaultPad = 128 << 10;
    constexpr unsigned coresPerArena = 4;
    mallopt(M_ARENA_MAX,
            static_cast<int>(std::max(1U, std::thread::hardware_concurrency() / coresPerArena)));
    auto* const start = static_cast<char*>(sbrk(0));
    const std::size_t bytes = std::min(
        {(std::size_t{96} << 20U) + inputBytes, memoryLimit() / 4, std::size_t{2000} << 20U});
    mallopt(M_TRIM_THRESHOLD, -1);
    mallopt(M_TOP_PAD, static_cast<int>(bytes));
    // The heap must grow for this, and so takes the padding too.
    ::operator delete(::operator new(std::size_t{1} << 20U));
    mallopt(M_TOP_PAD, defaultPad);
    madvise(start, static_cast<std::size_t>(static_cast<char*>(sbrk(0)) - start), MADV_HUGEPAGE);
#endif
}

} // namespace coppice
