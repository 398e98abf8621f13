#include "core/io/attendance/attendance_list.h"
#include "tests/core/results/club.h"

namespace evensides::test {
namespace {

using testing::ElementsAre;

Roster regulars() {
    return clubOf({"Ann Orr", "Bo Lee", "Cy Ray", "Di Fox", "Sam Hart", "Sam Wing", "José Núñez", "Will May"});
}

std::string playing(const Roster& roster) {
    QList<PlayerId> players;
    for (const Player& player : roster.players) {
        if (player.active)
            players << player.id;
    }
    return namesOf(roster, players);
}

/// Who plays once the likeliest answers are taken.
std::string comingBy(const QString& text, Roster roster = regulars()) {
    applyAttendance(roster, readAttendance(roster, text));
    return playing(roster);
}

TEST(Attendance, AListMayBeWrittenInAnyUsualWay) {
    for (const char* text : {
             "Ann Orr\nBo Lee\nCy Ray",
             "ann, bo and cy",
             "Orr, Ann\nLee, Bo\nRay, Cy",
             "1. Ann\n2) Bo\n3 - Cy\n4.\n5.",
             "1️⃣ Ann ⚽\n2️⃣ Bo 🧤\n3️⃣ Cy 🙋🏽‍♂️",
             "1.\u2060 \u2060Ann\n2.\u2060 \u2060*Bo*\n3.\u2060 \u2060@Cy",
             "• Ann (GK)\n• Bo - paid\n• Cy will be late",
             "*Thursday football* ⚽\n19:30, Mill Lane\n£5 each\n\n1. Ann\n2. Bo\n3. Cy\n\nBring a white shirt!",
             "1. Ann 2. Bo 3. Cy",
             "Ann Bo Lee Cy",
             "Hi all, so far we have Ann, Bo and Cy. Di is injured. Need 2 more!",
             "📍 Mill Lane\nBibs:\nAnn\nBo\nNo bibs:\nCy for Di\nLast week: Di 3 goals",
             "Playing tonight: Ann, Bo & Cy",
             "Name\tPlaying\nAnn Orr\tyes\nBo Lee\tyes\nCy Ray\tyes\nDi Fox\tno",
             "Ann\tOrr\nBo\tLee\nCy\tRay",
             "Team 1:\nAnn 4\nBo 3\nTeam 2:\nCy 5",
         })
        EXPECT_EQ(comingBy(text), "Ann Orr, Bo Lee, Cy Ray") << text;
}

TEST(Attendance, ThoseWhoAreOutOrOnlyReservesAreNotTicked) {
    for (const char* text : {
             "Ann\nBo\nCy - out\nDi (injured)",
             "Ann ✅\nBo ✅\nCy ❌\nDi ❓",
             "1. Ann\n2. Bo\n3. ~Cy~\n4. Di?",
             "In (2):\nAnn\nBo\n\nOUT\nCy\nZed\n\nReserves:\n1. Di ✅",
             "Out: Cy, Di\nAnn\nBo",
             "Ann, Bo, Cy (out), Di (maybe)",
             "Ann\nBo\nCy and Di can't make it",
             "Ann\nBo\nCy, sorry can't come",
             "Ann: in\nBo: yes\nCy: no\nDi: maybe",
             "Ann\nBo\n❌ Cy, Di",
             "Out:\nCy\n\n1. Ann\n2. Bo\nSubs - Di, Will",
             "Ann, Bo, Cy is out",
             "Dabei:\nAnn\nBo\nWarteliste:\nCy",
         })
        EXPECT_EQ(comingBy(text), "Ann Orr, Bo Lee") << text;
}

TEST(Attendance, InAChatEachWritersLastAnswerCounts) {
    EXPECT_EQ(comingBy("[05/01/2026, 18:02:11] Ann Orr: Football on Thursday, who's in?\n"
                       "[05/01/2026, 18:03:40] Bo: I'm in\n"
                       "[05/01/2026, 18:04:02] Cy Ray: 👍\n"
                       "[05/01/2026, 18:04:30] ~ Jose: +1\n"
                       "[05/01/2026, 18:05:00] Ann Orr: me and Di\n"
                       "[05/01/2026, 18:06:00] Bo: great, see you there\n"
                       "[06/01/2026, 09:15:00] Cy Ray: Sorry, can't make it after all"),
              "Ann Orr, Bo Lee, Di Fox, José Núñez");
}

TEST(Attendance, TheHeadingsOfTheUsualChatProgramsAreKnown) {
    for (const char* text : {
             "1/5/26, 6:02\u202fPM - Ann Orr: in\n1/5/26, 6:03 PM - Bo Lee: out",
             "[18:02, 05/01/2026] Ann Orr: in\n[18:03, 05/01/2026] Bo Lee: no",
             "Ann Orr, [05.01.2026 18:02]\nbin dabei\n\nBo Lee, [05.01.2026 18:03]\nkann nicht",
             "Ann Orr — Today at 6:02 PM\nin\nBo Lee — Yesterday at 18:03\nnot this week",
             "Ann Orr  6:02 PM\ncount me in\nBo Lee  6:03 PM\nI'm out",
         })
        EXPECT_EQ(comingBy(text), "Ann Orr") << text;
}

TEST(Attendance, AWriterMayAnswerForSomeoneElse) {
    EXPECT_EQ(comingBy("[18:02] Ann: in\n[18:03] Bo: in\n[18:04] Ann: Bo is out\n[18:05] Ann: Cy is in"),
              "Ann Orr, Cy Ray");
}

TEST(Attendance, ChatterChangesNoAnswer) {
    EXPECT_EQ(comingBy("[18:02] Ann: I'm in, Di is out\n[18:03] Bo: in + Zed\n[18:04] Ann: that goal was sick\n"
                       "[18:05] Bo: Ann?\n[18:06] Cy: in London this week, sorry\n[18:07] Will: can't make it, Ann"),
              "Ann Orr, Bo Lee, Zed");
}

TEST(Attendance, AnUnclearAnswerIsAskedAboutAndNotTicked) {
    const QString text = "[18:02] Ann: in\n[18:03] Bo: will check with the boss";
    const AttendanceList list = readAttendance(regulars(), text);
    ASSERT_EQ(list.open.size(), 1);
    EXPECT_EQ(list.open[0].kind, OpenName::Kind::UnclearAnswer);
    EXPECT_EQ(comingBy(text), "Ann Orr");
}

TEST(Attendance, OfAListThatIsPassedOnOnlyTheLastCopyCounts) {
    EXPECT_EQ(comingBy("[18:02] Cy: Thursday\n1. Ann\n2. Bo\n3. Cy\n[18:09] Di: Thursday\n1. Ann\n2. Cy\n3. Di"),
              "Ann Orr, Cy Ray, Di Fox");
}

TEST(Attendance, NamesThatAreAlsoWordsStayNames) {
    EXPECT_EQ(comingBy("Will May\nSam Wing"), "Sam Wing, Will May");
    EXPECT_EQ(comingBy("1. Will\n2. Sam W.\n3. Ada Back"), "Sam Wing, Will May, Ada Back");
}

TEST(Attendance, NewcomersAndGuestsAreOfferedAndOtherLinesListed) {
    const QString text = "Mill Lane\n1. Ann +1\n2. Zed Quinn\n3. Bo";
    EXPECT_EQ(comingBy(text), "Ann Orr, Bo Lee, Guest of Ann Orr, Zed Quinn");
    EXPECT_THAT(readAttendance(regulars(), text).passedOver, ElementsAre("Mill Lane"));
}

TEST(Attendance, AnEarlierGuestDoesNotMakeTheHostsNameDoubtful) {
    const Roster roster = clubOf({"Guest of Ann Orr", "Ann's brother", "Ann Orr"});
    EXPECT_EQ(namesOf(roster, readAttendance(roster, "Ann").coming), "Ann Orr");
}

TEST(Attendance, ANameThatFitsTwoIsAskedAbout) {
    const Roster roster = regulars();
    const AttendanceList list = readAttendance(roster, "Ann\nSam");
    EXPECT_EQ(namesOf(roster, list.coming), "Ann Orr");
    ASSERT_EQ(list.open.size(), 1);
    EXPECT_EQ(namesOf(roster, list.open[0].candidates), "Sam Hart, Sam Wing");
    EXPECT_EQ(comingBy("Sam\nSam Hart"), "Sam Hart, Sam Wing");
    EXPECT_EQ(comingBy("Sam\nSam"), "Sam Hart, Sam Wing");
}

TEST(Attendance, AnotherSurnameOrAFriendIsAnotherPerson) {
    EXPECT_EQ(comingBy("Ann's friend", clubOf({"Ann"})), "Ann's friend");
    EXPECT_EQ(comingBy("Ann Zimmer\nBo Lee"), "Bo Lee, Ann Zimmer");
}

TEST(Attendance, RatingsAndSpellingsStayAndAbsentPlayersReturn) {
    Roster roster = regulars();
    const PlayerId jose = roster.players[6].id;
    setRating(roster, jose, addSkill(roster, "Skill", {}), 4);
    const Player before = roster.player(jose);
    setActive(roster, jose, false);
    applyAttendance(roster, readAttendance(roster, "jose nunez 2"));
    EXPECT_EQ(roster.player(jose), before);
    EXPECT_EQ(roster.activeCount(), 1);
}

TEST(Attendance, AMessageThatOnlyCallsOffLeavesTheOthersAlone) {
    Roster roster = smallClub();
    applyAttendance(roster, readAttendance(roster, "Bo is out"));
    EXPECT_EQ(playing(roster), "Ann Orr, Cy Ray, Di Fox");
}

TEST(Attendance, SomeoneWhoWasRemovedGetsTheirGamesBack) {
    Project project{.roster = smallClub()};
    Roster& roster = project.roster;
    importLog(roster, "A,B,Score\nAnn Orr,Bo Lee,1-0");
    removePlayers(project, {roster.players[0].id});
    applyAttendance(roster, readAttendance(roster, "Ann Orr"));
    EXPECT_EQ(namesOf(roster, roster.season.games[0].first.players), "Ann Orr");
    EXPECT_TRUE(roster.season.formerPlayers.isEmpty());
}

TEST(Attendance, ANicknameIsAskedAboutOnceButASharedNameEveryTime) {
    Roster roster = regulars();
    AttendanceList list = readAttendance(roster, "Foxy\nSam");
    ASSERT_EQ(list.open.size(), 2);
    list.open[0].player = roster.players[3].id;
    rememberSpellings(roster, list);
    list = readAttendance(roster, "Foxy\nSam");
    EXPECT_EQ(namesOf(roster, list.coming), "Di Fox");
    EXPECT_EQ(list.open.size(), 1);
}

TEST(Attendance, OtherTextNamesNobodyAndAHugeOneIsRefused) {
    EXPECT_TRUE(readAttendance(regulars(), "https://example.org/a?b=1\n\n42\n:\n+\n(").namesNobody());
    EXPECT_THROW(readAttendance(regulars(), QString("Ann\n").repeated(30'000)), InputError);
}

} // namespace
} // namespace evensides::test
