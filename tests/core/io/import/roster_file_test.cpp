#include "core/io/import/ratings/cell_numbers.h"
#include "core/support/random.h"
#include "tests/core/io/import/reading.h"
#include "tests/support/made_up.h"

namespace evensides::test {
namespace {

using testing::HasSubstr;

struct Reading {
    const char* input;
    const char* roles;
    const char* names;
    const char* ratings;
};

void expectReading(const Roster& roster, const Reading& expected) {
    SCOPED_TRACE(expected.input);
    EXPECT_EQ(rolesOf(roster), expected.roles);
    EXPECT_EQ(namesOf(roster), expected.names);
    EXPECT_EQ(ratingsOf(roster), expected.ratings);
}

void expectReadings(const QList<Reading>& readings) {
    for (const Reading& reading : readings)
        expectReading(rosterOf(reading.input), reading);
}

std::string importError(const QString& text, const ImportOptions& options = {}) {
    return previewImport(typed(text), options).error.toStdString();
}

TEST(RosterFile, ReadsEachKindOfFile) {
    const QList<Reading> files{
        {"registration.csv",
         "keep keep keep keep first-name last-name keep category keep category plays keep keep skill skill requests "
         "requests avoid",
         "Nils Holm|Saga Holm|Tilda Brennan|William Ferreira|(Zuri Adeyemi)|Chloé Noël", "4 3|2 3|5 4|3 _|1 2|3 5"},
        {"training-windows-1252.csv", "last-name first-name skill skill plays",
         "Jörg Möller|(Änne Weiß)|Björn Krüger|Lotte Schäfer", "7.5 6|4 8.5|9 3|5.5 5"},
        {"club-mac-roman.csv", "first-name last-name skill category",
         "Hélène Lefèvre|François Béraud|Zoé Carré|Noé Maréchal", "3|1|2|1"},
        {"survey-utf-16.tsv", "keep name keep skill requests", "Marisol Peña|Íñigo Sáez|Rocío Vidal", "4|1|_"},
        {"gradebook.csv", "name keep category skill skill keep",
         "Holm, Nils|Brennan, Tilda|Adeyemi, Zuri|Ferreira, William", "21 33|17.5 _|24 38|12 25"},
        {"pickup.txt", "name skill", "Nils Holm|Tilda|Big Will|Zuri", "4|5|3|2.5"},
        {"tryouts.csv", "name skill skill skill keep", "Nils Holm|Tilda Brennan|Zuri Adeyemi|Max",
         "7 8 _|9 9 6|_ 4 5|3 _ _"},
        {"two-sheets.xlsx", "plays name keep skill skill", "Nils Holm|(Tilda Brennan)|Zuri Adeyemi",
         "7 65|8.5 58|0.3 72"}};
    for (const Reading& file : files)
        expectReading(importFile(importFixture(file.input)).project.roster, file);
    EXPECT_EQ(linksOf(importFile(importFixture("registration.csv")).project.roster), "0>2 1>3 1>2 3!0 5>1 2?0 3?");
    EXPECT_EQ(linksOf(importFile(importFixture("survey-utf-16.tsv")).project.roster), "0>1 0>2 2>0");
    EXPECT_EQ(scalesOf(importFile(importFixture("gradebook.csv")).project.roster), "0..25 0..40");
}

TEST(RosterFile, FindsTheHeaderAndThePlayers) {
    expectReadings({
        {"Ann,3\nBo,4\n", "name skill", "Ann|Bo", "3|4"},
        {"Ann Lee,\nBo Ray,4\nCy Orr,2\n", "name skill", "Ann Lee|Bo Ray|Cy Orr", "_|4|2"},
        {"Ann Lee, Keeper, Left, Owls\nBo Ray, Forward\nCy Orr, Back\n", "name keep keep keep", "Ann Lee|Bo Ray|Cy Orr",
         "||"},
        {"Ann,Lee,3\nBo,Ray,4\n", "first-name last-name skill", "Ann Lee|Bo Ray", "3|4"},
        {"Ann\nBo\nMax\n", "name", "Ann|Bo|Max", "||"},
        {"Players\n1. Ann\n2. Bo\n", "name", "Ann|Bo", "|"},
        {"Player 1\nPlayer 2\nPlayer 3\n", "name", "Player 1|Player 2|Player 3", "||"},
        {"Holm, Nils\nLee, Ann\nRay, Bo\n", "name", "Holm, Nils|Lee, Ann|Ray, Bo", "||"},
        {"Name\nHolm, Nils\nLee, Ann\nRay, Bo\n", "name", "Holm, Nils|Lee, Ann|Ray, Bo", "||"},
        {"Name Skill\nAnn Lee 3\nBo 4\n", "name skill", "Ann Lee|Bo", "3|4"},
        {"Season,2026\nCoach,Ames\n\nName,Skill\nAnn,3\nBo,4\n", "name skill", "Ann|Bo", "3|4"},
        {"Name,1,2\nAnn,3,4\nBo,4,2\n", "name skill skill", "Ann|Bo", "3 4|4 2"},
        {"Who,Zest\nAnn,3\nBo,good\nCy,4\n", "name skill", "Ann|Bo|Cy", "3|_|4"},
        {"Name,Skill\nHolm, Nils,3\nBo,4\n", "name skill", "Holm, Nils|Bo", "3|4"},
        {"Team 1,,Team 2,\nAnn,3,Bo,5\nCy,4,,\n", "name skill team", "Ann|Bo|Cy", "3|5|4"},
        {"Ann,M,Beginner\nBo,F,Advanced\nCy,F,Beginner\n", "name category skill", "Ann|Bo|Cy", "1|2|1"},
        {"Ann, Bo, Cy, Di", "name", "Ann|Bo|Cy|Di", "|||"},
        {"Name,Skill,,Name,Skill\nAnn,3,,Bo,5\nCy,4,,,\n", "name skill", "Ann|Bo|Cy", "3|5|4"},
        {"Friday 7 pm\n1. Ann\n2. Bo\n3.\nWaitlist:\n1. Cy\n", "name", "Ann|Bo|(Cy)", "||"},
        {"Name,Skill\nMax,2\nMin,5\nAnn,3\nMin,2\nMax,5\n", "name skill", "Max|Min|Ann", "2|5|3"},
        {"Finished,Q1,Q2\nFinished,Your name,Rate yourself\n{id},{id},{id}\n1,Ann,3\n1,Bo,4\n", "keep name skill",
         "Ann|Bo", "3|4"},
        {"Name,Ratings,\n,Speed,Aim\nAnn,3,4\nBo,4,2\n", "name skill skill", "Ann|Bo", "3 4|4 2"},
        {"Name,Height\n,(cm)\nAnn,170\nBo,181\n", "name skill", "Ann|Bo", "170|181"},
        {"Name,Skill\nGoalies,\nAnn,3\nName,Skill\nMax,4\nTotal,7\n* rated in May,\n", "name skill", "Ann|Max", "3|4"},
        {"Name,Skill\nAnn,3\n,2\nBo,4\n,9\n", "name skill", "Ann|Player 2|Bo", "3|2|4"},
        {"| Name | Skill |\n|---|---|\n| Ann | 3 |\n| Bo | 4 |\n", "name skill", "Ann|Bo", "3|4"},
        {"Name,Ann,Bo,Cy\nSpeed,3,4,5\nPassing,2,2,1\n", "name skill skill", "Ann|Bo|Cy", "3 2|4 2|5 1"},
        {"Length,Width\n5.1,3.5\n4.9,3\n", "skill skill", "Player 1|Player 2", "5.1 3.5|4.9 3"},
        {"id,pace\n7,3\n9,4\n", "name skill", "7|9", "3|4"},
    });
}

TEST(RosterFile, ReadsListsFromMessages) {
    expectReadings({
        {"⚽ *Jueves 20:00*\n1️⃣ Ann\n2️⃣ Bo\n🔟 Cy\n*Suplentes:*\n1. Di\n", "name", "Ann|Bo|Cy|(Di)",
         "|||"},
        {"IN (2)\nAnn\nBo\nOUT (1)\nCy\nMaybe\nDi\n", "name", "Ann|Bo|(Cy)|(Di)", "|||"},
        {"❌ Ann\n✅ Bo\nCy ✅\nDi - out\nEd (maybe)\nFlo\n", "name plays", "(Ann)|Bo|Cy|(Di)|(Ed)|Flo", "|||||"},
        {"[3/9/2026, 18:02:11] Ann Orr: in\n[3/9/2026, 18:03:40] Bo: in\n[3/9/2026, 18:05:00] Bo: out, sorry\n",
         "name plays", "Ann Orr|(Bo)", "|"},
        {"Sunday hoops - bring a shirt\nAnn - 4\nBo 3 (late)\nCy: 2\nBank: 11999998888\n", "name skill keep",
         "Ann|Bo|Cy", "4|3|2"},
        {"Ann\nBo 5\nCy\nDi\nEd 2\n", "name skill", "Ann|Bo|Cy|Di|Ed", "_|5|_|_|2"},
        {"Away: at the Owls\n\nAnn\nCoach\nBo\n", "name", "Ann|Coach|Bo", "||"},
        {"Ann\n4\nBo\n5\n", "name skill", "Ann|Bo", "4|5"},
        {"Ann 4, Bo 5, Cy 3", "name skill", "Ann|Bo|Cy", "4|5|3"},
        {"Ann, Bo, Cy, Di,\nEd, Flo\n", "name", "Ann|Bo|Cy|Di|Ed|Flo", "|||||"},
        {"Ann Orr <a@x.org>; Bo Lee <b@x.org>; Cy Ray <c@x.org>", "name keep", "Ann Orr|Bo Lee|Cy Ray", "||"},
        {"Team 1\n• Ann\n• Bo\n\nTeam 2\n• Cy\n", "name team", "Ann|Bo|Cy", "||"},
    });
}

TEST(RosterFile, LeavesOutWhatStandsAroundThePlayers) {
    expectReadings({
        {"Name,Essay\nDate,Sep 3\nAnn,3\nBo,4\n", "name skill", "Ann|Bo", "3|4"},
        {"Name,Run\nExample: Jo,3\nAnn,3\nTBD,\nBo,4\nPage 1 of 1,\n", "name skill", "Ann|Bo", "3|4"},
        {"Name,Run\nU12 Girls,\nAnn,3\nGoalies (1),\nBo,4\nNot playing,\nCy,1\n", "name skill", "Ann|Bo|(Cy)", "3|4|1"},
        {"Name,Run\nAnn,3\nBo,4\nCy,1\nDi,2\n\nKey,\n1,Weak\n5,Strong\n", "name skill", "Ann|Bo|Cy|Di", "3|4|1|2"},
        {"Name,Run,,,\nAnn,3,,Players,4\nBo,4,,Teams,2\nCy,1,,,\nDi,2,,,\n", "name skill keep keep", "Ann|Bo|Cy|Di",
         "3|4|1|2"},
        {"Name,Run\nAnn,3\nBo,4\n2 players,7\nAvg. per player,3.5\n", "name skill", "Ann|Bo", "3|4"},
        {"Boys,Girls\nBo,Ann\nCy,Di\nEd,\n", "name category", "Bo|Ann|Cy|Di|Ed", "||||"},
        {"Tier 1,Tier 2\nAnn,Bo\nCy,Di\n", "name skill", "Ann|Bo|Cy|Di", "1|2|1|2"},
        {"\"Name,Run\"\n\"Ann,3\"\n\"Bo,4\"\n", "name skill", "Ann|Bo", "3|4"},
    });
}

TEST(RosterFile, PlayersOfOneRowAreLeftOutOneByOne) {
    EXPECT_EQ(namesOf(rosterOf("Name,Run,,Name,Run\nAnn,3,,Bo,5\nCy,4,,,\n", {.playerRows = {{2, false}}})), "Bo|Cy");
}

TEST(RosterFile, KnowsTheCommonestTitlesOfFurtherLanguages) {
    expectReadings({
        {"Cognome;Nome;Età;Livello\nRossi;Ugo;36;7\nNeri;Sara;25;5\n", "last-name first-name keep skill",
         "Ugo Rossi|Sara Neri", "7|5"},
        {"Voornaam;Tussenvoegsel;Achternaam;Aanwezig\nDaan;de;Vries;ja\nBram;;Smit;nee\n",
         "first-name last-name last-name plays", "Daan de Vries|(Bram Smit)", "|"},
        {"Фамилия;Имя;Возраст;Рейтинг\nОрлов;Пётр;40;5\nЛис;Анна;28;3\n", "last-name first-name keep skill",
         "Пётр Орлов|Анна Лис", "5|3"},
        {"الاسم,العمر,المستوى\nسارة,١٢,٤\nعلي,١١,٣\n", "name keep skill", "سارة|علي", "4|3"},
        {"氏名,背番号,レベル\n山田,7,4\n佐藤,10,3\n", "name keep skill", "山田|佐藤", "4|3"},
    });
}

TEST(RosterFile, TellsRatingsFromOtherNumbers) {
    expectReadings({
        {"Name,Skill\nA1,0\nA2,0\nA3,0\n", "name skill", "A1|A2|A3", "0|0|0"},
        {"Name,Zest\nAnn,1\nBo,2\nCy,3\n", "name skill", "Ann|Bo|Cy", "1|2|3"},
        {"#,Name,Plus-minus\n1,Ann,-1.5\n2,Bo,−2\n3,Cy,+3\n", "keep name skill", "Ann|Bo|Cy", "-1.5|-2|3"},
        {"Name,#,No.,Year,Zest\nAnn,7,4,2014,3\nBo,23,9,2015,4\n", "name keep keep keep skill", "Ann|Bo", "3|4"},
        {"Name,Age,Grade,Captain,Years of experience\nAnn,9,4,1,2\nBo,10,5,0,3\nCy,11,5,0,0\n",
         "name keep category category skill", "Ann|Bo|Cy", "2|3|0"},
        {"Name,Grade,Section\nAnn,B,A\nBo,D,B\nCy,A,B\n", "name skill category", "Ann|Bo|Cy", "3|1|4"},
        {"Name,Run,Aim,Total\nAnn,3,4,7\nBo,1,2,3\n", "name skill skill keep", "Ann|Bo", "3 4|1 2"},
        {"Name,Overall,Run,Aim\nAnn,1,3,4\nBo,5,1,2\n", "name skill skill skill", "Ann|Bo", "1 3 4|5 1 2"},
        {"Name,Average\nAnn,3.2\nBo,4\n", "name skill", "Ann|Bo", "3.2|4"},
        {"Name,Team spirit,Conflict handling\nAnn,3,2\nBo,4,5\n", "name skill skill", "Ann|Bo", "3 2|4 5"},
        {"Name,Fit?,Experience,Band\nAnn,Very fit,1-2 years,9-10\nBo,Not fit,5+ years,11-12\n", "name skill skill keep",
         "Ann|Bo", "2 1.5|1 5"},
        {"Name,Top,Avg\nAnn,#7,.312\nBo,#2,.280\n", "name keep skill", "Ann|Bo", "0.312|0.28"},
        {"7,Ann,4\n23,Bo,5\n11,Cy,2\n", "keep name skill", "Ann|Bo|Cy", "4|5|2"},
        {"Name,Run,How many games will you miss?\nAnn,3,0\nBo,4,2\n", "name skill keep", "Ann|Bo", "3|4"},
        {"Name,Rating,Level,Position 1\nAnn,2.5-3.0,H,1\nBo,3.0/3.5,l,4\n", "name skill skill category", "Ann|Bo",
         "2.75 3|3.25 1"},
        {"Name,Experience\nAnn,None\nBo,Less than 1 year\nCy,9 months\nDi,Over 5 years\nEd,n/a\n", "name skill",
         "Ann|Bo|Cy|Di|Ed", "0|0.5|0.75|5|_"},
        {"Name,Experience\nAnn,None\nBo,Advanced\nCy,Beginner\n", "name skill", "Ann|Bo|Cy", "1|3|2"},
        {"Name,Time,Level,Rating date\nAnn,18:00,3,45901\nBo,19:30,4,45902\nUpdated 9/1/2026,,,\n",
         "name keep skill keep", "Ann|Bo", "3|4"},
        {"Name,Court,Yr,Deposit,Rating\nAnn,1,4,25,3\nBo,2,5,50,4\n", "name category category keep skill", "Ann|Bo",
         "3|4"},
        {"Name,Height\nAnn,5-11\nBo,6-2\n", "name skill", "Ann|Bo", "71|74"},
        {"Name,Rating\nAnn,3-\nBo,04-May\nCy,4 or 5\n", "name skill", "Ann|Bo|Cy", "3|_|4.5"},
        {"Name,Level\nAnn,Advanced\nBo,Beginner/Intermediate\nCy,Beginner\n", "name skill", "Ann|Bo|Cy", "3|2|1"},
        {"Name,Run,Aim\nAnn,Good,Poor\nBo,Fair,good\n", "name skill skill", "Ann|Bo", "3 1|2 3"},
    });
}

TEST(RosterFile, ARunningNumberIsNoRating) {
    QString text = "Name,Ref,Zest\n";
    for (int row = 0; row < 12; ++row)
        text += QString("Player %1,%2,%3\n").arg(row + 1).arg(4100 + row).arg(1 + row % 5);
    EXPECT_EQ(rolesOf(rosterOf(text)), "name keep skill");
    EXPECT_THAT(joined(imported(text).warnings), HasSubstr("“Ref” is not counted"));
}

TEST(RosterFile, PointsOutCodesAmongRatings) {
    const auto notesOn = [](const QList<int>& ratings) {
        QString text = "Name,Rating\n";
        for (int row = 0; row < ratings.size(); ++row)
            text += QString("Player %1,%2\n").arg(row + 1).arg(ratings[row]);
        return joined(imported(text).warnings);
    };
    EXPECT_THAT(notesOn({3, -1, 4, 1, 5}), HasSubstr("-1 is far below"));
    EXPECT_THAT(notesOn({3, 999, 4, 1, 5, 999, 2, 2}), HasSubstr("999 is far above"));
    EXPECT_THAT(notesOn({3, -99, 0, 1, 5, 999, 2, -99}),
                testing::AllOf(HasSubstr("-99 is far below"), HasSubstr("999 is far above")));
    EXPECT_EQ(notesOn({3, -2, 0, -1, 2, 1}), "");
    EXPECT_EQ(notesOn({3, 3, 3, 3, 3}), "");
}

TEST(RosterFile, PointsOutSkillsThatLookLikeNone) {
    const QString text = "Name,Miles away,Zest,Speed\nAnn,28,3,4\nBo,4,2,5\n";
    EXPECT_THAT(joined(imported(text).warnings), HasSubstr("Check them: Miles away."));
    EXPECT_EQ(joined(imported(text, {.columns = {{"Miles away", {.role = ColumnRole::Skill}}}}).warnings), "");
    EXPECT_EQ(joined(imported("Name,Zest,Grit\nAnn,28,3\nBo,4,2\n").warnings), "");
}

TEST(RosterFile, ReadsWhoPlays) {
    expectReadings({
        {"Name,Playing today?\nAnn,x\nBo,\n", "name plays", "Ann|(Bo)", "|"},
        {"Name,Will you be attending on Saturday?\nAnn,Yes\nBo,\"No, sorry\"\n", "name plays", "Ann|(Bo)", "|"},
        {"Name,Attendee status\nAnn,Going\nBo,Injured (knee)\nCy,Can't go\n", "name plays", "Ann|(Bo)|(Cy)", "||"},
        {"Name,Can you make it on Sunday?\nAnn,Yes\nBo,Not this week\nCy,No\n", "name plays", "Ann|(Bo)|(Cy)", "||"},
        {"Name,Role\nAnn,Player\nBo,Head coach\nCy,Player\n", "name category", "Ann|(Bo)|Cy", "||"},
        {"Name,Injured\nAnn,x\nBo,\n", "name plays", "(Ann)|Bo", "|"},
        {"Name,Status\nAnn,Paid\nBo,Cancelled\n", "name plays", "Ann|(Bo)", "|"},
        {"Name,Interested in playing goalie?\nAnn,yes\nBo,no\n", "name category", "Ann|Bo", "|"},
        {"Name,Status\nAnn,Paid\nBo,Unpaid\n", "name keep", "Ann|Bo", "|"},
    });
}

TEST(RosterFile, ReadsNumbersAsPeopleWriteThem) {
    const QList<std::pair<QString, double>> numbers{
        {"3,5", 3.5}, {"4 - Good", 4}, {"Good (4)", 4},     {"185 cm", 185}, {"85%", 85},
        {"4/5", 4},   {"★★★☆☆", 3},    {"5'11\"", 71},      {"1:05", 65},    {"３", 3},
        {"2½", 2.5},  {"1,250", 1250}, {"1.250,5", 1250.5}, {"3e0", 3}};
    for (const auto& [cell, value] : numbers)
        EXPECT_EQ(readNumber(cell).value_or(CellNumber{}).value, value) << cell.toStdString();
    for (const char* cell : {"Player 17", "2026-09-03", "3/9/2026", "inf", "1e999", "12 Main Street", "U10"})
        EXPECT_FALSE(readNumber(cell)) << cell;
    EXPECT_EQ(ratingsOf(rosterOf("Name;Skill\nAnn;1,250\nBo;3,5\n")), "1.25|3.5");
    EXPECT_THAT(joined(imported("Name;Elo\nAnn;1.250\nBo;990\n").warnings), HasSubstr("“1.250”"));
    EXPECT_EQ(ratingsOf(rosterOf("Name;Elo\nAnn;1.250\nBo;990\n", {.decimalMark = u','})), "1250|990");
}

TEST(RosterFile, GuessesScalesAndDirections) {
    EXPECT_EQ(scalesOf(rosterOf("Name,Run,Aim\nAnn,3,9\nBo,4,2\n")), "1..10 1..10");
    EXPECT_EQ(scalesOf(rosterOf("Name,Run,Aim (1-7),Height\nAnn,0.3,2,170 cm\nBo,1,3,181 cm\n")), "0..1 1..7 170..181");
    EXPECT_EQ(scalesOf(rosterOf("Name,Level (1 = best),Form,Seed\nAnn,3,1 - Excellent,2\nBo,4,5 - Poor,1\n")),
              "5..1 5..1 2..1");
    EXPECT_EQ(scalesOf(rosterOf("Name,40 yd,Sprint,Errors\nAnn,5.2,3,1\nBo,4.9,4.5,3\n")), "6..4 1..5 5..1");
    EXPECT_EQ(scalesOf(rosterOf("Name,ERA\nAnn,2.86\nBo,6.1\n")), "10..1");
    EXPECT_EQ(scalesOf(rosterOf("Name,Run,Years played\nAnn,3,0\nBo,4,9\n")), "1..5 0..10");
    EXPECT_EQ(scalesOf(rosterOf("Name,Rank\nAnn,3\nBo,3\nCy,3\nDi,1\nEd,1\nFlo,6\n")), "6..1");
    EXPECT_EQ(scalesOf(rosterOf("Name,Ranking\nAnn,3\nBo,3\nCy,5\n")), "1..5");
    EXPECT_EQ(scalesOf(rosterOf("Name,Skill\nAnn,3\nBo,4\n",
                                {.columns = {{"skill", {.maximum = 7, .lowerIsBetter = true}}}})),
              "7..1");
}

TEST(RosterFile, ReadsAWorkbookAsItIsShown) {
    const ImportResult result = importFile(importFixture("formatted.xlsx"));
    const Roster& roster = result.project.roster;
    EXPECT_EQ(namesOf(roster), "Nils Holm|Tilda Brennan|Zuri Adeyemi");
    EXPECT_EQ(roster.players[1].cells, (QStringList{"Tilda Brennan", "U10", "01234", "35%", "2"}));
    EXPECT_THAT(joined(result.warnings),
                testing::AllOf(HasSubstr("rows are hidden, and were read too: 3."),
                               HasSubstr("columns are hidden, and were read too: E."),
                               HasSubstr("struck out, and were read too: 4."), HasSubstr("“2026”, one of 3")));
}

TEST(RosterFile, SaysWhatItSkippedAndCouldNotRead) {
    const std::string warnings =
        joined(imported("Spring\nName,Skill,Age\nAnn,3,9\nBo,four,8\nCy,2,9\nMean,2.5,9\n").warnings);
    EXPECT_THAT(warnings, HasSubstr("row 1 (above the table): Spring"));
    EXPECT_THAT(warnings, HasSubstr("row 6 (a total or an average)"));
    EXPECT_THAT(warnings, HasSubstr("“four” in row 4"));
    EXPECT_THAT(warnings, HasSubstr("“Age” is not counted"));
    EXPECT_THAT(joined(imported("Name,Skill\nAnn,3\nLee,Bo,4\nCy,2\nDi,2\n").warnings), HasSubstr("line up: 3"));
}

TEST(RosterFile, TakesCorrections) {
    const QString text = "Name,Age,Run,Aim,Level\nAnn,9,3,4,I play weekly\nBo,8,1,,I have watched\n";
    EXPECT_EQ(ratingsOf(rosterOf(text, {.skills = {"age", "4"}, .playerRows = {{3, false}}})), "9 4");
    EXPECT_EQ(ratingsOf(rosterOf(text, {.columns = {{"Run", {.skillName = "Form"}},
                                                    {"Aim", {.skillName = "Form"}},
                                                    {"Level", {.levels = {"I have watched", "I play weekly"}}}}})),
              "3.5 2|1 1");
    EXPECT_EQ(namesOf(rosterOf("Name,3\nBo,4\n", {.headerRow = 0})), "Name|Bo");
    EXPECT_EQ(namesOf(rosterOf("Ann Lee, Keeper, Left, Owls\nBo Ray, Forward\n", {.separator = u',', .headerRow = 0})),
              "Ann Lee|Bo Ray");
    EXPECT_THAT(joined(imported(text, {.playerRows = {{9, false}}}).warnings), HasSubstr("are empty: 9."));
    EXPECT_THAT(importError(text, {.skills = {"Level"}}), HasSubstr("Give their order"));
    EXPECT_THAT(importError(text, {.skills = {"Pace"}}), HasSubstr("Name, Age, Run"));
    EXPECT_THAT(importError(text, {.columns = {{"Run", {.minimum = 9}}}}), HasSubstr("lower number"));
    EXPECT_THAT(importError("Name,Skill\n"), HasSubstr("“typed.csv”. It has column titles, but no players"));
    EXPECT_THAT(importError(""), HasSubstr("no players"));
}

TEST(RosterFile, AnExportReadsBackWithItsTeams) {
    const Project project =
        imported("\ufeffName;Skill;Team\n'=1+1;1,5;Team 3\n'@home;2;Otters\n'Tis;3;Team 1\nBo;4;\n").project;
    EXPECT_EQ(namesOf(project.roster), "=1+1|@home|'Tis|Bo");
    EXPECT_EQ(project.lineup.teams, (QList<Team>{{}, {"Otters"}, {}}));
    EXPECT_EQ(project.lineup.teamOf(project.roster.players[0].id), TeamId{2});
    EXPECT_FALSE(project.lineup.teamOf(project.roster.players[3].id));
    EXPECT_EQ(project.settings.sizing, TeamSizing(TeamCount{3}));
}

TEST(RosterFile, ALeagueIsTheSameInAnyLayout) {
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

} // namespace
} // namespace evensides::test
