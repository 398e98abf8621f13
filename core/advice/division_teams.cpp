#include "core/advice/division_teams.h"

#include "core/jobs/job_kinds.h"

namespace evensides {
namespace {

template <class Teams>
QList<DivisionTeams> groupedByDivision(const Teams& teams) {
    QList<DivisionTeams> groups;
    QHash<QString, qsizetype> known;
    for (int team = 0; team < std::ssize(teams); ++team) {
        const QString& division = teams[team].division;
        if (!known.contains(division)) {
            known.insert(division, groups.size());
            groups.append({division, {}});
        }
        groups[known.value(division)].teams.append(TeamId{team});
    }
    return groups;
}

} // namespace

QList<DivisionTeams> teamsByDivision(const Assessment& assessment) {
    return groupedByDivision(assessment.teams);
}

QList<DivisionTeams> teamsByDivision(const Lineup& lineup) {
    return groupedByDivision(lineup.teams);
}

Project withTimesInForce(Project project) {
    QList<Team>& teams = project.lineup.teams;
    const Assessment assessment = hasTimes(project.settings)
                                      ? assess(project, buildProfile(project.roster, project.settings), project.lineup)
                                      : Assessment();
    for (qsizetype team = 0; team < teams.size(); ++team)
        teams[team].time = assessment.teams.empty() ? QString() : assessment.teams[team].time;
    return project;
}

} // namespace evensides
