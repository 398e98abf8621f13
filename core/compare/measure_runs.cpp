#include "core/compare/measures.h"
#include "core/metrics/team_matching.h"
#include "core/support/text.h"

#include <algorithm>
#include <utility>

namespace evensides {
namespace {

QList<Measure> measuresOf(const Comparison& comparison, const Lineup& lineup, const Assessment& figures) {
    const Roster& roster = comparison.project.roster;
    QList<Measure> measures = measureTeams(comparison.profile, lineup, figures);
    if (comparison.sweep.varied == Varied::SkillWeight) {
        measures = measures.first(1) +
                   measureOneSkill(roster, comparison.sweep.skill, comparison.profile.scale, figures) +
                   measures.sliced(1);
    }
    measures += measureFrictions(roster, figures);
    measures += measureTimesAndWishes(comparison.project.settings, figures);
    if (measures.isEmpty())
        return everyMeasure(comparison.profile, lineup, figures);
    return plainMeasures(measures) + technicalMeasures(measures);
}

/// Gives the run its figures, and each of the comparison's measures the run's value.
void measureRun(Comparison& comparison, ComparisonRun& run, int index) {
    Project project = comparison.project;
    project.settings.graded = run.settings.graded;
    run.figures = assess(project, comparison.profile, run.result.lineup);
    QList<Measure> own = measuresOf(comparison, run.result.lineup, run.figures);
    // Which requests count depends on the bench and on who plays in which division, so the two lists may differ.
    const auto isMeasured = [&](const Measure& listed) {
        return std::ranges::count(own, listed.key, &Measure::key) > 0;
    };
    if (!std::ranges::all_of(std::as_const(comparison.measures), isMeasured))
        own += everyMeasure(comparison.profile, run.result.lineup, run.figures);
    for (Measure& measure : comparison.measures) {
        const auto found = std::ranges::find(std::as_const(own), measure.key, &Measure::key);
        Q_ASSERT(found != own.cend());
        (index == presentTeams ? measure.present : measure.values[index]) = found->values.front();
        if (run.figures.graded) {
            measure.explanation = found->explanation;
            measure.better = found->better;
        }
    }
}

/// What the varied setting is there to improve, where that is not on every card anyway.
QString ownAim(Varied varied) {
    if (varied == Varied::Alpha)
        return QStringLiteral("shown_typical_distance");
    if (varied == Varied::Graded)
        return QStringLiteral("shown_average_gap");
    return varied == Varied::SkillWeight ? QStringLiteral("shown_varied_skill_gap") : QString();
}

void chooseAims(Comparison& comparison) {
    const auto those = [&](const QStringList& keys) {
        QList<Measure> found;
        for (const QString& key : keys) {
            const auto measure = std::ranges::find(comparison.measures, key, &Measure::key);
            if (measure != comparison.measures.end())
                found.append(*measure);
        }
        return found;
    };
    const auto firstOf = [&](const QStringList& keys) { return those(keys).value(0, comparison.measures.front()); };
    const Varied varied = comparison.sweep.varied;
    comparison.aims = those({"shown_skill_gap", "shown_spread_gap", "requests_granted", "frictions_on_one_team",
                             "time_clashes", "first_choices", ownAim(varied)});
    comparison.tradeOffX = firstOf({varied == Varied::Alpha ? QString() : ownAim(varied), "shown_skill_gap",
                                    "frictions_on_one_team", "askers_with_none"});
    comparison.tradeOffY = firstOf({varied == Varied::Alpha ? ownAim(varied) : QString(), "shown_other_skills_gap",
                                    "requests_granted", "frictions_on_one_team", "shown_spread_gap"});
}

/// By the figures as the cards show them, so that anyone can check it there. Differently graded teams are not after
/// the same thing.
bool beats(const Comparison& comparison, int rival, int run) {
    if (comparison.at(rival).settings.graded != comparison.at(run).settings.graded)
        return false;
    bool leads = false;
    for (const Measure& aim : comparison.aims) {
        if (aim.better == Better::Neither)
            continue;
        constexpr double rounding = 1e-9;
        const double lead =
            (aim.at(run).value_or(0) - aim.at(rival).value_or(0)) * (aim.better == Better::Higher ? -1 : 1);
        if (lead < -rounding)
            return false;
        leads |= lead > rounding;
    }
    return leads;
}

std::optional<int> twinAmongFirst(const Comparison& comparison, int count, const ComparisonRun& run) {
    for (int other = 0; other < count && run.hasTeams(); ++other) {
        if (comparison.runs[other].hasTeams() && sameTeams(comparison.runs[other].result.lineup, run.result.lineup))
            return other;
    }
    return {};
}

/// Teams that break a rule are no choice, so they neither join the front nor push others off it.
void judgeRuns(Comparison& comparison) {
    chooseAims(comparison);
    const int count = static_cast<int>(comparison.runs.size());
    QList<int> legal;
    for (int run = 0; run < count; ++run) {
        if (comparison.at(run).hasTeams() && comparison.at(run).result.assessment.isLegal())
            legal.append(run);
    }
    if (comparison.present && comparison.present->figures.isLegal())
        legal.append(presentTeams);
    const auto judge = [&](ComparisonRun& run, int index) {
        const auto rival = std::ranges::find_if(
            std::as_const(legal), [&](int other) { return legal.contains(index) && beats(comparison, other, index); });
        run.beatenBy = rival == legal.cend() ? std::nullopt : std::optional(*rival);
        run.onParetoFront = legal.contains(index) && !run.beatenBy;
        run.sameAs = twinAmongFirst(comparison, index == presentTeams ? count : index, run);
    };
    for (int run = 0; run < count; ++run)
        judge(comparison.runs[run], run);
    if (comparison.present)
        judge(*comparison.present, presentTeams);
}

} // namespace

void measureRuns(Comparison& comparison) {
    // The measures of no teams at all give the list its titles, whichever runs have finished.
    const Lineup none;
    comparison.measures = measuresOf(comparison, none, assess(comparison.project, comparison.profile, none));
    for (Measure& measure : comparison.measures)
        measure.values = QList<std::optional<double>>(comparison.runs.size());
    for (int index = 0; index < comparison.runs.size(); ++index) {
        if (comparison.runs[index].hasTeams())
            measureRun(comparison, comparison.runs[index], index);
    }
    measurePresentTeams(comparison, comparison.project);
}

void measurePresentTeams(Comparison& comparison, const Project& project) {
    comparison.present.reset();
    for (Measure& measure : comparison.measures)
        measure.present.reset();
    if (!project.lineup.places.isEmpty()) {
        ComparisonRun present{.label = Text::tr("Present teams"),
                              .settings = project.settings,
                              .finished = true,
                              .result = {.lineup = project.lineup}};
        measureRun(comparison, present, presentTeams);
        present.result.assessment = present.figures;
        comparison.present = present;
    }
    judgeRuns(comparison);
}

} // namespace evensides
