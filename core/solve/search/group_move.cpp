#include "core/solve/search/moves.h"

namespace evensides::solve {

int addFriendGroup(const Evaluator& state, UnitIndex unit, int mostPlayers, double loyalty, Random& random,
                   UnitList& list) {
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
        for (const UnitIndex mate : units[list[next]].friends) {
            if (state.teamOf(mate) == team && !list.contains(mate) && random.chance(loyalty) && !take(mate))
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
    // Whole groups move for free, but only parts of groups can change who is with whom.
    const double loyalty = random.chance(0.3) ? 1 : 0.2 + 0.5 * random.uniform();
    int surplus = addFriendGroup(state, unit, state.sizeOf(to) - 1, loyalty, random, exchange.fromFirst);
    // A group that fills the team cannot move, but may still lose a member to make room.
    if (surplus == 0)
        return proposeSwap(state, unit, to, random, exchange);

    const int attempts = 3 + surplus;
    for (int attempt = 0; attempt < attempts && surplus != 0; ++attempt) {
        const bool secondGives = surplus > 0;
        UnitList& given = secondGives ? exchange.fromSecond : exchange.fromFirst;
        const UnitIndex partner = random.pick(state.members(secondGives ? to : from));
        if (given.contains(partner))
            continue;
        const int players =
            addFriendGroup(state, partner, std::abs(surplus) + (attempt == 0 ? 2 : 0), loyalty, random, given);
        surplus += secondGives ? -players : players;
    }
    return std::abs(surplus) <= state.problem().teams[to].size.maximum - state.problem().teams[to].size.minimum;
}

} // namespace evensides::solve
