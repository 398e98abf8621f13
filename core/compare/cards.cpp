#include "core/compare/cards.h"

#include "core/compare/measures.h"
#include "core/compare/sweep.h"
#include "core/metrics/standing.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

QString titleFor(const Comparison& comparison, int run, const QString& label) {
    //: A setting and its value: "Alpha 0.25".
    return comparison.at(run).value ? Text::tr("%1 %2").arg(comparison.settingName, label) : label;
}

/// The run and the later ones that have its teams.
QList<int> runsLike(const Comparison& comparison, int first) {
    QList<int> runs{first};
    for (int run = first + 1; run < comparison.runs.size(); ++run) {
        if (comparison.runs[run].sameAs == first)
            runs.append(run);
    }
    return runs;
}

/// A range if the runs are at least three, and all that were tried within it; otherwise a list.
QString foldedLabel(const Comparison& comparison, QList<int> runs) {
    const auto valueOf = [&](int run) { return comparison.at(run).value; };
    std::ranges::stable_sort(runs, {}, valueOf);
    const std::optional<double> low = valueOf(runs.first());
    const std::optional<double> high = valueOf(runs.last());
    const auto within = std::ranges::count_if(
        comparison.runs, [&](const ComparisonRun& run) { return run.value >= low && run.value <= high; });
    QStringList labels;
    for (const int run : std::as_const(runs))
        labels.append(comparison.at(run).label);
    if (low && runs.size() > 2 && within == runs.size())
        return Text::tr("%1 to %2").arg(labels.first(), labels.last());
    return labels.join(u" · ");
}

int nearestToOwnValue(const Comparison& comparison, const QList<int>& runs) {
    const Settings& own = comparison.present ? comparison.present->settings : comparison.project.settings;
    return *std::ranges::min_element(runs, {}, [&](int index) {
        const ComparisonRun& run = comparison.at(index);
        if (run.value)
            return std::abs(*run.value - variedValue(comparison.sweep, own));
        return run.settings.method == own.method ? 0.0 : 1.0;
    });
}

/// Holds for equally large teams whose totals in each skill are equal, or one step apart where all its ratings are
/// whole steps apart: the sum of such totals cannot be shared out more evenly.
bool isAsLevelAsRatingsAllow(const Profile& profile, const Assessment& figures) {
    const auto sizeOf = [](const TeamFigures& team) { return team.members.size(); };
    const qsizetype size = sizeOf(figures.teams.front());
    if (figures.graded || figures.divided ||
        std::ranges::count(figures.teams, size, sizeOf) != std::ssize(figures.teams))
        return false;
    constexpr double rounding = 1e-9;
    const QList<Standing> skills = skillStandings(figures);
    for (qsizetype k = 0; k < skills.size(); ++k) {
        const PlayerValues& ratings = profile.skills[k];
        const double step = skills[k].gap() * static_cast<double>(size);
        const auto isOffStep = [&](double rating) {
            return std::abs(std::remainder(rating - ratings.front(), step)) > rounding;
        };
        if (step > rounding && std::ranges::any_of(ratings, isOffStep))
            return false;
    }
    return true;
}

QString whyAlphaIsIdle(const Comparison& comparison, const ComparisonRun& run, bool proved) {
    const Method method = run.settings.method;
    if (method == Method::Snake)
        return Text::tr("Alpha makes no difference: a snake draft pays no heed to it.");
    if (run.figures.teams.size() == 2 && method != Method::Paper)
        return Text::tr("Alpha makes no difference: of two teams, the best and the worst are also the typical ones.");
    if (isAsLevelAsRatingsAllow(comparison.profile, run.figures))
        return Text::tr("Alpha makes no difference: every skill is as level as these ratings allow.");
    return proved ? Text::tr("Alpha makes no difference: any other teams are proved to lose more than they gain.")
                  : Text::tr("Alpha makes no difference: every other split that was tried lost more than it gained.");
}

QString whyRunsAgree(const Comparison& comparison, const QList<int>& runs) {
    const ComparisonRun& run = comparison.at(runs.first());
    const Metrics& metrics = run.figures.metrics;
    const bool proved = std::ranges::all_of(
        runs, [&](int index) { return comparison.at(index).result.verdict.status == Status::Optimal; });
    const Varied varied = comparison.sweep.varied;
    const auto hasOtherTeams = [&](const ComparisonRun& other) { return other.hasTeams() && !other.sameAs; };
    if (varied == Varied::Alpha && std::ranges::count_if(comparison.runs, hasOtherTeams) <= 1)
        return whyAlphaIsIdle(comparison, run, proved);
    if (varied == Varied::Method)
        return Text::tr("These methods arrive at the same teams.");
    if (varied == Varied::Chemistry && comparison.project.roster.links.isEmpty())
        return Text::tr("The dial makes no difference: nobody has asked for anyone.");
    if (varied == Varied::Chemistry && metrics.requests > 0 && metrics.requestsGranted == metrics.requests)
        return Text::tr("The dial makes no difference: every request is granted already.");
    return proved ? Text::tr("The same teams are proved best at each of these values.")
                  : Text::tr("The same teams were the best found at each of these values.");
}

/// Of the card that this run is the first of.
QString foldedTitle(const Comparison& comparison, int first) {
    return titleFor(comparison, first, foldedLabel(comparison, runsLike(comparison, first)));
}

QString gradeNote(double graded) {
    if (graded == 0)
        return Text::tr("Even sides");
    return graded == 1 ? Text::tr("Ranked sides") : Text::tr("Partly graded");
}

} // namespace

QString runTitle(const Comparison& comparison, int run) {
    return titleFor(comparison, run, comparison.at(run).label);
}

QString runNote(const Comparison& comparison, int run) {
    const ComparisonRun& shown = comparison.at(run);
    if (!shown.finished)
        return Text::tr("No teams yet");
    if (!shown.hasTeams())
        return shown.result.verdict.status == Status::Infeasible ? Text::tr("Rules conflict")
                                                                 : Text::tr("None found in time");
    if (const Assessment& assessment = shown.result.assessment; !assessment.isLegal())
        return assessment.brokenCount() > 0 ? Text::tr("Breaks rules") : Text::tr("Wrong team sizes");
    if (shown.sameAs)
        return Text::tr("Same as %1")
            .arg(run == presentTeams ? foldedTitle(comparison, *shown.sameAs) : runTitle(comparison, *shown.sameAs));
    if (shown.result.stopped)
        return Text::tr("Stopped early");
    if (shown.beatenBy == presentTeams)
        return Text::tr("Beaten by your teams");
    if (shown.beatenBy)
        return Text::tr("Beaten by %1").arg(foldedTitle(comparison, *shown.beatenBy));
    return comparison.sweep.varied == Varied::Graded ? gradeNote(shown.settings.graded) : Text::tr("A best trade-off");
}

QString repeatabilityNote(const Comparison& comparison) {
    const bool mayDiffer = std::ranges::any_of(
        comparison.runs, [](const ComparisonRun& run) { return run.hasTeams() && !run.result.verdict.repeatable; });
    return mayDiffer
               ? Text::tr("Runs share their best teams, so forming teams with one of these values may give others.")
               : QString();
}

QList<ComparisonCard> comparisonCards(const Comparison& comparison) {
    QList<ComparisonCard> cards;
    for (int first = comparison.present ? presentTeams : 0; first < comparison.runs.size(); ++first) {
        if (first != presentTeams && comparison.runs[first].sameAs)
            continue;
        const QList<int> runs = runsLike(comparison, first);
        cards.append({.runs = runs,
                      .lead = nearestToOwnValue(comparison, runs),
                      .label = foldedLabel(comparison, runs),
                      .title = foldedTitle(comparison, first),
                      .note = runNote(comparison, first),
                      .reason = runs.size() > 1 ? whyRunsAgree(comparison, runs) : QString()});
    }
    return cards;
}

} // namespace evensides
