#include "core/metrics/rule_check.h"

#include "core/support/error.h"

#include <algorithm>
#include <map>

namespace evensides {
namespace {

/// Totals are sums of doubles, so one that lies on a bound may miss it by rounding.
constexpr double strengthTolerance = 1e-7;

class RuleChecker {
public:
    RuleChecker(const Roster& roster, const Placement& placement, const std::vector<TeamFigures>& teams)
        : m_roster(roster), m_placement(placement), m_teams(teams) {}

    bool operator()(const Together& rule) const { return countByTeam(rule.players).size() <= 1; }

    bool operator()(const Apart& rule) const {
        const QSet<PlayerId> distinct(rule.players.begin(), rule.players.end());
        return countRange(distinct.values()).maximum <= 1;
    }

    bool operator()(const Pin& rule) const { return m_placement.teamOf(rule.player).value_or(rule.team) == rule.team; }

    bool operator()(const Allow& rule) const {
        const std::optional<TeamId> team = m_placement.teamOf(rule.player);
        return !team || rule.teams.contains(*team);
    }

    bool operator()(const Quota& rule) {
        const SizeRange counts = countRange(groupsOf(rule.column).value(categoryKey(rule.value)).players);
        return m_teams.empty() || (counts.minimum >= rule.minimum.value_or(counts.minimum) &&
                                   counts.maximum <= rule.maximum.value_or(counts.maximum));
    }

    bool operator()(const Spread& rule) {
        const QMap<QString, CategoryGroup>& groups = groupsOf(rule.column);
        return std::all_of(groups.begin(), groups.end(), [this](const CategoryGroup& group) {
            const SizeRange counts = countRange(group.players);
            return counts.maximum - counts.minimum <= 1;
        });
    }

    bool operator()(const StrengthRange& rule) const {
        const auto inRange = [&](const TeamFigures& team) {
            return team.total >= rule.minimum.value_or(team.total) - strengthTolerance &&
                   team.total <= rule.maximum.value_or(team.total) + strengthTolerance;
        };
        if (!rule.team || m_teams.empty())
            return std::ranges::all_of(m_teams, inRange);
        return rule.team->value >= 0 && rule.team->value < std::ssize(m_teams) && inRange(m_teams[rule.team->value]);
    }

private:
    /// Only the teams that have any of the players.
    QHash<TeamId, int> countByTeam(const QList<PlayerId>& players) const {
        QHash<TeamId, int> counts;
        for (const PlayerId player : players) {
            if (const std::optional<TeamId> team = m_placement.teamOf(player))
                ++counts[*team];
        }
        return counts;
    }

    /// The fewest and the most of the players that a team has.
    SizeRange countRange(const QList<PlayerId>& players) const {
        const QHash<TeamId, int> counts = countByTeam(players);
        if (counts.isEmpty())
            return {};
        const auto [fewest, most] = std::minmax_element(counts.begin(), counts.end());
        return {counts.size() < m_placement.teamCount() ? 0 : *fewest, *most};
    }

    const QMap<QString, CategoryGroup>& groupsOf(ColumnId column) {
        const auto [entry, isNew] = m_groups.try_emplace(column);
        if (isNew && m_roster.indexOf(column))
            entry->second = categoryGroups(m_roster, column);
        return entry->second;
    }

    const Roster& m_roster;
    const Placement& m_placement;
    const std::vector<TeamFigures>& m_teams;
    std::map<ColumnId, QMap<QString, CategoryGroup>> m_groups;
};

} // namespace

QList<RuleState> checkRules(const Project& project, const Placement& placement, const std::vector<TeamFigures>& teams) {
    RuleChecker checker(project.roster, placement, teams);
    QList<RuleState> states;
    for (const Rule& rule : project.rules) {
        if (rule.enabled)
            states.append(std::visit(checker, rule.terms) ? RuleState::Met : RuleState::Broken);
        else
            states.append(RuleState::Off);
    }
    return states;
}

bool meetsSizes(const TeamSizing& sizing, int playerCount, const std::vector<TeamFigures>& teams) {
    try {
        const QList<SizeRange> sizes = teamSizes(sizing, playerCount);
        return std::equal(sizes.begin(), sizes.end(), teams.begin(), teams.end(),
                          [](SizeRange size, const TeamFigures& team) {
                              return team.members.size() >= size.minimum && team.members.size() <= size.maximum;
                          });
    } catch (const InputError&) {
        return false;
    }
}

} // namespace evensides
