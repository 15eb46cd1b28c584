#include "app/context/terminal.hpp"

#include <unistd.h>

namespace coppice {

bool isTerminal(std::FILE* stream) {
    return isatty(fileno(stream)) != 0;
}

std::shared_ptr<void> prepareTerminal() {
    return {};
}

} // namespace coppice
