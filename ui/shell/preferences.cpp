#include "ui/shell/preferences.h"

#include <QDir>
#include <QFileInfo>
#include <QSettings>
#include <QStandardPaths>

namespace evensides::preferences {
namespace {

constexpr auto themeKey = "window/theme";
constexpr auto languageKey = "window/language";
constexpr auto geometryKey = "window/geometry";
constexpr auto recentKey = "files/recent";
constexpr int mostRecentFiles = 8;

/// In the order of `Theme`.
QStringList themeWords() {
    return {"system", "light", "dark"};
}

} // namespace

Theme theme() {
    return static_cast<Theme>(std::max<qsizetype>(0, themeWords().indexOf(QSettings().value(themeKey).toString())));
}

void setTheme(Theme theme) {
    QSettings().setValue(themeKey, themeWords().at(static_cast<int>(theme)));
}

QString language() {
    return QSettings().value(languageKey).toString();
}

void setLanguage(const QString& code) {
    QSettings().setValue(languageKey, code);
}

QByteArray geometry() {
    return QSettings().value(geometryKey).toByteArray();
}

void setGeometry(const QByteArray& geometry) {
    QSettings().setValue(geometryKey, geometry);
}

QStringList recentFiles() {
    return QSettings().value(recentKey).toStringList().mid(0, mostRecentFiles);
}

void addRecentFile(const QString& path) {
    QStringList files = recentFiles();
    files.removeAll(path);
    files.prepend(path);
    QSettings().setValue(recentKey, files.mid(0, mostRecentFiles));
}

void removeRecentFile(const QString& path) {
    QStringList files = recentFiles();
    files.removeAll(path);
    QSettings().setValue(recentKey, files);
}

void clearRecentFiles() {
    QSettings().remove(recentKey);
}

QString lastFolder() {
    const QStringList files = recentFiles();
    const QString folder = files.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)
                                           : QFileInfo(files.front()).path();
    return QFileInfo(folder).isDir() ? folder : QDir::homePath();
}

} // namespace evensides::preferences
