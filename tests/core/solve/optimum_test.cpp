#include "core/pipeline/form_teams.h"
#include "core/solve/legal/legal_teams.h"
#include "core/solve/milp/assignment_model.h"
#include "core/solve/milp/glpk_solver.h"
#include "core/solve/model/lineups.h"
#include "core/solve/model/objective.h"
#include "core/solve/proof/bound.h"
#include "core/solve/proof/cover.h"
#include "tests/core/solve/brute_force.h"
#include "tests/support/made_up.h"

#include <gtest/gtest.h>

namespace evensides::test {
namespace {

constexpr double ampleWork = 1e10;

/// Calls `check(project, problem, optimum)` on seeded small projects.
template <class Check>
void forSmallProjects(int count, const Check& check) {
    for (int seed = 0; seed < count && !testing::Test::HasFailure(); ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        Random random(seed);
        const Project project = randomSmallProject(random);
        check(project, solve::buildProblem(project, buildProfile(project.roster, project.settings)),
              bruteForceOptimum(project));
    }
}

void expectMinimalConflict(const Project& project, const QList<ConflictItem>& conflict) {
    const auto canBeMet = [&](const QList<ConflictItem>& items) {
        Project part = project;
        for (Rule& rule : part.rules)
            rule.enabled = std::ranges::count(items, rule.id, &ConflictItem::rule) > 0;
        return bruteForceOptimum(part, std::ranges::any_of(items, [](const ConflictItem& item) { return !item.rule; }))
            .has_value();
    };
    EXPECT_FALSE(canBeMet(conflict));
    for (qsizetype index = 0; index < conflict.size(); ++index) {
        QList<ConflictItem> rest = conflict;
        rest.removeAt(index);
        EXPECT_TRUE(canBeMet(rest)) << conflict[index].text.toStdString();
    }
}

} // namespace

TEST(AgainstBruteForce, ThePipelineProvesTheOptimumOrNamesAMinimalConflict) {
    int impossible = 0;
    forSmallProjects(300, [&](const Project& project, const solve::Problem&, std::optional<double> optimum) {
        const FormResult result = formTeams({.project = project, .threads = 1});
        ASSERT_EQ(result.verdict.status, optimum ? Status::Optimal : Status::Infeasible);
        if (optimum) {
            EXPECT_NEAR(result.verdict.objective, *optimum, 1e-7);
            EXPECT_NEAR(definedObjective(project, result.profile, result.lineup), *optimum, 1e-7);
        } else {
            ++impossible;
            expectMinimalConflict(project, result.conflict);
        }
    });
    EXPECT_GT(impossible, 30);
    EXPECT_LT(impossible, 200);
}

TEST(AgainstBruteForce, TheRemainderBoundIsNeverAboveTheOptimum) {
    int reached = 0;
    forSmallProjects(300, [&](const Project&, const solve::Problem& problem, std::optional<double> optimum) {
        const double bound = solve::remainderBound(problem);
        EXPECT_LE(bound, optimum.value_or(solve::infinity) + 1e-9);
        reached += optimum && bound > 0 && solve::reaches(problem, *optimum, bound) ? 1 : 0;
    });
    EXPECT_GT(reached, 0);
}

TEST(AgainstBruteForce, BothWaysOfChoosingTeamsFindTheOptimumUnaided) {
    forSmallProjects(150, [](const Project&, const solve::Problem& problem, std::optional<double> optimum) {
        if (!optimum)
            return;
        const double cutoff = *optimum * 1.3 + 0.01;
        double work = ampleWork;
        const auto pool = solve::poolTeams(problem, cutoff, work, {});
        ASSERT_TRUE(pool);
        for (const auto method : {solve::coverBySearch, solve::coverByMilp}) {
            const solve::Cover cover = method(problem, *pool, cutoff, ampleWork, {});
            ASSERT_TRUE(cover.complete);
            ASSERT_FALSE(cover.assignment.empty());
            EXPECT_NEAR(cover.claimed, *optimum, 1e-6);
            EXPECT_NEAR(solve::Evaluator(problem, cover.assignment).objective(), *optimum, 1e-6);
        }
    });
}

TEST(AgainstBruteForce, TheAssignmentModelAgreesOnRulesAndObjective) {
    forSmallProjects(150, [](const Project&, const solve::Problem& problem, std::optional<double> optimum) {
        const auto rules = solve::AssignmentModel::ofRules(problem).value();
        const solve::MilpResult legal = solve::solveMilp(rules.model(), ampleWork, {});
        ASSERT_EQ(legal.status, optimum ? Status::Optimal : Status::Infeasible);
        if (!optimum)
            return;
        EXPECT_FALSE(solve::isPlainlyImpossible(problem));
        EXPECT_TRUE(solve::Evaluator(problem, rules.assignmentOf(legal.values)).isLegal());
        const auto full = solve::AssignmentModel::ofObjective(problem).value();
        EXPECT_NEAR(solve::solveMilp(full.model(), ampleWork, {}).objective, *optimum, 1e-5);
    });
}

} // namespace evensides::test
