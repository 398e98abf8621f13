#pragma once

#include "core/embed/profile.h"
#include "core/roster/project.h"

namespace evensides {

/// Of the strengths in one team; variances divide by the count. All are 0 for an empty team.
struct TeamFigures {
    /// In roster order.
    QList<PlayerId> members;
    double total = 0;
    double mean = 0;
    double variance = 0;
    double deviation = 0;
    /// sum_i sum_j |s_i - s_j| / (2 k^2 mean).
    double gini = 0;
    /// Weight of the requests inside the team over its number of pairs.
    double cohesion = 0;
    /// Per skill, on the common scale.
    std::vector<double> skillMeans;
    /// What `mean` and `skillMeans` should be: the roster's own or the division's, unless the teams are graded.
    double aim = 0;
    std::vector<double> skillAims;
    /// Empty where there are no divisions, or no times.
    QString division;
    QString time;
};

/// With divisions, a gap is that of the division where it is widest.
struct Metrics {
    /// Mean over the skills of (highest team average - lowest) / the skill's standard deviation.
    double skillGap = 0;
    /// Highest team average of strength - lowest.
    double averageGap = 0;
    /// (Highest total - lowest) / mean total.
    double skillBalance = 0;
    double meanSkillDistance = 0;
    double withinTeamVariance = 0;
    double giniOfTotals = 0;
    /// Among today's players of one division; if the settings say so, only those that are returned.
    int requests = 0;
    int requestsGranted = 0;
    /// Players who asked for someone and got nobody.
    int askersWithNone = 0;
    int frictionsOnOneTeam = 0;
    /// Largest standard deviation of strength within a team - smallest, over that of the roster.
    double spreadGap = 0;
    /// The same in rating points, which is without the division.
    double spreadGapInPoints = 0;
    /// In rating points: the mean over the skills of (furthest that a team is above its aim + furthest below).
    double skillGapInPoints = 0;
    /// The same for strength. It is `averageGap` unless the teams are graded.
    double aimGap = 0;
    /// Players who cannot make their team's time.
    int timeClashes = 0;
    /// How many players got their first wish for a team, their second, and so on; and how many got none of theirs.
    QList<int> wishesByRank;
    int wishesMissed = 0;
};

enum class RuleState { Met, Broken, Off };

/// Everything that views and exports say about a lineup. Worked out from the project alone, not by the solver, so it
/// also verifies the solver's results. Linear in players and links.
struct Assessment {
    /// By TeamId.
    std::vector<TeamFigures> teams;
    Metrics metrics;
    /// Per skill, over today's players, on the common scale.
    std::vector<double> skillMeans;
    std::vector<double> skillDeviations;
    QList<PlayerId> unplaced;
    QList<Link> refusedRequests;
    /// One per rule of the project.
    QList<RuleState> rules;
    /// The number of teams and their sizes are what the settings ask for.
    bool sizesMet = false;
    /// The teams have different aims.
    bool graded = false;
    /// The profile's common scale.
    Scale scale;
    /// One per job of the settings; `Off` for those that are wishes.
    QList<RuleState> jobs;
    /// The teams belong to divisions, and are measured within them.
    bool divided = false;
    /// No teams could grant these, so they count neither as requests nor as refused.
    QList<Link> requestsAcrossDivisions;
    /// Of those who fill a place in their team's line-up.
    QHash<PlayerId, QString> positions;
    /// Those of them for whom it is not the first in their cell.
    QList<PlayerId> outOfPosition;
    /// For each placed player with wishes for a team, the rank of the one granted, from 1; 0 for none.
    QHash<PlayerId, int> wishRanks;
    /// Those who cannot make their team's time.
    QList<PlayerId> timeClashes;

    /// Rules and jobs.
    int brokenCount() const { return static_cast<int>(rules.count(RuleState::Broken) + jobs.count(RuleState::Broken)); }
    bool isLegal() const { return sizesMet && unplaced.isEmpty() && brokenCount() == 0; }
};

/// Never throws: a lineup may be empty, partial or illegal.
Assessment assess(const Project& project, const Profile& profile, const Lineup& lineup);

/// A hard rule of the project, or a job that is one.
struct RuleLine {
    /// Translated plain text.
    QString sentence;
    RuleState state = RuleState::Met;
};
/// The rules and then the jobs, as lists and reports show them.
QList<RuleLine> ruleLines(const Project& project, const Assessment& assessment);

/// "10 teams of 11. Averages within 0.1. 139 of 150 requests. All rules met." Translated plain text.
QString summarize(const Assessment& assessment);

} // namespace evensides
