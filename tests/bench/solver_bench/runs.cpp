#include "core/pipeline/form_teams.h"
#include "core/roster/edits.h"
#include "tests/bench/solver_bench/leagues.h"

#include <benchmark/benchmark.h>

#include <thread>

namespace evensides::bench {
namespace {

using Clock = std::chrono::steady_clock;

/// The default settings on leagues of every size: what the weights in core/solve/model/weights.h are judged by.
void runCalibration(benchmark::State& timing) {
    Project project = test::madeUpLeague({static_cast<int>(timing.range(0)), static_cast<int>(timing.range(1)), 5,
                                          static_cast<double>(timing.range(2)) / 10, true});
    addRule(project, Spread{test::columnTitled(project.roster, "Gender")});
    FormResult result;
    for ([[maybe_unused]] auto iteration : timing)
        result = formTeams({.project = project});
    if (!result.warnings.isEmpty())
        timing.SkipWithError(qPrintable(result.warnings.front()));
    const Metrics& metrics = result.assessment.metrics;
    timing.counters["gap"] = metrics.skillGap;
    timing.counters["snakeGap"] =
        assess(project, result.profile, snakeDraft(result.profile, static_cast<int>(timing.range(1)))).metrics.skillGap;
    timing.counters["requests"] = metrics.requests;
    timing.counters["granted"] = metrics.requestsGranted;
    timing.counters["alone"] = metrics.askersWithNone;
}
BENCHMARK(runCalibration)
    ->ArgNames({"players", "teams", "requestsPer10"})
    ->Args({14, 2, 10})
    ->Args({28, 7, 10})
    ->Args({60, 5, 14})
    ->Args({120, 10, 14})
    ->Args({360, 30, 14})
    ->Args({1200, 100, 14})
    ->Args({12000, 1000, 25})
    ->Iterations(1)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);

/// Default runs on real-valued ratings: the mean time, and how many of the rosters are proved.
void runProofs(benchmark::State& timing) {
    std::uint32_t seed = 0;
    double slowest = 0;
    for ([[maybe_unused]] auto iteration : timing) {
        const Clock::time_point start = Clock::now();
        const Project project =
            plainLeague({static_cast<int>(timing.range(0)), static_cast<int>(timing.range(1)), 5, 0, false, ++seed});
        timing.counters["proved"] += formTeams({.project = project}).verdict.status == Status::Optimal ? 1 : 0;
        slowest = std::max(slowest, std::chrono::duration<double>(Clock::now() - start).count());
    }
    timing.counters["slowest"] = slowest;
}
BENCHMARK(runProofs)
    ->ArgNames({"players", "teams"})
    ->Args({14, 2})
    ->Args({20, 4})
    ->Args({24, 2})
    ->Args({24, 4})
    ->Args({30, 2})
    ->Args({30, 3})
    ->Args({30, 5})
    ->Args({36, 6})
    ->Iterations(5)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);

/// Presses Stop at moments from the start of a run to well into its search, and reports the longest wait.
void runStop(benchmark::State& timing) {
    const int players = static_cast<int>(timing.range(0));
    Project project =
        test::madeUpLeague({players, std::max(2, players / 12), 6, static_cast<double>(timing.range(1)) / 10, false});
    project.settings.timeLimit = 60;
    double longest = 0;
    double delay = 0.01;
    for ([[maybe_unused]] auto iteration : timing) {
        std::jthread worker([&](const std::stop_token& stop) { formTeams({.project = project}, stop); });
        std::this_thread::sleep_for(std::chrono::duration<double>(delay));
        const Clock::time_point pressed = Clock::now();
        worker.request_stop();
        worker.join();
        longest = std::max(longest, std::chrono::duration<double>(Clock::now() - pressed).count());
        delay *= players > 1000 ? 2.4 : 1.9;
    }
    timing.counters["longestWait"] = longest;
}
BENCHMARK(runStop)
    ->ArgNames({"players", "requestsPer10"})
    ->Args({120, 14})
    ->Args({40, 0})
    ->Args({12000, 0})
    ->Args({12000, 25})
    ->Iterations(8)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);

} // namespace
} // namespace evensides::bench
