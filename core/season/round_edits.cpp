#include "core/season/round_edits.h"

#include "core/jobs/team_plan.h"
#include "core/season/history.h"

#include <algorithm>

namespace evensides {
namespace {

/// Teams that were up to date stay so, although the project alone no longer gives them.
void changeWithVerdict(Project& project, const std::function<void()>& change) {
    const bool wasCurrent = !isStale(project);
    change();
    if (project.verdict && wasCurrent) {
        project.verdict->inputs = inputFingerprint(project);
        project.verdict->repeatable = false;
    }
}

/// The teams that the settings ask for, with their divisions and colours, unless the round was planned for others.
QList<Team> teamsFor(const Project& project, const Round& round) {
    QList<Team> teams = plannedLineup(project).teams;
    const bool fits = teams.size() == round.sides.size();
    teams.resize(round.sides.size());
    for (qsizetype team = 0; team < teams.size(); ++team) {
        const Team shown = project.lineup.teams.value(team);
        if (!fits)
            teams[team] = {.name = round.sides[team].name};
        else if (teams[team].name.isEmpty())
            teams[team].name = shown.name;
        teams[team].colour = shown.colour;
    }
    return teams;
}

} // namespace

Keeping keepingOf(const Project& project, QDate today) {
    const Season& season = project.roster.season;
    const auto shown = roundOnShow(project);
    if (!shown)
        return {Keeping::Effect::Adds, keptCount(season)};
    const Round& kept = season.rounds[*shown];
    const bool scored = std::ranges::any_of(kept.sides, [](const Side& side) { return side.score.has_value(); });
    if (scored && kept.date != today)
        return {Keeping::Effect::Adds, keptCount(season)};
    const Round now = roundOf(project.roster, project.lineup);
    const bool same =
        now.bench == kept.bench && std::ranges::equal(now.sides, kept.sides, {}, &Side::players, &Side::players);
    return {same ? Keeping::Effect::Nothing : Keeping::Effect::Updates, *shown};
}

void keepTeams(Project& project, QDate today) {
    const Keeping keeping = keepingOf(project, today);
    if (keeping.effect == Keeping::Effect::Nothing)
        return;
    Round round = roundOf(project.roster, project.lineup);
    changeWithVerdict(project, [&] {
        QList<Round>& rounds = project.roster.season.rounds;
        if (keeping.effect == Keeping::Effect::Updates) {
            const Round earlier = rounds[keeping.round];
            round.date = earlier.date;
            for (qsizetype side = 0; side < std::min(round.sides.size(), earlier.sides.size()); ++side)
                round.sides[side].score = earlier.sides[side].score;
            rounds[keeping.round] = round;
            return;
        }
        const auto planned = std::ranges::find_if(
            rounds, [&](const Round& other) { return other.planned && isSameRound(other, round); });
        if (planned != rounds.end())
            rounds.erase(planned);
        round.date = today;
        addKeptRound(project.roster.season, round);
    });
}

void playRound(Project& project, qsizetype index, QDate today) {
    const Round planned = project.roster.season.rounds.takeAt(index);
    Lineup lineup{.teams = teamsFor(project, planned), .benched = {planned.bench.begin(), planned.bench.end()}};
    for (int team = 0; team < planned.sides.size(); ++team) {
        for (const PlayerId player : planned.sides[team].players) {
            if (!project.roster.indexOf(player))
                continue;
            lineup.places.insert(player, TeamId{team});
            if (project.lineup.locked.contains(player) && project.lineup.teamOf(player) == TeamId{team})
                lineup.locked.insert(player);
        }
    }
    project.lineup = lineup;
    project.verdict.reset();
    Round played = roundOf(project.roster, lineup);
    played.date = today;
    addKeptRound(project.roster.season, played);
}

void removeRound(Project& project, qsizetype round) {
    const auto remove = [&] { project.roster.season.rounds.removeAt(round); };
    if (roundOnShow(project) == round)
        changeWithVerdict(project, remove);
    else
        remove();
}

void addKeptRound(Season& season, Round round) {
    round.planned = false;
    season.rounds.insert(keptCount(season), round);
}

void setPlannedRounds(Season& season, const QList<Round>& rounds) {
    season.rounds.removeIf([](const Round& round) { return round.planned; });
    for (Round round : rounds) {
        round.planned = true;
        season.rounds.append(round);
    }
}

} // namespace evensides
