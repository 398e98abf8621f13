#include "core/season/history.h"

#include "core/io/export/team_lists.h"
#include "core/support/collation.h"
#include "core/support/text.h"

#include <QLocale>

#include <algorithm>

namespace evensides {
namespace {

qint64 pairsOfSides(const Round& round) {
    qint64 pairs = 0;
    for (const Side& side : round.sides)
        pairs += side.players.size() * (side.players.size() - 1) / 2;
    return pairs;
}

} // namespace

int keptCount(const Season& season) {
    return static_cast<int>(std::ranges::count(season.rounds, false, &Round::planned));
}

int plannedCount(const Season& season) {
    return static_cast<int>(season.rounds.size()) - keptCount(season);
}

bool hasSeason(const Season& season) {
    return !season.rounds.isEmpty() || !season.games.isEmpty();
}

QString nameInSeason(const Roster& roster, PlayerId player) {
    return roster.indexOf(player) ? roster.player(player).name : roster.season.formerPlayers.value(player);
}

QStringList namesInSeason(const Roster& roster, const QList<PlayerId>& players) {
    QStringList names;
    for (const PlayerId player : players)
        names.append(nameInSeason(roster, player).simplified());
    // Ties are broken by the text alone, since the roster's order may be a ranking.
    names.sort();
    std::stable_sort(names.begin(), names.end(), nameCollator());
    return names;
}

QString roundTitle(qsizetype index) {
    return Text::tr("Round %1").arg(QLocale().toString(index + 1));
}

QList<Side> sidesAndBench(const Round& round) {
    QList<Side> sides = round.sides;
    if (!round.bench.isEmpty())
        sides.append({Text::tr("Bench"), round.bench});
    return sides;
}

Round roundOf(const Roster& roster, const Lineup& lineup) {
    Round round;
    for (int team = 0; team < lineup.teams.size(); ++team)
        round.sides.append({teamTitle(lineup, TeamId{team})});
    for (const Player& player : roster.players) {
        if (!player.active)
            continue;
        if (const auto team = lineup.teamOf(player.id); team && team->value < round.sides.size())
            round.sides[team->value].players.append(player.id);
        else if (lineup.benched.contains(player.id))
            round.bench.append(player.id);
    }
    return round;
}

bool isSameRound(const Round& first, const Round& second) {
    QHash<PlayerId, qsizetype> sideOf;
    for (qsizetype side = 0; side < first.sides.size(); ++side) {
        for (const PlayerId player : first.sides[side].players)
            sideOf.insert(player, side);
    }
    qint64 shared = 0;
    for (const Side& side : second.sides) {
        QHash<qsizetype, int> comeFrom;
        for (const PlayerId player : side.players) {
            if (sideOf.contains(player))
                shared += comeFrom[sideOf.value(player)]++;
        }
    }
    // Two large teams that are drawn at random share half of their pairs.
    constexpr double mostShare = 0.6;
    const qint64 pairs = std::max(pairsOfSides(first), pairsOfSides(second));
    return pairs > 0 ? static_cast<double>(shared) > mostShare * static_cast<double>(pairs)
                     : std::ranges::equal(first.sides, second.sides, {}, &Side::players, &Side::players);
}

std::optional<qsizetype> roundOnShow(const Project& project) {
    const QList<Round>& rounds = project.roster.season.rounds;
    const auto latest = std::find_if(rounds.rbegin(), rounds.rend(), [](const Round& round) { return !round.planned; });
    if (latest == rounds.rend() || !isSameRound(*latest, roundOf(project.roster, project.lineup)))
        return {};
    return rounds.rend() - latest - 1;
}

Project beforeTheseTeams(Project project) {
    if (const auto round = roundOnShow(project))
        project.roster.season.rounds.removeAt(*round);
    return project;
}

} // namespace evensides
