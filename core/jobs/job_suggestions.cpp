#include "core/jobs/column_values.h"
#include "core/jobs/divisions.h"
#include "core/jobs/job_edits.h"
#include "core/jobs/job_kinds.h"
#include "core/jobs/timetable.h"
#include "core/rules/wording.h"
#include "core/support/text.h"
#include "core/support/vocabulary.h"

#include <algorithm>

namespace evensides {
namespace {

bool holdsText(const Column& column) {
    return column.role == ColumnRole::Category || column.role == ColumnRole::Other || column.role == ColumnRole::Team;
}

/// Some players share a value, and it is not the only one. Addresses and remarks fail this.
bool sortsIntoGroups(const Roster& roster, ColumnId column) {
    qsizetype answers = 0;
    qsizetype shared = 0;
    bool divides = false;
    const int playing = roster.activeCount();
    for (const CategoryGroup& group : categoryGroups(roster, column)) {
        answers += group.players.size();
        shared += group.players.size() > 1 ? group.players.size() : 0;
        divides |= group.players.size() > 1 && group.players.size() < playing;
    }
    return divides && shared * 3 >= answers;
}

bool looksLikeDivisions(const Roster& roster, const Column& column) {
    static const Topic divide("job-divide");
    static const Topic age("age-division");
    constexpr qsizetype fewestPerDivision = 6;
    const QList<CategoryGroup> groups = wholeCellGroups(roster, column.id);
    qsizetype answers = 0;
    for (const CategoryGroup& group : groups)
        answers += group.players.size();
    const auto isAge = [](const CategoryGroup& group) { return age.fits(foldText(group.value)); };
    return groups.size() > 1 && answers >= fewestPerDivision * groups.size() &&
           answers * 10 >= roster.activeCount() * 8LL &&
           (divide.fits(foldText(column.title)) || std::ranges::all_of(groups, isAge));
}

/// Yes and no name neither a household nor a time nor a team.
bool saysYes(const Roster& roster, ColumnId column) {
    static const Topic yes("yes");
    return std::ranges::any_of(wholeCellGroups(roster, column), [](const CategoryGroup& group) {
        return group.players.size() > 1 && !group.value.front().isDigit() && yes.fits(foldText(group.value));
    });
}

} // namespace

std::optional<Job> suggestedJob(const Roster& roster, ColumnId column) {
    static const Topic same("job-same");
    static const Topic alike("job-alike");
    static const Topic positions("job-positions");
    static const Topic unavailable("job-unavailable");
    static const Topic available("job-available");
    static const Topic wishes("job-wishes");
    static const Topic fixed("job-fixed");
    static const Topic otherWish("wish-for-no-team");
    if (!holdsText(roster.column(column)) || saysYes(roster, column))
        return {};
    const QString title = foldText(roster.column(column).title);
    if (looksLikeDivisions(roster, roster.column(column)))
        return Job::Divide;
    if (same.fits(title) && !groupsToGather(roster, {column, Job::Same}).isEmpty())
        return Job::Same;
    if (fixed.fits(title) && !wholeCellGroups(roster, column).isEmpty())
        return Job::Fixed;
    if (shareOfDays(roster, column) > 0.5)
        return unavailable.fits(title) ? Job::Unavailable : Job::Available;
    if (!sortsIntoGroups(roster, column))
        return {};
    if (positions.fits(title))
        return Job::Positions;
    if (available.fits(title))
        return unavailable.fits(title) ? Job::Unavailable : Job::Available;
    if (alike.fits(title))
        return Job::Alike;
    return wishes.fits(title) && !otherWish.fits(title) ? std::optional(Job::Wishes) : std::nullopt;
}

QList<ColumnId> columnsForJobs(const Project& project) {
    QList<ColumnId> columns;
    for (const Column& column : project.roster.columns) {
        if (hasJob(project.settings, column.id) || (holdsText(column) && (sortsIntoGroups(project.roster, column.id) ||
                                                                          suggestedJob(project.roster, column.id))))
            columns.append(column.id);
    }
    return columns;
}

std::optional<ColumnId> mixedDivisions(const Project& project) {
    if (findJob(project.settings, Job::Divide))
        return {};
    for (const Column& column : project.roster.columns) {
        if (holdsText(column) && !hasJob(project.settings, column.id) && looksLikeDivisions(project.roster, column))
            return column.id;
    }
    return {};
}

QString describeMixedDivisions(const Roster& roster, ColumnId column) {
    QStringList values;
    for (const Division& division : divisionsOf({.roster = roster, .settings = {.jobs = {{column, Job::Divide}}}}))
        values.append(division.name);
    return Text::tr("“%1” looks like divisions (%2), but they are mixed in the teams.")
        .arg(roster.column(column).title, wording::firstFew(values));
}

} // namespace evensides
