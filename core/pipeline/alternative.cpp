#include "core/pipeline/alternative.h"

#include <algorithm>

namespace evensides {
namespace {

/// A lower bound, as each new team may claim the earlier team that it shares most players with.
int playersMoved(const solve::Problem& problem, const solve::Assignment& before, const solve::Assignment& after) {
    std::vector<std::pair<solve::TeamIndex, solve::TeamIndex>> journeys;
    for (const solve::UnitIndex unit : problem.unitOfPlayer) {
        if (before[unit] != solve::nowhere)
            journeys.emplace_back(after[unit], before[unit]);
    }
    std::ranges::sort(journeys);
    std::vector<int> stayed(problem.teams.size());
    for (auto first = journeys.begin(); first != journeys.end();) {
        const auto last = std::upper_bound(first, journeys.end(), *first);
        stayed[first->first] = std::max(stayed[first->first], static_cast<int>(last - first));
        first = last;
    }
    int moved = problem.playerCount();
    for (const int count : stayed)
        moved -= count;
    return moved;
}

} // namespace

solve::Admission differingFrom(const solve::Problem& problem, std::vector<solve::Assignment> seen) {
    int free = 0;
    for (const solve::Unit& unit : problem.units)
        free += unit.isFixed() ? 0 : unit.size;
    return [&problem, seen = std::move(seen), least = std::max(2, (free + 3) / 4)](const solve::Assignment& teams) {
        return std::ranges::all_of(
            seen, [&](const solve::Assignment& old) { return playersMoved(problem, old, teams) >= least; });
    };
}

bool isAboutAsFair(const solve::Problem& problem, double objective, double current) {
    return objective <= 1.25 * current + 0.35 * problem.scale;
}

} // namespace evensides
