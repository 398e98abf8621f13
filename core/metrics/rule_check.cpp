#include "core/metrics/rule_check.h"

#include "core/rules/kinds.h"
#include "core/support/error.h"

#include <algorithm>

namespace evensides {

QList<std::optional<Breach>> findBreaches(const Project& project, const std::vector<TeamFigures>& teams) {
    if (project.rules.isEmpty())
        return {};
    FormedTeams formed(project.roster);
    for (const TeamFigures& team : teams)
        formed.addTeam(team.members, team.total);
    QList<std::optional<Breach>> breaches;
    for (const Rule& rule : project.rules)
        breaches.append(rule.enabled ? requirementOf(rule.terms)->check(formed) : std::nullopt);
    return breaches;
}

QList<RuleState> checkRules(const Project& project, const std::vector<TeamFigures>& teams) {
    QList<RuleState> states;
    for (const std::optional<Breach>& breach : findBreaches(project, teams)) {
        const bool enabled = project.rules[states.size()].enabled;
        states.append(breach ? RuleState::Broken : enabled ? RuleState::Met : RuleState::Off);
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
