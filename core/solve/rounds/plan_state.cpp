#include "core/solve/rounds/plan_state.h"

#include <algorithm>

namespace evensides::solve {

PlanState::PlanState(const RoundsProblem& problem, const Plan& plan)
    : m_problem(&problem), m_meetings(problem.earlier) {
    for (const RoundProblem& round : problem.rounds) {
        const Evaluator& state = m_rounds.emplace_back(round.problem, plan[m_rounds.size()]);
        std::vector<std::vector<int>> teams(round.problem.teams.size());
        for (int row = 0; row < round.problem.playerCount(); ++row) {
            std::vector<int>& mates = teams[state.teamOf(round.problem.unitOfPlayer[row])];
            for (const int mate : mates) {
                m_repeats += m_meetings.of(mate, round.numbers[row]);
                m_meetings.add(mate, round.numbers[row], Meetings::once);
            }
            mates.push_back(round.numbers[row]);
        }
    }
}

Plan PlanState::plan() const {
    Plan assignments;
    for (const Evaluator& state : m_rounds)
        assignments.push_back(state.assignment());
    return assignments;
}

double PlanState::objective() const {
    double sum = m_problem->repeatCost * static_cast<double>(m_repeats) / Meetings::once;
    for (const Evaluator& state : m_rounds)
        sum += state.objective() / state.problem().softUnit();
    return sum;
}

template <class Visit>
void PlanState::forEachChangedPair(int round, const Exchange& exchange, const Visit& visit) const {
    const std::vector<int>& numbers = m_problem->rounds[round].numbers;
    const std::vector<Unit>& units = m_rounds[round].problem().units;
    const auto pairUp = [&](int number, const UnitList& movers, bool joined) {
        for (const UnitIndex mover : movers) {
            for (const int row : units[mover].players)
                visit(number, numbers[row], joined);
        }
    };
    const auto changeTeam = [&](TeamIndex team, const UnitList& leaving, const UnitList& coming) {
        for (const UnitIndex stayer : m_rounds[round].members(team)) {
            if (leaving.contains(stayer))
                continue;
            for (const int row : units[stayer].players) {
                pairUp(numbers[row], leaving, false);
                pairUp(numbers[row], coming, true);
            }
        }
    };
    changeTeam(exchange.first, exchange.fromFirst, exchange.fromSecond);
    changeTeam(exchange.second, exchange.fromSecond, exchange.fromFirst);
}

int PlanState::repeatChange(int round, const Exchange& exchange) const {
    int change = 0;
    forEachChangedPair(round, exchange, [&](int first, int second, bool joined) {
        const int weight = m_meetings.of(second, first);
        change += joined ? weight : Meetings::once - weight;
    });
    return change;
}

void PlanState::apply(int round, const Exchange& exchange) {
    m_repeats += repeatChange(round, exchange);
    forEachChangedPair(round, exchange, [&](int first, int second, bool joined) {
        m_meetings.add(first, second, joined ? Meetings::once : -Meetings::once);
    });
    m_rounds[round].apply(exchange);
}

std::int64_t fewestRepeats(const RoundsProblem& problem) {
    const auto pairsAmong = [](std::int64_t count) { return count * (count - 1) / 2; };
    std::int64_t meetings = 0;
    for (const RoundProblem& round : problem.rounds) {
        for (const int size : round.problem.plannedSizes())
            meetings += pairsAmong(size);
    }
    const std::int64_t pairs = std::max<std::int64_t>(1, pairsAmong(problem.earlier.playerCount()));
    const std::int64_t each = meetings / pairs;
    return Meetings::once * (pairs * pairsAmong(each) + meetings % pairs * each);
}

} // namespace evensides::solve
