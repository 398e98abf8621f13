#include "core/solve/model/hard_rules.h"

#include "core/jobs/job_kinds.h"
#include "core/jobs/team_plan.h"
#include "core/metrics/statistics.h"

#include <algorithm>
#include <numeric>

namespace evensides::solve {
namespace {

void mergeIntoUnits(Problem& problem, const RuleSet& rules, const Profile& profile) {
    std::vector<int> leader(profile.players.size());
    std::iota(leader.begin(), leader.end(), 0);
    const auto leaderOf = [&](int row) {
        while (leader[row] != row)
            row = leader[row] = leader[leader[row]];
        return row;
    };
    for (const Demands& demands : rules.terms) {
        for (const QList<PlayerId>& group : demands.groups) {
            const std::vector<int> rows = rowsOf(group, profile);
            for (const int row : rows) {
                const int first = leaderOf(rows.front());
                const int second = leaderOf(row);
                leader[std::max(first, second)] = std::min(first, second);
            }
        }
    }
    for (int row = 0; row < std::ssize(leader); ++row) {
        const bool leads = leaderOf(row) == row;
        problem.unitOfPlayer.push_back(leads ? problem.unitCount() : problem.unitOfPlayer[leaderOf(row)]);
        Unit& unit = leads ? problem.units.emplace_back() : problem.units[problem.unitOfPlayer.back()];
        unit.players.push_back(row);
        ++unit.size;
        unit.strength += profile.strength[row];
    }
}

void requireCount(Problem& problem, const Demands::HeadCount& count, const Profile& profile) {
    const int beyondReach = problem.playerCount() + 1;
    problem.addTally(rowsOf(count.players, profile),
                     {.minimum = std::clamp(count.minimum.value_or(0), 0, beyondReach),
                      .maximum = std::clamp(count.maximum.value_or(beyondReach), -1, beyondReach),
                      .hard = true,
                      .neverOne = count.neverOne});
}

void requirePlace(Problem& problem, const Demands::Place& place, const Profile& profile) {
    const auto row = profile.rowOf(place.player);
    if (!row)
        return;
    Unit& unit = problem.units[problem.unitOfPlayer[*row]];
    std::vector<TeamIndex> allowed;
    for (const TeamId team : place.teams) {
        if (team.value >= 0 && team.value < problem.teamCount() && unit.mayJoin(team.value))
            allowed.push_back(team.value);
    }
    std::ranges::sort(allowed);
    allowed.erase(std::unique(allowed.begin(), allowed.end()), allowed.end());
    unit.restricted = true;
    unit.allowed = allowed;
}

void requireTotal(Problem& problem, const Demands::Total& total) {
    for (TeamIndex team = 0; team < problem.teamCount(); ++team) {
        if (total.team && total.team->value != team)
            continue;
        TeamLimits& limits = problem.teams[team];
        limits.leastStrength = std::max(limits.leastStrength, total.minimum.value_or(-infinity));
        limits.mostStrength = std::min(limits.mostStrength, total.maximum.value_or(infinity));
    }
}

void requireFewMoves(Problem& problem, const Demands::MoveLimit& limit, const Profile& profile) {
    // Those whose team is gone move whatever happens.
    problem.mostAway = limit.most - setHomes(problem, limit.homes, profile);
    if (problem.mostAway != 0)
        return;
    // The search spends no time on players who are fixed.
    for (auto home = limit.homes.begin(); home != limit.homes.end(); ++home) {
        if (home->value < problem.teamCount())
            requirePlace(problem, {home.key(), {*home}}, profile);
    }
}

} // namespace

int setHomes(Problem& problem, const QHash<PlayerId, TeamId>& homes, const Profile& profile) {
    for (Unit& unit : problem.units)
        unit.homes.clear();
    int homeless = 0;
    for (int row = 0; row < problem.playerCount(); ++row) {
        const auto home = homes.find(profile.players[row]);
        if (home != homes.end() && home->value < problem.teamCount())
            problem.units[problem.unitOfPlayer[row]].homes.push_back(home->value);
        else if (home != homes.end())
            ++homeless;
    }
    return homeless;
}

QList<Pin> locksOf(const Project& project) {
    QList<Pin> locks;
    for (const Player& player : project.roster.players) {
        if (!player.active || !project.lineup.locked.contains(player.id))
            continue;
        if (const auto team = project.lineup.teamOf(player.id))
            locks.append({player.id, *team});
    }
    return locks;
}

QList<Demands> demandsOf(const Project& project, int teamCount) {
    QList<Demands> demands;
    for (const auto& rule : hardRulesOf(project)) {
        if (rule)
            demands.append(rule->demands(project.roster, teamCount));
    }
    return demands;
}

RuleSet rulesOf(const Project& project) {
    RuleSet rules{.sizes = teamSizes(project)};
    rules.terms = demandsOf(project, static_cast<int>(rules.sizes.size()));
    for (const Pin& lock : locksOf(project))
        rules.terms.append({.places = {{lock.player, {lock.team}}}});
    return rules;
}

Problem constrain(const RuleSet& rules, const Profile& profile) {
    Problem problem;
    for (const SizeRange size : rules.sizes)
        problem.teams.push_back({size});
    problem.targets.resize(problem.teams.size());
    const double deviation = statistics::deviation(profile.strength);
    problem.strengthStep = deviation > 0 ? deviation : 1;
    mergeIntoUnits(problem, rules, profile);
    for (const auto& [groups, headCounts, places, totals, moveLimit] : rules.terms) {
        for (const Demands::HeadCount& count : headCounts)
            requireCount(problem, count, profile);
        for (const Demands::Place& place : places)
            requirePlace(problem, place, profile);
        for (const Demands::Total& total : totals)
            requireTotal(problem, total);
        if (moveLimit)
            requireFewMoves(problem, *moveLimit, profile);
    }
    return problem;
}

std::vector<int> rowsOf(const QList<PlayerId>& players, const Profile& profile) {
    std::vector<int> rows;
    for (const PlayerId player : players) {
        if (const auto row = profile.rowOf(player))
            rows.push_back(*row);
    }
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

} // namespace evensides::solve
