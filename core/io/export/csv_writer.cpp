#include "core/io/export/csv_writer.h"

#include "core/io/formula_guard.h"

#include <QLocale>

#include <algorithm>

namespace evensides {
namespace {

QString csvField(const SheetCell& cell, CsvStyle style) {
    QString text = cell.text;
    if (cell.number)
        return style == CsvStyle::Comma ? text.replace(u',', u'.') : text.replace(u'.', u',');
    text = guardFormulas(text);
    // Every usual separator is quoted, since the reader may assume another than ours.
    if (std::ranges::any_of(text, [](QChar letter) { return QStringView(u",;\t\"\r\n").contains(letter); }))
        return u'"' + text.replace(u'"', QStringLiteral("\"\"")) + u'"';
    return text;
}

} // namespace

CsvStyle csvStyleFor(const QLocale& locale) {
    return locale.decimalPoint() == u"," ? CsvStyle::Semicolon : CsvStyle::Comma;
}

QByteArray toCsv(const Sheet& sheet, CsvStyle style) {
    QByteArray bytes("\xEF\xBB\xBF");
    for (const SheetRow& row : sheet.rows) {
        QStringList fields;
        for (const SheetCell& cell : row)
            fields.append(csvField(cell, style));
        // Under another separator a whole line is one cell, and a sign at its start makes a formula of it.
        if (!row.isEmpty() && row.front().number &&
            (fields.front().startsWith(u'-') || fields.front().startsWith(u'+')))
            bytes += ' ';
        bytes += fields.join(style == CsvStyle::Comma ? u',' : u';').toUtf8() + "\r\n";
    }
    return bytes;
}

} // namespace evensides
