#pragma once

#include <QString>

namespace evensides {

/// Lower-case words with one space between them, and no accents or punctuation: "O’Brien-Núñez" is "obrien nunez".
QString foldText(QStringView text);

/// Has only the printable characters of ASCII.
bool isPlainAscii(QStringView text);

} // namespace evensides
