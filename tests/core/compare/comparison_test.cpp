#include "core/compare/measures.h"
#include "core/compare/run_comparison.h"
#include "core/compare/sweep.h"
#include "core/metrics/team_matching.h"
#include "core/roster/edits.h"
#include "core/support/error.h"
#include "tests/support/made_up.h"
#include "tests/support/printers.h"

#include <gmock/gmock.h>

namespace evensides {
namespace {

Project smallLeague() {
    Project project = test::madeUpLeague({.players = 12, .teams = 3, .requests = 1, .wholeRatings = false});
    project.settings.embedding = EmbeddingKind::None;
    return project;
}

Comparison compared(const Project& project, const Sweep& sweep) {
    return runComparison({planComparison(project, sweep)});
}

TEST(Comparison, PlansOneRunForEachDistinctValue) {
    const Project project = smallLeague();
    const SkillId skill = project.roster.skills[1].id;
    const Comparison plan =
        planComparison(project, {.varied = Varied::SkillWeight, .skill = skill, .values = {0, 2, 2}});
    ASSERT_EQ(plan.runs.size(), 2);
    EXPECT_EQ(plan.runs[1].settings.weightOf(skill), 2);
    EXPECT_EQ(plan.runs[1].settings.alpha, project.settings.alpha);
    EXPECT_EQ(plan.settingName, "Weight of Defense");
    EXPECT_THROW(planComparison(project, {.values = {1.5}}), InputError);
    EXPECT_THROW(planComparison(project, {}), InputError);
}

TEST(Comparison, NoRunIsBeatenOnItsOwnObjectiveAndVerdictsHold) {
    // Too little time for the search, so that runs have something to learn from each other.
    Project project = test::madeUpLeague({.players = 90, .teams = 9, .requests = 1, .wholeRatings = false});
    project.settings.embedding = EmbeddingKind::None;
    project.settings.timeLimit = 0.05;
    const Comparison comparison = compared(project, {.values = {0.5, 0.501, 0.502, 0.503, 0.504}});
    for (int index = 0; index < comparison.runs.size(); ++index) {
        const FormResult& result = comparison.runs[index].result;
        ASSERT_TRUE(comparison.runs[index].hasTeams());
        Project adopted = project;
        adoptRun(adopted, comparison, index);
        EXPECT_FALSE(isStale(adopted));
        EXPECT_FALSE(isChangedByHand(adopted));
        EXPECT_NEAR(priceLineup(adopted, result.profile, result.lineup).value(), result.verdict.objective, 1e-7);
        EXPECT_LE(result.verdict.bound, result.verdict.objective);
        for (const ComparisonRun& other : comparison.runs)
            EXPECT_GE(priceLineup(adopted, result.profile, other.result.lineup).value(),
                      result.verdict.objective - 1e-7);
    }
}

TEST(Comparison, AYardstickKeepsItsOwnTeams) {
    const Project project = smallLeague();
    const Comparison comparison =
        compared(project, {.varied = Varied::Method, .methods = {Method::Hybrid, Method::Snake}});
    const ComparisonRun& snake = comparison.runs[1];
    EXPECT_FALSE(snake.sameAs);
    EXPECT_NEAR(snake.figures.metrics.skillGap,
                assess(project, comparison.profile, snakeDraft(comparison.profile, 3)).metrics.skillGap, 1e-12);
}

TEST(Comparison, EqualTeamsAreMarked) {
    const Comparison comparison =
        compared(test::projectWithRatings({{10}, {20}, {30}, {40}}, 2), {.values = {0, 0.5, 1}});
    EXPECT_FALSE(comparison.runs[0].sameAs);
    EXPECT_EQ(comparison.runs[2].sameAs, 0);
    EXPECT_EQ(comparison.runs[2].result.verdict.status, Status::Optimal);
}

TEST(Comparison, TheFrontHoldsTheRunsThatNoOtherBeatsOnBothAims) {
    Project project = test::projectWithRatings({{10}, {20}, {30}, {40}}, 2);
    const auto id = [&](int row) { return project.roster.players[row].id; };
    setLink(project.roster, {id(0), id(1)});
    Comparison comparison = planComparison(project, {.varied = Varied::Chemistry, .values = {0, 0.5, 1}});
    // P1 with P2 grants the request, with P4 is even, and with P3 is neither.
    for (int mate = 1; mate <= 3; ++mate) {
        ComparisonRun& run = comparison.runs[mate - 1];
        run.finished = true;
        run.result.lineup.teams.resize(2);
        for (int row = 0; row < 4; ++row)
            run.result.lineup.places.insert(id(row), TeamId{row == 0 || row == mate ? 0 : 1});
        run.result.assessment = assess(project, comparison.profile, run.result.lineup);
    }
    measureRuns(comparison);
    EXPECT_EQ(comparison.tradeOffY.key, "requests_granted");
    EXPECT_TRUE(comparison.runs[0].onParetoFront);
    EXPECT_FALSE(comparison.runs[1].onParetoFront);
    EXPECT_TRUE(comparison.runs[2].onParetoFront);
}

TEST(Comparison, RunsShareOneEmbedding) {
    Project project = smallLeague();
    project.settings.embedding = EmbeddingKind::Gcn;
    const Comparison comparison = compared(project, {.values = {0, 1}});
    ASSERT_TRUE(comparison.runs[0].result.embedding);
    EXPECT_EQ(comparison.runs[0].result.embedding, comparison.runs[1].result.embedding);
}

TEST(Comparison, AStopKeepsTheRunsSoFar) {
    std::stop_source stop;
    const Comparison comparison =
        runComparison({planComparison(smallLeague(), {.values = {0, 0.5, 1}})}, stop.get_token(),
                      {.updated = [&](const Comparison&) { stop.request_stop(); }});
    EXPECT_TRUE(comparison.runs[0].hasTeams());
    EXPECT_FALSE(comparison.runs[1].finished);
    EXPECT_FALSE(comparison.measures.front().values[1]);
}

TEST(Comparison, PinsAndLocksOutlastTheMatchingOfTeamNumbers) {
    Project project = smallLeague();
    project.lineup = test::dealtLineup(project.roster, 3);
    const PlayerId pinned = project.roster.players[0].id;
    const PlayerId locked = project.roster.players[1].id;
    addRule(project, Pin{pinned, TeamId{2}});
    project.lineup.locked.insert(locked);
    for (const ComparisonRun& run : compared(project, {.varied = Varied::Chemistry, .values = {0, 0.5, 1}}).runs) {
        EXPECT_EQ(run.result.lineup.teamOf(pinned), TeamId{2});
        EXPECT_EQ(run.result.lineup.teamOf(locked), TeamId{1});
    }
}

TEST(Comparison, OnlyChangesThatMatterOutdateIt) {
    Project project = smallLeague();
    const Comparison plan = planComparison(project, {.values = {0, 1}});
    project.settings.alpha = 0.9;
    project.lineup = test::dealtLineup(project.roster, 3);
    EXPECT_FALSE(isOutdated(plan, project));
    Project withLock = project;
    withLock.lineup.locked.insert(project.roster.players[0].id);
    EXPECT_TRUE(isOutdated(plan, withLock));
    project.settings.chemistry = 0.9;
    EXPECT_TRUE(isOutdated(plan, project));
}

TEST(Comparison, ARunThatFormingTeamsDoesNotRepeatSaysSo) {
    int repeated = 0;
    int borrowed = 0;
    for (std::uint32_t seed = 1; seed <= 4; ++seed) {
        // Coarse ratings leave many equally good teams, of which all runs take the first that was found.
        Project project = test::madeUpLeague({.players = 12, .teams = 3, .skills = 2, .requests = 0.3, .seed = seed});
        project.settings.embedding = EmbeddingKind::None;
        const Comparison comparison = compared(project, {.varied = Varied::Chemistry, .values = {0.05, 0}});
        bool allRepeat = true;
        for (const ComparisonRun& run : comparison.runs) {
            project.settings = run.settings;
            const bool same = sameTeams(formTeams({.project = project}).lineup, run.result.lineup);
            EXPECT_EQ(run.result.verdict.repeatable, same) << seed;
            ++(same ? repeated : borrowed);
            allRepeat &= same;
        }
        EXPECT_EQ(repeatabilityNote(comparison).isEmpty(), allRepeat) << seed;
    }
    EXPECT_GT(repeated, 0);
    EXPECT_GT(borrowed, 0);
}

TEST(Comparison, WithoutSkillsOnlyWishesAreMeasured) {
    Project project = test::projectWithRatings({{}, {}, {}, {}}, 2);
    const Sweep friends{.varied = Varied::Chemistry, .values = {0, 1}};
    EXPECT_FALSE(planComparison(project, friends).measures.isEmpty());
    setLink(project.roster, {project.roster.players[0].id, project.roster.players[1].id});
    const Comparison plan = planComparison(project, friends);
    EXPECT_EQ(plan.measures.size(), 3);
    EXPECT_EQ(plan.tradeOffX.key, "askers_with_none");
    EXPECT_EQ(plan.tradeOffY.key, "requests_granted");
    EXPECT_EQ(everyMeasure(plan.profile, {}, assess(project, plan.profile, {})).front().key, "skill_gap");
}

} // namespace
} // namespace evensides
