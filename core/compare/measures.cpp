#include "core/compare/measures.h"

#include "core/jobs/job_kinds.h"
#include "core/metrics/clustering.h"
#include "core/metrics/shown_figures.h"
#include "core/metrics/standing.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace evensides {
namespace {

Measure lowerIsBetter(const char* key, const QString& title, const QString& explanation, std::optional<double> value) {
    return {.key = QLatin1String(key), .title = title, .explanation = explanation, .values = {value}};
}

Measure higherIsBetter(const char* key, const QString& title, const QString& explanation, std::optional<double> value) {
    Measure measure = lowerIsBetter(key, title, explanation, value);
    measure.better = Better::Higher;
    return measure;
}

Measure neitherIsBetter(const char* key, const QString& title, const QString& explanation, double value) {
    Measure measure = lowerIsBetter(key, title, explanation, value);
    measure.better = Better::Neither;
    return measure;
}

Measure counted(Measure measure) {
    measure.isCount = true;
    return measure;
}

QList<Measure> technical(QList<Measure> measures) {
    for (Measure& measure : measures)
        measure.isTechnical = true;
    return measures;
}

QList<Measure> inPoints(const Scale& scale, QList<Measure> measures) {
    for (Measure& measure : measures)
        measure.decimals = averageDecimals(scale);
    return measures;
}

/// For what graded teams are meant to differ in.
Measure unlessGraded(const Assessment& assessment, Measure measure) {
    if (assessment.graded)
        measure.better = Better::Neither;
    return measure;
}

/// Mean over skills and teams of |team average - its aim|, in rating points or in the skill's standard deviations.
double typicalDistance(const Assessment& assessment, bool standardised) {
    const QList<Standing> skills = skillStandings(assessment);
    const int teams = static_cast<int>(assessment.teams.size());
    double sum = 0;
    for (const Standing& skill : skills) {
        for (int team = 0; team < teams; ++team)
            sum += std::abs(skill.score(TeamId{team})) * (standardised ? 1 : skill.deviation);
    }
    return sum / static_cast<double>(std::max<qsizetype>(1, skills.size() * teams));
}

QList<Measure> shownGaps(const Profile& profile, const Assessment& assessment) {
    const Scale& scale = profile.scale;
    Standing strength = strengthStanding(profile, assessment);
    strength.teamAims.clear();
    QList<Measure> gaps = inPoints(
        scale,
        {lowerIsBetter("shown_skill_gap", Text::tr("Skill gap"),
                       assessment.graded
                           ? Text::tr("The team furthest above its aim minus the one furthest below, in a typical "
                                      "skill, in rating points.")
                           : Text::tr("Best team minus worst in a typical skill, in rating points."),
                       shownSkillGap(assessment, scale)),
         lowerIsBetter("shown_spread_gap", Text::tr("Spread gap"),
                       Text::tr("The widest spread of strength in a team minus the narrowest, in rating points."),
                       shownSpreadGap(assessment, scale)),
         unlessGraded(assessment, lowerIsBetter("shown_average_gap", Text::tr("Gap in averages"),
                                                Text::tr("The highest team average minus the lowest."),
                                                shownGap(strength, scale)))});
    // It is a fraction of a gap, and so needs a digit more.
    const int decimals = averageDecimals(scale) + 1;
    const double step = std::pow(10.0, -decimals);
    gaps.append(lowerIsBetter(
        "shown_typical_distance", Text::tr("Typical distance"),
        assessment.graded ? Text::tr("How far a typical team is from its aim in a skill, in rating points.")
                          : Text::tr("How far a typical team is from the average in a skill, in rating points."),
        step * std::round(typicalDistance(assessment, false) / step)));
    gaps.last().decimals = decimals;
    return gaps;
}

QList<Measure> exactGaps(const Assessment& assessment) {
    const Metrics& metrics = assessment.metrics;
    return technical(
        {unlessGraded(assessment,
                      lowerIsBetter("skill_gap", Text::tr("Standardised skill gap"),
                                    Text::tr("Best team minus worst in a typical skill, in standard deviations."),
                                    metrics.skillGap)),
         lowerIsBetter("spread_gap", Text::tr("Standardised spread gap"),
                       Text::tr("The spread gap over the standard deviation of all players."), metrics.spreadGap),
         lowerIsBetter("typical_distance", Text::tr("Standardised distance"),
                       Text::tr("The typical distance, in standard deviations."), typicalDistance(assessment, true)),
         unlessGraded(assessment,
                      lowerIsBetter("average_gap", Text::tr("Exact gap in averages"),
                                    Text::tr("The highest team average minus the lowest."), metrics.averageGap))});
}

Measure giniMeasure(const Assessment& assessment) {
    return neitherIsBetter("gini", Text::tr("Gini within teams"),
                           Text::tr("How unequal team-mates are; 0 is all alike."),
                           meanOverTeams(assessment, &TeamFigures::gini));
}

QList<Measure> requestMeasures(const Assessment& assessment) {
    const Metrics& metrics = assessment.metrics;
    return QList{counted(higherIsBetter("requests_granted", Text::tr("Requests granted"),
                                        Text::tr("Requests whose two players share a team."), metrics.requestsGranted)),
                 counted(lowerIsBetter("askers_with_none", Text::tr("Left without a friend"),
                                       Text::tr("Players who asked for someone and got nobody."),
                                       metrics.askersWithNone))} +
           technical({higherIsBetter("cohesion", Text::tr("Cohesion"),
                                     Text::tr("Requests inside a team for each pair of its players."),
                                     meanOverTeams(assessment, &TeamFigures::cohesion))});
}

/// The paper's measures.
QList<Measure> paperMeasures(const Profile& profile, const Lineup& lineup, const Assessment& assessment) {
    const Metrics& metrics = assessment.metrics;
    const Clustering clustering = measureClustering(profile, lineup);
    QList<Measure> measures{
        lowerIsBetter("gini_of_totals", Text::tr("Gini of totals"),
                      Text::tr("How unequal the teams' totals are; 0 is all alike."), metrics.giniOfTotals),
        lowerIsBetter("skill_balance", Text::tr("Skill balance"),
                      Text::tr("The highest total minus the lowest, as a share of the mean total."),
                      metrics.skillBalance),
        neitherIsBetter("mean_skill_distance", Text::tr("Mean skill distance"),
                        Text::tr("How far a player is from their own team's average."), metrics.meanSkillDistance),
        neitherIsBetter("within_team_variance", Text::tr("Within-team variance"),
                        Text::tr("The variance of strength inside a team."), metrics.withinTeamVariance),
        higherIsBetter("wcss", Text::tr("WCSS"),
                       Text::tr("The spread of ratings inside the teams. Fair teams each hold all of it."),
                       clustering.wcss),
        lowerIsBetter("silhouette", Text::tr("Silhouette"),
                      Text::tr("How much better players fit their own team than another; 0 or less is fair."),
                      clustering.silhouette),
        higherIsBetter("davies_bouldin", Text::tr("Davies-Bouldin"),
                       Text::tr("How far the teams overlap in their ratings."), clustering.daviesBouldin)};
    for (Measure& measure : measures)
        measure = unlessGraded(assessment, measure);
    return technical(measures);
}

} // namespace

QList<Measure> everyMeasure(const Profile& profile, const Lineup& lineup, const Assessment& assessment) {
    return exactGaps(assessment) << giniMeasure(assessment) << requestMeasures(assessment)
                                 << paperMeasures(profile, lineup, assessment);
}

QList<Measure> measureTeams(const Profile& profile, const Lineup& lineup, const Assessment& assessment) {
    QList<Measure> requests = assessment.metrics.requests > 0 ? requestMeasures(assessment) : QList<Measure>();
    if (profile.skills.empty())
        return requests;
    QList<Measure> measures = shownGaps(profile, assessment)
                              << requests << giniMeasure(assessment) << exactGaps(assessment)
                              << paperMeasures(profile, lineup, assessment);
    std::stable_partition(measures.begin(), measures.end(), std::not_fn(&Measure::isTechnical));
    return measures;
}

QList<Measure> measureOneSkill(const Roster& roster, SkillId skill, const Scale& scale, const Assessment& assessment) {
    const qsizetype index = roster.indexOf(skill).value();
    QList<Standing> others = skillStandings(assessment);
    const Standing own = others.takeAt(index);
    const auto standardised = [](const Standing& one) { return one.deviation > 0 ? one.aimGap() / one.deviation : 0; };
    double shown = 0;
    double exact = 0;
    for (const Standing& other : std::as_const(others)) {
        shown += shownGap(other, scale) / static_cast<double>(others.size());
        exact += standardised(other) / static_cast<double>(others.size());
    }
    const QString& name = roster.skills[index].name;
    const QString points = Text::tr("Best team minus worst, in rating points.");
    const QString deviations = Text::tr("Best team minus worst, in standard deviations.");
    return inPoints(scale, {lowerIsBetter("shown_varied_skill_gap", Text::tr("Gap in %1").arg(name), points,
                                          shownGap(own, scale)),
                            lowerIsBetter("shown_other_skills_gap", Text::tr("Gap in the other skills"), points,
                                          shownAverage(shown, scale))}) +
           technical({lowerIsBetter("varied_skill_gap", Text::tr("Standardised gap in %1").arg(name), deviations,
                                    standardised(own)),
                      lowerIsBetter("other_skills_gap", Text::tr("Standardised gap in the other skills"), deviations,
                                    exact)});
}

QList<Measure> measureFrictions(const Roster& roster, const Assessment& assessment) {
    if (std::ranges::count(roster.links, LinkKind::Friction, &Link::kind) == 0)
        return {};
    return {counted(lowerIsBetter("frictions_on_one_team", Text::tr("Frictions on one team"),
                                  Text::tr("Players who share a team with someone they would avoid."),
                                  assessment.metrics.frictionsOnOneTeam))};
}

QList<Measure> measureTimesAndWishes(const Settings& settings, const Assessment& assessment) {
    QList<Measure> measures;
    if (hasTimes(settings)) {
        measures.append(counted(lowerIsBetter("time_clashes", Text::tr("Cannot come"),
                                              Text::tr("Players who cannot make their team’s time."),
                                              assessment.metrics.timeClashes)));
    }
    if (findJob(settings, Job::Wishes)) {
        measures.append(counted(higherIsBetter("first_choices", Text::tr("First choices"),
                                               Text::tr("Players who are on the team that they wished for first."),
                                               assessment.metrics.wishesByRank.value(0))));
    }
    return measures;
}

QList<Measure> plainMeasures(QList<Measure> measures) {
    measures.removeIf(std::mem_fn(&Measure::isTechnical));
    return measures;
}

QList<Measure> technicalMeasures(QList<Measure> measures) {
    measures.removeIf(std::not_fn(&Measure::isTechnical));
    return measures;
}

} // namespace evensides
