#include "core/metrics/assessment.h"

#include "core/embed/learnt_changes.h"
#include "core/jobs/divisions.h"
#include "core/metrics/bands.h"
#include "core/metrics/job_figures.h"
#include "core/metrics/placement.h"
#include "core/metrics/rule_check.h"
#include "core/metrics/standing.h"
#include "core/metrics/statistics.h"
#include "core/season/bench.h"
#include "core/support/error.h"

#include <array>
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

/// The settings' own if they ask for this many teams; otherwise level ones.
std::vector<int> bandSizes(const TeamSizing& sizing, int playerCount, int teamCount) {
    try {
        if (const QList<SizeRange> sizes = teamSizes(sizing, playerCount); sizes.size() == teamCount)
            return fullestFirst(sizes, playerCount);
    } catch (const InputError&) {
        // The teams on show may be older than the settings.
    }
    return fullestFirst({teamCount, SizeRange{playerCount / teamCount, playerCount / teamCount + 1}}, playerCount);
}

void setAims(Assessment& assessment, const Settings& settings, const Profile& profile) {
    const int teamCount = static_cast<int>(assessment.teams.size());
    assessment.graded = settings.graded > 0 && teamCount > 1 && hasStrengths(profile);
    std::vector<std::vector<int>> bands(teamCount);
    if (assessment.graded)
        bands = strengthBands(profile, bandSizes(settings.sizing, static_cast<int>(profile.players.size()), teamCount));
    const double meanStrength = statistics::mean(profile.strength);
    for (int team = 0; team < teamCount; ++team) {
        const auto aimAt = [&](const PlayerValues& values, double mean) {
            double lead = 0;
            for (const int row : bands[team])
                lead += (values[row] - mean) / static_cast<double>(bands[team].size());
            return mean + settings.graded * lead;
        };
        TeamFigures& figures = assessment.teams[team];
        figures.aim = aimAt(profile.strength, meanStrength);
        for (std::size_t skill = 0; skill < profile.skills.size(); ++skill)
            figures.skillAims.push_back(aimAt(profile.skills[skill], assessment.skillMeans[skill]));
    }
}

void measureGaps(Assessment& assessment, const Profile& profile) {
    std::vector<double> standardised;
    std::vector<double> points;
    for (const Standing& skill : skillStandings(assessment)) {
        standardised.push_back(skill.deviation > 0 ? skill.gap() / skill.deviation : 0);
        points.push_back(skill.aimGap());
    }
    const Standing strength = strengthStanding(profile, assessment);
    Metrics& metrics = assessment.metrics;
    metrics.skillGap = statistics::mean(standardised);
    metrics.skillGapInPoints = statistics::mean(points);
    metrics.averageGap = strength.gap();
    metrics.aimGap = strength.aimGap();
    metrics.spreadGapInPoints = statistics::range(figureOfTeams(assessment, &TeamFigures::deviation));
    metrics.spreadGap = strength.deviation > 0 ? metrics.spreadGapInPoints / strength.deviation : 0;
}

void measureBalance(Assessment& assessment, const Profile& profile, const Placement& placement) {
    Metrics& metrics = assessment.metrics;
    const std::vector<double> totals = figureOfTeams(assessment, &TeamFigures::total);
    const double meanTotal = statistics::mean(totals);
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

/// As if there were no divisions.
Assessment measureRatings(const Project& project, const Profile& profile) {
    const Placement placement(profile, project.lineup);
    Assessment assessment{.scale = profile.scale};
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
    setAims(assessment, project.settings, profile);
    measureGaps(assessment, profile);
    measureBalance(assessment, profile, placement);
    return assessment;
}

void measureLinksAndJobs(Assessment& assessment, const Project& project, const Profile& profile) {
    countLinks(assessment, project, Placement(profile, project.lineup));
    measureJobs(assessment, project);
}

constexpr std::array gapMetrics{&Metrics::skillGap,         &Metrics::averageGap, &Metrics::skillBalance,
                                &Metrics::giniOfTotals,     &Metrics::spreadGap,  &Metrics::spreadGapInPoints,
                                &Metrics::skillGapInPoints, &Metrics::aimGap};

void addDivision(Assessment& whole, const DivisionPart& part) {
    Assessment own = measureRatings(part.project, part.profile);
    measureLinksAndJobs(own, part.project, part.profile);
    for (qsizetype team = 0; team < part.teams.size(); ++team) {
        own.teams[team].division = part.name;
        whole.teams[part.teams[team].value] = own.teams[team];
    }
    Metrics& metrics = whole.metrics;
    for (const auto gap : gapMetrics)
        metrics.*gap = std::max(metrics.*gap, own.metrics.*gap);
    for (const auto count : {&Metrics::requests, &Metrics::requestsGranted, &Metrics::askersWithNone,
                             &Metrics::frictionsOnOneTeam, &Metrics::timeClashes, &Metrics::wishesMissed})
        metrics.*count += own.metrics.*count;
    metrics.wishesByRank.resize(std::max(metrics.wishesByRank.size(), own.metrics.wishesByRank.size()));
    for (qsizetype rank = 0; rank < own.metrics.wishesByRank.size(); ++rank)
        metrics.wishesByRank[rank] += own.metrics.wishesByRank[rank];
    whole.refusedRequests += own.refusedRequests;
    whole.positions.insert(own.positions);
    whole.outOfPosition += own.outOfPosition;
    whole.wishRanks.insert(own.wishRanks);
    whole.timeClashes += own.timeClashes;
}

void measureByDivision(Assessment& assessment, const Roster& roster, const QList<DivisionPart>& parts) {
    assessment.divided = true;
    for (const auto gap : gapMetrics)
        assessment.metrics.*gap = 0;
    QHash<PlayerId, QString> divisions;
    for (const DivisionPart& part : parts) {
        addDivision(assessment, part);
        for (const PlayerId player : part.profile.players)
            divisions.insert(player, part.name);
    }
    for (const Link& link : roster.links) {
        if (link.kind == LinkKind::Request && divisions.contains(link.from) && divisions.contains(link.to) &&
            divisions.value(link.from) != divisions.value(link.to))
            assessment.requestsAcrossDivisions.append(link);
    }
}

} // namespace

Assessment assess(const Project& project, const Profile& profile, const Lineup& lineup) {
    Project formed = project;
    formed.lineup = lineup;
    const QSet<PlayerId> bench = benchOf(formed);
    formed = withoutBench(formed, bench);
    const Profile sliced = bench.isEmpty() ? Profile() : sliceProfile(profile, formed.roster);
    const Profile& playing = bench.isEmpty() ? profile : sliced;
    Assessment assessment = measureRatings(formed, playing);
    if (const QList<DivisionPart> parts = splitAsPlaced(formed, playing); parts.isEmpty())
        measureLinksAndJobs(assessment, formed, playing);
    else
        measureByDivision(assessment, project.roster, parts);
    checkRules(assessment, formed);
    return assessment;
}

} // namespace evensides
