#pragma once

#include "core/solve/model/problem.h"
#include "core/support/stop_signal.h"

namespace evensides::solve {

/// `Warm` replays the last stretch of the annealing, and so can leave a shallow optimum. `Cold` only polishes.
enum class Warmth { Warm, Cold };

/// A short search near a legal assignment, on one thread and counted in work. Returns the best that it met, which is
/// `start` itself unless another is better.
Assignment refine(const Problem& problem, const Assignment& start, Warmth warmth, std::uint64_t seed,
                  const StopSignal& stop);

} // namespace evensides::solve
