#include "core/roster/edits.h"
#include "core/solve/legal/legal_teams.h"
#include "core/solve/model/objective.h"
#include "core/solve/model/weights.h"
#include "core/solve/search/moves.h"
#include "core/solve/search/subset_move.h"
#include "tests/core/solve/brute_force.h"
#include "tests/support/made_up.h"

#include <gtest/gtest.h>

#include <set>

namespace evensides::test {
namespace {

solve::Problem problemOf(const Project& project) {
    return solve::buildProblem(project, buildProfile(project.roster, project.settings));
}

double squaredDeviations(const solve::Evaluator& state) {
    double sum = 0;
    for (solve::TeamIndex team = 0; team < state.problem().teamCount(); ++team) {
        for (const double deviation : state.imbalance().deviationsOf(team))
            sum += deviation * deviation;
    }
    return sum;
}

} // namespace

TEST(Evaluator, PredictsWhatARecountFindsAfterEveryMove) {
    for (int seed = 0; seed < 100; ++seed) {
        Random random(seed);
        const Project project = randomSmallProject(random);
        const Profile profile = buildProfile(project.roster, project.settings);
        solve::Problem problem = problemOf(project);
        solve::addMoveCosts(problem, dealtLineup(project.roster, 2), profile);
        solve::addRepeatCosts(problem, dealtLineup(project.roster, 2), profile);
        solve::Evaluator state(problem, solve::deal(problem, random));
        for (int move = 0; move < 50; ++move) {
            const solve::UnitIndex unit = random.below(problem.unitCount());
            const auto propose = move % 2 == 0 ? solve::proposeSwap : solve::proposeGroupSwap;
            solve::Exchange exchange;
            if (!propose(state, unit, solve::otherTeam(problem, state.teamOf(unit), random), random, exchange))
                continue;
            const solve::Evaluator before = state;
            state.apply(exchange);
            const solve::Evaluator fresh(problem, state.assignment());
            ASSERT_NEAR(before.objective() + before.change(exchange).cost, fresh.objective(), 1e-8) << seed;
            ASSERT_EQ(before.violation() + before.change(exchange).violation, fresh.violation()) << seed;
            ASSERT_NEAR(before.imbalance().value(solve::Measure::Smooth) +
                            before.imbalanceChange(exchange, solve::Measure::Smooth),
                        fresh.imbalance().value(solve::Measure::Smooth), 1e-4 * problem.scale)
                << seed;
        }
    }
}

TEST(NearPairs, AreThoseThatComparingAllPairsFinds) {
    constexpr int lanes = solve::PointTile::lanes;
    constexpr int axes = 5;
    Random random(1);
    std::vector<solve::PointTile> tiles(4);
    for (solve::PointTile& tile : tiles) {
        for (int lane = 0; lane < lanes; ++lane) {
            tile.team[lane] = random.below(3);
            tile.reach[lane] = static_cast<float>(random.below(8)) + 0.25F;
            for (int axis = 0; axis < axes; ++axis)
                tile.coordinates[axis][lane] = static_cast<float>(random.below(6));
        }
    }
    std::set<std::pair<int, int>> expected;
    for (int second = 0; second < 4 * lanes; ++second) {
        for (int first = 0; first < second; ++first) {
            const solve::PointTile& a = tiles[first / lanes];
            const solve::PointTile& b = tiles[second / lanes];
            double distance = 0;
            for (int axis = 0; axis < axes; ++axis)
                distance += std::pow(a.coordinates[axis][first % lanes] - b.coordinates[axis][second % lanes], 2);
            if (a.team[first % lanes] != b.team[second % lanes] &&
                distance < a.reach[first % lanes] + b.reach[second % lanes])
                expected.emplace(first, second);
        }
    }
    std::vector<solve::NearPair> found;
    solve::findNearPairs(tiles, axes, 10'000, found);
    std::set<std::pair<int, int>> got;
    for (const solve::NearPair& pair : found)
        got.emplace(pair.first, pair.second);
    EXPECT_GT(expected.size(), 20U);
    EXPECT_EQ(found.size(), expected.size());
    EXPECT_EQ(got, expected);
}

TEST(PieceCutter, PiecesShareNobodyAndOnlyCheapPartsLeaveTheirGroup) {
    const solve::Problem problem = problemOf(madeUpLeague({.players = 96, .teams = 3, .requests = 2}));
    Random random(1);
    const solve::Evaluator state(problem, solve::deal(problem, random));
    const solve::PrincipalAxes axes(problem);
    solve::PieceCutter cutter(axes);
    int parts = 0;
    for (int round = 0; round < 30; ++round) {
        cutter.restart(problem, random);
        const solve::TeamIndex team = round % 3;
        const std::span<const solve::Piece> pieces = cutter.cut(state, team, 4, 32, random);
        std::set<solve::UnitIndex> seen;
        for (std::size_t index = 0; index < pieces.size(); ++index) {
            solve::Exchange leaving;
            leaving.reset(team, solve::nowhere);
            cutter.addUnits(team, 1U << index, leaving.fromFirst);
            EXPECT_EQ(leaving.fromFirst.size(), pieces[index].players);
            EXPECT_LE(pieces[index].players, 4);
            for (const solve::UnitIndex unit : leaving.fromFirst)
                EXPECT_TRUE(state.teamOf(unit) == team && seen.insert(unit).second);
            const double cost = state.bondChange(leaving) * problem.teamCount() / problem.scale;
            EXPECT_LT(cost, solve::weights::noRequestGranted + solve::weights::refusedRequest)
                << "nobody is left alone";
            EXPECT_NEAR(pieces[index].cost, state.bondChange(leaving), 1e-6);
            parts += cost > 0 ? 1 : 0;
        }
    }
    EXPECT_GT(parts, 10);
}

TEST(SubsetScanner, ItsTradesChangeTheSquaresAsItSays) {
    Project project = madeUpLeague({.players = 96, .teams = 8, .skills = 4, .requests = 1, .wholeRatings = false});
    const solve::Problem problem = problemOf(project);
    Random random(1);
    const solve::Evaluator state(problem, solve::deal(problem, random));
    const solve::PrincipalAxes axes(problem);
    EXPECT_EQ(axes.count(), 5) << "the skills and the spread; strength follows from the skills";
    solve::SubsetScanner scanner(axes);
    scanner.scan(state, 3, 1000, random);
    ASSERT_GT(scanner.trades().size(), 5U);
    for (const solve::SubsetScanner::Trade& trade : scanner.trades()) {
        solve::Exchange exchange;
        scanner.describe(trade, exchange);
        EXPECT_EQ(exchange.fromFirst.size(), 3);
        solve::Evaluator after = state;
        after.apply(exchange);
        EXPECT_NEAR(squaredDeviations(after) - squaredDeviations(state), 2 * trade.change, 1e-3);
    }
}

} // namespace evensides::test
