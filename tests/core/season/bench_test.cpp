#include "core/advice/hand_move.h"
#include "core/compare/run_comparison.h"
#include "core/compare/sweep.h"
#include "core/io/export/team_lists.h"
#include "core/roster/rule_text.h"
#include "core/support/error.h"
#include "core/support/random.h"
#include "tests/core/season/seasons.h"

namespace evensides::test {
namespace {

using testing::Each;
using testing::HasSubstr;

Project withBench(int players, const QList<int>& sizes) {
    Project project = namesOnly(players, ExactSizes{sizes});
    project.settings.bench = true;
    return project;
}

TEST(Bench, IsNeededForSizesThatLeavePlayersOverAndIsNoHelpWithTooFew) {
    Project project = withBench(7, {2, 2});
    const FormResult result = formInto(project);
    EXPECT_EQ(result.lineup.benched.size(), 3);
    EXPECT_THAT(describeSizes(project).toStdString(), HasSubstr("bench has 3 player"));
    EXPECT_THAT(teamsAsText(project).toStdString(), HasSubstr("Bench\n"));
    project.settings.bench = false;
    EXPECT_THROW(checkSettings(project), InputError);
    EXPECT_THROW(checkSettings(withBench(3, {2, 2})), InputError);
}

TEST(Bench, GoesRoundEvenlyWeekByWeek) {
    for (const int players : {5, 7, 8, 11}) {
        Project project = withBench(players, {2, 2});
        for (int week = 0; week < players; ++week) {
            playWeeks(project, 1);
            const auto [least, most] = std::ranges::minmax(timesBenched(project.roster.season.rounds));
            EXPECT_LE(most - least, 1) << players << " players, week " << week;
        }
        EXPECT_THAT(timesBenched(project.roster.season.rounds), Each(players - 4));
    }
}

TEST(Bench, ANewcomerDoesNotMakeUpForTheWeeksBefore) {
    Project project = withBench(5, {2, 2});
    playWeeks(project, 10);
    addPlayer(project.roster, "New");
    playWeeks(project, 3);
    EXPECT_EQ(timesBenched(project.roster.season.rounds), (QList{3, 3, 3, 3, 3, 1}));
}

TEST(Bench, LeavesEachTeamItsKeeperAndTheKeepersTakeTurns) {
    Project project = withBench(9, {3, 3});
    addRule(project, Quota{addCategory(project, "Position", {"GK", "Field", "Field"}), "GK", 1, 1});
    playWeeks(project, 6);
    EXPECT_THAT(timesBenched(project.roster.season.rounds), Each(2));
}

TEST(Bench, TakesSiblingsTogetherAndNeverALockedPlayer) {
    Project project = withBench(8, {3, 3});
    addRule(project, Together{{idOf(project, 0), idOf(project, 1)}});
    project.lineup = {.teams = {{}, {}}, .places = {{idOf(project, 7), TeamId{1}}}, .locked = {idOf(project, 7)}};
    playWeeks(project, 3);
    for (const Round& round : project.roster.season.rounds)
        EXPECT_EQ(round.bench.contains(idOf(project, 0)), round.bench.contains(idOf(project, 1)));
    EXPECT_EQ(timesBenched(project.roster.season.rounds).back(), 0);
}

// Every bench of two is tried by leaving its players at home.
TEST(Bench, FindsLegalTeamsExactlyWhenSomeBenchHasThem) {
    int possible = 0;
    for (std::uint32_t seed = 1; seed <= 25; ++seed) {
        Project project = withBench(8, {3, 3});
        project.settings.seed = seed;
        QStringList cells;
        for (std::uint32_t position = 0; position < 8; ++position)
            cells.append(QString(QChar(u'A' + Random(seed, position).below(3))));
        const ColumnId column = addCategory(project, "Kind", cells);
        addRule(project, Quota{column, "A", 1, 1});
        addRule(project, Quota{column, "B", {}, 1});
        addRule(project, Apart{{idOf(project, 0), idOf(project, 1), idOf(project, 2)}});
        bool exists = false;
        for (int pair = 0; pair < 64 && !exists; ++pair) {
            Project six = project;
            setActive(six.roster, idOf(six, pair / 8), false);
            setActive(six.roster, idOf(six, pair % 8), false);
            exists = pair / 8 < pair % 8 && formTeams({.project = six}).hasTeams();
        }
        EXPECT_EQ(formTeams({.project = project}).hasTeams(), exists) << seed;
        possible += exists ? 1 : 0;
    }
    EXPECT_GT(possible, 5);
    EXPECT_LT(possible, 25);
}

TEST(Bench, EachDivisionHasTheSizesAndItsOwnBench) {
    Project project = withBench(11, {2, 2});
    project.settings.jobs = {{addCategory(project, "Age", {"U8", "U10"}), Job::Divide}};
    const FormResult result = formInto(project);
    EXPECT_EQ(result.lineup.teams.size(), 4);
    EXPECT_EQ(result.lineup.benched.size(), 3);
}

TEST(Bench, FillsTheGapOfOneWhoLeavesAndMovesNobody) {
    Project project = withBench(8, {3, 3});
    playWeeks(project, 1);
    setActive(project.roster, project.roster.season.rounds[0].sides[0].players[0], false);
    const FormResult result = formTeams({.project = project, .goal = Goal::Keep, .mostMoves = 0});
    ASSERT_EQ(result.moves.size(), 1);
    EXPECT_TRUE(project.lineup.benched.contains(result.moves[0].player));
}

TEST(Bench, ASwapByHandSendsTheOtherPlayerThere) {
    Project project = withBench(5, {2, 2});
    formInto(project);
    const Round round = roundOf(project.roster, project.lineup);
    const Lineup swapped = withMove(project.lineup, {round.bench, TeamId{0}, round.sides[0].players[0]});
    EXPECT_EQ(swapped.benched, QSet{round.sides[0].players[0]});
    EXPECT_TRUE(assess(project, buildProfile(project.roster, project.settings), swapped).isLegal());
}

TEST(Bench, IsTheSameInEveryRunOfAComparison) {
    Project project = madeUpLeague({.players = 10});
    project.settings.sizing = ExactSizes{{4, 4}};
    project.settings.bench = true;
    playWeeks(project, 1);
    const Comparison comparison = runComparison({planComparison(project, defaultSweep(project, Varied::Alpha))});
    for (const ComparisonRun& run : comparison.runs) {
        EXPECT_TRUE(run.result.assessment.isLegal());
        EXPECT_EQ(run.result.lineup.benched, comparison.runs.front().result.lineup.benched);
        EXPECT_FALSE(run.result.lineup.benched.intersects(project.lineup.benched));
    }
}

} // namespace
} // namespace evensides::test
