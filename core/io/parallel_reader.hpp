#pragma once

#include "core/io/read_job.hpp"
#include "core/io/text_format.hpp"

namespace coppice {

/// Adds the stream's trees to `file`. One thread cuts and routes statements, all threads parse
/// trees, and results are joined in the order of the file. So the trees, the notices and the first
/// error are those of reading on one thread.
void readStatements(const ReadJob& job, TextFormat& format, TreeFile& file);

} // namespace coppice
