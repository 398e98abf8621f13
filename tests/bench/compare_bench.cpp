// Usage: compare_bench [ROSTER [TEAMS]] [--benchmark_...]
// Times a sweep of five alphas, on a made-up league of 110 unless a roster is given.

#include "core/compare/run_comparison.h"
#include "core/compare/sweep.h"
#include "core/io/import/import_file.h"
#include "core/support/error.h"
#include "tests/support/made_up.h"

#include <QCoreApplication>

#include <benchmark/benchmark.h>

#include <algorithm>

namespace {

using namespace evensides;

Project benchedProject(const QStringList& arguments) {
    if (arguments.isEmpty())
        return test::madeUpLeague({.players = 110, .teams = 10, .skills = 5, .requests = 1.4});
    Project project = importFile(arguments.front()).project;
    if (arguments.size() > 1)
        project.settings.sizing = TeamCount{arguments[1].toInt()};
    return project;
}

void sweepAlpha(benchmark::State& state, const Comparison& plan) {
    while (state.KeepRunning()) {
        const Comparison comparison = runComparison({plan});
        state.counters["distinct_lineups"] = static_cast<double>(std::ranges::count_if(
            comparison.runs, [](const ComparisonRun& run) { return run.hasTeams() && !run.sameAs; }));
    }
}

} // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    const QCoreApplication application(argc, argv);
    try {
        const Project project = benchedProject(QCoreApplication::arguments().sliced(1));
        const Comparison plan = planComparison(project, defaultSweep(project, Varied::Alpha));
        // Once, so that loading the network counts, as it does for a user.
        benchmark::RegisterBenchmark("five_alphas", sweepAlpha, plan)
            ->Iterations(1)
            ->MeasureProcessCPUTime()
            ->UseRealTime()
            ->Unit(benchmark::kSecond);
        benchmark::RunSpecifiedBenchmarks();
    } catch (const std::exception& error) {
        qCritical("%s", error.what());
        return 2;
    }
}
