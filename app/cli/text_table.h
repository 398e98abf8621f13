#pragma once

#include <QStringList>

namespace evensides::cli {

/// Rows of cells in aligned columns, indented by two. `alignment` has an 'l' or an 'r' for each column, and its last
/// letter holds for the rest.
QString layOutTable(const QList<QStringList>& rows, const QString& alignment);

/// An empty line, the title and the body; nothing if the body is empty.
QString section(const QString& title, const QString& body);
/// A section of indented lines.
QString section(const QString& title, const QStringList& lines);

} // namespace evensides::cli
