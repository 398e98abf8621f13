#include "core/io/import/plain_list.h"

#include "core/io/import/folding.h"
#include "core/io/import/title_cues.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace evensides {
namespace {

QStringList splitLine(const QString& line) {
    static const QRegularExpression numbersOnly(R"(^-?[\d.]+(?: +-?[\d.]+)+$)");
    static const QRegularExpression rated(
        R"(^(.*?[\p{L}\p{M}.)])(?:\s*[-–—:=,(\[]\s*|\s+)((?:\d+(?:[.,]\d+)?(?:/\d+)?\s*)++|[★⭐\x{fe0f}]+)[)\]]?$)");
    static const QRegularExpression gap(R"(\s{2,}|\s[-–—]\s)");
    if (line.size() > 300)
        return {line};
    if (line.contains(numbersOnly))
        return line.split(u' ', Qt::SkipEmptyParts);
    const QString text = withoutListMark(line);
    if (const auto match = rated.match(text); match.hasMatch() && !match.captured(1).contains(gap))
        return QStringList{match.captured(1)} + match.captured(2).simplified().split(u' ');
    return text.split(gap);
}

} // namespace

QString withoutListMark(const QString& name) {
    static const QRegularExpression mark(
        R"(^(?:#?\d{1,4}\s*[.):–-]\s*|#?\d{1,3}\s+(?=\p{Lu}\p{Ll})|[-–*•·]\s+)(?=\p{L}))");
    return name.isEmpty() || name.front().isLetter() ? name : QString(name).remove(mark);
}

SourceTable splitPlainList(SourceTable table) {
    static const QRegularExpression freePlace(R"(^\d{1,3} ?[.):–-]$)");
    if (table.width() != 1)
        return table;
    table.rows.removeIf([](const SourceRow& row) { return row.cells.front().contains(freePlace); });
    QList<QStringList> lines;
    QSet<QString> names;
    qsizetype width = 1;
    qsizetype cut = 0;
    for (const SourceRow& row : table.rows) {
        lines << splitLine(row.cells.front());
        if (lines.back().size() > 1) {
            ++cut;
            names.insert(lines.back().front());
            width = std::max(width, lines.back().size());
        }
    }
    // In a list of "Player 1", "Player 2" the numbers belong to the names.
    const bool numbered = names.size() * 2 <= cut && !names.isEmpty() && names.cbegin()->front().isLetter();
    if (cut == 0 || cut * 2 < lines.size() || numbered)
        return table;

    if (const QStringList titles = lines.front().front().split(u' ');
        lines.front().size() == 1 && titles.size() == width && isFamiliarTitle(foldTitle(titles.front())))
        lines.front() = titles;
    TableBuilder builder(limits::linkRows);
    for (qsizetype line = 0; line < lines.size(); ++line) {
        for (qsizetype column = 0; column < lines[line].size(); ++column)
            builder.setCell(column, lines[line][column]);
        builder.endRow(table.rows[line].number);
    }
    table.rows = builder.finish().rows;
    return table;
}

} // namespace evensides
