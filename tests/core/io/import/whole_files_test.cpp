#include "core/support/random.h"
#include "tests/core/io/import/reading.h"
#include "tests/support/made_up.h"

namespace evensides::test {
namespace {

using testing::HasSubstr;

TEST(WholeFile, ARegistrationExportWithParentsAndRequests) {
    expectRead(fixtureRoster("registration.csv"),
               {.roles = {"keep", "keep", "keep", "keep", "first-name", "last-name", "keep", "category", "keep",
                          "category", "plays", "keep", "keep", "skill", "skill", "requests", "requests", "avoid"},
                .names = {"Nils Holm", "Saga Holm", "Tilda Brennan", "William Ferreira", "Zuri Adeyemi", "Chloé Noël"},
                .ratings = {{4, 3}, {2, 3}, {5, 4}, {3, blank}, {1, 2}, {3, 5}},
                .sittingOut = {"Zuri Adeyemi"}});
}

TEST(WholeFile, AGermanSheetInWindows1252) {
    expectRead(fixtureRoster("training-windows-1252.csv"),
               {.roles = {"last-name", "first-name", "skill", "skill", "plays"},
                .names = {"Jörg Möller", "Änne Weiß", "Björn Krüger", "Lotte Schäfer"},
                .ratings = {{7.5, 6}, {4, 8.5}, {9, 3}, {5.5, 5}},
                .sittingOut = {"Änne Weiß"}});
}

TEST(WholeFile, AFrenchSheetInMacRoman) {
    expectRead(fixtureRoster("club-mac-roman.csv"),
               {.roles = {"first-name", "last-name", "skill", "category"},
                .names = {"Hélène Lefèvre", "François Béraud", "Zoé Carré", "Noé Maréchal"},
                .ratings = {{3}, {1}, {2}, {1}}});
}

TEST(WholeFile, ASurveyInUtf16) {
    expectRead(fixtureRoster("survey-utf-16.tsv"), {.roles = {"keep", "name", "keep", "skill", "requests"},
                                                    .names = {"Marisol Peña", "Íñigo Sáez", "Rocío Vidal"},
                                                    .ratings = {{4}, {1}, {blank}}});
}

TEST(WholeFile, AGradebookWithPointsPossible) {
    expectRead(fixtureRoster("gradebook.csv"),
               {.roles = {"name", "keep", "category", "skill", "skill", "keep"},
                .names = {"Holm, Nils", "Brennan, Tilda", "Adeyemi, Zuri", "Ferreira, William"},
                .ratings = {{21, 33}, {17.5, blank}, {24, 38}, {12, 25}}});
}

TEST(WholeFile, ATypedList) {
    expectRead(fixtureRoster("pickup.txt"), {.roles = {"name", "skill"},
                                             .names = {"Nils Holm", "Tilda", "Big Will", "Zuri"},
                                             .ratings = {{4}, {5}, {3}, {2.5}}});
}

TEST(WholeFile, TryoutsWithBlanksAndATotal) {
    expectRead(fixtureRoster("tryouts.csv"), {.roles = {"name", "skill", "skill", "skill", "keep"},
                                              .names = {"Nils Holm", "Tilda Brennan", "Zuri Adeyemi", "Max"},
                                              .ratings = {{7, 8, blank}, {9, 9, 6}, {blank, 4, 5}, {3, blank, blank}}});
}

TEST(WholeFile, AWorkbookWhoseRosterIsItsSecondSheet) {
    expectRead(fixtureRoster("two-sheets.xlsx"), {.roles = {"plays", "name", "keep", "skill", "skill"},
                                                  .names = {"Nils Holm", "Tilda Brennan", "Zuri Adeyemi"},
                                                  .ratings = {{7, 65}, {8.5, 58}, {0.3, 72}},
                                                  .sittingOut = {"Tilda Brennan"}});
}

TEST(WholeFile, ARegistrationExportLinksItsRequests) {
    const Roster roster = fixtureRoster("registration.csv");
    EXPECT_EQ(linksOf(roster), texts({"Nils Holm asks for Tilda Brennan", "Saga Holm asks for William Ferreira",
                                      "Saga Holm asks for Tilda Brennan", "William Ferreira avoids Nils Holm",
                                      "Chloé Noël asks for Saga Holm"}));
    EXPECT_EQ(roster.unresolved.size(), 2);
}

TEST(WholeFile, ASurveyLinksSeveralNamesInACell) {
    EXPECT_EQ(linksOf(fixtureRoster("survey-utf-16.tsv")),
              texts({"Marisol Peña asks for Íñigo Sáez", "Marisol Peña asks for Rocío Vidal",
                     "Rocío Vidal asks for Marisol Peña"}));
}

TEST(WholeFile, AGradebooksPointsPossibleAreItsScales) {
    EXPECT_EQ(scalesOf(fixtureRoster("gradebook.csv")), texts({"0 to 25", "0 to 40"}));
}

TEST(WholeFile, ReadsAWorkbookAsItIsShown) {
    const ImportResult result = importFile(importFixture("formatted.xlsx"));
    const Roster& roster = result.project.roster;
    EXPECT_EQ(namesOf(roster), texts({"Nils Holm", "Tilda Brennan", "Zuri Adeyemi"}));
    EXPECT_EQ(roster.players[1].cells, (QStringList{"Tilda Brennan", "U10", "01234", "35%", "2"}));
    EXPECT_THAT(joined(result.warnings),
                testing::AllOf(HasSubstr("rows are hidden, and were read too: 3."),
                               HasSubstr("columns are hidden, and were read too: E."),
                               HasSubstr("struck out, and were read too: 4."), HasSubstr("“2026”, one of 3")));
}

TEST(WholeFile, AnExportReadsBackWithItsTeams) {
    const Project project =
        imported("\ufeffName;Skill;Team\n'=1+1;1,5;Team 3\n'@home;2;Otters\n'Tis;3;Team 1\nBo;4;\n").project;
    EXPECT_EQ(namesOf(project.roster), texts({"=1+1", "@home", "'Tis", "Bo"}));
    EXPECT_EQ(project.lineup.teams, (QList<Team>{{}, {"Otters"}, {}}));
    EXPECT_EQ(project.lineup.teamOf(project.roster.players[0].id), TeamId{2});
    EXPECT_FALSE(project.lineup.teamOf(project.roster.players[3].id));
    EXPECT_EQ(project.settings.sizing, TeamSizing(TeamCount{3}));
}

TEST(WholeFile, ALeagueIsTheSameInAnyLayout) {
    for (std::uint32_t seed = 1; seed <= 30; ++seed) {
        const Roster league = madeUpLeague({.players = 20, .wholeRatings = seed % 2 == 0, .seed = seed}).roster;
        Random random(seed);
        const QChar separator = random.pick(QString(",;\t"));
        const QString lineEnd =
            QString(random.below(2), separator) + random.pick(QStringList{"\n", "\r", "\r\n", "\n\n"});
        QStringList titles;
        for (const Column& column : league.columns)
            titles << (random.chance(0.5) ? column.title.toUpper() : column.title + u' ');
        QStringList lines{titles.join(separator)};
        for (const Player& player : league.players)
            lines << player.cells.join(separator).replace(u'.', separator == u';' ? u',' : u'.');
        if (random.chance(0.5))
            lines.prepend("Autumn league 2026");
        if (random.chance(0.5))
            lines << "Total" + QString(separator) + "0";
        const Roster read = rosterOf(lines.join(lineEnd));
        ASSERT_EQ(namesOf(read), namesOf(league)) << "seed " << seed;
        ASSERT_EQ(ratingsOf(read), ratingsOf(league)) << "seed " << seed;
    }
}

TEST(WholeFile, ACleanLeagueRaisesNoQuestionAndLeavesNoRecord) {
    const Roster league = madeUpLeague({.players = 60}).roster;
    QStringList titles;
    for (const Column& column : league.columns)
        titles << column.title;
    QStringList lines{titles.join(u',')};
    for (const Player& player : league.players)
        lines << player.cells.join(u',');
    EXPECT_EQ(questionsOn(lines.join(u'\n')), QStringList());
    EXPECT_TRUE(rosterOf(lines.join(u'\n')).reading.isEmpty());
}

} // namespace
} // namespace evensides::test
