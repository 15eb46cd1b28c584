#pragma once

#include "core/base/progress.hpp"
#include "core/io/output.hpp"

#include <functional>
#include <string>

namespace coppice {

/// Writes `count` lines of about `fieldsPerLine` values each. All threads call
/// `format(first, last, text)` to append some lines to a text; few are held at a time.
void writeInOrder(Output& output, std::size_t count, std::size_t fieldsPerLine,
                  const Progress& progress,
                  const std::function<void(std::size_t, std::size_t, std::string&)>& format);

} // namespace coppice
