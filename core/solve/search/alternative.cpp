#include "core/solve/search/alternative.h"

#include <algorithm>

namespace evensides::solve {
namespace {

/// A lower bound on `movedPlayers` that is quick enough for the search: each new team may claim the earlier team that
/// it shares most players with.
int fewestMoves(const Problem& problem, const Assignment& before, const Assignment& after) {
    std::vector<std::pair<TeamIndex, TeamIndex>> journeys;
    for (const UnitIndex unit : problem.unitOfPlayer) {
        if (before[unit] != nowhere)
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

Admission differingFrom(const Problem& problem, std::vector<Assignment> seen) {
    int free = 0;
    for (const Unit& unit : problem.units)
        free += unit.isFixed() ? 0 : unit.size;
    return [&problem, seen = std::move(seen), least = std::max(2, (free + 3) / 4)](const Assignment& teams) {
        return std::ranges::all_of(seen,
                                   [&](const Assignment& old) { return fewestMoves(problem, old, teams) >= least; });
    };
}

bool isAboutAsFair(const Problem& problem, double objective, double current) {
    return objective <= 1.25 * current + 0.35 * problem.scale;
}

} // namespace evensides::solve
