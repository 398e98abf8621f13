#include "core/io/export/round_sheets.h"

#include "core/io/formula_guard.h"
#include "core/season/history.h"
#include "core/support/collation.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides {

qsizetype firstExportedRound(const Season& season) {
    return plannedCount(season) > 0 ? keptCount(season) : 0;
}

Sheet roundsSheet(const Roster& roster) {
    const QList<Round>& rounds = roster.season.rounds;
    const qsizetype first = firstExportedRound(roster.season);
    const bool dated =
        std::any_of(rounds.begin() + first, rounds.end(), [](const Round& round) { return round.date.isValid(); });
    SheetRow titles{SheetCell::heading(Text::tr("Round")), SheetCell::heading(Text::tr("Team")),
                    SheetCell::heading(Text::tr("Name"))};
    if (dated)
        titles.append(SheetCell::heading(Text::tr("Date")));
    Sheet sheet{Text::tr("By round"), {titles}, true};
    for (qsizetype index = first; index < rounds.size(); ++index) {
        for (const Side& side : sidesAndBench(rounds[index])) {
            for (const QString& name : namesInSeason(roster, side.players)) {
                sheet.rows.append({SheetCell::count(index + 1), {side.name}, {name}});
                if (dated)
                    sheet.rows.back().append({rounds[index].date.toString(Qt::ISODate)});
            }
        }
    }
    return sheet;
}

Sheet roundsByPlayerSheet(const Roster& roster) {
    const QList<Round>& rounds = roster.season.rounds;
    const qsizetype first = firstExportedRound(roster.season);
    SheetRow titles{SheetCell::heading(Text::tr("Name"))};
    QMap<PlayerId, SheetRow> rowOf;
    for (qsizetype index = first; index < rounds.size(); ++index) {
        titles.append(SheetCell::heading(roundTitle(index)));
        for (const Side& side : sidesAndBench(rounds[index])) {
            for (const PlayerId player : side.players) {
                SheetRow& row = rowOf[player];
                row.resize(1 + rounds.size() - first);
                row.front().text = nameInSeason(roster, player).simplified();
                row[1 + index - first].text = side.name;
            }
        }
    }
    QList<SheetRow> rows = rowOf.values();
    std::ranges::stable_sort(rows, nameCollator(),
                             [](const SheetRow& row) -> const QString& { return row.front().text; });
    return {Text::tr("By player"), QList<SheetRow>{titles} + rows, true};
}

QString roundsAsText(const Roster& roster) {
    QStringList blocks;
    for (qsizetype index = firstExportedRound(roster.season); index < roster.season.rounds.size(); ++index) {
        QString block = roundTitle(index) + u'\n';
        for (const Side& side : sidesAndBench(roster.season.rounds[index]))
            block += QStringLiteral("• ") +
                     Text::tr("%1: %2").arg(side.name, namesInSeason(roster, side.players).join(u", ")) + u'\n';
        blocks.append(block);
    }
    return guardFormulas(blocks.join(u'\n'));
}

} // namespace evensides
