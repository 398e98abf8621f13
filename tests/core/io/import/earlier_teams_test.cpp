#include "core/io/import/update/earlier_teams.h"
#include "tests/core/io/import/shapes.h"

namespace evensides::test {
namespace {

/// For each team, its name and then its players.
Grid teamsWrittenIn(const QString& text, QStringList* notes = nullptr) {
    QStringList warnings;
    const Project project = readEarlierTeams({"teams.csv", text.toUtf8()}, notes ? *notes : warnings);
    Grid teams;
    for (int team = 0; team < project.lineup.teams.size(); ++team)
        teams << QStringList{project.lineup.teamName(TeamId{team})};
    for (const Player& player : project.roster.players) {
        if (const auto team = project.lineup.teamOf(player.id))
            teams[team->value] << player.name;
    }
    return teams;
}

TEST(TeamsAsWritten, AGapInTheNumbersIsNoEmptyTeam) {
    EXPECT_EQ(teamsWrittenIn("Name,Team\nAnn,Team 5\nBo,Team 1\nCy,4\nDi,Team 2\nEd,1\n"),
              (Grid{{"Team 1", "Bo", "Ed"}, {"Team 2", "Di"}, {"Team 4", "Cy"}, {"Team 5", "Ann"}}));
}

TEST(TeamsAsWritten, NamedTeamsFillTheGaps) {
    EXPECT_EQ(teamsWrittenIn("Name,Team\nAnn,Team 3\nBo,Owls\nCy,Team 1\n"),
              (Grid{{"Team 1", "Cy"}, {"Owls", "Bo"}, {"Team 3", "Ann"}}));
}

TEST(TeamsAsWritten, NoGroupIsNone) {
    EXPECT_EQ(teamsWrittenIn("Name,Group\nAnn,Group A\nBo,No group\nCy,Group B\nDi,absent\n"),
              (Grid{{"Group A", "Ann"}, {"Group B", "Cy"}}));
}

TEST(TeamsAsWritten, OneNameInTwoSectionsIsTwoTeams) {
    QStringList notes;
    EXPECT_EQ(teamsWrittenIn(
                  "Name,Section,Team\nAnn,AM,Red\nBo,AM,Red\nCy,AM,Blue\nDi,AM,Blue\nEd,PM,Red\nFlo,PM,Red\n", &notes),
              (Grid{{"Red (AM)", "Ann", "Bo"}, {"Blue", "Cy", "Di"}, {"Red (PM)", "Ed", "Flo"}}));
    EXPECT_EQ(notes, QStringList{"These teams are in more than one section, and are read as a team for each: Red."});
}

TEST(TeamsAsWritten, TeamsThatMixTheSectionsStayWholeWithANote) {
    QStringList notes;
    EXPECT_EQ(teamsWrittenIn("Name,Section,Team\nAnn,AM,Red\nBo,AM,Blue\nCy,PM,Blue\nDi,PM,Red\n", &notes),
              (Grid{{"Red", "Ann", "Di"}, {"Blue", "Bo", "Cy"}}));
    EXPECT_THAT(notes.join(u' ').toStdString(), testing::HasSubstr("each is read as one team: Blue, Red."));
}

TEST(TeamsAsWritten, AHeadingThatComesAgainStartsAnotherTeam) {
    EXPECT_EQ(teamsWrittenIn("Girls\nTeam A\nAnn\nTeam B\nDi\nBoys\nTeam A\nEd\n"),
              (Grid{{"Team A", "Ann"}, {"Team B", "Di"}, {"Team A (2)", "Ed"}}));
}

QStringList benchWrittenIn(const QString& text) {
    QStringList warnings;
    const Project project = readEarlierTeams(typed(text), warnings);
    QStringList names;
    for (const Player& player : project.roster.players) {
        if (project.lineup.benched.contains(player.id))
            names << player.name;
    }
    return names;
}

TEST(TeamsAsWritten, TheBenchIsNoTeamInAnyLanguageOfTheExports) {
    for (const QString& bench : texts({"Bench", "Ersatzbank", "Banquillo", "الاحتياط"})) {
        const QString file = "Name,Team\nAnn,Team 1\nBo,Team 2\nCy," + bench + "\nDi,Team 1\n";
        EXPECT_EQ(teamsWrittenIn(file), (Grid{{"Team 1", "Ann", "Di"}, {"Team 2", "Bo"}}));
        EXPECT_EQ(benchWrittenIn(file), QStringList{"Cy"});
    }
}

TEST(TeamsAsWritten, ThoseAfterTheTeamsOfATextExportAreNotInTheLastTeam) {
    const QString teams = "Team 1\n• Ann\n• Bo\n\nTeam 2\n• Cy\n• Di\n\n";
    for (const QString& rest :
         texts({"Bench\n• Ed\n\nNo team yet\n• Flo\n", "Ersatzbank\n• Ed\n\nNoch ohne Team\n• Flo\n",
                "Banquillo\n• Ed\n\nAún sin equipo\n• Flo\n", "الاحتياط\n• Ed\n\nبلا فريق بعد\n• Flo\n"})) {
        const QString file = teams + rest;
        EXPECT_EQ(teamsWrittenIn(file), (Grid{{"Team 1", "Ann", "Bo"}, {"Team 2", "Cy", "Di"}}));
        EXPECT_EQ(benchWrittenIn(file), QStringList{"Ed"});
    }
}

TEST(TeamsAsWritten, APlayerMayBeCalledBench) {
    EXPECT_EQ(teamsWrittenIn("Team 1\nAnn\nBench\nBo\n\nTeam 2\nCy\nDi\n"),
              (Grid{{"Team 1", "Ann", "Bench", "Bo"}, {"Team 2", "Cy", "Di"}}));
}

} // namespace
} // namespace evensides::test
