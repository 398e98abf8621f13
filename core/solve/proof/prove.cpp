#include "core/solve/proof/prove.h"

#include "core/solve/proof/cover.h"

#include <cmath>

namespace evensides::solve {

double improveAndProve(const Problem& problem, Incumbent& best, double work, const StopSignal& stop) {
    const auto cutoff = [&] { return best.objective() - 1e-9 * (problem.scale + best.objective()); };
    const auto pool = poolTeams(problem, cutoff(), work, stop);
    if (!pool)
        return 0;

    double bound = 0;
    const auto attempt = [&](const auto& method, double share) {
        const Cover cover = method(problem, *pool, cutoff(), work * share, stop.share(share));
        if (!cover.assignment.empty()) {
            // An answer that the evaluator does not confirm proves nothing.
            const Evaluator state(problem, cover.assignment);
            if (!state.isLegal() ||
                std::abs(state.objective() - cover.claimed) > 1e-6 * (problem.scale + cover.claimed))
                return false;
            best.offer(state);
        }
        bound = cover.complete ? best.objective() : std::max(bound, std::min(cover.bound, best.objective()));
        return cover.complete;
    };
    // GLPK is quick on a small pool. On a large one its LPs cost more than they prune, unless friends are most of the
    // objective: then its bound is the only good one.
    constexpr std::size_t smallPool = 150;
    constexpr std::size_t largestForMilp = 6000;
    const std::size_t size = pool->candidates.size();
    if (size <= smallPool && attempt(coverByMilp, 0.25))
        return bound;
    const bool milpFollows = size > smallPool && size <= largestForMilp;
    if (!attempt(coverBySearch, milpFollows ? 0.6 : 1) && milpFollows)
        attempt(coverByMilp, 0.4);
    return bound;
}

} // namespace evensides::solve
