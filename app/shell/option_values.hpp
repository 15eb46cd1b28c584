#pragma once

// Each reads the value of one option, or throws a `UsageError` that says what is expected.

#include "app/context/arguments.hpp"

#include <string_view>

namespace coppice {

std::filesystem::path pathOf(const std::string& text);
std::size_t parseCount(std::string_view text, std::size_t least, std::size_t most);
std::vector<SourceId> parseSources(std::string_view text);
std::vector<BurnIn> parseBurnIn(std::string_view text);
std::vector<TreeRange> parseRanges(std::string_view text);
Fraction parseShare(std::string_view text);
Fraction parseThreshold(std::string_view text);
double parseNumberIn(std::string_view text, double least, double most);
std::size_t parseLandmarks(std::string_view text);
std::string parseAlgorithm(std::string_view text, Method method);
/// Names parted by commas. One that holds a comma is quoted as in Newick.
std::vector<std::string> parseNames(std::string_view text);
std::array<std::size_t, 2> parseAxes(std::string_view text);
FigureSize parseFigureSize(std::string_view text);
std::vector<Panel> parsePanels(std::string_view text);
/// `NAME=A,B,C`, or `NAME=A..B`.
FigureSubject::CladeRequest parseNamedClade(std::string_view text, CladeLook look);
/// `COLUMN=LOOK`.
std::pair<std::string, TipLook> parseTipLook(std::string_view text);

} // namespace coppice
