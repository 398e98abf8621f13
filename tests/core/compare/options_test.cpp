#include "core/compare/options.h"
#include "core/metrics/team_matching.h"
#include "core/roster/edits.h"
#include "core/support/error.h"
#include "tests/core/compare/comparing.h"
#include "tests/support/printers.h"

#include <gmock/gmock.h>

namespace evensides {
namespace {

Comparison optionsFor(Project project) {
    project.settings.embedding = EmbeddingKind::None;
    return test::compared(project, defaultSweep(project, Varied::Options));
}

TEST(Options, RunFromTheMostEvenToTheMostFriendlyAndClearlyDiffer) {
    const Comparison options =
        optionsFor(test::madeUpLeague({.players = 24, .teams = 4, .requests = 1.5, .wholeRatings = false}));
    const QList<ComparisonRun>& runs = options.runs;
    ASSERT_THAT(runs.size(), testing::AllOf(testing::Ge(fewestOptions), testing::Le(mostOptions)));
    EXPECT_EQ(runs.first().label, "Closest games");
    EXPECT_EQ(runs.last().label, "Most friends");
    const Measure& skillGap = options.aims.first();
    for (int run = 1; run < runs.size(); ++run) {
        EXPECT_GT(runs[run].figures.metrics.requestsGranted, runs[run - 1].figures.metrics.requestsGranted);
        EXPECT_GE(skillGap.at(run), skillGap.at(run - 1));
        EXPECT_GE(movedPlayers(runs[run].result.lineup, runs[run - 1].result.lineup).size(), 2);
        EXPECT_TRUE(runs[run].onParetoFront);
    }
}

TEST(Options, AreOtherMixesWhereFriendsCostNothing) {
    Project project = test::projectWithRatings(QList<QList<Rating>>(12, QList<Rating>{50}), 3);
    setLink(project.roster, {project.roster.players[0].id, project.roster.players[1].id});
    QStringList names;
    for (const ComparisonRun& run : optionsFor(project).runs) {
        names.append(run.label);
        EXPECT_FALSE(run.sameAs);
        EXPECT_EQ(run.figures.metrics.requestsGranted, 1);
    }
    EXPECT_THAT(names, testing::ElementsAre("Best of both", "Another mix", "A third mix"));
}

TEST(Options, AdoptingOneTakesItsDialAndAMethodThatWeighsFriends) {
    Project project = test::smallLeague();
    project.settings.method = Method::Snake;
    const Comparison options = optionsFor(project);
    adoptRun(project, options, 0);
    EXPECT_EQ(project.settings.chemistry, options.runs[0].settings.chemistry);
    EXPECT_EQ(project.settings.method, Method::Hybrid);
    EXPECT_FALSE(isStale(project));
    EXPECT_FALSE(isOutdated(options, project));
}

TEST(Options, NeedRatingsAndRequests) {
    EXPECT_THROW(optionsFor(test::madeUpLeague({.requests = 0})), InputError);
    EXPECT_THROW(optionsFor(test::madeUpLeague({.skills = 0, .requests = 1})), InputError);
}

TEST(Options, UnderConflictingRulesOneRunStaysToNameThem) {
    Project project = test::smallLeague();
    const QList<PlayerId> pair{project.roster.players[0].id, project.roster.players[1].id};
    addRule(project, Together{pair});
    addRule(project, Apart{pair});
    const Comparison options = optionsFor(project);
    ASSERT_EQ(options.runs.size(), 1);
    EXPECT_EQ(options.runs[0].result.conflict.size(), 2);
}

} // namespace
} // namespace evensides
