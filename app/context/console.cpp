#include "app/context/console.hpp"

#include "app/context/terminal.hpp"
#include "core/base/file_system.hpp"

#include <fmt/format.h>

#include <cstdio>
#include <utility>

namespace coppice {
namespace {

using namespace std::chrono_literals;

constexpr std::string_view eraseLine = "\r\x1b[K";

void toStandardError(std::string_view text) {
    // There is nowhere to report that reporting failed.
    static_cast<void>(std::fwrite(text.data(), 1, text.size(), borrowStream(stderr).get()));
    static_cast<void>(std::fflush(stderr));
}

} // namespace

Console::Console()
    : isTerminal_(isTerminal(stderr)), nextUpdate_(std::chrono::steady_clock::now() + 400ms) {}

void Console::tell(std::string_view message) {
    clearProgress();
    toStandardError(fmt::format("coppice: {}\n", message));
}

void Console::tell(const Notices& notices) {
    for (const std::string& notice : notices) {
        tell(notice);
    }
}

Progress Console::progress() {
    if (!isTerminal_) {
        return {};
    }
    return Progress({},
                    [this](std::string_view stage, double share) { showProgress(stage, share); });
}

void Console::showProgress(std::string_view stage, double share) {
    const std::scoped_lock lock(mutex_);
    const auto now = std::chrono::steady_clock::now();
    // Progress would tear the lines of a result that goes to the same terminal.
    if (stage == "Writing" && isTerminal(stdout)) {
        toStandardError(std::exchange(showsProgress_, false) ? eraseLine : "");
    } else if (now >= nextUpdate_) {
        nextUpdate_ = now + 100ms;
        showsProgress_ = true;
        const std::string amount = share > 0 ? fmt::format(" {:.0f} %", 100 * share) : "";
        toStandardError(fmt::format("{}{}…{}", eraseLine, stage, amount));
    }
}

void Console::clearProgress() {
    const std::scoped_lock lock(mutex_);
    if (std::exchange(showsProgress_, false)) {
        toStandardError(eraseLine);
    }
}

} // namespace coppice
