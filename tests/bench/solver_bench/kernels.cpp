#include "core/solve/legal/legal_teams.h"
#include "core/solve/search/moves.h"
#include "core/solve/search/subset_move.h"
#include "tests/bench/solver_bench/leagues.h"

#include <benchmark/benchmark.h>

namespace evensides::bench {
namespace {

void kernelNearPairs(benchmark::State& timing) {
    constexpr int points = 128;
    std::vector<solve::PointTile> tiles(points / solve::PointTile::lanes);
    Random random(1);
    for (solve::PointTile& tile : tiles) {
        for (auto& axis : tile.coordinates)
            std::ranges::generate(axis, [&] { return static_cast<float>(random.normal()); });
        std::ranges::generate(tile.team, [&] { return random.below(20); });
        tile.reach.fill(0.05F);
    }
    std::vector<solve::NearPair> found;
    for ([[maybe_unused]] auto iteration : timing) {
        found.clear();
        solve::findNearPairs(tiles, static_cast<int>(timing.range(0)), points, found);
    }
    timing.SetItemsProcessed(timing.iterations() * points * (points - 1) / 2);
}
BENCHMARK(kernelNearPairs)->ArgName("axes")->Arg(6)->Arg(12);

/// Items are players: a constant rate means linear time.
void kernelSubsetScan(benchmark::State& timing) {
    const int players = static_cast<int>(timing.range(0));
    const solve::Problem problem = problemOf(plainLeague({players, players / 12, 6, 0, false}));
    Random random(1);
    const solve::Evaluator state(problem, solve::deal(problem, random));
    const solve::PrincipalAxes axes(problem);
    solve::SubsetScanner scanner(axes);
    for ([[maybe_unused]] auto iteration : timing)
        benchmark::DoNotOptimize(scanner.scan(state, 3, 220, random));
    timing.SetItemsProcessed(timing.iterations() * players);
}
BENCHMARK(kernelSubsetScan)->ArgName("players")->Arg(120)->Arg(1200)->Arg(12000)->Unit(benchmark::kMicrosecond);

void kernelPriceSwap(benchmark::State& timing) {
    const int players = static_cast<int>(timing.range(0));
    const solve::Problem problem = problemOf(plainLeague({players, players / 12, 6, 2.5, false}));
    Random random(1);
    const solve::Evaluator state(problem, solve::deal(problem, random));
    solve::Exchange exchange;
    for ([[maybe_unused]] auto iteration : timing) {
        const solve::UnitIndex unit = random.below(players);
        solve::proposeSwap(state, unit, solve::temptingTeam(state, unit, random), random, exchange);
        benchmark::DoNotOptimize(state.change(exchange));
    }
}
BENCHMARK(kernelPriceSwap)->ArgName("players")->Arg(120)->Arg(1200)->Arg(12000);

} // namespace
} // namespace evensides::bench
