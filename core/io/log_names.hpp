#pragma once

// How to tell which log belongs to a file of trees.

#include <filesystem>
#include <optional>
#include <string>

namespace coppice {

/// Whether it is named as PhyloBayes names the trees of a chain.
bool isPhyloBayesTreeList(const std::filesystem::path& treeFile);

/// The log that lies beside a tree file, going by their names. Either may be gzipped.
std::optional<std::filesystem::path> parameterLogBeside(const std::filesystem::path& treeFile);

bool isPhyloBayesTrace(const std::filesystem::path& log);

/// The number in `[ID: 123]`. Empty if there is none.
std::string stampIn(std::string_view text);

/// That near the start of a file. Empty if there is none to be read.
std::string analysisStampOf(const std::filesystem::path& path);

} // namespace coppice
