#pragma once

#include <string_view>

namespace coppice {

/// One value of a setting. Menus, `--help` and the tests are all made from tables of these.
template <typename Value>
struct Choice {
    Value value;
    std::string_view name;    ///< on the command line
    std::string_view title;   ///< in the window
    std::string_view summary; ///< one line of help
};

} // namespace coppice
