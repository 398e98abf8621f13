#include "core/io/import/words/cell_words.h"
#include "core/io/list_some.h"
#include "core/io/results/log_rows.h"
#include "core/support/fold_text.h"
#include "core/support/text.h"

#include <QRegularExpression>

#include <algorithm>

namespace evensides::results {
namespace {

using Scores = std::array<double, 2>;

/// "3-2" or "3:2". Of several sets, as in "6-4 3-6 7-5", the number that each side won.
std::optional<Scores> bothScores(const QString& text) {
    static const QRegularExpression whole(R"(^(?:\d{1,4} ?[-–—:x] ?\d{1,4}(?:[,; ]+|$))+$)");
    static const QRegularExpression set(R"((\d+) ?[-–—:x] ?(\d+))");
    if (text.size() > 100 || !text.contains(whole))
        return {};
    Scores last{};
    Scores won{};
    int sets = 0;
    for (const QRegularExpressionMatch& match : set.globalMatch(text)) {
        last = {match.captured(1).toDouble(), match.captured(2).toDouble()};
        won[0] += last[0] > last[1] ? 1 : 0;
        won[1] += last[1] > last[0] ? 1 : 0;
        ++sets;
    }
    return sets == 1 ? last : won;
}

/// Both scores in one cell stand in the order of the sides' columns.
Scores inOrderOfSides(const LogColumns& columns, Scores scores) {
    if (columns.sides[1].players.front() < columns.sides[0].players.front())
        std::swap(scores[0], scores[1]);
    if (const auto winner = columns.winningSide; winner && scores[*winner] < scores[1 - *winner])
        std::swap(scores[0], scores[1]);
    return scores;
}

std::optional<Scores> scoresIn(const Log& log, const SourceRow& row) {
    const LogColumns& columns = log.columns;
    const auto first = log.score(row, columns.sides[0].score);
    const auto second = log.score(row, columns.sides[1].score);
    if (first && second)
        return Scores{*first, *second};
    if (first || second)
        log.refuse(row, columns.sides[first ? 1 : 0].score, Text::tr("The score is missing."));
    if (const QString text = log.cell(row, columns.score); !meansBlank(text)) {
        if (const auto scores = bothScores(text))
            return inOrderOfSides(columns, *scores);
        log.refuse(row, columns.score, Text::tr("“%1” is not a pair of scores, such as 3-2.").arg(listSome({text})));
    }
    const auto scores = bothScores(log.cell(row, columns.outcome));
    return scores ? std::optional(inOrderOfSides(columns, *scores)) : std::nullopt;
}

bool namesSide(const QString& text, const LogColumns::OfSide& columns, const LoggedSide& side) {
    const QString folded = foldText(text);
    return sideTag(text) == columns.tag || folded == foldText(side.label) ||
           std::ranges::any_of(side.names, [&](const NameCell& cell) { return folded == foldText(cell.text); });
}

/// The first side's share of the win, by the column that names the winner.
std::optional<double> outcomeIn(const Log& log, const SourceRow& row, const LoggedGame& game) {
    const LogColumns& columns = log.columns;
    const QString text = log.cell(row, columns.outcome);
    if (text.isEmpty() || bothScores(text))
        return columns.winningSide ? std::optional(1.0 - *columns.winningSide) : std::nullopt;
    for (const int side : {0, 1}) {
        if (namesSide(text, columns.sides[side], game.sides[side]))
            return 1 - side;
    }
    if (const auto share = outcomeInWords(text); share == 0.5)
        return share;
    if (const auto place = usualPlace(sideTag(text)); place && usualPlace(columns.sides[0].tag) == 0)
        return 1 - *place;
    if (meansBlank(text))
        return {};
    log.refuse(row, columns.outcome, Text::tr("“%1” names neither side, nor a draw.").arg(listSome({text})));
}

} // namespace

QList<LoggedGame> gamesFromGameRows(const Log& log, QList<int>& unplayed) {
    QList<LoggedGame> games;
    for (qsizetype index = 0; index < log.rows.size(); ++index) {
        const SourceRow& row = log.rows[index];
        LoggedGame game{.row = row.number, .date = log.dates[index]};
        for (const int side : {0, 1}) {
            const LogColumns::OfSide& columns = log.columns.sides[side];
            game.sides[side].label = log.cell(row, columns.name);
            for (const qsizetype column : columns.players) {
                if (!row.cells[column].isEmpty())
                    game.sides[side].names.append({row.number, row.cells[column]});
            }
        }
        const auto scores = scoresIn(log, row);
        const bool nobody = game.sides[0].names.isEmpty() && game.sides[1].names.isEmpty();
        const auto outcome = nobody ? std::nullopt : outcomeIn(log, row, game);
        if (!scores && !outcome) {
            unplayed << row.number;
            continue;
        }
        const Scores counted = scores ? *scores : Scores{*outcome, 1 - *outcome};
        // A level score may still have a winner, on penalties.
        if (outcome && counted[0] != counted[1] && *outcome != (counted[0] > counted[1] ? 1 : 0))
            refuseRow(row.number, Text::tr("The winner is not the side with the higher score."));
        for (const int side : {0, 1}) {
            if (game.sides[side].names.isEmpty())
                log.refuse(row, log.columns.sides[side].players.front(), Text::tr("The players are missing."));
            game.sides[side].score = counted[side];
        }
        games << game;
    }
    return games;
}

} // namespace evensides::results
