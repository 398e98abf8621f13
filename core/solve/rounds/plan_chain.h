#pragma once

#include "core/solve/rounds/untangler.h"

#include <optional>

namespace evensides::solve {

/// One search for a plan: first for few repeats alone, then simulated annealing on the whole objective.
class PlanChain {
public:
    /// `untangleShare` of the run at most goes to the repeats alone. `onlyRepeats` says that nothing else has a cost.
    PlanChain(const RoundsProblem& problem, const Plan& start, Random random, double untangleShare, bool onlyRepeats);
    Q_DISABLE_COPY_MOVE(PlanChain)
    ~PlanChain() = default;

    /// One step of the tabu search, or a batch of swaps. `progress` runs from 0 to 1.
    void step(double progress);

    /// About one unit a nanosecond, but counted, so that runs repeat.
    double work() const { return m_work; }
    const Plan& best() const { return m_best; }
    double bestObjective() const { return m_bestObjective; }

private:
    void anneal(double cooled);
    void trySwap(double allowance, Measure measure);
    void keepIfBest();

    PlanState m_state;
    Random m_random;
    double m_untangleShare;
    bool m_onlyRepeats;
    bool m_movesPairs;
    std::int64_t m_fewestRepeats;
    std::optional<Untangler> m_untangler;
    double m_annealFrom = 0;
    double m_work = 0;
    Exchange m_exchange;
    Plan m_best;
    double m_bestObjective = infinity;
};

} // namespace evensides::solve
