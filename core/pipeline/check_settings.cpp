#include "core/pipeline/form_teams.h"
#include "core/roster/rule_text.h"
#include "core/rules/kinds.h"
#include "core/rules/setting_table.h"
#include "core/rules/wording.h"
#include "core/solve/model/hard_rules.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <cmath>

namespace evensides {

void checkSettings(const Project& project) {
    Settings settings = project.settings;
    if (settings.timeLimit && !(*settings.timeLimit > 0 && std::isfinite(*settings.timeLimit)))
        throw InputError(Text::tr("The time limit must be above 0 seconds."));
    for (const Setting& setting : settingTable(settings)) {
        if (const Field& field = setting.field; !field.isInRange()) {
            throw InputError(Text::tr("“%1” must be from %2 to %3.")
                                 .arg(setting.title, wording::number(field.least), wording::number(field.most)));
        }
    }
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
        if (rule.enabled && std::ranges::any_of(referencesOf(rule.terms).teams, isMissing))
            refuse(describeRule(rule.terms, project));
    }
    for (const Pin& lock : solve::locksOf(project)) {
        if (isMissing(lock.team))
            refuse(describeLock(lock.player, project));
    }
}

} // namespace evensides
