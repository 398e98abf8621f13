#include "core/io/import/words/cell_words.h"
#include "core/io/list_some.h"
#include "core/io/results/log_rows.h"
#include "core/support/fold_text.h"
#include "core/support/text.h"

#include <QHash>

#include <algorithm>

namespace evensides::results {
namespace {

struct OpenSide {
    QString key;
    LoggedSide side;
    std::optional<double> score;
    std::optional<double> outcome;
};

struct OpenGame {
    int row = 0;
    QDate date;
    QList<OpenSide> sides;
};

/// The side's share of the win.
std::optional<double> outcomeOfPlayer(const Log& log, const SourceRow& row, const QString& side) {
    const QString text = log.cell(row, log.columns.outcome);
    if (meansBlank(text))
        return {};
    if (const auto share = outcomeInWords(text))
        return share;
    if (text.front().isDigit() && !side.isEmpty() && side.front().isDigit() && text.size() == 1)
        log.refuse(row, log.columns.outcome,
                   Text::tr("“%1” may be a side or a result. Write won, lost or draw.").arg(text));
    if (text.front().isDigit())
        return log.score(row, log.columns.outcome);
    if (const auto yes = meansYes(text))
        return *yes ? 1 : 0;
    if (side.isEmpty())
        log.refuse(row, log.columns.outcome, Text::tr("“%1” is not won, lost or draw.").arg(listSome({text})));
    // It names the winner. If that is neither side, both will have lost, which `closeGame` refuses.
    return sideTag(text) == sideTag(side) ? 1 : 0;
}

void addPlayerRow(const Log& log, const SourceRow& row, const QString& label, OpenGame& game) {
    const LogColumns& columns = log.columns;
    const auto inWords = outcomeInWords(log.cell(row, columns.score));
    const auto score = inWords ? inWords : log.score(row, columns.score);
    const auto outcome = outcomeOfPlayer(log, row, label);
    if (columns.side ? label.isEmpty() : !score && !outcome)
        log.refuse(row, columns.side, Text::tr("The side is missing."));
    // Without a column for it, team-mates are those who share a result.
    const QString key = columns.side ? label.toCaseFolded() : QString::number(score ? *score : *outcome);
    auto side = std::ranges::find(game.sides, key, &OpenSide::key);
    if (side == game.sides.end()) {
        if (game.sides.size() == 2) {
            log.refuse(row, columns.side,
                       Text::tr("This is a third side in the game that starts in row %1. A game has two sides, and "
                                "needs a number of its own.")
                           .arg(game.row));
        }
        side = game.sides.insert(game.sides.end(), {key, {label}});
    }
    const auto agree = [&](std::optional<double>& known, std::optional<double> given, LogColumns::Position column) {
        if (known && given && *known != *given) {
            log.refuse(row, column,
                       Text::tr("It differs from that of the team-mate in row %1. Give each player the side's result.")
                           .arg(side->side.names.front().row));
        }
        known = given ? given : known;
    };
    agree(side->score, score, columns.score);
    agree(side->outcome, outcome, columns.outcome);
    side->side.names.append({row.number, log.cell(row, columns.player)});
}

std::optional<LoggedGame> closeGame(const OpenGame& open) {
    if (open.sides.size() < 2)
        refuseRow(open.row, Text::tr("The game that starts here has only one side."));
    const bool swapped = usualPlace(sideTag(open.sides[0].key)) == 1 && usualPlace(sideTag(open.sides[1].key)) == 0 &&
                         !open.sides[0].side.label.isEmpty();
    const OpenSide& first = open.sides[swapped ? 1 : 0];
    const OpenSide& second = open.sides[swapped ? 0 : 1];
    const bool scored = first.score || second.score;
    const auto ours = scored ? first.score : first.outcome;
    const auto theirs = scored ? second.score : second.outcome;
    if (!ours && !theirs)
        return {};
    if (!ours || !theirs)
        refuseRow((ours ? second : first).side.names.front().row, Text::tr("The score is missing."));
    if (first.outcome && second.outcome) {
        const double lead = *first.outcome - *second.outcome;
        const bool bothLost = lead == 0 && *first.outcome == 0 && !(scored && *ours == *theirs);
        if (bothLost || (lead == 0 && *first.outcome == 1 && !scored))
            refuseRow(open.row, Text::tr("Both sides of the game that starts here have won, or both have lost."));
        if (lead * (*ours - *theirs) < 0)
            refuseRow(open.row, Text::tr("The winner is not the side with the higher score."));
    }
    LoggedGame game{open.row, open.date, {first.side, second.side}};
    game.sides[0].score = *ours;
    game.sides[1].score = *theirs;
    return game;
}

} // namespace

QList<LoggedGame> gamesFromPlayerRows(const Log& log, QList<int>& unplayed) {
    const LogColumns& columns = log.columns;
    QList<OpenGame> open;
    // Games may be numbered afresh each day.
    QHash<std::pair<QString, QString>, qsizetype> positions;
    std::pair<QString, QString> key;
    QDate date;
    QString side;
    for (qsizetype index = 0; index < log.rows.size(); ++index) {
        const SourceRow& row = log.rows[index];
        // What merged cells leave blank is as in the row above.
        const auto carry = [&](QString& value, LogColumns::Position column) {
            const QString text = log.cell(row, column);
            const bool changed = !text.isEmpty() && text != value;
            if (changed)
                value = text;
            return changed;
        };
        const bool newDay = carry(key.first, columns.date);
        if (newDay)
            date = log.dates[index];
        if (carry(key.second, columns.game) || newDay)
            side.clear();
        carry(side, columns.side);
        if (key.first.isEmpty() && key.second.isEmpty())
            log.refuse(row, columns.game ? columns.game : columns.date,
                       Text::tr("It does not say which game this is."));
        if (log.cell(row, columns.player).isEmpty())
            log.refuse(row, columns.player, Text::tr("The player is missing."));
        if (!positions.contains(key)) {
            positions.insert(key, open.size());
            open.append({row.number, date});
        }
        addPlayerRow(log, row, side, open[positions.value(key)]);
    }
    QList<LoggedGame> games;
    for (const OpenGame& each : std::as_const(open)) {
        if (const auto game = closeGame(each))
            games << *game;
        else
            unplayed << each.row;
    }
    return games;
}

} // namespace evensides::results
