#include "core/solve/legal/legal_teams.h"
#include "core/solve/search/moves.h"

#include <cmath>

namespace evensides::solve {
namespace {

/// From warm enough to step over a broken rule to where head counts freeze, and then on to where strengths do.
double repairTemperature(const Problem& problem, double cooled) {
    constexpr double countsFreeze = 0.1;
    constexpr double strengthsFreeze = 0.0002;
    const double warmest = std::max(0.22, 0.5 / std::log(1.0 + problem.teamCount()));
    const double forCounts = problem.hasStrengthLimits() ? 0.6 : 1;
    if (cooled <= forCounts)
        return warmest * std::pow(countsFreeze / warmest, cooled / forCounts);
    return countsFreeze * std::pow(strengthsFreeze / countsFreeze, (cooled - forCounts) / (1 - forCounts));
}

} // namespace

bool repair(Evaluator& state, double work, Random& random, const StopSignal& stop) {
    const Problem& problem = state.problem();
    if (problem.teamCount() < 2)
        return state.isLegal();
    constexpr double workPerMove = 120;
    const int batch = 200 + problem.teamCount();
    const int batches = static_cast<int>(work / workPerMove / batch) + 1;
    const int batchesPerCooling = std::max(20, batches / 2);

    std::vector<TeamIndex> offenders;
    Exchange exchange;
    for (int round = 0; round < batches && !state.isLegal() && (round == 0 || !stop.raised()); ++round) {
        offenders.clear();
        for (TeamIndex team = 0; team < problem.teamCount(); ++team) {
            const auto isAway = [&](UnitIndex unit) { return problem.awayCount(unit, team) > 0; };
            if (state.violationOf(team) > 0 ||
                (state.away() > problem.mostAway && std::ranges::any_of(state.members(team), isAway)))
                offenders.push_back(team);
        }
        if (offenders.empty())
            return false;
        // Most starts need only a descent, which also moves the fewest players.
        const int sinceDescent = round - 10;
        const double cooled = sinceDescent < 0 ? 1 : 1.0 * (sinceDescent % batchesPerCooling) / batchesPerCooling;
        const double heat = onePlayerOff * repairTemperature(problem, cooled);
        for (int move = 0; move < batch && !state.isLegal(); ++move) {
            TeamIndex from = random.pick(offenders);
            TeamIndex to = random.chance(0.3) ? random.pick(offenders) : otherTeam(problem, from, random);
            if (random.chance(0.3))
                std::swap(from, to);
            if (state.members(from).empty())
                continue;
            const UnitIndex unit = random.pick(state.members(from));
            if (problem.units[unit].restricted || (problem.limitsMoves() && problem.awayCount(unit, from) > 0))
                to = temptingTeam(state, unit, random);
            if (!proposeSwap(state, unit, to, random, exchange))
                continue;
            if (random.chance(0.2))
                exchange.fromSecond.truncate(0);
            const auto worse = static_cast<double>(state.countChange(exchange).violation);
            if (worse < 0 || (sinceDescent >= 0 && worse <= heat * random.exponential()))
                state.apply(exchange);
        }
    }
    return state.isLegal();
}

} // namespace evensides::solve
