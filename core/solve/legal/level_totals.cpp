#include "core/solve/legal/legal_teams.h"
#include "core/solve/search/search.h"

namespace evensides::solve {
namespace {

/// The problem's rules without the strength ranges, and level totals as the only objective.
Problem totalsProblem(const Problem& problem) {
    Problem totals{.units = problem.units,
                   .unitOfPlayer = problem.unitOfPlayer,
                   .tallies = problem.tallies,
                   .columns = {{}},
                   .shape = {1.0 / problem.teamCount(), 0.5, 0.5},
                   .scale = problem.strengthStep,
                   .mostAway = problem.mostAway};
    double target = 0;
    for (const TeamLimits& team : problem.teams)
        totals.teams.push_back({team.size});
    for (Unit& unit : totals.units) {
        unit.bonds.clear();
        std::erase_if(unit.tallies, [&](TallyShare share) { return !problem.tallies[share.tally].hard; });
        totals.unitValues.push_back(unit.strength);
        target += unit.strength / problem.teamCount();
    }
    totals.targets.assign(problem.teams.size(), {target});
    for (Tally& tally : totals.tallies)
        tally.outsideCost = tally.pairCost = 0;
    for (const UnitIndex unit : problem.unitOfPlayer)
        totals.columns.front().push_back(problem.units[unit].strength / problem.units[unit].size);
    return totals;
}

} // namespace

Assignment levelTotals(const Problem& problem, double work, Random& random, const StopSignal& stop) {
    const Problem totals = totalsProblem(problem);
    Evaluator state(totals, deal(totals, random));
    if (totals.teamCount() < 2 || !repair(state, work, random, stop))
        return {};
    Incumbent best;
    best.offer(state);
    search(state, PrincipalAxes(totals), Temper::Usual,
           {.work = work / 2, .seed = random.next(), .bound = remainderBound(totals)}, stop, best);
    return best.assignment();
}

} // namespace evensides::solve
