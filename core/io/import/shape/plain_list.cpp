#include "core/io/import/shape/plain_list.h"

#include "core/io/import/names/player_names.h"
#include "core/io/import/words/cell_words.h"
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
    const auto isFull = [](const SourceRow& row) { return row.cells.size() - row.cells.count(QString()) >= 4; };
    const bool wrapped = rows.size() < table.rows.size() * table.width() &&
                         std::all_of(table.rows.begin(), table.rows.end() - 1, isFull);
    return table.rows.size() == 1 || wrapped ? std::optional(rows) : std::nullopt;
}

struct ListLine {
    QStringList cells;
    /// The words or the mark by which the player sits out.
    QString out;
    bool rated = false;
};

/// Takes "❌", "- out" or "(injured)" off a line, and returns what it means for a column of attendance.
QString takeAbsence(QString& line) {
    static const QRegularExpression cross(R"([❌❎✗✘🚫]\x{fe0f}?)");
    static const QRegularExpression remark(R"(\s[-–—]\s([^-–—]+)$|\s?\(([^()]+)\)$)");
    if (line.size() > 2 && line.contains(cross)) {
        line = line.remove(cross).trimmed();
        return QStringLiteral("out");
    }
    const auto match = remark.match(line);
    QString words = match.captured(1) + match.captured(2);
    if (words.isEmpty() || match.capturedStart() == 0 || meansPlaying(words) != false)
        return {};
    line.truncate(match.capturedStart());
    return words;
}

ListLine splitLine(QString line) {
    static const QRegularExpression numbersOnly(R"(^-?[\d.]+(?: +-?[\d.]+)+$)");
    static const QRegularExpression rated(
        R"(^(.*?[\p{L}\p{M}.)])(?:\s*[-–—:=,(\[]\s*|\s+))"
        R"(((?:\d{1,4}+(?!\d)(?:[.,]\d+)?(?:/\d+)?\s*)++|[★⭐\x{fe0f}]+)[)\]]?(?:\s*\(\D+\))?$)");
    static const QRegularExpression address(R"(^(.+?)\s*<(\S+@\S+)>$)");
    static const QRegularExpression emoji(R"([\s\x{fe0f}\x{200d}✅✔✓⚽\x{1f300}-\x{1faff}]+$)");
    static const QRegularExpression gap(R"(\s{2,}|\s[-–—]\s)");
    if (line.size() > 300)
        return {{line}};
    if (line.contains(numbersOnly))
        return {line.split(u' ', Qt::SkipEmptyParts)};
    const QString out = takeAbsence(line);
    QString text = withoutListMark(line);
    if (!text.isEmpty() && text.front().isLetter())
        text.remove(emoji);
    if (const auto match = address.match(text); match.hasMatch())
        return {{match.captured(1), match.captured(2)}, out};
    if (const auto match = rated.match(text); match.hasMatch() && !match.captured(1).contains(gap))
        return {QStringList{match.captured(1)} + match.captured(2).simplified().split(u' '), out, true};
    return {text.split(gap), out};
}

/// Cells copied from a web page may arrive one on each line: a name, its rating, the next name.
void pairAlternateLines(QList<SourceRow>& rows) {
    static const QRegularExpression number(R"(^\d{1,4}(?:[.,]\d+)?$)");
    QList<SourceRow> pairs;
    for (qsizetype at = 0; at + 1 < rows.size(); at += 2) {
        const QString& name = rows.at(at).cells.front();
        const QString& rating = rows.at(at + 1).cells.front();
        if (name.contains(number) || !rating.contains(number))
            return;
        pairs.append({rows.at(at).number, {name + u' ' + rating}});
    }
    if (pairs.size() > 1 && pairs.size() * 2 == rows.size())
        rows = pairs;
}

/// In a list of "Player 1", "Player 2" the numbers belong to the names, and so does a lone one in a list without.
bool hasColumns(const QList<ListLine>& lines) {
    QSet<QString> names;
    qsizetype cut = 0;
    qsizetype rated = 0;
    for (const ListLine& line : lines) {
        if (line.cells.size() > 1) {
            ++cut;
            rated += line.rated ? 1 : 0;
            names.insert(line.cells.front() + u' ');
        }
    }
    if (cut == 0 || (names.size() * 2 <= cut && names.cbegin()->front().isLetter()))
        return false;
    return cut * 2 >= lines.size() || (rated > 1 && rated * 4 >= lines.size());
}

} // namespace

SourceTable unwrapMessages(SourceTable table) {
    if (!table.sheet.isEmpty() || table.rows.isEmpty())
        return table;
    if (const auto writers = chatWriters(table))
        table.setRows(*writers);
    else if (const auto names = runOnNames(table))
        table.setRows(*names);
    return table;
}

SourceTable splitPlainList(SourceTable table) {
    static const QRegularExpression freePlace(R"(^\d{1,3} ?[.):–-]$)");
    if (table.width() != 1)
        return table;
    table.rows.removeIf([](const SourceRow& row) { return row.cells.front().contains(freePlace); });
    pairAlternateLines(table.rows);
    QList<ListLine> lines;
    lines.reserve(table.rows.size());
    for (const SourceRow& row : std::as_const(table.rows)) {
        const QString& text = row.cells.front();
        lines << (labelsSection(text) ? ListLine{{text}} : splitLine(text));
    }
    const bool columns = hasColumns(lines);
    const bool absences = std::ranges::any_of(lines, [](const ListLine& line) { return !line.out.isEmpty(); });
    if (!columns && !absences)
        return table;

    qsizetype width = 1;
    for (ListLine& line : lines) {
        if (!columns)
            line.cells = QStringList{line.cells.join(u' ')};
        width = std::max(width, line.cells.size());
    }
    ListLine& top = lines.front();
    const QStringList titles = top.cells.size() == 1 ? top.cells.front().split(u' ') : top.cells;
    if (titles.size() == width && isFamiliarTitle(foldTitle(titles.front())))
        top.cells = titles;
    else if (!top.rated && top.cells.size() == 2 && top.cells.back().contains(u' ') && lines.value(1).rated)
        top.cells = table.rows.front().cells; // A heading with a dash in it.

    QList<SourceRow> rows;
    rows.reserve(lines.size());
    for (qsizetype at = 0; at < lines.size(); ++at) {
        QStringList cells = lines.at(at).cells;
        cells.resize(width);
        rows.append({table.rows.at(at).number, cells << lines.at(at).out});
    }
    table.setRows(rows);
    return table;
}

} // namespace evensides
