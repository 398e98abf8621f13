#include "core/advice/hand_move.h"
#include "core/support/error.h"
#include "tests/core/jobs/sheet.h"

namespace evensides::test {
namespace {

using testing::HasSubstr;

std::string effectOfSwapping(const Project& project, int first, int second) {
    const PlayerId partner = playerNumber(project, second);
    const HandMove move{{playerNumber(project, first)}, project.lineup.teamOf(partner), partner};
    QStringList texts;
    for (const Consequence& change :
         effectOf(move, project, buildProfile(project.roster, project.settings), figuresOf(project)).consequences)
        texts.append(change.text);
    return texts.join(u' ').toStdString();
}

TEST(LineUps, AConflictNamesThePlayersWhoAreTooFew) {
    const Project project =
        withJob(sheetWith("Position", {"Setter/Libero", "Setter/Libero", "Middle", "Middle", "Middle", "Middle"}),
                Job::Positions, {{"Setter", 1}, {"Libero", 1}});
    EXPECT_THAT(conflictOf({project}), HasSubstr("Only P1 and P2 can play Setter or Libero, and 2 teams need 4."));
}

TEST(LineUps, GiveASecondPositionOnlyWhereOneIsNeeded) {
    const Project project = formed(withJob(sheetWith("Position", {"DEF/GK", "Goalkeeper", "DEF", "DEF"}),
                                           Job::Positions, {{"GK", 1}, {"DEF", 1}}));
    const Assessment figures = figuresOf(project);
    EXPECT_EQ(figures.positions.value(playerNumber(project, 2)), "GK");
    EXPECT_EQ(figures.outOfPosition, QList{playerNumber(project, 1)});
    EXPECT_THAT(concernsOf(project), HasSubstr("P1 as GK"));
}

TEST(Households, AreNotMadeOfThoseWhoWroteNone) {
    const Project project = formed(withJob(
        sheetWith("Household", {"none", "N/A", "none", "none", "12 Oak St, Elby", "12 oak st, Elby"}, 3), Job::Same));
    EXPECT_EQ(teamNameOf(project, 5), teamNameOf(project, 6));
}

TEST(NobodyAlone, AValueThatOnlyOnePlayerHasConflictsOnlyIfItIsNamed) {
    const Project project = sheetWith("Gender", {"F", "M", "M", "M", "M", "M"});
    EXPECT_TRUE(figuresOf(formed(withJob(project, Job::NeverAlone))).isLegal());
    EXPECT_THAT(conflictOf({withJob(project, Job::NeverAlone, {{"F"}})}), HasSubstr("Only P1 has “F”."));
}

TEST(Wishes, NameTheTeamsIfNothingElseHas) {
    const Project project = formed(withJob(sheetWith("Project", {"Robot", "drone", "Drone", "Robot"}), Job::Wishes));
    EXPECT_EQ(teamNameOf(project, 1), "Robot");
    EXPECT_EQ(teamNameOf(project, 3), "drone");
    EXPECT_EQ(figuresOf(project).metrics.wishesByRank, QList{4});
}

TEST(Wishes, FindACoachByPartOfTheNameAndSayWhatMatchedNobody) {
    Project project = withJob(sheetWith("Coach", {"Kim", "Lou", "Max", ""}), Job::Wishes);
    nameTeams(project, {"Coach Lou", "Coach Kim"});
    project = formed(project);
    EXPECT_EQ(teamNameOf(project, 1), "Coach Kim");
    EXPECT_THAT(concernsOf(project), HasSubstr("name no team, and do not count: “Max”"));
    EXPECT_THAT(effectOfSwapping(project, 1, 2), HasSubstr("2 get a lower choice"));
}

TEST(FixedTeams, GoByNameOrNumberAndAnUnknownOneIsAConflict) {
    const Project project = formed(withJob(sheetWith("Fixed", {"Otters", "Team 1", "", ""}), Job::Fixed));
    EXPECT_EQ(teamNameOf(project, 1), "Otters");
    EXPECT_EQ(teamNameOf(project, 2), "Team 1");
    EXPECT_THAT(conflictOf({withJob(sheetWith("Fixed", {"3", "", "", ""}), Job::Fixed)}),
                HasSubstr("P1 has “3”, which is none of the 2"));
}

TEST(Times, AreChosenAndAMoveByHandKnowsThem) {
    const Project project = formed(withJob(sheetWith("Free", {"Mon", "Tue", "Mon", "Tue"}), Job::Available));
    EXPECT_EQ(figuresOf(project).metrics.timeClashes, 0);
    EXPECT_THAT(effectOfSwapping(project, 1, 2), HasSubstr("2 more cannot make their time"));
}

TEST(Times, StayThroughALateChangeAndThoseWhoMissThemAreNamed) {
    Project project = formed(withJob(sheetWith("Free", {"Mon; Wed", "Tue", "Mon; Wed", "Tue"}), Job::Available));
    const QList<Team> told = project.lineup.teams;
    setCell(project.roster, addPlayer(project.roster, "Nia"), lastColumn(project), "Wed");
    project.lineup = formTeams({.project = project, .goal = Goal::Keep, .mostMoves = 0}).lineup;
    EXPECT_EQ(project.lineup.teams, told);
    EXPECT_THAT(concernsOf(project), HasSubstr("cannot make their team’s time: Nia ("));
}

TEST(Times, MoreOfThemThanTeamsAreRefused) {
    Project project = sheetWith("Free", {"Mon", "Tue"});
    project.settings.teamTimes = {"Mon", "Tue", "Wed"};
    EXPECT_THROW(checkSettings(project), InputError);
}

TEST(Jobs, MakeTheTeamsOutOfDateWhenTheirCellsChange) {
    Project project = formed(withJob(sheetWith("School", {"North", "North", "South", "South"}), Job::Alike));
    EXPECT_FALSE(isStale(project));
    EXPECT_THAT(effectOfSwapping(project, 1, 3), HasSubstr("Scatters “School”"));
    setCell(project.roster, playerNumber(project, 1), lastColumn(project), "South");
    EXPECT_TRUE(isStale(project));
}

TEST(Jobs, HoldUnderEveryMethodThatHeedsRules) {
    Project project =
        withJob(sheetWith("Gender", {"F", "M", "F", "M", "M", "M", "M", "M", "M"}, 3), Job::NeverAlone, {{"F"}});
    for (const Method method : {Method::Hybrid, Method::Paper, Method::Genetic, Method::GeneticAdaptive}) {
        project.settings.method = method;
        const Project teams = formed(project);
        EXPECT_EQ(teamNameOf(teams, 1), teamNameOf(teams, 3));
    }
}

} // namespace
} // namespace evensides::test
