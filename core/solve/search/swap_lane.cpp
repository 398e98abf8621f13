#include "core/solve/search/swap_lane.h"

#include "core/solve/search/moves.h"

namespace evensides::solve {

namespace {

/// Of the work of a whole proposal, what it takes to turn down its first half.
constexpr double screeningShare = 0.3;

/// Requests alone say too little of a swap where times, wishes, homes or earlier pairs matter as much.
bool requestsDecide(const Problem& problem) {
    const auto hasOtherCares = [](const Unit& unit) {
        return !unit.wished.empty() || !unit.homes.empty() || !unit.misses.empty() ||
               std::ranges::count(unit.bonds, false, &Bond::isRequest) > 2;
    };
    return !problem.friends.isEmpty() &&
           10 * std::ranges::count_if(problem.units, hasOtherCares) < problem.unitCount() &&
           std::ranges::none_of(problem.tallies,
                                [](const Tally& tally) { return tally.neverOne || tally.pairCost > 0; });
}

} // namespace

SwapLane::SwapLane(const Problem& problem)
    : m_scratch(problem), m_hasBonds(problem.hasBonds()), m_screens(requestsDecide(problem)),
      m_movesPairs(std::ranges::any_of(problem.tallies, &Tally::neverOne)) {
    double bonds = 0;
    double tallies = 0;
    for (UnitIndex unit = 0; unit < problem.unitCount(); ++unit) {
        if (!problem.units[unit].isFixed())
            m_movable.push_back(unit);
        bonds += static_cast<double>(problem.units[unit].bonds.size()) / problem.unitCount();
        tallies += static_cast<double>(problem.units[unit].tallies.size()) / problem.unitCount();
    }
    // Beyond a few thousand units, following a bond misses the cache.
    m_workPerSwap = 30 + (problem.unitCount() > 4000 ? 75 : 45) * std::min(bonds, 30.0);
    constexpr double usualTallies = 4;
    m_workPerPrice =
        40 + 8.0 * problem.columnCount() + 10 * std::max(0.0, tallies - usualTallies) + 4.0 * problem.timeCount;
}

bool SwapLane::propose(const Evaluator& state, const Phase& phase, double heat, double hope, Random& random,
                       Offer& offer) {
    const bool screens = m_screens && hope < infinity;
    m_work += screens ? screeningShare * m_workPerSwap : m_workPerSwap;
    if (m_movable.empty())
        return false;
    const UnitIndex unit = random.pick(m_movable);
    const TeamIndex to = temptingTeam(state, unit, random);
    if (screens && to != state.teamOf(unit) && !state.members(to).empty()) {
        offer.allowance = heat * random.exponential();
        offer.exchange.reset(state.teamOf(unit), to);
        return proposeAmongFriends(state, unit, phase, hope, random, offer);
    }
    const auto kind = m_hasBonds && random.chance(0.45)    ? proposeGroupSwap
                      : m_movesPairs && random.chance(0.3) ? proposePairSwap
                                                           : proposeSwap;
    if (!kind(state, unit, to, random, offer.exchange))
        return false;
    offer.allowance = heat * random.exponential();
    return passes(state, offer, phase, hope);
}

/// Most players cannot leave their friends at any bearable cost, so the other half of a swap is built only for those
/// who can. Those who gain by leaving are rare, and get several tries.
bool SwapLane::proposeAmongFriends(const Evaluator& state, UnitIndex unit, const Phase& phase, double hope,
                                   Random& random, Offer& offer) {
    constexpr double groupShare = 0.27;
    constexpr int mostLeaving = 4;
    constexpr int triesForGain = 5;
    Exchange& exchange = offer.exchange;
    const TeamIndex to = exchange.second;
    const double loyalty = random.chance(groupShare) ? randomLoyalty(random) : 0;
    const int most = loyalty > 0 ? std::min(mostLeaving, state.sizeOf(to) - 1) : state.problem().playerCount();
    const int leaving = addFriendGroup(state, unit, most, loyalty, random, exchange.fromFirst);
    const double cost = leaving > 0 ? requestCost(state, exchange.fromFirst, to) : infinity;
    if (cost > offer.allowance + 0.3 * hope)
        return false;
    const int units = exchange.fromFirst.size();
    for (int tries = cost < 0 ? triesForGain : 1; tries > 0; --tries) {
        m_work += 2 * screeningShare * m_workPerSwap;
        exchange.fromFirst.truncate(units);
        exchange.fromSecond.truncate(0);
        const bool found = loyalty > 0 ? addReturningGroups(state, leaving, loyalty, random, exchange)
                                       : proposeSwap(state, unit, to, random, exchange);
        if (found && passes(state, offer, phase, 0.7 * hope))
            return true;
    }
    return false;
}

bool SwapLane::passes(const Evaluator& state, const Offer& offer, const Phase& phase, double hope) {
    const auto& [exchange, allowance] = offer;
    // Most proposals part friends for far more than two teams' balance could give back.
    const double bonds = m_hasBonds ? state.bondChange(exchange, m_scratch) : 0;
    if (bonds > allowance + hope)
        return false;
    m_work += m_workPerPrice;
    const Evaluator::CountChange counted = state.countChange(exchange, m_scratch);
    return counted.violation <= 0 &&
           bonds + counted.cost + phase.balanceWeight * state.imbalanceChange(exchange, phase.measure, m_scratch) <=
               allowance;
}

void SwapLane::gather(const Evaluator& state, int proposals, const Phase& phase, double heat, double hope,
                      Random random) {
    m_gathered.clear();
    Offer offer;
    for (int turn = 0; turn < proposals; ++turn) {
        if (propose(state, phase, heat, hope, random, offer))
            m_gathered.push_back(offer);
    }
}

} // namespace evensides::solve
