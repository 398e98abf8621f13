#pragma once

#include "core/io/export/sheet.h"

#include <QByteArray>

class QLocale;

namespace evensides {

/// Excel takes a CSV file's separator and decimal mark from the computer's locale, so no one file suits them all.
enum class CsvStyle {
    /// With decimal points: what web sites and scripts expect.
    Comma,
    /// With decimal commas.
    Semicolon
};

/// What a spreadsheet program in this locale opens by a double click.
CsvStyle csvStyleFor(const QLocale& locale);

/// RFC 4180 in UTF-8, with the byte order mark that Excel needs. Text that a spreadsheet would run as a formula, under
/// this separator or another, gets an apostrophe, which the importer takes off again.
QByteArray toCsv(const Sheet& sheet, CsvStyle style);

} // namespace evensides
