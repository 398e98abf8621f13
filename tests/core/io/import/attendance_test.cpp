#include "tests/core/io/import/reading.h"

namespace evensides::test {
namespace {

TEST(Attendance, ABlankAmongTicksIsOut) {
    expectRead(rosterOf("Name,Playing today?\n"
                        "Ann,x\n"
                        "Bo,\n"),
               {.roles = {"name", "plays"}, .names = {"Ann", "Bo"}, .sittingOut = {"Bo"}});
}

TEST(Attendance, AFormsAnswersMayExplainThemselves) {
    expectRead(rosterOf("Name,Will you be attending on Saturday?\n"
                        "Ann,Yes\n"
                        "Bo,\"No, sorry\"\n"),
               {.roles = {"name", "plays"}, .names = {"Ann", "Bo"}, .sittingOut = {"Bo"}});
}

TEST(Attendance, AStatusMayGiveAReason) {
    expectRead(rosterOf("Name,Attendee status\n"
                        "Ann,Going\n"
                        "Bo,Injured (knee)\n"
                        "Cy,Can't go\n"),
               {.roles = {"name", "plays"}, .names = {"Ann", "Bo", "Cy"}, .sittingOut = {"Bo", "Cy"}});
}

TEST(Attendance, NotThisWeekIsNo) {
    expectRead(rosterOf("Name,Can you make it on Sunday?\n"
                        "Ann,Yes\n"
                        "Bo,Not this week\n"
                        "Cy,No\n"),
               {.roles = {"name", "plays"}, .names = {"Ann", "Bo", "Cy"}, .sittingOut = {"Bo", "Cy"}});
}

TEST(Attendance, UnratedStaffSitOut) {
    expectRead(rosterOf("Name,Role\n"
                        "Ann,Player\n"
                        "Bo,Head coach\n"
                        "Cy,Player\n"),
               {.roles = {"name", "category"}, .names = {"Ann", "Bo", "Cy"}, .sittingOut = {"Bo"}});
}

TEST(Attendance, ATickUnderInjuredIsOut) {
    expectRead(rosterOf("Name,Injured\n"
                        "Ann,x\n"
                        "Bo,\n"),
               {.roles = {"name", "plays"}, .names = {"Ann", "Bo"}, .sittingOut = {"Ann"}});
}

TEST(Attendance, OneKnownStatusIsEnough) {
    expectRead(rosterOf("Name,Status\n"
                        "Ann,Paid\n"
                        "Bo,Cancelled\n"),
               {.roles = {"name", "plays"}, .names = {"Ann", "Bo"}, .sittingOut = {"Bo"}});
}

TEST(Attendance, PlayingAPositionIsNotAttendance) {
    expectRead(rosterOf("Name,Interested in playing goalie?\n"
                        "Ann,yes\n"
                        "Bo,no\n"),
               {.roles = {"name", "category"}, .names = {"Ann", "Bo"}});
}

TEST(Attendance, PaymentIsNotAttendance) {
    expectRead(rosterOf("Name,Status\n"
                        "Ann,Paid\n"
                        "Bo,Unpaid\n"),
               {.roles = {"name", "keep"}, .names = {"Ann", "Bo"}});
}

TEST(Attendance, AYesUnderDroppedIsOut) {
    EXPECT_EQ(sittingOut(rosterOf(withNames({{"Dropped?", "No", "Yes", "No"}}))), texts({"Bo Lee"}));
}

TEST(Attendance, InAndOutNeedNoTitle) {
    EXPECT_EQ(sittingOut(rosterOf(withNames({{"Round three", "in", "out", "in"}}))), texts({"Bo Lee"}));
}

TEST(Attendance, ARemarkThatSaysWithdrawnSitsOutAndAsks) {
    const QString file = withNames({{"Notes", "", "WITHDRAWN, broken wrist", "tall"}});
    EXPECT_EQ(sittingOut(rosterOf(file)), texts({"Bo Lee"}));
    EXPECT_EQ(sittingOut(rosterAnswering(file, "They play")), QStringList());
}

TEST(Attendance, ARemarkThatMentionsAnInjuryOnlyAsks) {
    const QString file = withNames({{"Notes", "", "was injured in May", "tall"}});
    EXPECT_EQ(sittingOut(rosterOf(file)), QStringList());
    EXPECT_EQ(sittingOut(rosterAnswering(file, "They sit out")), texts({"Bo Lee"}));
}

TEST(Attendance, StaffWhoAreRatedPlayUntilTheQuestionIsAnswered) {
    const QString file = withNames({{"Role", "Player", "Coach", "Player"}, {"Skill", "3", "5", "2"}});
    EXPECT_EQ(sittingOut(rosterOf(file)), QStringList());
    EXPECT_EQ(sittingOut(rosterAnswering(file, "They sit out")), texts({"Bo Lee"}));
}

TEST(Attendance, AnUnknownWordIsAQuestion) {
    EXPECT_EQ(questionsOn(withNames({{"Playing", "yes", "no", "second half", "yes"}})),
              texts({"Do those with “second half” in “Playing” play?"}));
}

TEST(Attendance, MayBeOnesAndZerosUnderAnUnknownTitle) {
    const QString file = withNames({{"Rating", "3", "5", "2"}, {"Jelen", "1", "0", "1"}});
    EXPECT_EQ(sittingOut(rosterOf(file)), QStringList());
    EXPECT_EQ(sittingOut(rosterAnswering(file, "Who plays today")), texts({"Bo Lee"}));
}

TEST(Attendance, MayFollowANameAfterADash) {
    EXPECT_EQ(sittingOut(rosterOf("Name,Rating\nAnn Orr,3\nBo Lee - OUT,4\nCy Ray - Smith,2\n")),
              texts({"Bo Lee - OUT"}));
}

} // namespace
} // namespace evensides::test
