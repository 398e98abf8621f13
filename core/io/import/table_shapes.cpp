#include "core/io/import/table_shapes.h"

#include "core/io/import/folding.h"
#include "core/io/import/plain_list.h"
#include "core/io/import/title_cues.h"
#include "core/support/text.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace evensides {
namespace {

bool namesAColumn(const QString& cell) {
    const QString title = foldTitle(cell);
    return isFamiliarTitle(title) || hasCue(title, Cue::Category);
}

void replaceRows(SourceTable& table, const QList<SourceRow>& rows) {
    TableBuilder builder(limits::rosterRows);
    for (const SourceRow& row : rows) {
        for (qsizetype column = 0; column < row.cells.size(); ++column)
            builder.setCell(column, row.cells[column]);
        builder.endRow(row.number);
    }
    table.rows = builder.finish().rows;
}

/// The space after the comma gives such names away, in a file that has no other.
void rejoinNames(SourceTable& table) {
    if (table.separator != u',' || table.width() < 2)
        return;
    const auto spaced = [](const QString& cell) { return cell.startsWith(u' '); };
    const auto isCut = [&](const SourceRow& row) {
        const QString& given = row.cells[1];
        return given.size() > 2 && spaced(given) && given[1].isLetter() &&
               std::ranges::count_if(row.cells, spaced) == 1;
    };
    const SourceRow& top = table.rows.constFirst();
    const bool overflows =
        hasCue(foldTitle(top.cells.front()), Cue::BareName) && top.cells.back().isEmpty() && !isCut(top);
    QSet<QString> givenNames;
    for (const SourceRow& row : std::as_const(table.rows)) {
        if (isCut(row))
            givenNames.insert(row.cells[1]);
    }
    const bool bareList = isCut(top) && !namesAColumn(top.cells[1]) && givenNames.size() * 5 >= table.rows.size() * 4;
    if (givenNames.isEmpty() || (!overflows && !bareList))
        return;
    QList<SourceRow> rows = table.rows;
    for (SourceRow& row : rows) {
        if (isCut(row)) {
            const QString given = row.cells.takeAt(1);
            row.cells.front() += u',' + given;
        }
    }
    replaceRows(table, rows);
}

bool hasPlayersInColumns(const SourceTable& table) {
    const QStringList& top = table.rows.front().cells;
    const auto isName = [](const QString& cell) {
        return !cell.isEmpty() && cell.front().isLetter() && !namesAColumn(cell);
    };
    if (top.size() < 4 || table.rows.size() > 60 || !std::all_of(top.begin() + 1, top.end(), isName))
        return false;
    if (table.rows.size() == 1)
        return isName(top.front());
    const auto titles = std::count_if(table.rows.begin() + 1, table.rows.end(), [](const SourceRow& row) {
        return !row.cells.front().contains(u' ') && namesAColumn(row.cells.front());
    });
    return (top.front().isEmpty() || namesAColumn(top.front())) && titles * 2 >= table.rows.size();
}

void turnTable(SourceTable& table) {
    QList<SourceRow> rows;
    for (int column = 0; column < table.width(); ++column) {
        rows.append(SourceRow{column + 1, {}});
        for (const SourceRow& row : std::as_const(table.rows))
            rows.back().cells << row.cells[column];
    }
    replaceRows(table, rows);
    table.warnings << Text::tr("The players stand side by side, so each column was read as a row.");
}

/// The distance at which a row's titles, one of them for names, come again; 0 if they do not.
qsizetype titlePeriod(const QStringList& titles) {
    const auto name =
        std::ranges::find_if(titles, [](const QString& title) { return hasCue(foldTitle(title), Cue::BareName); });
    const auto again = name == titles.end() ? name : std::find(name + 1, titles.end(), *name);
    if (again == titles.end())
        return 0;
    const qsizetype period = again - name;
    return std::equal(titles.begin() + period, titles.end(), titles.begin()) ? period : 0;
}

/// Teams that stand side by side, each under its name, become one list with a team column.
void stackTeams(SourceTable& table) {
    static const QRegularExpression teamName(R"(^(?:team|equipo|equipe|time|mannschaft) (?:\d+|[a-z])$)");
    const SourceRow top = table.rows.value(0);
    QList<qsizetype> starts;
    for (qsizetype column = 0; column < top.cells.size(); ++column) {
        if (foldText(top.cells[column]).contains(teamName))
            starts << column;
    }
    if (starts.size() < 2 || starts.size() + top.cells.count(QString()) < top.cells.size() || table.rows.size() < 2)
        return;
    const qsizetype width = starts[1] - starts[0];
    const auto block = [&](const SourceRow& row, qsizetype start, const QString& team) {
        QStringList cells = row.cells.mid(start, width);
        const bool blank = cells.count(QString()) == cells.size();
        cells.resize(width);
        return SourceRow{row.number, blank ? cells : cells << team};
    };
    const bool titled = hasCue(foldTitle(table.rows.at(1).cells[starts.front()]), Cue::BareName);
    QList<SourceRow> rows{titled ? block(table.rows.at(1), starts.front(), "Team")
                                 : block({top.number, {"Name"}}, 0, "Team")};
    for (const SourceRow& row : table.rows.sliced(titled ? 2 : 1)) {
        for (const qsizetype start : std::as_const(starts))
            rows << block(row, start, top.cells[start]);
    }
    replaceRows(table, rows);
    table.warnings << Text::tr("Lists that stand side by side were read as one.");
}

void stackLists(SourceTable& table) {
    for (qsizetype header = 0; header < std::min<qsizetype>(table.rows.size(), 5); ++header) {
        const qsizetype period = titlePeriod(table.rows.at(header).cells);
        if (period == 0)
            continue;
        QList<SourceRow> rows;
        for (qsizetype at = 0; at < table.rows.size(); ++at) {
            const SourceRow& row = table.rows.at(at);
            for (qsizetype start = 0; start < (at > header ? table.width() : 1); start += period)
                rows.append({row.number, row.cells.mid(start, period)});
        }
        replaceRows(table, rows);
        table.warnings << Text::tr("Lists that stand side by side were read as one.");
        return;
    }
}

} // namespace

SourceTable tidyTable(SourceTable table) {
    // Rules and code fences come with tables copied from a chat.
    static const QRegularExpression decoration(R"(^(?:[-=_:+*|~ ]{3,}|```\w*)$)");
    for (SourceRow& row : table.rows) {
        for (QString& cell : row.cells)
            cell = cleanCell(cell);
    }
    table.rows.removeIf([](const SourceRow& row) {
        return std::ranges::all_of(row.cells, [](const QString& cell) {
            return cell.isEmpty() || (!cell.front().isLetterOrNumber() && cell.contains(decoration));
        });
    });
    return table.sheet.isEmpty() ? splitPlainList(table) : table;
}

SourceTable tidyRosterTable(SourceTable table) {
    rejoinNames(table);
    table = tidyTable(std::move(table));
    stackTeams(table);
    if (!table.rows.isEmpty() && hasPlayersInColumns(table))
        turnTable(table);
    stackLists(table);
    return table;
}

} // namespace evensides
