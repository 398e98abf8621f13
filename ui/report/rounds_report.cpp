#include "ui/report/rounds_report.h"

#include "core/io/export/round_sheets.h"
#include "core/season/history.h"
#include "core/season/team_mates.h"
#include "core/support/text.h"
#include "ui/report/page_output.h"
#include "ui/report/sections.h"
#include "ui/report/table_blocks.h"

#include <QLocale>

namespace evensides {
namespace {

void addRound(PageFlow& flow, const Roster& roster, qsizetype index) {
    const Round& round = roster.season.rounds[index];
    QList<TeamCard> cards;
    for (const Side& side : sidesAndBench(round)) {
        const auto position = static_cast<int>(cards.size());
        TeamCard card{side.name,
                      side.score ? QLocale().toString(*side.score) : QString(),
                      position < round.sides.size() ? teamColour({}, TeamId{position}) : flow.look().tone(Tone::Muted),
                      {{TableColumn{}}}};
        for (const QString& name : namesInSeason(roster, side.players))
            card.table.rows.append({{name}});
        cards.append(card);
    }
    const QString date = QLocale().toString(round.date, QLocale::LongFormat);
    // A round that fits on a page is not split, since it is read out or pinned up as one.
    PageFlow trial({flow.width(), 100 * flow.pageHeight()}, {});
    addTeamCards(trial, cards);
    const double height = trial.pageHeight() - trial.room();
    flow.addHeading(date.isEmpty() ? roundTitle(index) : Text::tr("%1: %2").arg(roundTitle(index), date),
                    std::min(height, 0.8 * flow.pageHeight()));
    addTeamCards(flow, cards);
}

/// As many rounds side by side as stay readable, and the rest in further tables.
void addPlayerTables(PageFlow& flow, const Sheet& sheet) {
    const auto tableOf = [&](qsizetype first, qsizetype count) {
        Table table;
        for (const SheetRow& row : sheet.rows) {
            QList<TableCell>& cells = table.rows.emplaceBack();
            for (const SheetCell& cell : row.mid(0, 1) + row.mid(first, count))
                cells.append({cell.text});
        }
        for (const TableCell& title : table.rows.takeFirst())
            table.columns.append({title.text});
        return table;
    };
    const qsizetype rounds = sheet.rows.front().size() - 1;
    constexpr qsizetype mostAcross = 10;
    qsizetype across = std::min(rounds, mostAcross);
    while (across > 1 && TableLayout::comfortableWidth(tableOf(1, across), flow.look()) > flow.width())
        --across;
    const qsizetype tables = (rounds - 1) / across + 1;
    across = (rounds - 1) / tables + 1;
    flow.startPage();
    for (qsizetype first = 1; first <= rounds; first += across) {
        flow.addHeading(sheet.name);
        addTable(flow, tableOf(first, across));
    }
}

} // namespace

QByteArray renderRoundsPdf(const Roster& roster, const QString& title) {
    return renderPdf({title.trimmed().isEmpty() ? Text::tr("Rounds") : title.simplified(), [&](PageFlow& flow) {
                          const qsizetype first = firstExportedRound(roster.season);
                          flow.addTitle(reportDate());
                          flow.addParagraph(TeamMates(roster.season.rounds.mid(first)).summary(), flow.look().hint());
                          for (qsizetype index = first; index < roster.season.rounds.size(); ++index)
                              addRound(flow, roster, index);
                          addPlayerTables(flow, roundsByPlayerSheet(roster));
                      }});
}

} // namespace evensides
