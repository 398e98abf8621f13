#include "core/solve/model/evaluator.h"

#include <cassert>
#include <cmath>
#include <utility>

namespace evensides::solve {
namespace {

/// Calls `visit(unit, from, to, sign)` for every unit that moves; the sign is +1 from the first team to the second.
template <class Visit>
void forEachMover(const Exchange& exchange, const Visit& visit) {
    for (const UnitIndex unit : exchange.fromFirst)
        visit(unit, exchange.first, exchange.second, 1);
    for (const UnitIndex unit : exchange.fromSecond)
        visit(unit, exchange.second, exchange.first, -1);
}

Violation strayViolation(const Unit& unit, TeamIndex team) {
    return unit.restricted && !unit.mayJoin(team) ? onePlayerOff : 0;
}

} // namespace

Scratch::Scratch(const Problem& problem)
    : m_tallyFlow{std::vector<int>(problem.tallies.size())}, m_grantChange{std::vector<int>(problem.askers.size())},
      m_flow(problem.columns.size()), m_moving(problem.units.size()) {}

inline void Scratch::Pending::add(int index, int amount) {
    // An index may be listed twice; readers take each amount once by resetting it.
    if (amounts[index] == 0)
        touched.push_back(index);
    amounts[index] += amount;
}

Evaluator::Evaluator(const Problem& problem, Assignment assignment)
    : m_problem(&problem), m_teamOf(std::move(assignment)), m_imbalance(problem, m_teamOf), m_clashes(problem),
      m_teams(problem.teams.size()), m_slots(problem.units.size()),
      m_counts(problem.tallies.size() * problem.teams.size()), m_granted(problem.askers.size()),
      m_softCost(problem.fixedCost), m_scratch(problem) {
    countTeams();
    countBonds();
}

void Evaluator::countTeams() {
    const Problem& problem = *m_problem;
    for (UnitIndex index = 0; index < problem.unitCount(); ++index) {
        const Unit& unit = problem.units[index];
        const TeamIndex team = m_teamOf[index];
        if (team == nowhere) {
            m_violation += onePlayerOff;
            continue;
        }
        m_teamOf[index] = nowhere;
        relocate(index, team);
        m_teams[team].violation += strayViolation(unit, team);
        m_away += problem.awayCount(index, team);
        m_softCost += unit.costOn(team);
    }
    m_softCost += problem.moveCost * m_away;
    m_violation += problem.awayViolation(m_away);
    for (TeamIndex team = 0; team < problem.teamCount(); ++team) {
        TeamState& state = m_teams[team];
        state.offLimits = problem.limitViolation(team, state.size, state.strength);
        state.violation += state.offLimits;
        m_softCost += problem.clashCost * m_clashes.on(team);
        for (int tally = 0; tally < std::ssize(problem.tallies); ++tally) {
            state.violation += problem.tallies[tally].violation(count(tally, team));
            m_softCost += problem.tallies[tally].cost(count(tally, team));
        }
        m_violation += state.violation;
    }
}

void Evaluator::countBonds() {
    for (UnitIndex unit = 0; unit < m_problem->unitCount(); ++unit) {
        for (const Bond& bond : m_problem->units[unit].bonds) {
            if (bond.other < unit)
                continue;
            const bool together = m_teamOf[unit] != nowhere && m_teamOf[unit] == m_teamOf[bond.other];
            m_softCost += std::max(0.0, together ? -bond.pull : bond.pull);
            if (together && bond.asker >= 0)
                ++m_granted[bond.asker];
        }
    }
    for (std::size_t asker = 0; asker < m_granted.size(); ++asker)
        m_softCost += m_granted[asker] == 0 ? m_problem->askers[asker].lonelyCost : 0;
}

Evaluator::CountChange Evaluator::countChange(const Exchange& exchange, Scratch& scratch) const {
    const Problem& problem = *m_problem;
    double cost = 0;
    int size = 0;
    double strength = 0;
    Violation onFirst = 0;
    Violation onSecond = 0;
    int away = 0;
    forEachMover(exchange, [&](UnitIndex index, TeamIndex from, TeamIndex to, int sign) {
        const Unit& unit = problem.units[index];
        size += sign * unit.size;
        strength += sign * unit.strength;
        onFirst -= sign * strayViolation(unit, exchange.first);
        onSecond += sign * strayViolation(unit, exchange.second);
        if (!unit.homes.empty())
            away += problem.awayCount(index, to) - problem.awayCount(index, from);
        if (!unit.teamCosts.empty())
            cost += unit.teamCosts[to] - unit.teamCosts[from];
        for (const TallyShare share : unit.tallies)
            scratch.m_tallyFlow.add(share.tally, sign * share.count);
    });
    if (problem.timeCount > 0)
        cost += problem.clashCost * m_clashes.change(exchange, scratch.m_misses);
    for (const int index : scratch.m_tallyFlow.touched) {
        const int flow = std::exchange(scratch.m_tallyFlow.amounts[index], 0);
        if (flow == 0)
            continue;
        const Tally& tally = problem.tallies[index];
        const int first = countOf(index, exchange.first);
        const int second = countOf(index, exchange.second);
        if (tally.hard) {
            onFirst += tally.violation(first - flow) - tally.violation(first);
            onSecond += tally.violation(second + flow) - tally.violation(second);
        } else {
            cost += tally.cost(first - flow) - tally.cost(first) + tally.cost(second + flow) - tally.cost(second);
        }
    }
    scratch.m_tallyFlow.touched.clear();

    const auto limitChange = [&](TeamIndex team, int sign) {
        const TeamState& state = m_teams[team];
        return problem.limitViolation(team, state.size + sign * size, state.strength + sign * strength) -
               state.offLimits;
    };
    scratch.m_counted = {onFirst + limitChange(exchange.first, -1), onSecond + limitChange(exchange.second, 1), away};
    const Violation ofMoves = away == 0 ? 0 : problem.awayViolation(m_away + away) - problem.awayViolation(m_away);
    return {scratch.m_counted.onFirst + scratch.m_counted.onSecond + ofMoves, cost + problem.moveCost * away};
}

template <class OnGrants>
double Evaluator::priceBonds(const Exchange& exchange, Scratch& scratch, const OnGrants& onGrants) const {
    double cost = 0;
    forEachMover(exchange, [&](UnitIndex unit, TeamIndex, TeamIndex, int) { scratch.m_moving[unit] = 1; });
    forEachMover(exchange, [&](UnitIndex unit, TeamIndex from, TeamIndex to, int) {
        for (const Bond& bond : m_problem->units[unit].bonds) {
            // Two units that both move stay together, or stay split.
            const TeamIndex team = m_teamOf[bond.other];
            if ((team != from && team != to) || scratch.m_moving[bond.other] != 0)
                continue;
            const int joined = team == to ? 1 : -1;
            cost -= joined * bond.pull;
            if (bond.asker >= 0)
                scratch.m_grantChange.add(bond.asker, joined);
        }
    });
    forEachMover(exchange, [&](UnitIndex unit, TeamIndex, TeamIndex, int) { scratch.m_moving[unit] = 0; });
    for (const int asker : scratch.m_grantChange.touched) {
        const int more = std::exchange(scratch.m_grantChange.amounts[asker], 0);
        const int nowLonely = (m_granted[asker] + more == 0 ? 1 : 0) - (m_granted[asker] == 0 ? 1 : 0);
        cost += nowLonely * m_problem->askers[asker].lonelyCost;
        onGrants(asker, more);
    }
    scratch.m_grantChange.touched.clear();
    return cost;
}

double Evaluator::bondChange(const Exchange& exchange, Scratch& scratch) const {
    return priceBonds(exchange, scratch, [](int, int) {});
}

std::span<const double> Evaluator::flowOf(const Exchange& exchange, Scratch& scratch) const {
    std::ranges::fill(scratch.m_flow, 0);
    forEachMover(exchange, [&](UnitIndex unit, TeamIndex, TeamIndex, int sign) {
        const std::span<const double> values = m_problem->valuesOf(unit);
        for (std::size_t column = 0; column < values.size(); ++column)
            scratch.m_flow[column] += sign * values[column];
    });
    return scratch.m_flow;
}

double Evaluator::imbalanceChange(const Exchange& exchange, Measure measure, Scratch& scratch) const {
    return m_imbalance.change(exchange.first, exchange.second, flowOf(exchange, scratch), measure);
}

Evaluator::CountChange Evaluator::change(const Exchange& exchange) const {
    CountChange total = countChange(exchange);
    total.cost += bondChange(exchange) + imbalanceChange(exchange, Measure::Exact);
    return total;
}

void Evaluator::relocate(UnitIndex index, TeamIndex team) {
    const Unit& unit = m_problem->units[index];
    const auto book = [&](TeamIndex where, int sign) {
        TeamState& state = m_teams[where];
        state.size += sign * unit.size;
        state.strength += sign * unit.strength;
        if (!unit.misses.empty())
            m_clashes.book(index, where, sign);
        for (const TallyShare share : unit.tallies)
            count(share.tally, where) += sign * share.count;
    };
    if (const TeamIndex from = m_teamOf[index]; from != nowhere) {
        std::vector<UnitIndex>& members = m_teams[from].members;
        m_slots[members.back()] = m_slots[index];
        members[m_slots[index]] = members.back();
        members.pop_back();
        book(from, -1);
    }
    m_teamOf[index] = team;
    m_slots[index] = static_cast<int>(m_teams[team].members.size());
    m_teams[team].members.push_back(index);
    book(team, 1);
}

void Evaluator::apply(const Exchange& exchange) {
#ifndef NDEBUG
    const double predicted = objective() + change(exchange).cost;
#endif
    const CountChange counted = countChange(exchange);
    m_violation += counted.violation;
    m_teams[exchange.first].violation += m_scratch.m_counted.onFirst;
    m_teams[exchange.second].violation += m_scratch.m_counted.onSecond;
    m_away += m_scratch.m_counted.away;
    m_softCost +=
        counted.cost + priceBonds(exchange, m_scratch, [&](int asker, int more) { m_granted[asker] += more; });
    m_imbalance.shift(exchange.first, exchange.second, flowOf(exchange, m_scratch));
    forEachMover(exchange, [&](UnitIndex unit, TeamIndex, TeamIndex to, int) { relocate(unit, to); });
    for (const TeamIndex team : {exchange.first, exchange.second})
        m_teams[team].offLimits = m_problem->limitViolation(team, m_teams[team].size, m_teams[team].strength);
#ifndef NDEBUG
    checkPrediction(predicted);
#endif
}

void Evaluator::checkPrediction([[maybe_unused]] double predicted) {
    [[maybe_unused]] const auto agree = [&](double a, double b) {
        return std::abs(a - b) <= 1e-7 * (m_problem->scale + std::abs(a));
    };
    assert(agree(predicted, objective()));
    // Counting afresh takes as long as many moves. Errors add up, so a recount after every few finds them all.
    if (++m_unchecked < m_problem->unitCount())
        return;
    m_unchecked = 0;
    const Evaluator fresh(*m_problem, m_teamOf);
    assert(agree(fresh.objective(), objective()));
    assert(fresh.isLegal() == isLegal() && fresh.m_counts == m_counts && fresh.m_granted == m_granted);
}

} // namespace evensides::solve
