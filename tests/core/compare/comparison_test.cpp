#include "core/compare/measures.h"
#include "core/compare/run_comparison.h"
#include "core/compare/sweep.h"
#include "core/metrics/team_matching.h"
#include "core/roster/edits.h"
#include "core/support/error.h"
#include "tests/core/compare/comparing.h"
#include "tests/support/printers.h"

#include <gmock/gmock.h>

#include <algorithm>

namespace evensides {
namespace {

using test::compared;
using test::smallLeague;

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

TEST(Comparison, AlphaShowsWhereItHasAnEffect) {
    // Fine ratings in many skills cannot all be levelled, which leaves alpha something to trade.
    const Project project = test::madeUpLeague({.players = 48, .teams = 8, .skills = 6, .wholeRatings = false});
    const Comparison comparison = compared(project, {.values = {0, 1}});
    EXPECT_FALSE(comparison.runs[1].sameAs);
    const auto priceAt = [&](int judge, int run) {
        Project judging = project;
        judging.settings = comparison.runs[judge].settings;
        return priceLineup(judging, comparison.profile, comparison.runs[run].result.lineup).value();
    };
    EXPECT_LT(priceAt(0, 0), priceAt(0, 1));
    EXPECT_LT(priceAt(1, 1), priceAt(1, 0));
}

TEST(Comparison, LuckDoesNotPassForAnEffect) {
    // Between two teams every alpha gives the same objective, yet no search proves an optimum for so many players.
    const Project project = test::madeUpLeague({.players = 44, .teams = 2, .skills = 8, .wholeRatings = false});
    const Comparison comparison = compared(project, {.values = {0, 1}});
    EXPECT_EQ(comparison.runs[1].sameAs, 0);
}

TEST(Comparison, TheResultDoesNotDependOnTheThreads) {
    const Project project = test::madeUpLeague({.players = 36, .teams = 6, .skills = 5, .wholeRatings = false});
    const Comparison plan = planComparison(project, {.values = {0, 1}});
    const Comparison alone = runComparison({.plan = plan, .threads = 1});
    const Comparison shared = runComparison({.plan = plan, .threads = 3});
    for (const int run : {0, 1})
        EXPECT_EQ(alone.runs[run].result.lineup, shared.runs[run].result.lineup);
}

TEST(Comparison, NoRunIsWorseByItsOwnObjectiveThanThePresentTeams) {
    Project project = test::madeUpLeague({.players = 48, .teams = 8, .skills = 4, .wholeRatings = false});
    const FormResult thorough = formTeams({.project = project});
    project.lineup = thorough.lineup;
    project.settings.timeLimit = 0.001;
    const Comparison hasty = compared(project, {.values = {project.settings.alpha}});
    EXPECT_LE(hasty.runs[0].result.verdict.objective, thorough.verdict.objective + 1e-9);
}

TEST(Comparison, GradedRunsKeepTheStrongestTeamFirstAndAreMeasuredFromTheirAims) {
    Project project = test::projectWithRatings({{10}, {20}, {30}, {40}}, 2);
    project.lineup = test::lineupOf(project, {{1, 2}, {3, 4}});
    const Comparison comparison = compared(project, {.varied = Varied::Graded, .values = {0, 1}});
    const ComparisonRun& ranked = comparison.runs[1];
    EXPECT_EQ(ranked.figures.teams[0].mean, 35);
    EXPECT_EQ(ranked.figures.teams[1].mean, 15);
    EXPECT_EQ(comparison.aims.first().title, "Skill gap");
    EXPECT_EQ(comparison.aims.first().at(1), 0);
    EXPECT_TRUE(comparison.runs[0].onParetoFront && ranked.onParetoFront);
    adoptRun(project, comparison, 1);
    EXPECT_EQ(project.settings.graded, 1);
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

/// Two teams of two. The fifth player, whom the only request is for, sits out in the one run.
Comparison comparedWithBench() {
    Project project = test::projectWithRatings({{10}, {20}, {30}, {40}, {50}}, 2);
    project.settings.sizing = ExactSizes{{2, 2}};
    project.settings.bench = true;
    const PlayerId fifth = project.roster.players.back().id;
    setLink(project.roster, {project.roster.players.front().id, fifth});
    Lineup lineup = test::lineupOf(project, {{1, 4}, {2, 3}});
    lineup.benched.insert(fifth);
    return test::comparedByHand(project, {.values = {0.5}}, QList<Lineup>{lineup});
}

TEST(Comparison, AnAdoptedRunBringsItsBench) {
    const Comparison comparison = comparedWithBench();
    Project project = comparison.project;
    adoptRun(project, comparison, 0);
    EXPECT_TRUE(project.lineup.benched.contains(project.roster.players.back().id));
    EXPECT_TRUE(assess(project, comparison.profile, project.lineup).isLegal());
}

TEST(Comparison, ARunWhoseBenchLeavesNoRequestHasEachFigureInItsPlace) {
    const Comparison comparison = comparedWithBench();
    const auto figureOf = [&](const QString& key) {
        const auto found = std::ranges::find(comparison.measures, key, &Measure::key);
        return found == comparison.measures.end() ? -1.0 : found->at(0).value_or(-1.0);
    };
    EXPECT_DOUBLE_EQ(figureOf("requests_granted"), 0);
    EXPECT_DOUBLE_EQ(figureOf("askers_with_none"), 0);
    EXPECT_GT(figureOf("gini"), 0);
}

} // namespace
} // namespace evensides
