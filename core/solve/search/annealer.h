#pragma once

#include "core/solve/model/incumbent.h"
#include "core/solve/search/subset_move.h"
#include "core/solve/search/swap_lane.h"

namespace evensides::solve {

/// One chain of simulated annealing over legal assignments. It takes turns between cheap random swaps, which settle
/// friends and tiers, and scans for subset trades, which level the skills.
class Annealer {
public:
    /// `lanes` scans or batches of swaps run side by side on up to `threads` threads; only the lanes bear on the
    /// result.
    Annealer(const Evaluator& start, const PrincipalAxes& axes, Incumbent best, Random random, int lanes, int threads);

    /// One batch of swaps or one round of scans.
    void step(const Phase& phase);

    /// About one unit a nanosecond, but counted, so that runs repeat.
    double work() const;
    const Evaluator& state() const { return m_state; }
    const Incumbent& best() const { return m_best; }
    /// Goes on from another assignment.
    void jumpTo(const Assignment& assignment) { m_state = Evaluator(m_state.problem(), assignment); }

private:
    void trySwaps(const Phase& phase);
    void trySwapsSideBySide(const Phase& phase);
    void tryTrades(const Phase& phase);
    int pickHeadCount();
    double temperature(const Phase& phase) const;
    /// Applies the exchange if it stays legal and costs less than the allowance.
    bool attempt(const SwapLane::Offer& offer, const Phase& phase);
    void apply(const Exchange& exchange);

    Evaluator m_state;
    Incumbent m_best;
    Random m_random;
    int m_threads;
    bool m_hasBonds;
    std::vector<SwapLane> m_lanes;
    std::vector<SubsetScanner> m_scanners;
    /// Subsets grow from single players up to `m_deepest` as small trades run out.
    int m_depth = 1;
    int m_deepest = 1;
    int m_mostPerTeam = 1;
    int m_idleScans = 0;
    /// The most that an exchange is expected to gain apart from its bonds; now and then unlimited.
    double m_hope = 0;
    double m_slowness = 1;
    /// Beside that of the lanes.
    double m_ownWork = 0;
    /// Above 0 when it is the scans' turn.
    double m_scanCredit = 0;
};

} // namespace evensides::solve
