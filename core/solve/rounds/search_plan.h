#pragma once

#include "core/solve/rounds/rounds_problem.h"
#include "core/support/stop_signal.h"

#include <functional>

namespace evensides::solve {

struct PlanOptions {
    std::uint64_t seed = 1;
    int threads = 1;
    /// Called with the share that is done, on the calling thread.
    std::function<void(double)> onProgress;
};

/// Searches all rounds at once; every round of the result is legal. Without a time limit in `stop` the effort is
/// counted in work, and the result depends on the seed alone.
Plan searchPlan(const RoundsProblem& problem, const PlanOptions& options, const StopSignal& stop);

} // namespace evensides::solve
