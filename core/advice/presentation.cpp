#include "core/advice/presentation.h"

#include "core/advice/rule_advice.h"
#include "core/jobs/job_kinds.h"

#include <algorithm>

namespace evensides {

QStringList shortSkillNames(const QList<Skill>& skills, qsizetype longest) {
    QStringList names;
    names.reserve(skills.size());
    for (const Skill& skill : skills)
        names.append(skill.name.simplified());
    if (names.size() < 2 || std::ranges::none_of(names, [&](const QString& name) { return name.size() > longest; }))
        return names;
    while (true) {
        const QString opening = names.front().section(u' ', 0, 0) + u' ';
        if (!std::ranges::all_of(names, [&](const QString& name) { return name.startsWith(opening); }))
            return names;
        for (QString& name : names)
            name.remove(0, opening.size());
    }
}

std::optional<ColumnId> likeliestCategory(const Project& project) {
    const Settings& settings = project.settings;
    for (const Job job : {Job::Positions, Job::NeverAlone}) {
        if (const ColumnJob* given = findJob(settings, job))
            return given->column;
    }
    QList<ColumnId> categories;
    for (const Column& column : project.roster.columns) {
        if (column.role == ColumnRole::Category &&
            std::ranges::count(settings.jobs, column.id, &ColumnJob::column) == 0)
            categories.append(column.id);
    }
    for (const Rule& rule : project.rules) {
        if (const auto column = columnNamedIn(rule.terms); column && rule.enabled && categories.contains(*column))
            return column;
    }
    if (!settings.diversityColumns.isEmpty())
        return settings.diversityColumns.front();
    return categories.isEmpty() ? std::nullopt : std::optional(categories.front());
}

QList<ColumnId> groupingColumns(const Roster& roster) {
    constexpr qsizetype mostValues = 12;
    const int playing = roster.activeCount();
    QList<ColumnId> columns;
    for (const Column& column : roster.columns) {
        if (column.role != ColumnRole::Category)
            continue;
        const auto groups = categoryGroups(roster, column.id);
        // One value that only some players have (a mark for captains) divides them; one that all share does not.
        const bool divides = std::any_of(groups.begin(), groups.end(), [&](const CategoryGroup& group) {
            return group.players.size() > 1 && group.players.size() < playing;
        });
        if (divides && groups.size() <= mostValues)
            columns.append(column.id);
    }
    return columns;
}

} // namespace evensides
