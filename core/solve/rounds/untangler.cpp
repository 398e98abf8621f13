#include "core/solve/rounds/untangler.h"

#include <algorithm>

namespace evensides::solve {

Untangler::Untangler(PlanState& state)
    : m_state(state), m_players(state.meetings().playerCount()), m_teams(state.round(0).problem().teams.size()),
      m_singles(state.roundCount()), m_teamOf(state.roundCount(), std::vector<TeamIndex>(m_players, nowhere)),
      m_loads(state.roundCount() * m_players * m_teams), m_tabuUntil(state.roundCount() * m_players * m_players),
      m_fewest(state.repeats()) {
    for (int round = 0; round < state.roundCount(); ++round) {
        const auto& [problem, numbers, start] = state.problem().rounds[round];
        for (const Unit& unit : problem.units)
            m_singles[round].push_back(unit.size == 1 && !unit.isFixed() ? numbers[unit.players.front()] : -1);
        for (int row = 0; row < problem.playerCount(); ++row)
            bookSeat(round, numbers[row], state.round(round).teamOf(problem.unitOfPlayer[row]), 1);
    }
}

double Untangler::step(Random& random) {
    constexpr int patience = 3000;
    m_work = 0;
    Swap best;
    for (int round = 0; round < m_state.roundCount(); ++round) {
        for (UnitIndex unit = 0; unit < std::ssize(m_singles[round]); ++unit)
            considerSwapsOf(round, unit, random, best);
        m_work += 3.0 * static_cast<double>(m_players);
    }
    ++m_step;
    if (best.round >= 0)
        make(best, random);
    if (m_state.repeats() < m_fewest) {
        m_fewest = m_state.repeats();
        m_lastGain = m_step;
    } else if (m_step - m_lastGain > patience) {
        shake(random);
    }
    return m_work;
}

void Untangler::considerSwapsOf(int round, UnitIndex unit, Random& random, Swap& best) {
    const Evaluator& teams = m_state.round(round);
    const std::vector<int>& singles = m_singles[round];
    const auto repeatsOf = [&](int number, TeamIndex team) {
        return load(round, number, team) - Meetings::once * (teams.sizeOf(team) - 1);
    };
    const int first = singles[unit];
    const TeamIndex from = teams.teamOf(unit);
    const int freed = first < 0 ? 0 : repeatsOf(first, from);
    if (freed == 0)
        return;
    m_work += 4.0 * static_cast<double>(singles.size());
    for (UnitIndex partner = 0; partner < std::ssize(singles); ++partner) {
        const int second = singles[partner];
        const TeamIndex to = teams.teamOf(partner);
        if (second < 0 || to == from)
            continue;
        const int change = load(round, first, to) + load(round, second, from) -
                           2 * m_state.meetings().of(first, second) - freed - repeatsOf(second, to);
        if (change > best.change ||
            (tabuUntil(round, first, second) > m_step && m_state.repeats() + change >= m_fewest))
            continue;
        const Swap swap{round, unit, partner, change, change < best.change ? 1 : best.ties + 1};
        if (random.below(swap.ties) > 0) {
            ++best.ties;
            continue;
        }
        m_work += 30;
        if (teams.countChange(exchangeOf(swap)).violation == 0)
            best = swap;
    }
}

void Untangler::make(const Swap& swap, Random& random) {
    const int round = swap.round;
    const int first = m_singles[round][swap.first];
    const int second = m_singles[round][swap.second];
    const Exchange exchange = exchangeOf(swap);
    bookSeat(round, first, exchange.first, -1);
    bookSeat(round, second, exchange.second, -1);
    for (int mate = 0; mate < static_cast<int>(m_players); ++mate) {
        const TeamIndex team = m_teamOf[round][mate];
        if (team != exchange.first && team != exchange.second)
            continue;
        const int gained = team == exchange.second ? Meetings::once : -Meetings::once;
        bookPair(first, mate, gained);
        bookPair(second, mate, -gained);
    }
    m_state.apply(round, exchange);
    bookSeat(round, first, exchange.second, 1);
    bookSeat(round, second, exchange.first, 1);

    constexpr int shortestTabu = 4;
    constexpr int longestTabu = 30;
    tabuUntil(round, first, second) = m_step + shortestTabu + random.below(longestTabu - shortestTabu);
    m_work += 300 + 8.0 * static_cast<double>(m_players);
}

/// Random swaps, to leave a part of the search space that holds nothing better.
void Untangler::shake(Random& random) {
    for (int turn = 0; turn < 2 * m_state.roundCount(); ++turn) {
        const int round = random.below(m_state.roundCount());
        const Evaluator& teams = m_state.round(round);
        const int units = teams.problem().unitCount();
        const Swap swap{round, random.below(units), random.below(units)};
        if (m_singles[round][swap.first] >= 0 && m_singles[round][swap.second] >= 0 &&
            teams.teamOf(swap.first) != teams.teamOf(swap.second) && teams.countChange(exchangeOf(swap)).violation == 0)
            make(swap, random);
    }
    m_fewest = m_state.repeats();
    m_lastGain = m_step;
}

Exchange Untangler::exchangeOf(const Swap& swap) const {
    Exchange exchange;
    exchange.reset(m_state.round(swap.round).teamOf(swap.first), m_state.round(swap.round).teamOf(swap.second));
    exchange.fromFirst.add(swap.first);
    exchange.fromSecond.add(swap.second);
    return exchange;
}

void Untangler::bookPair(int first, int second, int weight) {
    for (int round = 0; round < m_state.roundCount(); ++round) {
        if (const TeamIndex team = m_teamOf[round][second]; team != nowhere)
            load(round, first, team) += weight;
        if (const TeamIndex team = m_teamOf[round][first]; team != nowhere)
            load(round, second, team) += weight;
    }
}

void Untangler::bookSeat(int round, int number, TeamIndex team, int sign) {
    m_teamOf[round][number] = sign > 0 ? team : nowhere;
    for (int other = 0; other < static_cast<int>(m_players); ++other)
        load(round, other, team) += sign * m_state.meetings().of(number, other);
}

std::int64_t& Untangler::tabuUntil(int round, int first, int second) {
    return m_tabuUntil[(round * m_players + std::min(first, second)) * m_players + std::max(first, second)];
}

} // namespace evensides::solve
