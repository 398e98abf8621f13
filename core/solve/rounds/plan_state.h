#pragma once

#include "core/solve/model/evaluator.h"
#include "core/solve/rounds/rounds_problem.h"

namespace evensides::solve {

/// A plan with its price, kept current move by move. The problem must outlive it.
class PlanState {
public:
    PlanState(const RoundsProblem& problem, const Plan& plan);

    const RoundsProblem& problem() const { return *m_problem; }
    int roundCount() const { return static_cast<int>(m_rounds.size()); }
    const Evaluator& round(int index) const { return m_rounds[index]; }
    /// The earlier ones and those of the plan.
    const Meetings& meetings() const { return m_meetings; }
    Plan plan() const;

    /// Over the plan's meetings, the weight of those of the same pair before it.
    std::int64_t repeats() const { return m_repeats; }
    double objective() const;

    /// What the exchange would add to `repeats`.
    int repeatChange(int round, const Exchange& exchange) const;
    void apply(int round, const Exchange& exchange);

private:
    /// Calls `visit(first, second, joined)` for every two players whom the exchange brings together or parts.
    template <class Visit>
    void forEachChangedPair(int round, const Exchange& exchange, const Visit& visit) const;

    const RoundsProblem* m_problem;
    std::vector<Evaluator> m_rounds;
    Meetings m_meetings;
    std::int64_t m_repeats = 0;
};

/// No plan has fewer `repeats`: those that are left if the meetings are spread evenly over all pairs.
std::int64_t fewestRepeats(const RoundsProblem& problem);

} // namespace evensides::solve
