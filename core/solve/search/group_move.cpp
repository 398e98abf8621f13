#include "core/solve/search/moves.h"

namespace evensides::solve {

int addFriendGroup(const Evaluator& state, UnitIndex unit, int mostPlayers, double loyalty, Random& random,
                   UnitList& list) {
    const Problem& problem = state.problem();
    const FriendTable& table = problem.friends;
    const TeamIndex team = state.teamOf(unit);
    const int start = list.size();
    int players = table.isEmpty() ? problem.units[unit].size : table.playersIn(unit);
    if (players > mostPlayers || list.isFull())
        return 0;
    list.add(unit);
    for (int next = start; next < list.size() && loyalty > 0; ++next) {
        for (const UnitIndex mate : table.friendsOf(list[next])) {
            if (state.teamOf(mate) != team || (loyalty < 1 && !random.chance(loyalty)) || list.contains(mate))
                continue;
            players += table.playersIn(mate);
            if (players > mostPlayers || list.isFull()) {
                list.truncate(start);
                return 0;
            }
            list.add(mate);
        }
    }
    return players;
}

double requestCost(const Evaluator& state, const UnitList& units, TeamIndex to) {
    struct Flow {
        int asker;
        int grants;
        float lonelyCost;
    };
    // Beyond so many askers, an estimate does.
    std::array<Flow, 24> flows;
    std::size_t count = 0;
    const FriendTable& table = state.problem().friends;
    const TeamIndex from = state.teamOf(units[0]);
    float cost = 0;
    for (const UnitIndex unit : units) {
        for (const FriendTable::Request& request : table.requestsOf(unit)) {
            const TeamIndex team = state.teamOf(request.other);
            if (team != to && (team != from || units.contains(request.other)))
                continue;
            const int joined = team == to ? 1 : -1;
            cost -= static_cast<float>(joined) * request.pull;
            std::size_t at = 0;
            while (at < count && flows[at].asker != request.asker)
                ++at;
            if (at < count)
                flows[at].grants += joined;
            else if (request.asker >= 0 && count < flows.size())
                flows[count++] = {request.asker, joined, request.lonelyCost};
        }
    }
    for (const Flow& flow : std::span(flows).first(count)) {
        const int granted = state.grantsOf(flow.asker);
        cost += flow.lonelyCost * static_cast<float>((granted + flow.grants == 0 ? 1 : 0) - (granted == 0 ? 1 : 0));
    }
    return cost;
}

double randomLoyalty(Random& random) {
    // Whole groups move for free, but only parts of groups can change who is with whom.
    return random.chance(0.2) ? 1 : 0.15 + 0.5 * random.uniform();
}

bool addReturningGroups(const Evaluator& state, int surplus, double loyalty, Random& random, Exchange& exchange) {
    const int attempts = 3 + surplus;
    for (int attempt = 0; attempt < attempts && surplus != 0; ++attempt) {
        const bool secondGives = surplus > 0;
        UnitList& given = secondGives ? exchange.fromSecond : exchange.fromFirst;
        const UnitIndex partner = random.pick(state.members(secondGives ? exchange.second : exchange.first));
        if (given.contains(partner))
            continue;
        const int players =
            addFriendGroup(state, partner, std::abs(surplus) + (attempt == 0 ? 2 : 0), loyalty, random, given);
        surplus += secondGives ? -players : players;
    }
    const SizeRange size = state.problem().teams[exchange.second].size;
    return std::abs(surplus) <= size.maximum - size.minimum;
}

bool proposeGroupSwap(const Evaluator& state, UnitIndex unit, TeamIndex to, Random& random, Exchange& exchange) {
    const TeamIndex from = state.teamOf(unit);
    if (from == to || state.members(to).empty())
        return false;
    exchange.reset(from, to);
    const double loyalty = randomLoyalty(random);
    const int leaving = addFriendGroup(state, unit, state.sizeOf(to) - 1, loyalty, random, exchange.fromFirst);
    // A group that fills the team cannot move, but may still lose a member to make room.
    return leaving == 0 ? proposeSwap(state, unit, to, random, exchange)
                        : addReturningGroups(state, leaving, loyalty, random, exchange);
}

} // namespace evensides::solve
