#include "tests/core/solve/defined_jobs.h"

#include "core/roster/edits.h"
#include "core/solve/model/weights.h"

#include <algorithm>
#include <climits>

namespace evensides::test {
namespace {

/// Per team, each member's values.
using TeamCells = QList<QList<QStringList>>;

TeamCells cellsByTeam(const Project& project, ColumnId column, const Lineup& lineup) {
    TeamCells teams(lineup.teams.size());
    for (const Player& player : project.roster.players)
        teams[lineup.places.value(player.id).value].append(
            player.cells[project.roster.indexOf(column).value()].split(u';', Qt::SkipEmptyParts));
    return teams;
}

int holders(const QList<QStringList>& members, const QString& value) {
    return static_cast<int>(
        std::ranges::count_if(members, [&](const QStringList& cell) { return cell.contains(value); }));
}

/// Each value of the column, and how many players have it.
QMap<QString, int> populations(const TeamCells& teams) {
    QMap<QString, int> counts;
    for (const QList<QStringList>& members : teams) {
        for (const QStringList& cell : members) {
            for (const QString& value : cell)
                ++counts[value];
        }
    }
    return counts;
}

bool canField(QStringList places, const QList<QStringList>& members) {
    if (places.isEmpty())
        return true;
    const QString place = places.takeLast();
    for (qsizetype member = 0; member < members.size(); ++member) {
        QList<QStringList> others = members;
        if (const QStringList cell = others.takeAt(member);
            (cell.contains(place) || cell.contains(u"Any")) && canField(places, others))
            return true;
    }
    return false;
}

bool teamObeys(const ColumnJob& job, const QList<QStringList>& members, const QMap<QString, int>& everyone,
               const QString& name) {
    QStringList places;
    for (const auto& [position, count] : job.values)
        places += QStringList(count, position);
    const auto holdsFor = [&](const QString& value) {
        const int here = holders(members, value);
        if (job.job == Job::NeverAlone)
            return here != 1 || (job.values.isEmpty() ? everyone[value] == 1 : value != job.values.front().value);
        if (job.job == Job::Same)
            return here == 0 || here == everyone[value];
        return job.job != Job::Fixed || here == 0 || value == name;
    };
    return canField(places, members) && std::all_of(everyone.keyBegin(), everyone.keyEnd(), holdsFor);
}

double alikeCost(const TeamCells& teams, int largestTeam) {
    double cost = 0;
    const QMap<QString, int> everyone = populations(teams);
    for (const QList<QStringList>& members : teams) {
        for (const QString& value : everyone.keys()) {
            const int here = holders(members, value);
            if (const int most = std::min(everyone[value], largestTeam); most > 1)
                cost += solve::weights::alikeApart * here * (most - here) / (most - 1);
        }
    }
    return cost;
}

double positionCost(const TeamCells& teams, const ColumnJob& job) {
    double cost = 0;
    for (const QList<QStringList>& members : teams) {
        for (const JobValue& need : job.values) {
            const auto keen = std::ranges::count_if(members, [&](const QStringList& cell) {
                return cell.value(0) == need.value || cell.value(0) == u"Any";
            });
            cost += solve::weights::secondPosition * std::max(0, need.count - static_cast<int>(keen));
        }
    }
    return cost;
}

double clashCost(const Project& project, const Lineup& lineup) {
    QList<std::pair<Job, TeamCells>> columns;
    QStringList named;
    for (const ColumnJob& job : project.settings.jobs) {
        if (job.job == Job::Available || job.job == Job::Unavailable) {
            columns.append({job.job, cellsByTeam(project, job.column, lineup)});
            named += populations(columns.back().second).keys();
        }
    }
    double cost = 0;
    for (qsizetype team = 0; team < lineup.teams.size() && !named.isEmpty(); ++team) {
        const QString given = project.settings.teamTimes.value(team);
        int fewest = INT_MAX;
        for (const QString& time : given.isEmpty() ? named : QStringList{given}) {
            int clashes = 0;
            for (qsizetype member = 0; member < columns.front().second[team].size(); ++member) {
                clashes += std::ranges::any_of(columns,
                                               [&](const std::pair<Job, TeamCells>& column) {
                                                   const QStringList& cell = column.second[team][member];
                                                   return !cell.isEmpty() &&
                                                          cell.contains(time) == (column.first == Job::Unavailable);
                                               })
                               ? 1
                               : 0;
            }
            fewest = std::min(fewest, clashes);
        }
        cost += solve::weights::timeClash * fewest;
    }
    return cost;
}

double wishCost(const TeamCells& teams, const Settings& settings) {
    qsizetype depth = 0;
    for (const QList<QStringList>& members : teams) {
        for (const QStringList& cell : members)
            depth = std::max(depth, cell.size());
    }
    double cost = 0;
    for (qsizetype team = 0; team < teams.size(); ++team) {
        for (const QStringList& cell : teams[team]) {
            const qsizetype place = cell.indexOf(settings.teamNames[team]);
            cost += cell.isEmpty() ? 0 : solve::weights::wishRank(static_cast<int>(place < 0 ? depth + 1 : place) + 1);
        }
    }
    return cost * solve::weights::preferenceFactor(settings.preference, static_cast<int>(teams.size()));
}

} // namespace

void addRandomJob(Project& project, Job job, Random& random) {
    Settings& settings = project.settings;
    const qsizetype teams = teamSizes(settings.sizing, project.roster.activeCount()).size();
    const bool namesTeams = job == Job::Wishes || job == Job::Fixed;
    const bool isTimes = job == Job::Available || job == Job::Unavailable;
    QStringList values =
        isTimes ? QStringList{"Mon", "Tue", "Wed"} : QStringList{"Red", "Green", "Blue"}.first(namesTeams ? teams : 3);
    if (namesTeams)
        settings.teamNames = values;
    if (isTimes && random.chance(0.5))
        settings.teamTimes = {"Tue", random.chance(0.5) ? "Mon" : ""};
    if (job == Job::Wishes)
        settings.preference = random.below(5) / 4.0;

    ColumnJob given{addColumn(project.roster, "Job " + QString::number(settings.jobs.size()), ColumnRole::Category),
                    job};
    const bool isSingle = job == Job::Same || job == Job::Fixed;
    for (const Player& player : QList(project.roster.players)) {
        random.shuffle(values);
        const QString cell = random.chance(isSingle ? 0.6 : 0.1)
                                 ? QString()
                                 : values.first(isSingle || random.chance(0.6) ? 1 : 2).join(u';');
        setCell(project.roster, player.id, given.column, job == Job::Positions && random.chance(0.3) ? "Any" : cell);
    }
    if (job == Job::NeverAlone && random.chance(0.6))
        given.values = {{"Red"}};
    if (job == Job::Positions)
        given.values = {{"Red", 1}, {"Green", random.chance(0.6) ? 1 : 0}, {"Blue", random.chance(0.1) ? 1 : 0}};
    settings.jobs.append(given);
}

bool obeysJobs(const Project& project, const Lineup& lineup) {
    for (const ColumnJob& job : project.settings.jobs) {
        const TeamCells teams = cellsByTeam(project, job.column, lineup);
        for (qsizetype team = 0; team < teams.size(); ++team) {
            if (!teamObeys(job, teams[team], populations(teams), project.settings.teamNames.value(team)))
                return false;
        }
    }
    return true;
}

double definedJobCost(const Project& project, const Lineup& lineup) {
    const QList<SizeRange> sizes = teamSizes(project.settings.sizing, project.roster.activeCount());
    double cost = clashCost(project, lineup);
    for (const ColumnJob& job : project.settings.jobs) {
        const TeamCells teams = cellsByTeam(project, job.column, lineup);
        if (job.job == Job::Alike)
            cost += alikeCost(teams, std::ranges::max(sizes, {}, &SizeRange::maximum).maximum);
        if (job.job == Job::Positions)
            cost += positionCost(teams, job);
        if (job.job == Job::Wishes)
            cost += wishCost(teams, project.settings);
    }
    return cost;
}

} // namespace evensides::test
