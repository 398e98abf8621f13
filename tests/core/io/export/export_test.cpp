#include "core/io/atomic_file.h"
#include "core/io/export/csv_writer.h"
#include "core/io/export/figure_sheets.h"
#include "core/io/export/roster_sheet.h"
#include "core/io/export/team_lists.h"
#include "core/io/export/workbook_writer.h"
#include "core/io/formula_guard.h"
#include "core/io/import/import_file.h"
#include "core/jobs/job_edits.h"
#include "core/roster/edits.h"
#include "core/support/error.h"
#include "core/support/random.h"
#include "tests/support/examples.h"
#include "tests/support/made_up.h"
#include "tests/support/printers.h"

#include <QLocale>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace evensides {
namespace {

using testing::ElementsAre;

Project imported(const QByteArray& bytes, const QString& name = "roster.csv", const ImportOptions& options = {}) {
    const QTemporaryDir folder;
    writeAtomically(folder.filePath(name), bytes);
    return importFile(folder.filePath(name), options).project;
}

Project dealt(Project project) {
    project.lineup = test::dealtLineup(project.roster, 2);
    return project;
}

QStringList csvLines(const Sheet& sheet, CsvStyle style = CsvStyle::Comma) {
    return QString::fromUtf8(toCsv(sheet, style).sliced(3)).split("\r\n", Qt::SkipEmptyParts);
}

TEST(CsvExport, GainsWhatTheJobsGiveOnceEvenAfterARoundTrip) {
    const Project club = test::formedExample("club");
    const QStringList lines = csvLines(rosterSheet(club));
    EXPECT_TRUE(lines.front().endsWith(",Team,Team time,Position given"));
    EXPECT_EQ(lines.filter(QRegularExpression(",GK$")).size(), club.lineup.teams.size());

    const Project pupils = test::formedExample("class");
    const Sheet sheet = rosterSheet(pupils);
    EXPECT_TRUE(csvLines(sheet).front().endsWith(",Team,Team time,Wish granted"));
    Project again = imported(toCsv(sheet, CsvStyle::Comma));
    EXPECT_EQ(again.roster.skills.size(), pupils.roster.skills.size());
    for (const char* title : {"First choice", "Second choice", "Third choice"})
        addJob(again.settings, {test::columnTitled(again.roster, title), Job::Wishes});
    EXPECT_EQ(csvLines(rosterSheet(again)).front(), csvLines(sheet).front());
}

TEST(ExportForFamilies, HasDivisionAndTimeAndNothingElse) {
    Project club = test::formedExample("club");
    club.lineup.teams[1].name = "Owls";
    EXPECT_EQ(csvLines(publicRosterSheet(club)).front(), "Name,Team,Division,Team time");
    EXPECT_EQ(csvLines(publicRosterSheet(test::formedExample("class"))).front(), "Name,Team,Team time");
    const QStringList titles{"U8 Team 1 (" + club.lineup.teams[0].time + ')',
                             "Owls (U8, " + club.lineup.teams[1].time + ')'};
    for (qsizetype team = 0; team < titles.size(); ++team) {
        EXPECT_TRUE(teamsAsText(club).contains(titles[team] + '\n'));
        EXPECT_EQ(publicTeamsSheet(club).rows[0][team].text, titles[team]);
    }
}

TEST(CsvExport, IsTheOwnFilePlusTeams) {
    Project project = dealt(imported("Name,Shirt,Speed\nZed,007,3\nAmy,12,4.5\n\"Bo, Jr\",9,\nCy,4,2\n"));
    setActive(project.roster, project.roster.players[3].id, false);
    project.lineup.teams[1].name = "Owls";
    EXPECT_THAT(csvLines(rosterSheet(project)), ElementsAre("Name,Shirt,Speed,Team", "Zed,007,3,Team 1",
                                                            "Amy,12,4.5,Owls", "\"Bo, Jr\",9,,Team 1", "Cy,4,2,"));
}

TEST(CsvExport, StartsWithTheByteOrderMarkThatExcelNeeds) {
    EXPECT_EQ(toCsv({.rows = {{{"Name"}}}}, CsvStyle::Comma), QByteArray("\ufeffName\r\n"));
}

TEST(CsvExport, ReplacesATeamColumnButKeepsACategoryOfThatName) {
    const QByteArray file = "Name,Team,Speed\nAmy,Red,3\nBo,Red,4\nCy,Blue,1\nDi,Blue,2\n";
    EXPECT_THAT(csvLines(rosterSheet(dealt(imported(file)))).first(3),
                ElementsAre("Name,Team,Speed", "Amy,Team 1,3", "Bo,Team 2,4"));
    const Project clubs = imported(file, "roster.csv", {.columns = {{"Team", {.role = ColumnRole::Category}}}});
    EXPECT_THAT(csvLines(rosterSheet(dealt(clubs))).first(2),
                ElementsAre("Name,Team (original),Speed,Team", "Amy,Red,3,Team 1"));
}

TEST(CsvExport, DecimalMarksGoWithTheSeparator) {
    const Sheet sheet = rosterSheet(dealt(imported("Name;Speed\nAmy;3,5\nBo;-2,25\n")));
    EXPECT_THAT(csvLines(sheet).sliced(1), ElementsAre("Amy,3.5,Team 1", "Bo,-2.25,Team 2"));
    EXPECT_THAT(csvLines(sheet, CsvStyle::Semicolon).sliced(1), ElementsAre("Amy;3,5;Team 1", "Bo;-2,25;Team 2"));
}

TEST(CsvExport, TheSeparatorIsThatOfTheLocalesSpreadsheets) {
    EXPECT_EQ(csvStyleFor(QLocale(QLocale::German)), CsvStyle::Semicolon);
    EXPECT_EQ(csvStyleFor(QLocale(QLocale::English)), CsvStyle::Comma);
}

TEST(CsvExport, TextThatStartsAsAFormulaGetsAnApostropheAndNumbersDoNot) {
    const Sheet sheet{.rows = {{{"=1+1"}, {"+49 30"}, {"-x"}, {"@a"}, {"-3", -3}}}};
    EXPECT_THAT(csvLines(sheet), ElementsAre("'=1+1,'+49 30,'-x,'@a,-3"));
}

TEST(CsvExport, ANoteIsNoFormulaUnderAnotherSeparator) {
    const Sheet sheet{.rows = {{{"Amy"}, {"x;=1+1;"}}, {{"Bo"}, {"x,\"@a"}}, {{"Cy"}, {"x\n-1+1"}}}};
    EXPECT_THAT(csvLines(sheet), ElementsAre("Amy,\"x;'=1+1;\"", "Bo,\"x,\"\"'@a\"", "Cy,\"x\n'-1+1\""));
}

TEST(CsvExport, ALineNeverStartsWithASign) {
    EXPECT_THAT(csvLines({.rows = {{{"-3", -3}, {"Amy"}}}}), ElementsAre(" -3,Amy"));
}

TEST(CsvExport, GuardedNotesReadBackAsTheyWere) {
    Project project = dealt(imported("Name,Speed,Notes\nAmy,1,a\nBo,2,b\nCy,3,c\n"));
    const QStringList notes{"x;=1+1;", "fast, -2 on grass", "'=her own;'+apostrophes"};
    for (qsizetype row = 0; row < notes.size(); ++row)
        project.roster.players[row].cells[2] = notes[row];
    for (const CsvStyle style : {CsvStyle::Comma, CsvStyle::Semicolon}) {
        QStringList back;
        for (const Player& player : imported(toCsv(rosterSheet(project), style)).roster.players)
            back << player.cells[2];
        EXPECT_EQ(back, notes);
    }
}

TEST(FormulaGuard, LeavesNoFormulaInAnyTextAndCanBeUndone) {
    const QRegularExpression formula(R"((?:^|[,;|\t\r\n])[ "]*[=+@-])");
    Random random(1);
    for (int trial = 0; trial < 3000; ++trial) {
        QString text;
        for (int length = random.below(8); length > 0; --length)
            text += random.pick(QString("a ,;|\t\n\"'=+-@"));
        ASSERT_FALSE(guardFormulas(text).contains(formula)) << text.toStdString();
        ASSERT_EQ(unguardFormulas(guardFormulas(text)), text);
    }
}

TEST(Exports, ReadBackAsTheSameRosterAndTeams) {
    Project project = dealt(test::madeUpLeague({.players = 12, .wholeRatings = false}));
    const QStringList odd{"=1+1", "@home", "Jo \"Jet\", Jr", "<b>Åsa</b> & Co", "a_x0041_b", "李 明"};
    for (qsizetype i = 0; i < odd.size(); ++i)
        renamePlayer(project.roster, project.roster.players[i].id, odd[i]);
    setRating(project.roster, project.roster.players[7].id, project.roster.skills[1].id, std::nullopt);
    const Sheet sheet = rosterSheet(project);
    const Profile profile = buildProfile(project.roster, project.settings);
    const Assessment assessment = assess(project, profile, project.lineup);
    const QByteArray book =
        toWorkbook({sheet, teamsSheet(project, profile, assessment), summarySheet(project, profile, assessment)});
    for (const Project& back : {imported(toCsv(sheet, CsvStyle::Comma)), imported(toCsv(sheet, CsvStyle::Semicolon)),
                                imported(book, "roster.xlsx")}) {
        ASSERT_EQ(back.roster.players.size(), project.roster.players.size());
        for (qsizetype i = 0; i < back.roster.players.size(); ++i) {
            const Player& player = back.roster.players[i];
            EXPECT_EQ(player.name, project.roster.players[i].name);
            EXPECT_EQ(player.ratings, project.roster.players[i].ratings);
            EXPECT_EQ(back.lineup.teamOf(player.id), project.lineup.teamOf(project.roster.players[i].id));
        }
    }
}

TEST(Exports, ACellTooLongForAWorkbookIsAnErrorAndNotCutShort) {
    EXPECT_THROW(toWorkbook({{.name = "Roster", .rows = {{{QString(40'000, u'x')}}}}}), WriteError);
}

TEST(Exports, AWorkbookCountsLettersAsExcelDoes) {
    EXPECT_THROW(toWorkbook({{.name = "Roster", .rows = {{{QString("😀").repeated(20'000)}}}}}), WriteError);
}

TEST(Exports, EstimatesAreMarked) {
    const Project project = dealt(test::projectWithRatings({{10, 20}, {30, std::nullopt}, {50, 60}, {70, 80}}, 2));
    const Profile profile = buildProfile(project.roster, project.settings);
    QStringList estimated;
    for (const SheetRow& row : teamsSheet(project, profile, assess(project, profile, project.lineup)).rows) {
        for (const SheetCell& cell : row) {
            if (cell.style == SheetCell::Style::Estimate)
                estimated.append(row.front().text);
        }
    }
    EXPECT_THAT(estimated, ElementsAre("P2"));
}

TEST(PublicExports, HoldOnlyNamesAndTeamsInAlphabeticalOrder) {
    Project project = dealt(imported("Name,Speed\nZed,5\nÉva,4\nadam,3\nBo,2\nCy,1\nDi,1\n"));
    setActive(project.roster, project.roster.players[4].id, false);
    project.lineup.places.remove(project.roster.players[5].id);
    EXPECT_THAT(csvLines(publicRosterSheet(project)),
                ElementsAre("Name,Team", "adam,Team 1", "Bo,Team 2", "Di,", "Éva,Team 2", "Zed,Team 1"));
    EXPECT_THAT(csvLines(publicTeamsSheet(project)), ElementsAre("Team 1,Team 2,,", "adam,Bo,,", "Zed,Éva,,"));
    EXPECT_EQ(teamsAsText(project), "Team 1\n• adam\n• Zed\n\nTeam 2\n• Bo\n• Éva\n\nNo team yet\n• Di\n");
}

TEST(RequestCells, ShowLinksThatWereEditedAndStayAsTypedOtherwise) {
    Project project = dealt(
        imported("Name,Speed,Requests\nAmy Low,1,bo hill\nBo Hill,2,Amy Low\nCy Dale,3,Nobody Known\nDi Fox,4,n/a\n"));
    const auto id = [&](int row) { return project.roster.players[row].id; };
    removeLink(project.roster, id(1), id(0));
    setLink(project.roster, {id(2), id(3)});
    EXPECT_THAT(csvLines(rosterSheet(project)).sliced(1),
                ElementsAre("Amy Low,1,bo hill,Team 1", "Bo Hill,2,,Team 2",
                            "Cy Dale,3,\"Nobody Known; Di Fox\",Team 1", "Di Fox,4,n/a,Team 2"));
}

TEST(RequestCells, KeepALabelThatFriendsShare) {
    const Project project = dealt(
        imported("Name,Speed,Friend group\nAmy Low,1,Otters\nBo Hill,2,Otters\nCy Dale,3,Larks\nDi Fox,4,Larks\n"));
    ASSERT_FALSE(project.roster.links.isEmpty());
    EXPECT_EQ(csvLines(rosterSheet(project)).at(1), "Amy Low,1,Otters,Team 1");
}

TEST(RequestCells, StayAsTypedWhereANameWouldNotReadBack) {
    Project project =
        dealt(imported("Name,Speed,Requests\nAmy Low,1,Di Fox\nSam Lee,2,\nSam Lee,3,\nDi Fox,4,Amy Low\n"));
    setLink(project.roster, {project.roster.players[0].id, project.roster.players[2].id});
    EXPECT_EQ(csvLines(rosterSheet(project)).at(1), "Amy Low,1,Di Fox,Team 1");
}

} // namespace
} // namespace evensides
