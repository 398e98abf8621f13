#include "core/solve/rounds/plan_chain.h"

#include "core/solve/search/moves.h"

#include <cmath>

namespace evensides::solve {

PlanChain::PlanChain(const RoundsProblem& problem, const Plan& start, Random random, double untangleShare,
                     bool onlyRepeats)
    : m_state(problem, start), m_random(random), m_untangleShare(untangleShare), m_onlyRepeats(onlyRepeats),
      m_movesPairs(std::ranges::any_of(problem.rounds.front().problem.tallies, &Tally::neverOne)),
      m_fewestRepeats(fewestRepeats(problem)) {
    if (untangleShare > 0)
        m_untangler.emplace(m_state);
    keepIfBest();
}

void PlanChain::step(double progress) {
    if (m_untangler && (progress >= m_untangleShare || m_state.repeats() <= m_fewestRepeats)) {
        m_untangler.reset();
        m_annealFrom = progress;
    }
    if (m_untangler)
        m_work += m_untangler->step(m_random);
    else
        anneal((progress - m_annealFrom) / (1 - m_annealFrom));
    keepIfBest();
}

void PlanChain::anneal(double cooled) {
    // Repeats settle between these shares of their cost, and balance goes on improving far below.
    const double repeat = m_state.problem().repeatCost;
    const double hottest = std::max(0.4 * repeat, m_onlyRepeats ? 0 : 0.4);
    const double coldest = m_onlyRepeats ? 0.08 * repeat : 0.02;
    const double heat = hottest * std::pow(coldest / hottest, cooled);
    const Measure measure = cooled < 0.6 ? Measure::Smooth : cooled < 0.9 ? Measure::Sharp : Measure::Exact;
    // Long enough to pay for a copy of the plan.
    const int batch = 16 + m_state.roundCount() * m_state.meetings().playerCount() / 8;
    for (int turn = 0; turn < batch; ++turn)
        trySwap(heat * m_random.exponential(), measure);
}

void PlanChain::trySwap(double allowance, Measure measure) {
    const int round = m_random.below(m_state.roundCount());
    const Evaluator& teams = m_state.round(round);
    const Problem& problem = teams.problem();
    const UnitIndex index = m_random.below(problem.unitCount());
    const Unit& unit = problem.units[index];
    m_work += 40;
    const auto propose = !problem.friends.friendsOf(index).empty() && m_random.chance(0.45) ? proposeGroupSwap
                         : m_movesPairs && m_random.chance(0.3)                             ? proposePairSwap
                                                                                            : proposeSwap;
    if (unit.isFixed() || !propose(teams, index, temptingTeam(teams, index, m_random), m_random, m_exchange))
        return;
    const double pricing = 60 + 8.0 * (problem.columnCount() + teams.sizeOf(m_exchange.first)) +
                           10.0 * static_cast<double>(unit.bonds.size() + unit.tallies.size());
    m_work += pricing;
    const Evaluator::CountChange counted = teams.countChange(m_exchange);
    if (counted.violation > 0)
        return;
    double change = m_state.problem().repeatCost * m_state.repeatChange(round, m_exchange) / Meetings::once;
    if (!m_onlyRepeats)
        change += (counted.cost + teams.bondChange(m_exchange) + teams.imbalanceChange(m_exchange, measure)) /
                  problem.softUnit();
    if (change > allowance)
        return;
    m_work += 2 * pricing;
    m_state.apply(round, m_exchange);
}

void PlanChain::keepIfBest() {
    // Rounding must not pass for progress.
    constexpr double tolerance = 1e-9;
    if (const double objective = m_state.objective(); objective < m_bestObjective - tolerance) {
        m_bestObjective = objective;
        m_best = m_state.plan();
    }
}

} // namespace evensides::solve
