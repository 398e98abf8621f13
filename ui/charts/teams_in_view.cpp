#include "ui/charts/teams_in_view.h"

#include "core/compare/measures.h"
#include "core/jobs/job_kinds.h"
#include "core/pipeline/form_teams.h"
#include "core/support/text.h"

namespace evensides {

Yardstick::Yardstick(const Project& project, const Profile& profile, int teamCount)
    : m_lineup(findJob(project.settings, Job::Divide) && !project.lineup.isEmpty() ? snakeDraft(project, profile)
                                                                                   : snakeDraft(profile, teamCount)),
      m_assessment(assess(project, profile, m_lineup)) {}

const QList<Measure>& Yardstick::measures(const Profile& profile) const {
    if (m_measures.isEmpty())
        m_measures = measureTeams(profile, m_lineup, m_assessment);
    return m_measures;
}

QString shortTeamName(const Lineup& lineup, TeamId team) {
    const bool divided = lineup.teams.front().division != lineup.teams.back().division;
    return lineup.teams[team.value].name.isEmpty() && !divided ? formatNumber(team.value + 1) : lineup.teamName(team);
}

QString lineupWarning(bool stale, const Assessment& assessment) {
    QStringList warnings;
    if (stale)
        warnings.append(Text::tr("Players, rules or settings have changed since these teams were formed."));
    if (const auto unplaced = static_cast<int>(assessment.unplaced.size()); unplaced > 0)
        warnings.append(Text::tr("Not on a team: %n player(s).", nullptr, unplaced));
    return warnings.join(u' ');
}

} // namespace evensides
