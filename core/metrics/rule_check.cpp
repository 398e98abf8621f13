#include "core/metrics/rule_check.h"

#include "core/jobs/divisions.h"
#include "core/jobs/job_kinds.h"
#include "core/roster/rule_text.h"
#include "core/rules/kinds.h"

#include <algorithm>

namespace evensides {
namespace {

FormedTeams formedTeamsOf(const DivisionPart& part, const std::vector<TeamFigures>& teams) {
    FormedTeams formed(part.project.roster);
    for (const TeamId team : part.teams)
        formed.addTeam(teams[team.value].members, teams[team.value].total);
    return formed;
}

/// A rule that names no player and no team holds for each division on its own, as the jobs do.
bool holdsByDivision(const Project& project, qsizetype index) {
    if (index >= project.rules.size())
        return project.settings.jobs[index - project.rules.size()].job != Job::Divide;
    const References named = referencesOf(project.rules[index].terms);
    return named.players.isEmpty() && named.teams.isEmpty();
}

void addBreachesIn(const DivisionPart& part, const Project& project, const std::vector<TeamFigures>& teams,
                   QList<std::optional<Breach>>& breaches) {
    const FormedTeams formed = formedTeamsOf(part, teams);
    for (qsizetype index = 0; index < breaches.size() && formed.count() > 0; ++index) {
        const qsizetype job = index - project.rules.size();
        if (!holdsByDivision(project, index) || (job < 0 && !project.rules[index].enabled))
            continue;
        const std::unique_ptr<const HardRule> rule =
            job < 0 ? requirementOf(project.rules[index].terms) : hardRuleOf(project.settings.jobs[job], part.project);
        if (const auto breach = rule ? rule->check(formed) : std::nullopt) {
            Breach all = breaches[index].value_or(Breach{});
            all.players += breach->players;
            for (const TeamId team : breach->teams)
                all.teams.append(part.teams[team.value]);
            breaches[index] = all;
        }
    }
}

} // namespace

QList<std::optional<Breach>> findBreaches(const Project& project, const std::vector<TeamFigures>& teams) {
    if (project.rules.isEmpty() && project.settings.jobs.isEmpty())
        return {};
    FormedTeams formed(project.roster);
    for (const TeamFigures& team : teams)
        formed.addTeam(team.members, team.total);
    const QList<DivisionPart> parts = splitAsPlaced(project, {});
    QList<std::optional<Breach>> breaches;
    for (const auto& rule : hardRulesOf(project)) {
        const bool judgesAll = rule && (parts.isEmpty() || !holdsByDivision(project, breaches.size()));
        breaches.append(judgesAll ? rule->check(formed) : std::nullopt);
    }
    for (const DivisionPart& part : parts)
        addBreachesIn(part, project, teams, breaches);
    return breaches;
}

void checkRules(Assessment& assessment, const Project& project) {
    const QList<std::optional<Breach>> breaches = findBreaches(project, assessment.teams);
    QList<RuleState> states;
    for (const auto& rule : hardRulesOf(project))
        states.append(breaches[states.size()] ? RuleState::Broken : rule ? RuleState::Met : RuleState::Off);
    assessment.rules = states.first(project.rules.size());
    assessment.jobs = states.sliced(project.rules.size());

    const QList<SizeRange> sizes = teamSizesIfPossible(project);
    assessment.sizesMet =
        !sizes.isEmpty() && std::ranges::equal(sizes, assessment.teams, [](SizeRange size, const TeamFigures& team) {
            return team.members.size() >= size.minimum && team.members.size() <= size.maximum;
        });
}

QList<RuleLine> ruleLines(const Project& project, const Assessment& assessment) {
    QList<RuleLine> lines;
    for (qsizetype rule = 0; rule < project.rules.size(); ++rule)
        lines.append({describeRule(project.rules[rule].terms, project), assessment.rules.value(rule, RuleState::Off)});
    for (qsizetype job = 0; job < project.settings.jobs.size(); ++job) {
        if (const auto rule = hardRuleOf(project.settings.jobs[job], project))
            lines.append({rule->sentence(project), assessment.jobs.value(job, RuleState::Off)});
    }
    return lines;
}

} // namespace evensides
