#include "core/compare/options.h"

#include "core/metrics/shown_figures.h"
#include "core/metrics/team_matching.h"
#include "core/support/text.h"

#include <algorithm>
#include <climits>

namespace evensides {
namespace {

int grantedIn(const ComparisonRun& run) {
    return run.figures.metrics.requestsGranted;
}

/// Each grants more requests than the one before, and is less even by the figures on its card.
QList<ComparisonRun> evennessFront(const Comparison& comparison) {
    const Scale& scale = comparison.profile.scale;
    const auto gapsOf = [&](const ComparisonRun& run) {
        // As whole numbers, so that figures that look equal are equal.
        const auto steps = [](double gap) { return qRound64(gap * 1e6); };
        return std::pair(steps(shownSkillGap(run.figures, scale)), steps(shownSpreadGap(run.figures, scale)));
    };
    QList<ComparisonRun> runs = comparison.runs;
    runs.removeIf([](const ComparisonRun& run) { return !run.hasTeams(); });
    // Of equal runs, the one that changes the project's own setting least.
    std::ranges::stable_sort(runs, {}, [&](const ComparisonRun& run) {
        return std::tuple(-grantedIn(run), gapsOf(run),
                          std::abs(run.settings.chemistry - comparison.project.settings.chemistry));
    });
    QList<ComparisonRun> front;
    for (const ComparisonRun& run : std::as_const(runs)) {
        if (front.isEmpty() || gapsOf(run) < gapsOf(front.first()))
            front.prepend(run);
    }
    return front;
}

/// The fewest requests that tell the run from one of the others; 0 if its teams are nearly those of one of them.
int distanceFrom(const QList<ComparisonRun>& others, const ComparisonRun& run) {
    const qsizetype fewestMoves = std::max<qsizetype>(2, run.result.lineup.places.size() / 10);
    int distance = INT_MAX;
    for (const ComparisonRun& other : others) {
        if (movedPlayers(other.result.lineup, run.result.lineup).size() < fewestMoves)
            return 0;
        distance = std::min(distance, std::abs(grantedIn(run) - grantedIn(other)));
    }
    return distance;
}

QStringList optionNames(qsizetype count) {
    if (count == 1)
        return {Text::tr("Best of both")};
    QStringList names{Text::tr("Closest games")};
    if (count > 3)
        names << Text::tr("Fairness first");
    if (count % 2 == 1)
        names << Text::tr("A bit of both");
    if (count > 3)
        names << Text::tr("Friends first");
    return names << Text::tr("Most friends");
}

} // namespace

QList<ComparisonRun> chooseOptions(const Comparison& comparison) {
    const QList<ComparisonRun> front = evennessFront(comparison);
    QList<ComparisonRun> options = front.size() > 2 ? QList{front.first(), front.last()} : front;
    while (options.size() < std::min<qsizetype>(mostOptions, front.size())) {
        const auto distance = [&](const ComparisonRun& run) { return distanceFrom(options, run); };
        const ComparisonRun& furthest = *std::ranges::max_element(front, {}, distance);
        constexpr int requestsPerClearStep = 50;
        if (distance(furthest) < std::max(1, furthest.figures.metrics.requests / requestsPerClearStep))
            break;
        options.append(furthest);
    }
    std::ranges::sort(options, {}, grantedIn);
    const QStringList names = optionNames(options.size());
    for (qsizetype index = 0; index < options.size(); ++index) {
        options[index].label = names[index];
        options[index].value.reset();
    }
    return options;
}

} // namespace evensides
