#include "core/solve/search/moves.h"

namespace evensides::solve {

int addFriendGroup(const Evaluator& state, UnitIndex unit, int mostPlayers, UnitList& list) {
    const std::vector<Unit>& units = state.problem().units;
    const TeamIndex team = state.teamOf(unit);
    const int start = list.size();
    int players = 0;
    const auto take = [&](UnitIndex member) {
        players += units[member].size;
        if (players > mostPlayers || list.isFull()) {
            list.truncate(start);
            return false;
        }
        list.add(member);
        return true;
    };
    if (!take(unit))
        return 0;
    for (int next = start; next < list.size(); ++next) {
        for (const Bond& bond : units[list[next]].bonds) {
            if (bond.isRequest && state.teamOf(bond.other) == team && !list.contains(bond.other) && !take(bond.other))
                return 0;
        }
    }
    return players;
}

bool proposeGroupSwap(const Evaluator& state, UnitIndex unit, TeamIndex to, Random& random, Exchange& exchange) {
    const TeamIndex from = state.teamOf(unit);
    if (from == to || state.members(to).empty())
        return false;
    exchange.reset(from, to);
    int surplus = addFriendGroup(state, unit, state.sizeOf(to) - 1, exchange.fromFirst);
    // A group that fills the team cannot move, but may still lose a member to make room.
    if (surplus == 0)
        return proposeSwap(state, unit, to, random, exchange);

    const int attempts = 4 + 2 * surplus;
    for (int attempt = 0; attempt < attempts && surplus != 0; ++attempt) {
        const bool secondGives = surplus > 0;
        UnitList& given = secondGives ? exchange.fromSecond : exchange.fromFirst;
        const UnitIndex partner = random.pick(state.members(secondGives ? to : from));
        if (given.contains(partner))
            continue;
        const int players = addFriendGroup(state, partner, std::abs(surplus) + (attempt == 0 ? 2 : 0), given);
        surplus += secondGives ? -players : players;
    }
    return std::abs(surplus) <= state.problem().teams[to].size.maximum - state.problem().teams[to].size.minimum;
}

} // namespace evensides::solve
