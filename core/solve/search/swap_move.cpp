#include "core/solve/search/moves.h"

namespace evensides::solve {

TeamIndex temptingTeam(const Evaluator& state, UnitIndex index, Random& random) {
    const Unit& unit = state.problem().units[index];
    const TeamIndex own = state.teamOf(index);
    TeamIndex team = own;
    if (unit.restricted)
        return unit.allowed.empty() ? own : random.pick(unit.allowed);
    if (!unit.wished.empty() && random.chance(0.5))
        team = random.pick(unit.wished);
    if (!unit.homes.empty() && random.chance(0.5))
        team = random.pick(unit.homes);
    if (team == own && !unit.bonds.empty()) {
        const Bond bond = random.pick(unit.bonds);
        team = bond.pull > 0 ? state.teamOf(bond.other) : own;
    }
    return team != own ? team : otherTeam(state.problem(), own, random);
}

bool proposeSwap(const Evaluator& state, UnitIndex unit, TeamIndex to, Random& random, Exchange& exchange) {
    const Problem& problem = state.problem();
    const TeamIndex from = state.teamOf(unit);
    exchange.reset(from, to);
    exchange.fromFirst.add(unit);
    int surplus = problem.units[unit].size;
    const auto sizesHold = [&] {
        return state.sizeOf(from) - surplus >= problem.teams[from].size.minimum &&
               state.sizeOf(from) - surplus <= problem.teams[from].size.maximum &&
               state.sizeOf(to) + surplus >= problem.teams[to].size.minimum &&
               state.sizeOf(to) + surplus <= problem.teams[to].size.maximum;
    };
    for (int attempt = 0; attempt < UnitList::capacity - 1 && surplus != 0; ++attempt) {
        const TeamIndex giver = surplus > 0 ? to : from;
        if (state.members(giver).empty() || (sizesHold() && random.chance(0.4)))
            break;
        UnitList& given = surplus > 0 ? exchange.fromSecond : exchange.fromFirst;
        const UnitIndex partner = random.pick(state.members(giver));
        if (given.contains(partner) || problem.units[partner].isFixed())
            continue;
        given.add(partner);
        surplus += surplus > 0 ? -problem.units[partner].size : problem.units[partner].size;
    }
    return from != to;
}

bool proposePairSwap(const Evaluator& state, UnitIndex unit, TeamIndex to, Random& random, Exchange& exchange) {
    if (!proposeSwap(state, unit, to, random, exchange) || state.members(to).empty() || exchange.fromFirst.isFull() ||
        exchange.fromSecond.isFull())
        return false;
    const UnitIndex mate = random.pick(state.members(exchange.first));
    const UnitIndex partner = random.pick(state.members(to));
    if (exchange.fromFirst.contains(mate) || exchange.fromSecond.contains(partner))
        return false;
    exchange.fromFirst.add(mate);
    exchange.fromSecond.add(partner);
    return true;
}

} // namespace evensides::solve
