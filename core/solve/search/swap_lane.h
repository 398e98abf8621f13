#pragma once

#include "core/solve/model/evaluator.h"
#include "core/solve/search/schedule.h"
#include "core/support/random.h"

namespace evensides::solve {

/// Proposes swaps and judges exchanges, and counts the work. It never changes the state, so lanes may run side by side.
class alignas(64) SwapLane {
public:
    /// An exchange, and how much it may cost.
    struct Offer {
        Exchange exchange;
        double allowance = 0;
    };

    explicit SwapLane(const Problem& problem);

    /// Fills in a random offer, and says whether it found one that passes.
    bool propose(const Evaluator& state, const Phase& phase, double heat, double hope, Random& random, Offer& offer);
    /// Whether it stays legal and within its allowance. `hope` is the most that it may gain apart from its bonds.
    bool passes(const Evaluator& state, const Offer& offer, const Phase& phase, double hope);

    /// Keeps those of so many proposals that pass, in place of the earlier ones.
    void gather(const Evaluator& state, int proposals, const Phase& phase, double heat, double hope, Random random);
    const std::vector<Offer>& gathered() const { return m_gathered; }

    double workPerSwap() const { return m_workPerSwap; }
    double workPerPrice() const { return m_workPerPrice; }
    double work() const { return m_work; }

private:
    bool proposeAmongFriends(const Evaluator& state, UnitIndex unit, const Phase& phase, double hope, Random& random,
                             Offer& offer);

    Scratch m_scratch;
    bool m_hasBonds;
    /// The first half of a swap is judged by its requests before the second is built.
    bool m_screens;
    bool m_movesPairs;
    std::vector<UnitIndex> m_movable;
    std::vector<Offer> m_gathered;
    double m_workPerSwap = 0;
    double m_workPerPrice = 0;
    double m_work = 0;
};

} // namespace evensides::solve
