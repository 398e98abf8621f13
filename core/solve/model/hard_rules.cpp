#include "core/solve/model/hard_rules.h"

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
    for (const RuleTerms& terms : rules.terms) {
        if (const auto* together = std::get_if<Together>(&terms)) {
            const std::vector<int> rows = rowsOf(together->players, profile);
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

struct RuleApplier {
    Problem& problem;
    const Roster& roster;
    const Profile& profile;

    void operator()(const Together& /*merged already*/) const {}

    void operator()(const Apart& rule) const {
        problem.addTally(rowsOf(rule.players, profile), {.maximum = 1, .hard = true});
    }

    void operator()(const Pin& rule) const { (*this)(Allow{rule.player, {rule.team}}); }

    void operator()(const Allow& rule) const {
        const auto row = profile.rowOf(rule.player);
        if (!row)
            return;
        Unit& unit = problem.units[problem.unitOfPlayer[*row]];
        std::vector<TeamIndex> allowed;
        for (const TeamId team : rule.teams) {
            if (team.value >= 0 && team.value < problem.teamCount() && unit.mayJoin(team.value))
                allowed.push_back(team.value);
        }
        std::ranges::sort(allowed);
        allowed.erase(std::unique(allowed.begin(), allowed.end()), allowed.end());
        unit.restricted = true;
        unit.allowed = allowed;
    }

    void operator()(const Quota& rule) const {
        const CategoryGroup group = categoryGroups(roster, rule.column).value(categoryKey(rule.value));
        const int beyondReach = problem.playerCount() + 1;
        problem.addTally(rowsOf(group.players, profile),
                         {.minimum = std::clamp(rule.minimum.value_or(0), 0, beyondReach),
                          .maximum = std::clamp(rule.maximum.value_or(beyondReach), -1, beyondReach),
                          .hard = true});
    }

    void operator()(const Spread& rule) const {
        for (const CategoryGroup& group : categoryGroups(roster, rule.column)) {
            Tally tally = evenTally(group.players.size(), problem.teamCount());
            tally.hard = true;
            problem.addTally(rowsOf(group.players, profile), tally);
        }
    }

    void operator()(const StrengthRange& rule) const {
        for (TeamIndex team = 0; team < problem.teamCount(); ++team) {
            if (rule.team && rule.team->value != team)
                continue;
            TeamLimits& limits = problem.teams[team];
            limits.leastStrength = std::max(limits.leastStrength, rule.minimum.value_or(-infinity));
            limits.mostStrength = std::min(limits.mostStrength, rule.maximum.value_or(infinity));
        }
    }
};

} // namespace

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

RuleSet rulesOf(const Project& project) {
    RuleSet rules{.sizes = teamSizes(project.settings.sizing, project.roster.activeCount())};
    for (const Rule& rule : project.rules) {
        if (rule.enabled)
            rules.terms.append(rule.terms);
    }
    for (const Pin& lock : locksOf(project))
        rules.terms.append(lock);
    return rules;
}

Problem constrain(const RuleSet& rules, const Roster& roster, const Profile& profile) {
    Problem problem;
    for (const SizeRange size : rules.sizes)
        problem.teams.push_back({size});
    const double deviation = statistics::deviation(profile.strength);
    problem.strengthStep = deviation > 0 ? deviation : 1;
    mergeIntoUnits(problem, rules, profile);
    for (const RuleTerms& terms : rules.terms)
        std::visit(RuleApplier{problem, roster, profile}, terms);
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

Tally evenTally(std::size_t population, int teamCount) {
    const int count = static_cast<int>(population);
    return {.minimum = count / teamCount, .maximum = (count + teamCount - 1) / teamCount};
}

} // namespace evensides::solve
