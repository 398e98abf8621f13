#pragma once

#include <QStringList>

namespace evensides {

/// Rows of cells, as spreadsheets exchange them through the clipboard.
using CellBlock = QList<QStringList>;

/// Tabs between cells; a cell with a tab, a line end or a leading quote is quoted.
QString blockToClipboardText(const CellBlock& block);
CellBlock blockFromClipboardText(const QString& text);

} // namespace evensides
