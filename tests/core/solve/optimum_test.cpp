#include "core/metrics/request_bound.h"
#include "core/pipeline/form_teams.h"
#include "core/solve/legal/legal_teams.h"
#include "core/solve/milp/assignment_model.h"
#include "core/solve/milp/glpk_solver.h"
#include "core/solve/model/lineups.h"
#include "core/solve/model/objective.h"
#include "core/solve/model/weights.h"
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

TEST(AgainstBruteForce, ALimitOnMovesGivesTheBestTeamsWithinItOrTheFewestMovesThatWillDo) {
    int tooFew = 0;
    for (int seed = 0; seed < 120 && !HasFailure(); ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        Random random(seed);
        Project project = randomSmallProject(random);
        project.settings.method = Method::Hybrid;
        const int teams = static_cast<int>(teamSizes(project.settings.sizing, project.roster.activeCount()).size());
        project.lineup.teams.resize(teams);
        for (const Player& player : project.roster.players.mid(1))
            project.lineup.places.insert(player.id, TeamId{random.below(teams)});
        const auto movesTo = [&](const Lineup& lineup) {
            const auto moves = [&](PlayerId player) { return lineup.teamOf(player) != project.lineup.teamOf(player); };
            return static_cast<int>(
                std::count_if(project.lineup.places.keyBegin(), project.lineup.places.keyEnd(), moves));
        };
        const Profile profile = buildProfile(project.roster, project.settings);
        std::map<int, double> bestByMoves;
        forEveryLineup(project, true, [&](const Lineup& lineup) {
            if (!assess(project, profile, lineup).isLegal())
                return;
            const int moves = movesTo(lineup);
            double& best = bestByMoves.try_emplace(moves, solve::infinity).first->second;
            best = std::min(best,
                            definedObjective(project, profile, lineup) + solve::weights::movedPlayer * moves / teams);
        });
        FormRequest request{.project = project, .goal = Goal::Keep, .threads = 1, .mostMoves = random.below(4)};
        double optimum = solve::infinity;
        for (const auto& [moves, objective] : bestByMoves)
            optimum = moves <= request.mostMoves ? std::min(optimum, objective) : optimum;

        const FormResult result = formTeams(request);
        ASSERT_EQ(result.verdict.status, optimum < solve::infinity ? Status::Optimal : Status::Infeasible);
        if (result.hasTeams()) {
            EXPECT_NEAR(result.verdict.objective, optimum, 1e-7);
        } else if (!bestByMoves.empty()) {
            ++tooFew;
            request.moreMovesIfNeeded = true;
            EXPECT_EQ(movesTo(formTeams(request).lineup), bestByMoves.begin()->first);
        }
    }
    EXPECT_GT(tooFew, 10);
}

TEST(AgainstBruteForce, NoTeamsGrantMoreRequestsThanAreSaidToBePossible) {
    int exact = 0;
    for (std::uint32_t seed = 0; seed < 60; ++seed) {
        Project project = madeUpLeague(
            {.players = 7, .teams = 2 + static_cast<int>(seed % 2), .requests = 1 + seed % 3 * 0.7, .seed = seed});
        project.settings.mutualOnly = seed % 5 == 0;
        const Profile profile = buildProfile(project.roster, project.settings);
        int most = 0;
        forEveryLineup(project, true, [&](const Lineup& lineup) {
            most = std::max(most, assess(project, profile, lineup).metrics.requestsGranted);
        });
        EXPECT_GE(requestsPossible(project), most) << "seed " << seed;
        exact += requestsPossible(project) == most ? 1 : 0;
    }
    EXPECT_GT(exact, 40);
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
