#include "core/pipeline/form_teams.h"
#include "core/roster/rule_text.h"
#include "core/solve/model/hard_rules.h"
#include "core/support/error.h"
#include "core/support/overloaded.h"
#include "core/support/text.h"

#include <cmath>

namespace evensides {
namespace {

QList<TeamId> teamsNamedBy(const RuleTerms& terms) {
    using Teams = QList<TeamId>;
    return std::visit(Overloaded{[](const Pin& rule) { return Teams{rule.team}; },
                                 [](const Allow& rule) { return rule.teams; },
                                 [](const StrengthRange& rule) { return rule.team ? Teams{*rule.team} : Teams(); },
                                 [](const auto&) { return Teams(); }},
                      terms);
}

} // namespace

void checkSettings(const Project& project) {
    const Settings& settings = project.settings;
    const auto isShare = [](double value) { return value >= 0 && value <= 1; };
    if (!isShare(settings.alpha) || !isShare(settings.chemistry))
        throw InputError(Text::tr("Alpha and the friends dial must be between 0 and 1."));
    if (settings.timeLimit && !(*settings.timeLimit > 0 && std::isfinite(*settings.timeLimit)))
        throw InputError(Text::tr("The time limit must be above 0 seconds."));
    for (const Skill& skill : project.roster.skills) {
        if (const double weight = settings.weightOf(skill.id); weight < 0 || !std::isfinite(weight))
            throw InputError(Text::tr("The weight of %1 must be 0 or more.").arg(skill.name));
    }

    const int teams = static_cast<int>(teamSizes(settings.sizing, project.roster.activeCount()).size());
    const auto isMissing = [&](TeamId team) { return team.value < 0 || team.value >= teams; };
    const auto refuse = [&](const QString& sentence) {
        throw InputError(
            Text::tr("“%1” This names a team that does not exist with %n team(s). Change it, or the number of teams.",
                     nullptr, teams)
                .arg(sentence));
    };
    for (const Rule& rule : project.rules) {
        if (rule.enabled && std::ranges::any_of(teamsNamedBy(rule.terms), isMissing))
            refuse(describeRule(rule.terms, project));
    }
    for (const Pin& lock : solve::locksOf(project)) {
        if (isMissing(lock.team))
            refuse(describeLock(lock.player, project));
    }
}

} // namespace evensides
