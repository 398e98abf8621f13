#include "core/jobs/job_kinds.h"

#include "core/jobs/job_rules.h"
#include "core/rules/kinds.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides {

QList<JobKind> jobKinds() {
    return {
        {Job::NeverAlone,
         {"--never-alone", "COLUMN[=VALUE]", "A team has none or at least two of a value"},
         Text::tr("Nobody alone"),
         Text::tr("A team has none or at least two of a value.")},
        {Job::Same,
         {"--same", "COLUMN", "Players with the same value share a team"},
         Text::tr("Keep together"),
         Text::tr("Players with the same value, such as a household, share a team.")},
        {Job::Alike,
         {"--alike", "COLUMN", "Gather players with the same value, as a wish"},
         Text::tr("Group alike"),
         Text::tr("Players with the same value, such as a school, are gathered where that is fair.")},
        {Job::Divide,
         {"--divide", "COLUMN", "Each value has its own teams"},
         Text::tr("Separate divisions"),
         Text::tr("Each value has its own teams, sizes and averages."),
         true},
        {Job::Positions,
         {"--lineup", "COLUMN=GK:1,DEF:2", "Positions that every team must field"},
         Text::tr("Line-up"),
         Text::tr("Every team can field these positions at once. Earlier positions in a cell are preferred."),
         true},
        {Job::Available,
         {"--available", "COLUMN", "Times that a player can make"},
         Text::tr("Times they can"),
         Text::tr("Each team gets one time that its players can make.")},
        {Job::Unavailable,
         {"--unavailable", "COLUMN", "Times that a player cannot make"},
         Text::tr("Times they can’t"),
         Text::tr("Each team gets one time that its players have not ruled out.")},
        {Job::Wishes,
         {"--wishes", "COLUMN,COLUMN", "Ranked wishes for a team, by its name"},
         Text::tr("Wishes for a team"),
         Text::tr("Ranked choices of a team, coach or project, by its name.")},
        {Job::Fixed,
         {"--fixed", "COLUMN", "The cell names the player's team"},
         Text::tr("Fixed team"),
         Text::tr("The cell names the player’s team."),
         true},
    };
}

std::unique_ptr<const HardRule> hardRuleOf(const ColumnJob& job, const Project& project) {
    switch (job.job) {
    case Job::NeverAlone:
        return kinds::neverAlone(job, project);
    case Job::Same:
        return kinds::keepTogether(job, project);
    case Job::Divide:
        return kinds::dividing(job, project);
    case Job::Positions:
        return kinds::lineUp(job, project);
    case Job::Fixed:
        return kinds::fixedTeam(job, project);
    case Job::Alike:
    case Job::Available:
    case Job::Unavailable:
    case Job::Wishes:
        break;
    }
    return nullptr;
}

std::vector<std::unique_ptr<const HardRule>> hardRulesOf(const Project& project) {
    std::vector<std::unique_ptr<const HardRule>> rules;
    for (const Rule& rule : project.rules)
        rules.push_back(rule.enabled ? requirementOf(rule.terms) : nullptr);
    for (const ColumnJob& job : project.settings.jobs)
        rules.push_back(hardRuleOf(job, project));
    return rules;
}

QString describeJob(const ColumnJob& job, const Project& project) {
    if (const auto rule = hardRuleOf(job, project))
        return rule->sentence(project);
    return (job.job == Job::Alike       ? Text::tr("Players with the same %1 are gathered.")
            : job.job == Job::Available ? Text::tr("“%1” has the times that players can make.")
            : job.job == Job::Wishes    ? Text::tr("“%1” has wishes for a team.")
                                        : Text::tr("“%1” has the times that players cannot make."))
        .arg(project.roster.column(job.column).title);
}

const ColumnJob* findJob(const Settings& settings, Job job) {
    const auto found = std::ranges::find(settings.jobs, job, &ColumnJob::job);
    return found == settings.jobs.end() ? nullptr : &*found;
}

bool hasTimes(const Settings& settings) {
    return findJob(settings, Job::Available) || findJob(settings, Job::Unavailable);
}

bool hasJob(const Settings& settings, ColumnId column) {
    return settings.diversityColumns.contains(column) ||
           std::ranges::count(settings.jobs, column, &ColumnJob::column) > 0;
}

} // namespace evensides
