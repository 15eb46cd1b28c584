#pragma once

#include "core/io/parallel_reader.hpp"

namespace coppice {

/// Tells the text's format by its content, and reads it into `file`. Text that is in no known
/// format is an `Error` that says what it looks like.
void readAnyFormat(ReadJob job, TreeFile& file);

} // namespace coppice
