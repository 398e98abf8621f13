#include "core/solve/search/refine.h"

#include "core/solve/search/annealer.h"

#include <cmath>

namespace evensides::solve {

Assignment refine(const Problem& problem, const Assignment& start, Warmth warmth, std::uint64_t seed,
                  const StopSignal& stop) {
    if (problem.teamCount() < 2)
        return start;
    const bool warm = warmth == Warmth::Warm;
    // About a tenth of a whole run when warm.
    const double work = (warm ? 1e7 : 2.5e6) * std::sqrt(problem.unitCount());
    const double from = warm ? 0.75 : Schedule::polishFrom;
    const PrincipalAxes axes(problem);
    const Schedule schedule(problem);
    Annealer chain(Evaluator(problem, start), axes, Incumbent(), Random(seed), 1, 1);
    while (chain.work() < work && !stop.raised())
        chain.step(schedule.at(std::lerp(from, 1.0, chain.work() / work)));
    return chain.best().assignment();
}

} // namespace evensides::solve
