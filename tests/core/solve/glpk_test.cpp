#include "core/solve/milp/glpk_solver.h"
#include "core/support/random.h"

#include <gtest/gtest.h>

namespace evensides::test {
namespace {

/// Even numbers that must add up to an odd one: impossible, but only a vast search shows it.
solve::LinearModel hopelessModel() {
    solve::LinearModel model;
    solve::LinearModel::Terms sum;
    Random random(1);
    for (int i = 0; i < 60; ++i)
        sum.push_back({model.add({.upper = 1, .whole = true}), 2.0 * (1000 + random.below(1000))});
    model.require(sum, 90'001, 90'001);
    return model;
}

} // namespace

TEST(Glpk, MisuseIsAnUnknownResultWithoutOutputAndTheNextModelSolves) {
    solve::LinearModel model;
    const solve::VariableIndex x = model.add({.upper = 10, .cost = 1, .whole = true});
    model.require({{x, 1}, {x, 1}}, 3, 8);
    testing::internal::CaptureStdout();
    const solve::MilpResult misused = solve::solveMilp(model, 1e8, {});
    model.rows.front().terms = {{x, 2}};
    const solve::MilpResult solved = solve::solveMilp(model, 1e8, {});
    EXPECT_EQ(testing::internal::GetCapturedStdout(), "");
    EXPECT_EQ(misused.status, Status::Unknown);
    EXPECT_EQ(solved.status, Status::Optimal);
    EXPECT_EQ(solved.values, std::vector<double>{2});
}

TEST(Glpk, RunningOutOfWorkIsNotTakenForImpossible) {
    EXPECT_EQ(solve::solveMilp(hopelessModel(), 1e7, {}).status, Status::Unknown);
}

TEST(Glpk, EndsWhenTheTimeIsUp) {
    EXPECT_EQ(solve::solveMilp(hopelessModel(), solve::infinity, StopSignal({}, 0.02)).status, Status::Unknown);
}

} // namespace evensides::test
