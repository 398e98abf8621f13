#pragma once

#include "ui/style/style.h"

#include <QStringList>

/// What the program remembers between starts. Read afresh each time, since other windows write it too.
namespace evensides::preferences {

Theme theme();
void setTheme(Theme theme);

/// A language's code, or empty to follow the system.
QString language();
void setLanguage(const QString& code);

QByteArray geometry();
void setGeometry(const QByteArray& geometry);

/// Newest first.
QStringList recentFiles();
void addRecentFile(const QString& path);
void removeRecentFile(const QString& path);
void clearRecentFiles();
/// Where file dialogs start when the project has no file.
QString lastFolder();

} // namespace evensides::preferences
