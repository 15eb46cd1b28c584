#include "core/base/parallel.hpp"
#include "tests/support/reader_check.hpp"

#include <bit>
#include <cstdint>
#include <cstdlib>
#include <iostream>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view bytes(std::bit_cast<const char*>(data), size);
    if (!bytes.starts_with(COPPICE_FUZZ_START)) {
        return -1;
    }
    static const coppice::ThreadLimit oneThread(1);
    if (const std::string fault = coppice::test::faultInReading(bytes); !fault.empty()) {
        std::cerr << fault << '\n';
        std::abort();
    }
    return 0;
}
