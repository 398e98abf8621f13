#include "core/season/import_rounds.h"

#include "core/io/import/import_file.h"
#include "core/io/import/update/player_matching.h"
#include "core/io/project/project_file.h"
#include "core/season/history.h"
#include "core/season/round_edits.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <QDir>

namespace evensides {
namespace {

/// Ids mean nothing from one project to another, so the players are matched by their names and cells.
QList<Round> roundsOfProject(const Roster& roster, Project earlier) {
    if (!earlier.lineup.places.isEmpty() && !roundOnShow(earlier))
        addKeptRound(earlier.roster.season, roundOf(earlier.roster, earlier.lineup));
    const auto matches = matchPlayers(roster, earlier.roster);
    bool anyMatched = false;
    const auto matched = [&](const QList<PlayerId>& players) {
        QList<PlayerId> ours;
        for (const PlayerId player : players) {
            const auto index = earlier.roster.indexOf(player);
            if (const auto match = index ? matches[*index] : std::nullopt)
                ours.append(roster.players[*match].id);
        }
        anyMatched |= !ours.isEmpty();
        return ours;
    };
    QList<Round> rounds = earlier.roster.season.rounds;
    rounds.removeIf([](const Round& round) { return round.planned; });
    for (Round& round : rounds) {
        round.bench = matched(round.bench);
        // A side may have lost players here, so its score would credit the wrong ones.
        for (Side& side : round.sides)
            side = {side.name, matched(side.players)};
    }
    return anyMatched ? rounds : QList<Round>();
}

} // namespace

QList<Round> importRounds(const Roster& roster, const QString& path) {
    if (isProjectFile(path)) {
        QList<Round> rounds = roundsOfProject(roster, loadProject(path));
        if (rounds.isEmpty()) {
            throw InputError(Text::tr("%1: %2").arg(QDir::toNativeSeparators(path),
                                                    Text::tr("None of the roster's players has a team in it.")));
        }
        return rounds;
    }
    // Who comes changes from week to week, so those who are missing on either side are no news.
    QStringList warnings;
    Roster everyone = roster;
    for (Player& player : everyone.players)
        player.active = true;
    return {roundOf(everyone, importTeams(roster, path, warnings))};
}

} // namespace evensides
