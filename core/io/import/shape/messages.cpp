#include "core/io/import/shape/messages.h"

#include "core/io/import/shape/list_line.h"
#include "core/io/import/words/folding.h"
#include "core/io/import/words/title_cues.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace evensides {
namespace {

/// Lines such as "[21/12/2026, 18:02] Ada: in" become a row for each writer, with the last thing that they wrote.
std::optional<QList<SourceRow>> chatWriters(const SourceTable& table) {
    static const QRegularExpression message(
        R"(^\W?\[?[\d/.:, -]{9,24}(?:\W?[AaPp]\.?[Mm]\.?[\d/., ]*)?(?:\]|\s-)\s*(\p{L}[^:]{0,60}):\s*(.*)$)");
    QList<SourceRow> rows{{1, {"Name", "Playing"}}};
    QHash<QString, qsizetype> rowOf;
    qsizetype others = 0;
    for (const SourceRow& row : table.rows) {
        const auto match = message.match(row.cells.mid(0, 3).join(table.separator.isNull() ? u' ' : table.separator));
        if (!match.hasMatch()) {
            if (++others * 2 > std::min<qsizetype>(table.rows.size(), 100))
                return {};
            continue;
        }
        const QString writer = match.captured(1);
        if (!rowOf.contains(writer)) {
            rowOf.insert(writer, rows.size());
            rows.append({1, {writer, {}}});
        }
        rows[rowOf.value(writer)].cells[1] = match.captured(2).section(table.separator, 0, 0);
    }
    return rowOf.isEmpty() ? std::nullopt : std::optional(rows);
}

/// Typed names have a space after each comma, are all different, and fill every line but the last without making a
/// grid.
std::optional<QList<SourceRow>> runOnNames(const SourceTable& table) {
    if (table.rows.size() > 50 || table.width() < 3)
        return {};
    QList<SourceRow> rows;
    QSet<QString> seen;
    for (const SourceRow& row : table.rows) {
        for (qsizetype column = 0; column < row.cells.size(); ++column) {
            const QString name = row.cells[column].trimmed().remove(u'"');
            if (name.isEmpty())
                continue;
            const bool spaced = column == 0 || row.cells[column].startsWith(u' ') || name.contains(u'<');
            const bool title = row.number == table.rows.front().number && hasCue(foldTitle(name), Cue::BareName);
            if (!spaced || title || !name.front().isLetter() || seen.contains(name))
                return {};
            seen.insert(name);
            rows.append({row.number, {name}});
        }
    }
    const auto isFull = [](const SourceRow& row) { return row.filledCells() >= 4; };
    const bool wrapped = rows.size() < table.rows.size() * table.width() &&
                         std::all_of(table.rows.begin(), table.rows.end() - 1, isFull);
    return table.rows.size() == 1 || wrapped ? std::optional(rows) : std::nullopt;
}

/// A comma in "Sam 6, GK" or "Sam 6,5" is no separator, and neither is a tab after a list number.
std::optional<QList<SourceRow>> uncutLines(const SourceTable& table) {
    if (table.width() != 2 || table.rows.size() > 500)
        return {};
    QList<SourceRow> rows;
    QSet<QString> rated;
    bool numbered = true;
    for (qsizetype at = 0; at < table.rows.size(); ++at)
        numbered = numbered && table.rows[at].cells.front().toInt() == at + 1;
    for (const SourceRow& row : table.rows) {
        const ListLine line = splitListLine(row.cells[numbered ? 1 : 0].trimmed(), ListPositions::Take);
        if (line.ratings > 0)
            rated.insert(line.cells.front());
        rows.append({row.number, {row.cells[1].isEmpty() ? row.cells[0] : row.cells.join(numbered ? ". " : ",")}});
    }
    const bool cut = numbered || (table.separator == u',' && !isFamiliarTitle(foldTitle(table.rows.front().cells[0])));
    return cut && rated.size() > 1 && rated.size() * 3 >= rows.size() * 2 ? std::optional(rows) : std::nullopt;
}

} // namespace

SourceTable unwrapMessages(SourceTable table) {
    if (!table.sheet.isEmpty() || table.rows.isEmpty())
        return table;
    if (const auto writers = chatWriters(table))
        table.setRows(*writers);
    else if (const auto names = runOnNames(table))
        table.setRows(*names);
    else if (const auto lines = uncutLines(table))
        table.setRows(*lines);
    return table;
}

} // namespace evensides
