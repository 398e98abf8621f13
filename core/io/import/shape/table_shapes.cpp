#include "core/io/import/shape/table_shapes.h"

#include "core/io/import/names/word_likeness.h"
#include "core/io/import/ratings/cell_numbers.h"
#include "core/io/import/shape/messages.h"
#include "core/io/import/shape/plain_list.h"
#include "core/io/import/words/cell_words.h"
#include "core/io/import/words/folding.h"
#include "core/io/import/words/title_cues.h"
#include "core/io/table/delimited_text.h"
#include "core/support/text.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace evensides {
namespace {

bool namesAColumn(const QString& cell) {
    const QString title = foldTitle(cell);
    return isFamiliarTitle(title) || hasCue(title, Cue::Category);
}

bool namesThePlayers(const QString& cell) {
    return hasCue(foldTitle(cell), Cue::BareName);
}

/// A CSV file that a spreadsheet opened with the wrong separator, and saved with whole lines in its first column.
void splitWholeLines(SourceTable& table) {
    if (table.width() != 1 || table.rows.size() < 2)
        return;
    const QString& top = table.rows.constFirst().cells.front();
    const QChar separator = top.count(u';') > top.count(u',') ? u';' : u',';
    const QStringList titles = top.split(separator);
    // "Last name, first name" is one title.
    if (titles.size() < 2 || std::ranges::none_of(titles, namesAColumn) ||
        std::ranges::all_of(titles, namesThePlayers) || top.contains(u", "))
        return;
    QStringList lines;
    lines.reserve(table.rows.size());
    for (const SourceRow& row : std::as_const(table.rows))
        lines << row.cells.front();
    table.rows = parseDelimited(lines.join(u'\n'), separator).rows;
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
    const bool overflows = namesThePlayers(top.cells.front()) && top.cells.back().isEmpty() && !isCut(top);
    QSet<QString> givenNames;
    for (const SourceRow& row : std::as_const(table.rows)) {
        if (isCut(row))
            givenNames.insert(row.cells[1]);
    }
    const bool bareList = isCut(top) && !hasDigit(top.cells.front().right(1)) && !namesAColumn(top.cells[1]) &&
                          givenNames.size() * 5 >= table.rows.size() * 4;
    if (givenNames.isEmpty() || (!overflows && !bareList))
        return;
    QList<SourceRow> rows = table.rows;
    for (SourceRow& row : rows) {
        if (isCut(row)) {
            const QString given = row.cells.takeAt(1);
            row.cells.front() += u',' + given;
        }
    }
    table.setRows(rows);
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
    table.setRows(rows);
    table.warnings << Text::tr("The players stand side by side, so each column was read as a row.");
}

/// The distance at which a row's titles, one of them for names, come again; 0 if they do not.
qsizetype titlePeriod(const QStringList& titles) {
    const auto name = std::ranges::find_if(titles, namesThePlayers);
    const auto again = name == titles.end() ? name : std::find(name + 1, titles.end(), *name);
    if (again == titles.end())
        return 0;
    const qsizetype period = again - name;
    return std::equal(titles.begin() + period, titles.end(), titles.begin()) ? period : 0;
}

/// The title of the column that takes such headings: they name teams, tiers or other groups. Empty for other text.
QString titleForHeading(const QString& cell) {
    static const Topic tier("tier-heading");
    if (labelsTeam(cell))
        return QStringLiteral("Team");
    if (tier.fits(foldText(cell)))
        return QStringLiteral("Tier");
    return labelsGroup(cell) ? QStringLiteral("Group") : QString();
}

/// Lists that stand side by side, each under a heading such as "Team 1" or "Girls", become one with a column for that.
void stackGroups(SourceTable& table) {
    const SourceRow top = table.rows.value(0);
    QList<qsizetype> starts;
    for (qsizetype column = 0; column < top.cells.size(); ++column) {
        if (!top.cells[column].isEmpty())
            starts << column;
    }
    if (starts.size() < 2 || table.rows.size() < 2)
        return;
    const QString title = titleForHeading(top.cells[starts.front()]);
    const auto headsNames = [&](qsizetype start) {
        const QString& below = table.rows.at(1).cells[start];
        return titleForHeading(top.cells[start]) == title && (title == u"Team" || !readNumber(below));
    };
    if (title.isEmpty() || !std::ranges::all_of(starts, headsNames))
        return;
    const qsizetype width = starts[1] - starts[0];
    const auto block = [&](const SourceRow& row, qsizetype start, const QString& heading) {
        QStringList cells = row.cells.mid(start, width);
        const bool blank = cells.count(QString()) == cells.size();
        cells.resize(width);
        return SourceRow{row.number, blank ? cells : cells << heading};
    };
    const bool titled = namesThePlayers(table.rows.at(1).cells[starts.front()]);
    QList<SourceRow> rows{titled ? block(table.rows.at(1), starts.front(), title)
                                 : block({top.number, {"Name"}}, 0, title)};
    for (const SourceRow& row : table.rows.sliced(titled ? 2 : 1)) {
        for (const qsizetype start : std::as_const(starts))
            rows << block(row, start, top.cells[start]);
    }
    table.setRows(rows);
    table.warnings << Text::tr("Lists that stand side by side were read as one.");
}

/// In a list with no titles, headings such as "Team 1" become a column, as in a table of the same teams. A heading that
/// comes again starts another team.
void spreadTeamHeadings(SourceTable& table) {
    const auto standsAlone = [](const SourceRow& row) { return row.filledCells() == 1; };
    const auto isHeading = [&](const SourceRow& row) { return standsAlone(row) && labelsTeam(row.cells.front()); };
    const QList<SourceRow> lines = table.rows;
    const qsizetype first = lines.size() > 2 && !isHeading(lines.front()) && standsAlone(lines.front()) &&
                                    !namesThePlayers(lines.front().cells.front()) && isHeading(lines[1])
                                ? 1
                                : 0;
    if (lines.size() < first + 2 || !isHeading(lines[first]) || isHeading(lines[first + 1]) ||
        std::ranges::any_of(lines[first + 1].cells, namesThePlayers) || std::ranges::count_if(lines, isHeading) < 2)
        return;
    QList<SourceRow> rows;
    QHash<QString, int> uses;
    QString team;
    for (qsizetype at = 0; at < lines.size(); ++at) {
        const QString& text = lines[at].cells.front();
        // "Bench" is also someone's name, so it must be set off as a heading is.
        const bool setOff = at > first && standsAlone(lines[at]) &&
                            (lines[at].number > lines[at - 1].number + 1 || text.endsWith(u':'));
        if (isHeading(lines[at])) {
            const int use = ++uses[foldText(text)];
            team = use == 1 ? text : QStringLiteral("%1 (%2)").arg(text, QString::number(use));
            if (use == 2)
                table.warnings << Text::tr("“%1” heads more than one list, and each is a team of its own.").arg(text);
        } else if (setOff && labelsBench(text)) {
            team = text;
        } else if (text == Text::tr("No team yet") || (setOff && labelsNoTeam(text))) {
            team.clear();
        } else {
            rows.append({lines[at].number,
                         lines[at].cells + QStringList{at < first || labelsSection(text) ? QString() : team}});
        }
    }
    QStringList titles = table.titles;
    titles.resize(table.width());
    table.setRows(rows);
    table.titles = titles << Text::tr("Team");
    table.firstListed = lines[first].number;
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
        table.setRows(rows);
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
    return splitPlainList(std::move(table));
}

SourceTable tidyRosterTable(SourceTable table, bool separatorChosen) {
    if (!separatorChosen)
        splitWholeLines(table);
    rejoinNames(table);
    table = tidyTable(separatorChosen ? std::move(table) : unwrapMessages(std::move(table)));
    stackGroups(table);
    spreadTeamHeadings(table);
    if (!table.rows.isEmpty() && hasPlayersInColumns(table))
        turnTable(table);
    stackLists(table);
    return table;
}

} // namespace evensides
