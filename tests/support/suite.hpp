#pragma once

#include "core/base/error.hpp"

#include <QTest>

#include <memory>
#include <string>
#include <string_view>

/// Makes a test class known to the runner. It stands at the start of a line, in `coppice::test`.
#define COPPICE_SUITE(Suite)                                                                       \
    std::unique_ptr<QObject> make##Suite() {                                                       \
        return std::make_unique<Suite>();                                                          \
    }

#define VERIFY_CONTAINS(text, part)                                                                \
    do {                                                                                           \
        const std::string& whole = text;                                                           \
        QVERIFY2(whole.find(part) != std::string::npos, ("got: " + whole).c_str());                \
    } while (false)

/// For a test that makes symbolic links, which an ordinary user of Windows may not.
#ifdef Q_OS_WIN
#define NEEDS_SYMBOLIC_LINKS() QSKIP("Windows lets only an administrator make symbolic links.")
#else
#define NEEDS_SYMBOLIC_LINKS() static_cast<void>(0)
#endif

namespace QTest {

template <>
inline char* toString(const std::string& t) {
    return qstrdup(t.c_str());
}

} // namespace QTest

namespace coppice::test {

/// The message of the `Error` that `action` throws, or "no error".
template <typename Action>
std::string errorOf(const Action& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return "no error";
}

inline std::string joined(const Notices& notices) {
    std::string text;
    for (const std::string& notice : notices) {
        text += notice + '\n';
    }
    return text;
}

} // namespace coppice::test
