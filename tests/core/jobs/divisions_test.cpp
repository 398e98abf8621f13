#include "core/compare/run_comparison.h"
#include "core/compare/sweep.h"
#include "core/jobs/team_plan.h"
#include "core/pipeline/advisor.h"
#include "core/support/error.h"
#include "tests/core/jobs/sheet.h"

namespace evensides::test {
namespace {

using testing::HasSubstr;

/// P1 to P6 are in U10 and rated 70 to 95; P7 to P12 are in U8 and rated 10 to 35.
Project mixedClub() {
    Project project = sheetWith("Division", QStringList(6, "U10") + QStringList(5, "U8") + QStringList{"u-8"});
    for (int number = 1; number <= 12; ++number)
        setRating(project.roster, playerNumber(project, number), project.roster.skills.front().id,
                  number <= 6 ? 65 + 5 * number : 5 * number - 25);
    return project;
}

Project club() {
    return withJob(mixedClub(), Job::Divide);
}

QStringList teamNamesOfPlayers(const Project& project, int first, int last) {
    QStringList names;
    for (int number = first; number <= last; ++number)
        names.append(teamNameOf(project, number));
    return names;
}

TEST(Divisions, ComeInNaturalOrderAndCountTheirOwnTeams) {
    Project project = club();
    setTeamCount(project.settings, "U10", 3);
    const Lineup lineup = formed(project).lineup;
    ASSERT_EQ(lineup.teams.size(), 5);
    EXPECT_EQ(lineup.teamName(TeamId{1}), "U8 Team 2");
    EXPECT_EQ(lineup.teamName(TeamId{2}), "U10 Team 1");
}

TEST(Divisions, AreMeasuredEachOnItsOwn) {
    const Assessment figures = figuresOf(formed(club()));
    EXPECT_DOUBLE_EQ(figures.teams.front().aim, 22.5);
    EXPECT_DOUBLE_EQ(figures.teams.back().aim, 82.5);
    EXPECT_NEAR(figures.metrics.averageGap, 5.0 / 3, 1e-9);
    EXPECT_THAT(summarize(figures).toStdString(), HasSubstr("in each division"));
}

TEST(Divisions, GiveAnUnratedPlayerTheirOwnAverage) {
    Project project = club();
    setRating(project.roster, playerNumber(project, 12), project.roster.skills.front().id, {});
    EXPECT_DOUBLE_EQ(buildProfile(project.roster, project.settings).strength.back(), 20);
}

TEST(Divisions, ThatAreMixedAreAConcernWhoseRemedySeparatesThem) {
    Project project = mixedClub();
    setCell(project.roster, playerNumber(project, 12), lastColumn(project), "U8");
    project = formed(project);
    const Concern concern =
        findConcerns(project, buildProfile(project.roster, project.settings), figuresOf(project)).front();
    EXPECT_THAT(concern.text.toStdString(), HasSubstr("looks like divisions (U8 and U10)"));
    concern.remedy.value().edit(project);
    EXPECT_TRUE(figuresOf(formed(project)).divided);
}

TEST(Divisions, ReFormingOneLeavesTheOthersAloneEvenWithAnotherTeam) {
    const Project before = formed(club());
    Project after = before;
    setTeamCount(after.settings, "U8", 3);
    after.settings.seed = 7;
    after.lineup = formTeams({.project = after, .division = "U8"}).lineup;
    EXPECT_EQ(after.lineup.teams.size(), 5);
    EXPECT_EQ(teamNamesOfPlayers(after, 1, 6), teamNamesOfPlayers(before, 1, 6));
}

TEST(Divisions, ARequestAcrossThemIsExplainedAndNotRefused) {
    Project project = club();
    setLink(project.roster, {playerNumber(project, 1), playerNumber(project, 7)});
    project = formed(project);
    EXPECT_EQ(figuresOf(project).metrics.requests, 0);
    EXPECT_THAT(concernsOf(project), HasSubstr("another division, and does not count: P1 for P7"));
}

TEST(Divisions, ARuleOrALockAcrossThemIsAConflict) {
    Project together = club();
    addRule(together, Together{{playerNumber(together, 1), playerNumber(together, 7)}});
    EXPECT_EQ(conflictOf({together}), "P1 and P7 must be on the same team. Each Division has its own teams.");
    Project pinned = club();
    addRule(pinned, Pin{playerNumber(pinned, 1), TeamId{0}});
    EXPECT_EQ(conflictOf({pinned}), "P1 must be on U8 Team 1. Each Division has its own teams.");
    Project locked = formed(club());
    locked.lineup.places.insert(playerNumber(locked, 1), TeamId{0});
    locked.lineup.locked.insert(playerNumber(locked, 1));
    EXPECT_EQ(figuresOf(locked).jobs, QList{RuleState::Broken});
    EXPECT_THAT(conflictOf({locked}), HasSubstr("P1 is locked on U8 Team 1."));
}

TEST(Divisions, RulesCountTeamsThroughAllOfThem) {
    Project project = club();
    addRule(project, Pin{playerNumber(project, 1), TeamId{3}});
    addRule(project, StrengthRange{TeamId{2}, 260, {}});
    project = formed(project);
    EXPECT_EQ(teamNameOf(project, 1), "U10 Team 2");
    EXPECT_GE(figuresOf(project).teams[2].total, 260);
}

TEST(Divisions, APlayerWithoutOneIsNamed) {
    Project project = club();
    addPlayer(project.roster, "Nia");
    EXPECT_THAT([&] { checkSettings(project); },
                testing::ThrowsMessage<InputError>(HasSubstr("nothing under “Division”: Nia")));
}

TEST(Divisions, ShareOneLimitOnMoves) {
    Project project = formed(club());
    for (const auto& [first, second] : {std::pair(1, 2), std::pair(7, 8)}) {
        const PlayerId one = playerNumber(project, first);
        const PlayerId other = playerNumber(project, second);
        addRule(project, project.lineup.teamOf(one) == project.lineup.teamOf(other) ? RuleTerms(Apart{{one, other}})
                                                                                    : Together{{one, other}});
    }
    EXPECT_THAT(conflictOf({.project = project, .goal = Goal::Keep, .mostMoves = 3}), HasSubstr("At most 3"));
    EXPECT_EQ(formTeams({.project = project, .goal = Goal::Keep, .mostMoves = 4}).moves.size(), 4);
    EXPECT_EQ(
        formTeams({.project = project, .goal = Goal::Keep, .mostMoves = 0, .moreMovesIfNeeded = true}).moves.size(), 4);
}

TEST(Divisions, SwapsAreSuggestedOnlyWithinOne) {
    const Project project = formed(club());
    const QList<PricedTransfer> swaps =
        Advisor(project, buildProfile(project.roster, project.settings)).bestSwaps(playerNumber(project, 1), 10);
    ASSERT_EQ(swaps.size(), 3);
    for (const PricedTransfer& swap : swaps)
        EXPECT_EQ(project.lineup.teams[swap.transfer.to.value].division, "U10");
}

TEST(Divisions, AreKeptInEveryRunOfAComparisonAndInADraft) {
    Project project = club();
    for (const ComparisonRun& run :
         runComparison({planComparison(project, {.varied = Varied::Alpha, .values = {0, 1}})}).runs)
        EXPECT_TRUE(run.result.assessment.isLegal());
    project.settings.method = Method::Snake;
    EXPECT_TRUE(figuresOf(formed(project)).isLegal());
}

} // namespace
} // namespace evensides::test
