#include "core/compare/measures.h"

#include "core/metrics/clustering.h"
#include "core/metrics/standing.h"
#include "core/metrics/team_matching.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>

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

/// Mean over skills and teams of |team average - roster average| / the skill's standard deviation.
double typicalDistance(const Assessment& assessment) {
    const QList<Standing> skills = skillStandings(assessment);
    const int teams = static_cast<int>(assessment.teams.size());
    double sum = 0;
    for (const Standing& skill : skills) {
        for (int team = 0; team < teams; ++team)
            sum += std::abs(skill.score(TeamId{team}));
    }
    return sum / static_cast<double>(std::max<qsizetype>(1, skills.size() * teams));
}

QList<Measure> gapMeasures(const Assessment& assessment) {
    const Metrics& metrics = assessment.metrics;
    return {
        lowerIsBetter("skill_gap", Text::tr("Skill gap"),
                      Text::tr("Best team minus worst in a typical skill, in standard deviations."), metrics.skillGap),
        lowerIsBetter("typical_distance", Text::tr("Typical distance"),
                      Text::tr("How far a typical team is from the average in a skill, in standard deviations."),
                      typicalDistance(assessment)),
        lowerIsBetter("average_gap", Text::tr("Gap in averages"),
                      Text::tr("The highest team average minus the lowest."), metrics.averageGap),
        neitherIsBetter("gini", Text::tr("Gini within teams"), Text::tr("How unequal team-mates are; 0 is all alike."),
                        meanOverTeams(assessment, &TeamFigures::gini))};
}

QList<Measure> spreadMeasures(const Metrics& metrics) {
    return {lowerIsBetter("gini_of_totals", Text::tr("Gini of totals"),
                          Text::tr("How unequal the teams' totals are; 0 is all alike."), metrics.giniOfTotals),
            lowerIsBetter("skill_balance", Text::tr("Skill balance"),
                          Text::tr("The highest total minus the lowest, as a share of the mean total."),
                          metrics.skillBalance),
            neitherIsBetter("mean_skill_distance", Text::tr("Mean skill distance"),
                            Text::tr("How far a player is from their own team's average."), metrics.meanSkillDistance),
            neitherIsBetter("within_team_variance", Text::tr("Within-team variance"),
                            Text::tr("The variance of strength inside a team."), metrics.withinTeamVariance)};
}

QList<Measure> requestMeasures(const Assessment& assessment) {
    const Metrics& metrics = assessment.metrics;
    return {counted(higherIsBetter("requests_granted", Text::tr("Requests granted"),
                                   Text::tr("Requests whose two players share a team."), metrics.requestsGranted)),
            counted(lowerIsBetter("askers_with_none", Text::tr("Left without a friend"),
                                  Text::tr("Players who asked for someone and got nobody."), metrics.askersWithNone)),
            higherIsBetter("cohesion", Text::tr("Cohesion"),
                           Text::tr("Requests inside a team for each pair of its players."),
                           meanOverTeams(assessment, &TeamFigures::cohesion))};
}

QList<Measure> clusterMeasures(const Clustering& clustering) {
    return {higherIsBetter("wcss", Text::tr("WCSS"),
                           Text::tr("The spread of ratings inside the teams. Fair teams each hold all of it."),
                           clustering.wcss),
            lowerIsBetter("silhouette", Text::tr("Silhouette"),
                          Text::tr("How much better players fit their own team than another; 0 or less is fair."),
                          clustering.silhouette),
            higherIsBetter("davies_bouldin", Text::tr("Davies-Bouldin"),
                           Text::tr("How far the teams overlap in their ratings."), clustering.daviesBouldin)};
}

/// The skill gap of the varied skill alone, and of all the others.
QList<Measure> splitSkillGap(const Comparison& comparison, const Assessment& assessment) {
    const Roster& roster = comparison.project.roster;
    const qsizetype varied = roster.indexOf(comparison.sweep.skill).value();
    const QList<Standing> skills = skillStandings(assessment);
    double own = 0;
    double others = 0;
    for (qsizetype k = 0; k < skills.size(); ++k)
        (k == varied ? own : others) += skills[k].deviation > 0 ? skills[k].gap() / skills[k].deviation : 0;
    const QString explanation = Text::tr("Best team minus worst, in standard deviations.");
    return {lowerIsBetter("varied_skill_gap", Text::tr("Gap in %1").arg(roster.skills[varied].name), explanation, own),
            lowerIsBetter("other_skills_gap", Text::tr("Gap in the other skills"), explanation,
                          others / static_cast<double>(std::max<qsizetype>(1, skills.size() - 1)))};
}

QList<Measure> measuresOf(const Comparison& comparison, const Lineup& lineup, const Assessment& figures) {
    QList<Measure> measures = measureTeams(comparison.profile, lineup, figures);
    if (comparison.sweep.varied == Varied::SkillWeight)
        measures = measures.first(1) + splitSkillGap(comparison, figures) + measures.sliced(1);
    measures += measureFrictions(comparison.project.roster, figures);
    return measures.isEmpty() ? everyMeasure(comparison.profile, lineup, figures) : measures;
}

void chooseTradeOff(Comparison& comparison) {
    const auto firstOf = [&](const QStringList& keys) {
        for (const QString& key : keys) {
            const auto found = std::ranges::find(comparison.measures, key, &Measure::key);
            if (found != comparison.measures.end())
                return *found;
        }
        return comparison.measures.front();
    };
    comparison.tradeOffX = firstOf({"varied_skill_gap", "skill_gap", "frictions_on_one_team", "askers_with_none"});
    comparison.tradeOffY =
        comparison.sweep.varied == Varied::Alpha
            ? firstOf({"typical_distance"})
            : firstOf({"other_skills_gap", "requests_granted", "frictions_on_one_team", "average_gap"});
}

/// Teams that break a rule are no choice, so they neither join the front nor push others off it.
void markParetoFront(Comparison& comparison) {
    const auto counts = [&](qsizetype run) {
        return comparison.runs.at(run).hasTeams() && comparison.runs.at(run).result.assessment.isLegal();
    };
    const auto lead = [](const Measure& measure, qsizetype a, qsizetype b) {
        const double difference =
            (*measure.values[b] - *measure.values[a]) * (measure.better == Better::Higher ? -1 : 1);
        return std::abs(difference) < 1e-9 ? 0 : difference;
    };
    for (qsizetype run = 0; run < comparison.runs.size(); ++run) {
        bool onFront = counts(run);
        for (qsizetype rival = 0; rival < comparison.runs.size() && onFront; ++rival) {
            if (!counts(rival))
                continue;
            const double x = lead(comparison.tradeOffX, rival, run);
            const double y = lead(comparison.tradeOffY, rival, run);
            onFront = x < 0 || y < 0 || x + y == 0;
        }
        comparison.runs[run].onParetoFront = onFront;
    }
}

std::optional<int> earlierTwin(const QList<ComparisonRun>& runs, int run) {
    for (int earlier = 0; earlier < run && runs[run].hasTeams(); ++earlier) {
        if (runs[earlier].hasTeams() && sameTeams(runs[earlier].result.lineup, runs[run].result.lineup))
            return earlier;
    }
    return {};
}

} // namespace

QList<Measure> everyMeasure(const Profile& profile, const Lineup& lineup, const Assessment& assessment) {
    return gapMeasures(assessment) + requestMeasures(assessment) + spreadMeasures(assessment.metrics) +
           clusterMeasures(measureClustering(profile, lineup));
}

QList<Measure> measureTeams(const Profile& profile, const Lineup& lineup, const Assessment& assessment) {
    QList<Measure> requests = assessment.metrics.requests > 0 ? requestMeasures(assessment) : QList<Measure>();
    if (profile.skills.empty())
        return requests;
    return gapMeasures(assessment) + requests + spreadMeasures(assessment.metrics) +
           clusterMeasures(measureClustering(profile, lineup));
}

QList<Measure> measureFrictions(const Roster& roster, const Assessment& assessment) {
    if (std::ranges::count(roster.links, LinkKind::Friction, &Link::kind) == 0)
        return {};
    return {counted(lowerIsBetter("frictions_on_one_team", Text::tr("Frictions on one team"),
                                  Text::tr("Players who share a team with someone they would avoid."),
                                  assessment.metrics.frictionsOnOneTeam))};
}

void measureRuns(Comparison& comparison) {
    // The measures of no teams at all give the list its titles, whichever runs have finished.
    const Lineup none;
    comparison.measures = measuresOf(comparison, none, assess(comparison.project, comparison.profile, none));
    for (Measure& measure : comparison.measures)
        measure.values = QList<std::optional<double>>(comparison.runs.size());

    for (int index = 0; index < comparison.runs.size(); ++index) {
        ComparisonRun& run = comparison.runs[index];
        run.sameAs = earlierTwin(comparison.runs, index);
        if (!run.hasTeams())
            continue;
        run.figures = assess(comparison.project, comparison.profile, run.result.lineup);
        const QList<Measure> own = measuresOf(comparison, run.result.lineup, run.figures);
        Q_ASSERT(own.size() == comparison.measures.size());
        for (qsizetype measure = 0; measure < own.size(); ++measure)
            comparison.measures[measure].values[index] = own[measure].values.front();
    }
    chooseTradeOff(comparison);
    markParetoFront(comparison);
}

QString runNote(const Comparison& comparison, int run) {
    const ComparisonRun& shown = comparison.runs[run];
    if (!shown.finished)
        return Text::tr("No teams yet");
    if (!shown.hasTeams())
        return shown.result.verdict.status == Status::Infeasible ? Text::tr("Rules conflict")
                                                                 : Text::tr("None found in time");
    if (!shown.result.assessment.isLegal())
        return Text::tr("Breaks rules");
    if (shown.sameAs)
        return Text::tr("Same teams as %1").arg(comparison.runs[*shown.sameAs].label);
    if (shown.result.stopped)
        return Text::tr("Stopped early");
    return shown.onParetoFront ? Text::tr("A best trade-off") : Text::tr("Beaten by another run");
}

QString repeatabilityNote(const Comparison& comparison) {
    const bool mayDiffer = std::ranges::any_of(
        comparison.runs, [](const ComparisonRun& run) { return run.hasTeams() && !run.result.verdict.repeatable; });
    return mayDiffer
               ? Text::tr("Runs share their best teams, so forming teams with one of these values may give others.")
               : QString();
}

} // namespace evensides
