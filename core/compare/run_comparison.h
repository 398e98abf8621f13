#pragma once

#include "core/compare/comparison.h"

namespace evensides {

struct CompareRequest {
    /// From `planComparison`.
    Comparison plan;
    /// Used if still current.
    EmbeddingPtr embedding;
    /// 0 for every core. The result does not depend on it.
    int threads = 0;
};

/// Both are called on the thread that called `runComparison`, and either may be empty.
struct CompareObserver {
    /// The run at work, and the share of the whole comparison that is done.
    std::function<void(int run, double fraction)> progressed;
    /// After each run, when earlier runs may have changed too, and at the end. For options, only at the end.
    std::function<void(const Comparison&)> updated;
};

/// Forms the teams of each run in turn, with one embedding. The present teams and every run's are offered to every run,
/// which takes them if they are better by its own objective and then refines them, so that what differs comes from the
/// setting and not from luck. Yardsticks keep their own teams. After a stop, the runs that were not reached stay
/// unfinished. Under `Varied::Options`, the runs returned are the options.
Comparison runComparison(const CompareRequest& request, const std::stop_token& stop = {},
                         const CompareObserver& observer = {});

} // namespace evensides
