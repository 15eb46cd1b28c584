#include "ui/common/strings.hpp"

#include "core/base/paths.hpp"

#include <QFileInfo>
#include <QTextDocument>

namespace coppice {

QString pathToQt(const std::filesystem::path& path) {
    return QFileInfo(path).filePath();
}

std::filesystem::path pathFromQt(const QString& path) {
    return QFileInfo(path).filesystemFilePath();
}

QString plainToolTip(const QString& text) {
    return Qt::convertFromPlainText(text, Qt::WhiteSpacePre);
}

QString titleOf(std::span<const std::filesystem::path> files) {
    const QString first = toQt(displayName(files.front().filename()));
    return files.size() == 1 ? first : first + QString(" and %1 more").arg(files.size() - 1);
}

} // namespace coppice
