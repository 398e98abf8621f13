#pragma once

#include "core/roster/lineup.h"
#include "core/solve/model/incumbent.h"
#include "core/support/stop_signal.h"

namespace evensides::solve {

struct SolverOptions {
    /// Any but `Snake`.
    Method method = Method::Hybrid;
    std::uint64_t seed = 1;
    int threads = 1;
    /// Only the first, short search: teams to show while the network trains.
    bool draftOnly = false;
    /// The share of the default work.
    double effort = 1;
    /// A further share, of the search alone: a proof is not given up for it.
    double searchShare = 1;
    /// Where there is one, nothing is proved, and there may be no result although the rules can be met.
    Admission admits;
    /// A legal assignment to start from; may be empty.
    Assignment start;
    /// On the calling thread: the share that is done, whether GLPK's stage has begun, and the best so far.
    std::function<void(double, bool, const Incumbent&)> onProgress;
};

struct Solution {
    Status status = Status::Unknown;
    /// Empty unless the status is optimal or feasible.
    Assignment assignment;
    double objective = 0;
    double bound = 0;
    double milpSeconds = 0;
};

/// In units of about a nanosecond of one core.
double defaultWork(int unitCount);

/// Legal teams first, then search, then a proof where the roster is small. Without a time limit in `stop` the effort is
/// counted in work, and the result depends on the seed alone.
Solution solveProblem(const Problem& problem, const SolverOptions& options, const StopSignal& stop);

} // namespace evensides::solve
