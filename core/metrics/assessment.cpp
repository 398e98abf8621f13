#include "core/metrics/assessment.h"

#include "core/metrics/rule_check.h"
#include "core/metrics/standing.h"
#include "core/metrics/statistics.h"

#include <cmath>

namespace evensides {
namespace {

TeamFigures describeTeam(const Profile& profile, const Placement& placement, TeamId id) {
    const std::vector<double> strengths = placement.valuesOf(id, profile.strength);
    TeamFigures team{.total = statistics::sum(strengths),
                     .mean = statistics::mean(strengths),
                     .variance = statistics::variance(strengths),
                     .gini = statistics::gini(strengths)};
    team.deviation = std::sqrt(team.variance);
    for (const int row : placement.rowsOf(id))
        team.members.append(profile.players[row]);
    for (const PlayerValues& skill : profile.skills)
        team.skillMeans.push_back(statistics::mean(placement.valuesOf(id, skill)));
    return team;
}

double skillGapOf(const Assessment& assessment) {
    std::vector<double> gaps;
    for (const Standing& skill : skillStandings(assessment))
        gaps.push_back(skill.deviation > 0 ? skill.gap() / skill.deviation : 0);
    return statistics::mean(gaps);
}

void measureBalance(Assessment& assessment, const Profile& profile, const Placement& placement) {
    Metrics& metrics = assessment.metrics;
    const std::vector<double> totals = figureOfTeams(assessment, &TeamFigures::total);
    const double meanTotal = statistics::mean(totals);
    metrics.skillGap = skillGapOf(assessment);
    metrics.averageGap = statistics::range(figureOfTeams(assessment, &TeamFigures::mean));
    metrics.skillBalance = meanTotal > 0 ? statistics::range(totals) / meanTotal : 0;
    metrics.withinTeamVariance = meanOverTeams(assessment, &TeamFigures::variance);
    metrics.giniOfTotals = statistics::gini(totals);
    std::vector<double> distances;
    for (int team = 0; team < placement.teamCount(); ++team) {
        for (const int row : placement.rowsOf(TeamId{team}))
            distances.push_back(std::abs(profile.strength[row] - assessment.teams[team].mean));
    }
    metrics.meanSkillDistance = statistics::mean(distances);
}

void countLinks(Assessment& assessment, const Project& project, const Placement& placement) {
    QSet<std::pair<PlayerId, PlayerId>> asked;
    for (const Link& link : project.roster.links) {
        if (project.settings.mutualOnly && link.kind == LinkKind::Request)
            asked.insert({link.from, link.to});
    }
    Metrics& metrics = assessment.metrics;
    QHash<PlayerId, bool> gotSomeone;
    for (const Link& link : project.roster.links) {
        if (link.from == link.to || !placement.playsToday(link.from) || !placement.playsToday(link.to))
            continue;
        const std::optional<TeamId> team = placement.teamOf(link.from);
        const bool together = team && team == placement.teamOf(link.to);
        if (link.kind == LinkKind::Friction) {
            metrics.frictionsOnOneTeam += together ? 1 : 0;
            continue;
        }
        if (together) {
            TeamFigures& figures = assessment.teams[team->value];
            const qsizetype pairs = figures.members.size() * (figures.members.size() - 1) / 2;
            figures.cohesion += link.weight / static_cast<double>(pairs);
        }
        if (project.settings.mutualOnly && !asked.contains({link.to, link.from}))
            continue;
        ++metrics.requests;
        gotSomeone[link.from] |= together;
        if (together)
            ++metrics.requestsGranted;
        else
            assessment.refusedRequests.append(link);
    }
    metrics.askersWithNone = static_cast<int>(std::count(gotSomeone.cbegin(), gotSomeone.cend(), false));
}

} // namespace

Assessment assess(const Project& project, const Profile& profile, const Lineup& lineup) {
    const Placement placement(profile, lineup);
    Assessment assessment;
    for (int team = 0; team < placement.teamCount(); ++team)
        assessment.teams.push_back(describeTeam(profile, placement, TeamId{team}));
    for (const PlayerValues& skill : profile.skills) {
        assessment.skillMeans.push_back(statistics::mean(skill));
        assessment.skillDeviations.push_back(statistics::deviation(skill));
    }
    for (const PlayerId player : profile.players) {
        if (!placement.teamOf(player))
            assessment.unplaced.append(player);
    }
    measureBalance(assessment, profile, placement);
    countLinks(assessment, project, placement);
    assessment.rules = checkRules(project, placement, assessment.teams);
    assessment.sizesMet =
        meetsSizes(project.settings.sizing, static_cast<int>(profile.players.size()), assessment.teams);
    return assessment;
}

} // namespace evensides
