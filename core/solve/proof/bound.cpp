#include "core/solve/proof/bound.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace evensides::solve {
namespace {

/// The largest step of which every value's distance from the lowest is a multiple; 0 if there is none worth using.
double commonStep(const std::vector<double>& values, double lowest, double range) {
    constexpr double mostSteps = 20'000;
    constexpr double noise = 1e-11;
    double steps = 1;
    for (const double value : values) {
        const double share = (value - lowest) / range;
        const auto fits = [&](double count) {
            return std::abs(share * count - std::round(share * count)) <= noise * count;
        };
        double finer = steps;
        while (finer <= mostSteps && !fits(finer))
            finer += steps;
        if (finer > mostSteps)
            return 0;
        steps = finer;
    }
    return range / steps;
}

/// Each team would like a fractional number of steps. Rounding up those with the largest fractions, as many as the
/// total demands, minimises the sum, the highest and the lowest deviation at once.
double columnBound(const Problem& problem, int column, const std::vector<int>& sizes) {
    const std::vector<double>& values = problem.columns[column];
    const auto [lowest, highest] = std::ranges::minmax(values);
    const double step = highest > lowest ? commonStep(values, lowest, highest - lowest) : 0;
    std::vector<double> deviations;
    if (highest == lowest) {
        for (TeamIndex team = 0; team < problem.teamCount(); ++team)
            deviations.push_back(sizes[team] * lowest - problem.targets[team][column]);
    } else if (step > 0) {
        for (TeamIndex team = 0; team < problem.teamCount(); ++team) {
            const double wanted = (problem.targets[team][column] - sizes[team] * lowest) / step;
            deviations.push_back(step * (std::floor(wanted) - wanted));
        }
        std::ranges::sort(deviations);
        const auto missing = std::lround(-std::accumulate(deviations.begin(), deviations.end(), 0.0) / step);
        for (long team = 0; team < std::min<long>(missing, problem.teamCount()); ++team)
            deviations[team] += step;
    } else {
        return 0;
    }
    double sum = 0;
    for (const double deviation : deviations)
        sum += std::abs(deviation);
    return problem.shape.sum * sum + problem.shape.high * std::ranges::max(deviations) -
           problem.shape.low * std::ranges::min(deviations);
}

} // namespace

std::vector<double> columnBounds(const Problem& problem) {
    std::vector<double> bounds(problem.columns.size());
    // Teams with a choice of size have the same two to choose from, so the sizes that occur are known. Which team has
    // which is not, and matters if their targets differ.
    const auto hasChoice = [](const TeamLimits& team) { return team.size.minimum < team.size.maximum; };
    if (std::ranges::any_of(problem.teams, hasChoice) &&
        std::ranges::count(problem.targets, problem.targets.front()) < problem.teamCount())
        return bounds;
    const std::vector<int> sizes = problem.plannedSizes();
    for (int column = 0; column < problem.columnCount(); ++column)
        bounds[column] = columnBound(problem, column, sizes);
    return bounds;
}

double remainderBound(const Problem& problem) {
    double bound = problem.fixedCost;
    for (const double part : columnBounds(problem))
        bound += part;
    // Unless it gathers, a tally's cost is convex, so an even spread is the cheapest.
    const int teams = problem.teamCount();
    for (const Tally& tally : problem.tallies) {
        if (tally.gatherTo > 0)
            continue;
        const int fuller = tally.population % teams;
        bound +=
            fuller * tally.cost(tally.population / teams + 1) + (teams - fuller) * tally.cost(tally.population / teams);
    }
    return std::max(0.0, bound);
}

bool reaches(const Problem& problem, double objective, double bound) {
    return objective <= bound + 1e-9 * (problem.scale + bound);
}

} // namespace evensides::solve
