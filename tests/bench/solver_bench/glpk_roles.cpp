// What GLPK gains in each job that it could have. The solver gives it only those where it pays.

#include "core/solve/milp/assignment_model.h"
#include "core/solve/milp/glpk_solver.h"
#include "core/solve/proof/cover.h"
#include "core/solve/solver.h"
#include "tests/bench/solver_bench/leagues.h"

#include <benchmark/benchmark.h>

#include <map>

namespace evensides::bench {
namespace {

constexpr double secondsEach = 1;

solve::Problem problemFor(const benchmark::State& timing) {
    return problemOf(plainLeague({static_cast<int>(timing.range(0)), static_cast<int>(timing.range(1)), 5,
                                  static_cast<double>(timing.range(2)) / 10, false}));
}

solve::Solution shortSearch(const solve::Problem& problem, std::uint64_t seed) {
    return solve::solveProblem(problem, {.seed = seed, .draftOnly = true}, {});
}

/// Proving from the same pool, by GLPK or by depth-first search.
void glpkProof(benchmark::State& timing) {
    const solve::Problem problem = problemFor(timing);
    const double cutoff = solve::solveProblem(problem, {}, {}).objective * (1 + 1e-6);
    double work = solve::infinity;
    const solve::TeamPool pool = solve::poolTeams(problem, cutoff, work, {}).value();
    const auto method = timing.range(3) != 0 ? solve::coverByMilp : solve::coverBySearch;
    for ([[maybe_unused]] auto iteration : timing)
        timing.counters["proved"] =
            method(problem, pool, cutoff, solve::infinity, StopSignal({}, secondsEach)).complete ? 1 : 0;
    timing.counters["pool"] = static_cast<double>(pool.candidates.size());
}
BENCHMARK(glpkProof)
    ->ArgNames({"players", "teams", "requestsPer10", "glpk"})
    ->ArgsProduct({{20, 28}, {4}, {0}, {0, 1}})
    ->ArgsProduct({{24}, {8}, {0, 10}, {0, 1}})
    ->Iterations(1)
    ->Unit(benchmark::kMillisecond);

/// After a short search, a second more of search: the objective as a share of what it was.
void glpkRivalSearch(benchmark::State& timing) {
    const solve::Problem problem = problemFor(timing);
    const solve::Solution start = shortSearch(problem, 1);
    for ([[maybe_unused]] auto iteration : timing)
        timing.counters["share"] =
            solve::solveProblem(problem, {.start = start.assignment}, StopSignal({}, secondsEach)).objective /
            start.objective;
}

/// The same second, spent on the assignment model of three teams at a time.
void glpkFewTeams(benchmark::State& timing) {
    const solve::Problem problem = problemFor(timing);
    const solve::Solution start = shortSearch(problem, 1);
    solve::Incumbent best;
    best.offer({problem, start.assignment});
    for ([[maybe_unused]] auto iteration : timing) {
        const StopSignal stop({}, secondsEach);
        for (solve::TeamIndex first = 0; !stop.raised(); first = (first + 1) % (problem.teamCount() - 2)) {
            solve::Problem part = problem;
            for (solve::UnitIndex unit = 0; unit < part.unitCount(); ++unit) {
                const solve::TeamIndex team = best.assignment()[unit];
                part.units[unit].restricted = true;
                part.units[unit].allowed =
                    team >= first && team < first + 3 ? std::vector{first, first + 1, first + 2} : std::vector{team};
            }
            const auto model = solve::AssignmentModel::ofObjective(part).value();
            const solve::MilpResult result = solve::solveMilp(model.model(), solve::infinity, stop.share(0.5));
            if (result.status == Status::Optimal || result.status == Status::Feasible)
                best.offer({problem, model.assignmentOf(result.values)});
        }
    }
    timing.counters["share"] = best.objective() / start.objective;
}

/// The same second, half for more short searches and half for choosing among all their teams.
void glpkRecombine(benchmark::State& timing) {
    const solve::Problem problem = problemFor(timing);
    const solve::Solution start = shortSearch(problem, 1);
    for ([[maybe_unused]] auto iteration : timing) {
        const StopSignal stop({}, secondsEach);
        const StopSignal collecting = stop.share(0.5);
        std::map<solve::UnitSet, solve::TeamPool::Candidate> seen;
        double best = start.objective;
        for (std::uint64_t seed = 1; !collecting.raised(); ++seed) {
            const solve::Evaluator state(problem, shortSearch(problem, seed).assignment);
            best = std::min(best, state.objective());
            for (solve::TeamIndex team = 0; team < problem.teamCount(); ++team) {
                const std::span<const double> deviations = state.imbalance().deviationsOf(team);
                solve::TeamPool::Candidate candidate{.deviations = {deviations.begin(), deviations.end()}};
                for (const solve::UnitIndex unit : state.members(team))
                    candidate.units |= solve::UnitSet{1} << unit;
                seen[candidate.units] = candidate;
            }
        }
        solve::TeamPool pool{.classes = problem.teamClasses()};
        for (const auto& [units, candidate] : seen)
            pool.candidates.push_back(candidate);
        timing.counters["shareBeforeGlpk"] = best / start.objective;
        timing.counters["share"] =
            std::min(best, solve::coverByMilp(problem, pool, best, solve::infinity, stop).claimed) / start.objective;
    }
}

void midSizedLeagues(benchmark::internal::Benchmark* benchmark) {
    benchmark->ArgNames({"players", "teams", "requestsPer10"})->Args({60, 5, 0})->Args({64, 16, 0});
    benchmark->Iterations(1)->Unit(benchmark::kMillisecond);
}
BENCHMARK(glpkRivalSearch)->Apply(midSizedLeagues);
BENCHMARK(glpkFewTeams)->Apply(midSizedLeagues);
BENCHMARK(glpkRecombine)->Apply(midSizedLeagues);

} // namespace
} // namespace evensides::bench
