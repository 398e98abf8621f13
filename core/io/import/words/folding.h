#pragma once

#include <QStringList>

namespace evensides {

/// Lower-case words with one space between them, and no accents or punctuation: "O’Brien-Núñez" is "obrien nunez".
QString foldText(QStringView text);
/// Also parts what programs run together: "firstName2" is "first name 2". A "#" at the end is "number".
QString foldTitle(QStringView title);

/// A cell as the roster keeps it: trimmed, composed, without invisible marks or the apostrophe that keeps a
/// spreadsheet from taking text for a formula.
QString cleanCell(const QString& cell);

} // namespace evensides
