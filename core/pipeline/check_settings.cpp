#include "core/jobs/divisions.h"
#include "core/jobs/job_kinds.h"
#include "core/jobs/positions.h"
#include "core/jobs/timetable.h"
#include "core/pipeline/form_teams.h"
#include "core/roster/rule_text.h"
#include "core/rules/kinds.h"
#include "core/rules/setting_table.h"
#include "core/rules/wording.h"
#include "core/season/history.h"
#include "core/solve/model/hard_rules.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

void checkJobs(const Project& project, int teams) {
    const Settings& settings = project.settings;
    if (settings.teamNames.size() > teams)
        throw InputError(Text::tr("There are %1 team names for %n team(s).", nullptr, teams)
                             .arg(wording::number(static_cast<double>(settings.teamNames.size()))));
    if (settings.teamTimes.size() > teams)
        throw InputError(Text::tr("There are %1 team times for %n team(s).", nullptr, teams)
                             .arg(wording::number(static_cast<double>(settings.teamTimes.size()))));
    const ColumnJob* lineUp = findJob(settings, Job::Positions);
    if (lineUp &&
        std::ranges::count_if(lineUp->values, [](const JobValue& need) { return need.count > 0; }) > mostPositions)
        throw InputError(
            Text::tr("A line-up can have at most %1 different positions.").arg(wording::number(mostPositions)));
    if (hasTimes(settings) && timetableOf(project).times.size() > mostTimes)
        throw InputError(Text::tr("There are more than %1 different times. Is that column one of remarks?")
                             .arg(wording::number(mostTimes)));
}

} // namespace

void checkSettings(const Project& project) {
    Settings settings = project.settings;
    if (settings.timeLimit && !(*settings.timeLimit > 0 && std::isfinite(*settings.timeLimit)))
        throw InputError(Text::tr("The time limit must be above 0 seconds."));
    if (keptCount(project.roster.season) > mostKeptRounds)
        throw InputError(Text::tr("A season can have at most %L1 kept rounds. Remove the oldest.").arg(mostKeptRounds));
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

    const int teams = static_cast<int>(teamSizes(project).size());
    checkJobs(project, teams);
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
    for (const DivisionPart& part : partsAsPlanned(project, {})) {
        const qsizetype own = teamSizes(part.project).size();
        for (const Pin& lock : solve::locksOf(part.project)) {
            if (lock.team.value >= own)
                refuse(describeLock(lock.player, project));
        }
    }
}

} // namespace evensides
