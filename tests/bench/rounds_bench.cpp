// Usage: rounds_bench [--benchmark_...]
// Plans the social golfers (CSPLib 010) and some rated rosters. "repeats" is the mean over three seeds, and "solved"
// the number of seeds without any.

#include "core/season/plan_rounds.h"
#include "core/season/team_mates.h"
#include "tests/support/made_up.h"

#include <QCoreApplication>

#include <benchmark/benchmark.h>

#include <algorithm>

namespace {

using namespace evensides;

void plan(benchmark::State& state) {
    const auto players = static_cast<int>(state.range(0));
    Project project = test::madeUpLeague({.players = players,
                                          .teams = players / static_cast<int>(state.range(1)),
                                          .skills = static_cast<int>(state.range(3))});
    project.settings.diversityColumns.clear();
    double repeats = 0;
    double solved = 0;
    double worstGap = 0;
    for (project.settings.seed = 1; state.KeepRunning(); ++project.settings.seed) {
        const PlanResult result = planRounds({.project = project, .rounds = static_cast<int>(state.range(2))});
        const qint64 found = TeamMates(result.rounds).totals().repeats;
        repeats += static_cast<double>(found);
        solved += found == 0 && !result.failure ? 1 : 0;
        for (const FormResult& round : result.teams)
            worstGap = std::max(worstGap, round.assessment.metrics.skillGap);
    }
    state.counters["repeats"] = {repeats, benchmark::Counter::kAvgIterations};
    state.counters["solved"] = solved;
    state.counters["worst_skill_gap"] = worstGap;
}

} // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    const QCoreApplication application(argc, argv);
    auto* cases = benchmark::RegisterBenchmark("plan", plan)->ArgNames({"players", "size", "rounds", "skills"});
    for (int weeks = 7; weeks <= 10; ++weeks)
        cases->Args({32, 4, weeks, 0});
    cases->Args({15, 3, 7, 0})->Args({24, 4, 6, 0})->Args({24, 4, 7, 0});
    cases->Args({28, 4, 5, 1})->Args({110, 11, 5, 3})->Args({1000, 5, 10, 3});
    cases->Iterations(3)->MeasureProcessCPUTime()->UseRealTime()->Unit(benchmark::kSecond);
    benchmark::RunSpecifiedBenchmarks();
}
