#pragma once

#include <exception>
#include <stdexcept>
#include <string>
#include <vector>

namespace coppice {

/// A failure that the user can understand and put right. Both parts are whole sentences.
class Error : public std::runtime_error {
public:
    explicit Error(const std::string& cause, const std::string& cure = {})
        : std::runtime_error(cure.empty() ? cause : cause + ' ' + cure) {}
};

/// Unwinds a job that was asked to stop.
class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "Cancelled."; }
};

/// Things that the user should know, but that stop nothing.
using Notices = std::vector<std::string>;

/// What to tell the user about any exception.
std::string describe(const std::exception& failure);

} // namespace coppice
