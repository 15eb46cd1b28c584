#pragma once

#include <QString>

#include <filesystem>
#include <span>
#include <string_view>

namespace coppice {

inline QString toQt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

QString pathToQt(const std::filesystem::path& path);
std::filesystem::path pathFromQt(const QString& path);

/// Such as "run1.t and 3 more".
QString titleOf(std::span<const std::filesystem::path> files);

/// Qt guesses whether a tooltip is HTML. This shows any text as it is.
QString plainToolTip(const QString& text);

} // namespace coppice
