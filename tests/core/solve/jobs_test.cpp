#include "core/pipeline/form_teams.h"
#include "core/roster/edits.h"
#include "core/solve/milp/assignment_model.h"
#include "core/solve/milp/glpk_solver.h"
#include "core/solve/model/objective.h"
#include "core/solve/proof/bound.h"
#include "core/solve/proof/cover.h"
#include "tests/core/solve/brute_force.h"
#include "tests/core/solve/defined_jobs.h"
#include "tests/support/made_up.h"

#include <gtest/gtest.h>

namespace evensides::test {
namespace {

const QList<Job> undividedJobs{Job::NeverAlone, Job::Same,        Job::Alike,  Job::Positions,
                               Job::Available,  Job::Unavailable, Job::Wishes, Job::Fixed};

Project projectWithJobs(const QList<Job>& jobs, Random& random) {
    Project project = randomSmallProject(random);
    project.rules.resize(std::min<qsizetype>(project.rules.size(), jobs.size() > 1 ? 1 : 0));
    for (const Job job : jobs)
        addRandomJob(project, job, random);
    return project;
}

void expectModelsAgree(const solve::Problem& problem, std::optional<double> optimum) {
    constexpr double work = 1e10;
    EXPECT_EQ(solve::solveMilp(solve::AssignmentModel::ofRules(problem).value().model(), work, {}).status,
              optimum ? Status::Optimal : Status::Infeasible);
    if (!optimum)
        return;
    EXPECT_LE(solve::remainderBound(problem), *optimum + 1e-9);
    EXPECT_NEAR(solve::solveMilp(solve::AssignmentModel::ofObjective(problem).value().model(), work, {}).objective,
                *optimum, 1e-5 * (1 + *optimum));
    double left = work;
    const double cutoff = *optimum * 1.3 + 0.01;
    EXPECT_NEAR(
        solve::coverBySearch(problem, solve::poolTeams(problem, cutoff, left, {}).value(), cutoff, work, {}).claimed,
        *optimum, 1e-6);
}

/// Says whether there are legal teams.
bool expectOptimum(const Project& project) {
    const std::optional<double> optimum = bruteForceOptimum(project);
    const FormResult result = formTeams({.project = project, .threads = 1});
    EXPECT_EQ(result.verdict.status, optimum ? Status::Optimal : Status::Infeasible);
    if (optimum && result.hasTeams()) {
        EXPECT_TRUE(obeysJobs(project, result.lineup));
        EXPECT_NEAR(result.verdict.objective, *optimum, 1e-6);
    }
    expectModelsAgree(solve::buildProblem(project, result.profile), optimum);
    return optimum.has_value();
}

} // namespace

TEST(JobsAgainstBruteForce, EachAloneGivesTheProvedOptimum) {
    for (const Job job : undividedJobs) {
        int possible = 0;
        for (int seed = 0; seed < 16 && !HasFailure(); ++seed) {
            SCOPED_TRACE("job " + std::to_string(static_cast<int>(job)) + ", seed " + std::to_string(seed));
            Random random(seed, static_cast<int>(job));
            possible += expectOptimum(projectWithJobs({job}, random)) ? 1 : 0;
        }
        EXPECT_GE(possible, 4);
    }
}

TEST(JobsAgainstBruteForce, MixedWithEachOtherAndWithRulesToo) {
    int possible = 0;
    for (int seed = 0; seed < 80 && !HasFailure(); ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        Random random(seed);
        QList<Job> jobs = undividedJobs;
        random.shuffle(jobs);
        possible += expectOptimum(projectWithJobs(jobs.first(2 + random.below(4)), random)) ? 1 : 0;
    }
    EXPECT_GT(possible, 15);
    EXPECT_LT(possible, 70);
}

TEST(JobsAgainstBruteForce, TheCheckOfTheRulesAgreesOnEveryLineup) {
    for (int seed = 0; seed < 24; ++seed) {
        Random random(seed);
        const Project project =
            projectWithJobs({QList{Job::NeverAlone, Job::Same, Job::Positions, Job::Fixed}[seed % 4]}, random);
        const Profile profile = buildProfile(project.roster, project.settings);
        forEveryLineup(project, true, [&](const Lineup& lineup) {
            ASSERT_EQ(assess(project, profile, lineup).isLegal(), obeysJobs(project, lineup)) << "seed " << seed;
        });
    }
}

TEST(JobsAgainstBruteForce, DivisionsAreEachAsGoodAsOnTheirOwn) {
    int possible = 0;
    for (std::uint32_t seed = 0; seed < 20; ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        Random random(seed);
        Project club = madeUpLeague({.players = 13, .teams = 2, .requests = 1, .seed = seed});
        club.settings.embedding = EmbeddingKind::None;
        addRandomJob(club, QList{Job::NeverAlone, Job::Same, Job::Alike, Job::Positions}[seed % 4], random);
        Project young = club;
        Project old = club;
        const ColumnId division = addColumn(club.roster, "Division", ColumnRole::Category);
        club.settings.jobs.append({division, Job::Divide});
        for (qsizetype row = 0; row < club.roster.players.size(); ++row) {
            const PlayerId player = club.roster.players.at(row).id;
            setCell(club.roster, player, division, row % 2 == 0 ? "U8" : "U10");
            removePlayers(row % 2 == 0 ? old : young, {player});
        }
        const auto first = bruteForceOptimum(young);
        const auto second = bruteForceOptimum(old);
        const FormResult result = formTeams({.project = club, .threads = 1});
        ASSERT_EQ(result.verdict.status, first && second ? Status::Optimal : Status::Infeasible);
        if (first && second) {
            ++possible;
            EXPECT_NEAR(result.verdict.objective, *first + *second, 1e-6);
            EXPECT_NEAR(priceLineup(club, result.profile, result.lineup).value_or(-1), *first + *second, 1e-6);
        }
    }
    EXPECT_GT(possible, 8);
}

} // namespace evensides::test
