#include "app/cli/text_table.h"

#include <algorithm>

namespace evensides::cli {
namespace {

/// The columns that a terminal gives the text: none for an accent, two for East Asian letters and emoji.
qsizetype displayWidth(const QString& text) {
    qsizetype width = 0;
    for (const char32_t letter : text.toUcs4()) {
        const QChar::Category category = QChar::category(letter);
        if (category == QChar::Mark_NonSpacing || category == QChar::Other_Format)
            continue;
        const bool wide = (letter >= 0x2e80 && letter <= 0xa4cf) || (letter >= 0xac00 && letter <= 0xd7a3) ||
                          (letter >= 0xff01 && letter <= 0xff60) || letter >= 0x1f300;
        width += wide ? 2 : 1;
    }
    return width;
}

} // namespace

QString layOutTable(const QList<QStringList>& rows, const QString& alignment) {
    // One very long cell may spoil its own row, but not all the others.
    constexpr qsizetype widest = 60;
    QList<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], std::min(displayWidth(row[column]), widest));
    }
    QString table;
    for (const QStringList& row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column) {
            const QString cell = QString(row[column]).replace(u'\n', u' ');
            const QString padding(std::max<qsizetype>(widths[column] - displayWidth(cell), 0), u' ');
            const bool left = alignment[std::min(column, alignment.size() - 1)] == u'l';
            table += QStringLiteral("  ") + (left ? cell + padding : padding + cell);
        }
        while (table.endsWith(u' '))
            table.chop(1);
        table += u'\n';
    }
    return table;
}

QString section(const QString& title, const QString& body) {
    return body.isEmpty() ? QString() : u'\n' + title + u'\n' + body;
}

QString section(const QString& title, const QStringList& lines) {
    QString body;
    for (const QString& line : lines)
        body += QStringLiteral("  ") + line + u'\n';
    return section(title, body);
}

} // namespace evensides::cli
