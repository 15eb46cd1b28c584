#include "core/io/output.hpp"

#include "core/base/error.hpp"
#include "core/base/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <random>

#ifndef _WIN32
#include <fcntl.h>
#include <unistd.h>
#endif

namespace coppice {
namespace fs = std::filesystem;

namespace {

/// A file that has no name until `giveName`, so that a killed program leaves nothing behind. Null
/// where the system has none.
FileHandle openNameless([[maybe_unused]] const fs::path& folder) {
#ifdef O_TMPFILE
    if (access("/proc/self/fd", X_OK) == 0) {
        if (const int file = open((folder / ".").c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
            file >= 0) {
            return {fdopen(file, "wb"), &std::fclose};
        }
    }
#endif
    return {nullptr, &std::fclose};
}

bool giveName([[maybe_unused]] std::FILE* file, [[maybe_unused]] const fs::path& path) {
#ifdef O_TMPFILE
    const std::string self = fmt::format("/proc/self/fd/{}", fileno(file));
    return linkat(AT_FDCWD, self.c_str(), AT_FDCWD, path.c_str(), AT_SYMLINK_FOLLOW) == 0;
#else
    return false;
#endif
}

#ifndef _WIN32
/// The entry of a folder of open files, such as /dev/fd, that `path` leads to. Empty if none.
/// Links are followed one at a time, since the entry is itself a link to the file that is open.
fs::path descriptorEntry(fs::path path) {
    constexpr int mostLinks = 40;
    std::error_code error;
    for (int links = 0; links < mostLinks && !error; ++links) {
        const fs::path folder = fs::canonical(path.parent_path() / ".", error);
        if (folder == "/dev/fd" ||
            (folder.filename() == "fd" && folder.native().starts_with("/proc/"))) {
            return folder / path.filename();
        }
        if (!error) {
            path = folder / fs::read_symlink(path, error);
        }
    }
    return {};
}

/// Shares the place and the mode of the stream, which opening it again by name would not.
FileHandle joinDescriptor(const fs::path& entry) {
    const auto isListedIn = [&](const char* folder) {
        std::error_code ignored;
        return entry.parent_path() == fs::canonical(folder, ignored);
    };
    const auto number = parseInteger<int>(entry.filename().native());
    if (!number || !(isListedIn("/dev/fd") || isListedIn("/proc/self/fd") ||
                     isListedIn("/proc/thread-self/fd"))) {
        return openFile(entry, "ab"); // another process has it open
    }
    const int copy = fcntl(*number, F_DUPFD_CLOEXEC, 0);
    FileHandle file(copy < 0 ? nullptr : fdopen(copy, "wb"), &std::fclose);
    if (copy >= 0 && !file) {
        close(copy);
        errno = EBADF; // it is open for reading only
    }
    return file;
}
#endif

} // namespace

Output::Output(const fs::path& path) : shownPath_(path), file_(borrowStream(stdout)) {
    if (isStandardStream(path)) {
        return;
    }
#ifndef _WIN32
    if (const fs::path entry = descriptorEntry(path); !entry.empty()) {
        file_ = joinDescriptor(entry);
        if (!file_) {
            fail(lastSystemError());
        }
        return;
    }
#endif
    std::error_code ignored;
    const fs::file_status status = fs::status(path, ignored);
    if (fs::exists(status) && !fs::is_regular_file(status)) {
        file_ = openFile(path, "wb");
    } else if (fs::exists(status) && !openFile(path, "r+b")) {
        file_ = nullptr; // renaming would get round the file's own permissions
    } else {
        target_ = fs::exists(status) ? realPath(path) : path;
        const fs::path name = fmt::format(".coppice-{:08x}.part", std::random_device()());
        file_ = openNameless(target_.parent_path());
        isNameless_ = file_ != nullptr;
        if (!isNameless_) {
            file_ = createFile(target_.parent_path() / name);
        }
        temporary_ = file_ ? target_.parent_path() / name : fs::path();
    }
    if (!file_) {
        fail(lastSystemError());
    }
    copyPermissions();
}

Output::~Output() {
    file_.reset();
    if (std::error_code ignored; !temporary_.empty()) {
        fs::remove(temporary_, ignored);
    }
}

void Output::write(std::string_view bytes) {
    if (std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) != bytes.size()) {
        fail(lastSystemError());
    }
}

void Output::commit() {
    if (std::fflush(file_.get()) != 0) {
        fail(lastSystemError());
    }
    if (temporary_.empty()) {
        return;
    }
    // Some file systems report a full disk only now.
    if (!syncToDisk(file_.get())) {
        fail(lastSystemError());
    }
    if (isNameless_ && !giveName(file_.get(), temporary_)) {
        fail(lastSystemError());
    }
    copyPermissions();
    file_.reset();
    if (const std::error_code error = moveOver(temporary_, target_)) {
        fail(error.message());
    }
    temporary_.clear();
}

void Output::copyPermissions() const {
    std::error_code ignored;
    if (const fs::file_status old = fs::status(target_, ignored); fs::is_regular_file(old)) {
        fs::permissions(temporary_, old.permissions(), ignored);
    }
}

void Output::fail(const std::string& reason) const {
    const std::string name =
        isStandardStream(shownPath_) ? "standard output" : displayName(shownPath_);
    throw Error(fmt::format("Cannot write to {}: {}.", name, reason),
                fmt::format("Check that the folder exists, may be written to, and has room{}.",
                            onWindows ? ", and that no other program has the file open" : ""));
}

void writeWhole(const fs::path& path, std::string_view bytes) {
    Output output(path);
    output.write(bytes);
    output.commit();
}

void requireNotAnInput(const fs::path& output, std::span<const fs::path> inputs) {
    const auto isOutput = [&](const fs::path& input) {
        std::error_code ignored;
        return fs::is_regular_file(output, ignored) &&
               fs::equivalent(output, isStandardStream(input) ? "/dev/stdin" : input, ignored);
    };
    if (!isStandardStream(output) && std::ranges::any_of(inputs, isOutput)) {
        throw Error("The output " + displayName(output) + " is also an input, and would be lost.",
                    "Give the output another name.");
    }
}

} // namespace coppice
