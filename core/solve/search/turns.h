#pragma once

#include "core/solve/model/incumbent.h"
#include "core/solve/proof/bound.h"
#include "core/support/parallel.h"
#include "core/support/stop_signal.h"

namespace evensides::solve {

struct SearchPlan {
    /// Shared by all workers. Empty to pace the run by the clock, until the stop signal's time is up.
    std::optional<double> work;
    std::uint64_t seed = 1;
    int threads = 1;
    /// The search ends when it gets this low.
    double bound = 0;
    /// Called with the share that is done, on the calling thread.
    std::function<void(double)> onProgress;
};

/// Lets workers (with `work()` and `best()`) take `step(worker, progress)` in parallel. They meet at fixed shares of
/// the run, where their best goes to the incumbent in a fixed order and `meet(progress)` is called. With a fixed amount
/// of work, the result therefore does not depend on the threads.
template <class Worker, class Step, class Meet>
void runInTurns(const Problem& problem, std::vector<Worker>& workers, const SearchPlan& plan, const StopSignal& stop,
                Incumbent& best, const Step& step, const Meet& meet) {
    constexpr int meetings = 40;
    const int count = static_cast<int>(workers.size());
    const double seconds = stop.secondsLeft().value_or(0);
    const auto progressOf = [&](const Worker& worker) {
        return plan.work ? worker.work() * count / *plan.work : 1 - stop.secondsLeft().value_or(0) / seconds;
    };
    const auto isOver = [&](const Incumbent& found) {
        return stop.raised() || reaches(problem, found.objective(), plan.bound);
    };
    // Starting threads for every turn would take longer than a short run itself.
    constexpr double worthThreads = 1.5e7;
    const int threads = plan.work.value_or(infinity) < worthThreads ? 1 : plan.threads;
    for (int meeting = 1; meeting <= meetings && !isOver(best); ++meeting) {
        const double until = 1.0 * meeting / meetings;
        runInParallel(count, threads, [&](int index) {
            Worker& worker = workers[index];
            while (progressOf(worker) < until && !isOver(worker.best()))
                step(worker, progressOf(worker));
        });
        for (const Worker& worker : workers) {
            if (worker.best().objective() < best.objective())
                best.offer(Evaluator(problem, worker.best().assignment()));
        }
        meet(until);
        if (plan.onProgress)
            plan.onProgress(until);
    }
}

} // namespace evensides::solve
