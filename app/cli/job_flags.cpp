#include "app/cli/job_flags.h"

#include "app/cli/field_flags.h"
#include "app/cli/lookup.h"
#include "core/io/list_some.h"
#include "core/jobs/job_edits.h"
#include "core/jobs/job_kinds.h"
#include "core/jobs/team_plan.h"

#include <algorithm>

namespace evensides::cli {
namespace {

/// Values that are given one by one add up.
void addNeverAlone(const FlagUsage& usage, const QStringList& texts, Project& project) {
    QMap<ColumnId, QList<JobValue>> values;
    for (const QString& text : texts) {
        const Flag flag(usage.name, text);
        if (!flag.text().contains(u'=') ||
            std::ranges::count(project.roster.columns, flag.text(), &Column::title) > 0) {
            for (const ColumnId column : columnsNamed(project.roster, usage.name, {text}))
                addJob(project.settings, {column, Job::NeverAlone});
            continue;
        }
        const auto [title, value] = flag.cut(u'=', usage.shape);
        const ColumnId column = findColumn(project.roster, title);
        values[column].append({findValue(project.roster, column, value)});
        addJob(project.settings, {column, Job::NeverAlone, values.value(column)});
    }
}

ColumnJob lineUpOf(const FlagUsage& usage, const QString& text, const Roster& roster) {
    const auto [title, list] = Flag(usage.name, text).cut(u'=', usage.shape);
    ColumnJob job{findColumn(roster, title), Job::Positions};
    for (const Flag& entry : list.split(u',')) {
        const bool counted = entry.text().contains(u':');
        const Flag name = counted ? entry.cut(u':', usage.shape).first : entry;
        const QString position = findValue(roster, job.column, name);
        if (std::ranges::count(job.values, position, &JobValue::value) > 0)
            name.refuse(Text::tr("%1 is named twice.").arg(position));
        job.values.append(
            {position,
             counted ? static_cast<int>(entry.cut(u':', usage.shape).second.wholeNumber(1, largestCount)) : 1});
    }
    return job;
}

void countDivisionTeams(const QStringList& texts, Project& project) {
    QStringList names;
    for (const Division& division : divisionsOf(project))
        names.append(division.name);
    for (const QString& text : texts) {
        const Flag flag("--division-teams", text);
        if (!findJob(project.settings, Job::Divide))
            flag.refuse(Text::tr("This needs --divide, which names the column of divisions."));
        for (const Flag& entry : flag.text().count(u'=') > 1 ? flag.split(u',') : QList{flag}) {
            const std::pair<Flag, Flag> given = entry.cut(u'=', "U8=4");
            const auto name = std::ranges::find_if(
                names, [&](const QString& own) { return isSameDivision(own, given.first.text()); });
            if (name == names.end())
                flag.refuse(Text::tr("There is no division “%1”. The divisions are: %2")
                                .arg(given.first.text(), listSome(names, 12)));
            setTeamCount(project.settings, *name, static_cast<int>(given.second.wholeNumber(1, largestCount)));
        }
    }
}

} // namespace

void applyJobFlags(const SettingFlags& flags, Project& project) {
    Settings& settings = project.settings;
    for (const JobKind& kind : jobKinds()) {
        const QStringList texts = flags.tabled.value(QLatin1String(kind.flag.name));
        if (texts.isEmpty())
            continue;
        const bool endsIt = texts.back().compare(u"none", Qt::CaseInsensitive) == 0 &&
                            columnsNamed(project.roster, kind.flag.name, {texts.back()}).isEmpty();
        // The order of wishes matters, so they are given as a whole.
        if (endsIt || kind.job == Job::Wishes)
            settings.jobs.removeIf([&](const ColumnJob& job) { return job.job == kind.job; });
        if (endsIt)
            continue;
        if (kind.job == Job::NeverAlone) {
            addNeverAlone(kind.flag, texts, project);
        } else if (kind.job == Job::Positions) {
            addJob(settings, lineUpOf(kind.flag, texts.back(), project.roster));
        } else if (kind.once) {
            const ColumnId column = findColumn(project.roster, Flag(kind.flag.name, texts.back()));
            if (const ColumnJob* given = findJob(settings, kind.job); !given || given->column != column)
                addJob(settings, {column, kind.job});
        } else {
            for (const ColumnId column : columnsNamed(project.roster, kind.flag.name, texts))
                addJob(settings, {column, kind.job});
        }
    }
    countDivisionTeams(flags.divisionTeams, project);
}

} // namespace evensides::cli
