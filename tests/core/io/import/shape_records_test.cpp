#include "core/io/import/shape/rater_effects.h"
#include "tests/core/io/import/shapes.h"

namespace evensides::test {
namespace {

const QString matchLog = "Player,Date,Goals,Shirt\n"
                         "Ann,2026-03-01,3,7\n"
                         "Bo,2026-03-01,1,9\n"
                         "Ann,2026-03-08,4,7\n"
                         "Bo,2026-03-08,0,9\n"
                         "Ann,2026-03-15,2,8\n";

/// For the same player, Kind gives 4 more than Harsh. Bo is the best, but only Harsh saw him.
const QString tryoutLog = "Evaluator,Player,Score\n"
                          "Harsh,Ann,3\n"
                          "Kind,Ann,7\n"
                          "Harsh,Bo,5\n"
                          "Kind,Cy,8\n"
                          "Harsh,Di,1\n"
                          "Kind,Di,5\n"
                          "Harsh,Ed,2\n"
                          "Kind,Ed,6\n";

TEST(RowPerMatch, BecomesARowPerPlayerWithTheAverage) {
    EXPECT_EQ(gridOf(matchLog).mid(1), (Grid{{"Ann", "", "3", "8"}, {"Bo", "", "0.5", "9"}}));
}

TEST(RowPerMatch, AGolfersPlusIsAveragedAsBelowZero) {
    const QString rounds = "Player,Date,Handicap\n"
                           "Ann,2026-03-01,+4\n"
                           "Bo,2026-03-01,10\n"
                           "Ann,2026-03-08,+3\n"
                           "Bo,2026-03-08,12\n"
                           "Ann,2026-03-15,1\n";
    EXPECT_EQ(ratingsIn(rosterOf(rounds), "Handicap"), ratings({-2, 11}));
}

TEST(RowPerMatch, ACodeForNoRatingIsNotAveragedIn) {
    const QString marks = "Player,Date,Rating\n"
                          "Ann,2026-03-01,4\nBo,2026-03-01,7\nCy,2026-03-01,5\nDi,2026-03-01,999\n"
                          "Ann,2026-03-08,999\nBo,2026-03-08,8\nCy,2026-03-08,6\n"
                          "Ann,2026-03-15,6\nBo,2026-03-15,9\nCy,2026-03-15,7\n";
    EXPECT_EQ(ratingsIn(rosterOf(marks), "Rating"), (QList<Rating>{5, 8, 6, std::nullopt}));
}

TEST(RowPerMatch, OffersTheSum) {
    const ImportQuestion question = questionOn("repeated-rows", planOfText(matchLog)).value();
    EXPECT_EQ(question.text, "“Ann” is in rows 2, 4, 6: what do rows with the same name mean?");
    EXPECT_EQ(question.answers[0].change, ImportOptions());
    EXPECT_EQ(gridOf(matchLog, question.answers[1].change).mid(1), (Grid{{"Ann", "", "9", "8"}, {"Bo", "", "1", "9"}}));
}

TEST(RowPerMatch, LeavingOutAPlayersRowLeavesOutThePlayer) {
    EXPECT_EQ(planOfText(matchLog, {.playerRows = {{3, false}}}).cellsOf(0), QStringList{"Ann"});
}

TEST(RowPerMatch, TimesWordsAndNotesKeepTheirKind) {
    EXPECT_EQ(gridOf("Name,Round,Mile,Level,Notes\n"
                     "Ann,1,6:50,Poor,cold\nAnn,2,7:00,Excellent,\nAnn,3,7:25,Good,windy\n"
                     "Bo,1,8:00,Good,\nBo,2,8:01,Good,\n")
                  .mid(1),
              (Grid{{"Ann", "", "7:05", "Good", "cold; windy"}, {"Bo", "", "8:00.5", "Good", ""}}));
}

TEST(RowPerMatch, IdsTellNamesakesApart) {
    EXPECT_EQ(gridOf("ID,Name,Game,Goals\n1,Jo,1,1\n2,Jo,1,5\n3,Al,1,0\n4,Bo,1,0\n5,Cy,1,0\n"
                     "1,Jo,2,3\n2,Jo,2,7\n3,Al,2,0\n4,Bo,2,0\n5,Cy,2,0\n")
                  .mid(1, 2),
              (Grid{{"1", "Jo", "", "2"}, {"2", "Jo", "", "6"}}));
}

TEST(RowPerEvaluation, HarshAndKindEvaluatorsAreLevelled) {
    EXPECT_EQ(gridOf(tryoutLog).mid(1),
              (Grid{{"", "Ann", "5"}, {"", "Bo", "7"}, {"", "Cy", "6"}, {"", "Di", "3"}, {"", "Ed", "4"}}));
}

TEST(RowPerEvaluation, TheCoachSeesByHowMuchAndMayDecline) {
    EXPECT_THAT(notesOnText(tryoutLog), testing::HasSubstr("Harsh +2.0, Kind -2.0"));
    const ImportQuestion question = questionOn("level-raters", planOfText(tryoutLog)).value();
    EXPECT_THAT(question.text.toStdString(), testing::HasSubstr("“Harsh” gives 4.0 less than “Kind”"));
    EXPECT_EQ(planOfText(tryoutLog, question.answers[1].change).cellsOf(2), (QStringList{"5", "5", "8", "3", "4"}));
}

TEST(RowPerEvaluation, AnEvaluatorWhoSharesNoPlayerIsNamedAndLeftAlone) {
    const QString text = tryoutLog + "Lone,Flo,2\n";
    EXPECT_EQ(gridOf(text).back(), (QStringList{"", "Flo", "2"}));
    EXPECT_THAT(notesOnText(text), testing::HasSubstr("cannot be levelled with them: Lone."));
}

TEST(RowPerEvaluation, PlayersMayGoByTheirBibs) {
    EXPECT_EQ(planOfText("Bib,Judge,Score\n7,A,3\n7,B,5\n9,A,6\n9,B,8\n12,A,1\n12,B,3\n").cellsOf(2),
              (QStringList{"4", "7", "2"}));
}

TEST(RowPerEvaluation, OnAFormTheEvaluatorIsWhoeverFillsItIn) {
    EXPECT_EQ(gridOf("Your name,Player name,Score\nAmes,Ann,3\nBly,Ann,5\nAmes,Bo,1\nBly,Bo,3\nBly,Cy,4\n").mid(1),
              (Grid{{"", "Ann", "4"}, {"", "Bo", "2"}, {"", "Cy", "3"}}));
}

TEST(RowPerSkill, BecomesAColumnPerSkill) {
    EXPECT_EQ(
        gridOf("Player,Skill,Score\nAnn,Passing,3\nAnn,Speed,5\nBo,Speed,1\nBo,Passing,2\n"),
        (Grid{{"Player", "Skill", "Score", "Passing", "Speed"}, {"Ann", "", "", "3", "5"}, {"Bo", "", "", "2", "1"}}));
}

TEST(RaterEffects, AreTheLeastSquaresFitWhereThePlayersDisagree) {
    // Rater 1 is 1 above rater 0 on one player and 3 above on another: 2 on average. Rater 2 is 1 below rater 1.
    const QList<double> effects = raterEffects({{{0, 4}, {1, 5}}, {{0, 2}, {1, 5}}, {{1, 9}, {2, 8}}}, 3);
    EXPECT_THAT(effects, testing::Pointwise(testing::DoubleNear(1e-9), {-1.0, 1.0, 0.0}));
}

TEST(RepeatedName, IsTwoPlayersUntilTheQuestionIsAnswered) {
    const QString text = "Name,Skill\nJo,2\nAnn,3\nJo,4\n";
    EXPECT_EQ(planOfText(text).players.size(), 3);
    const ImportQuestion question = questionOn("repeated-rows", planOfText(text)).value();
    EXPECT_EQ(question.answers[0].text, "Different players");
    EXPECT_EQ(gridOf(text, question.answers[1].change).mid(1), (Grid{{"Jo", "4"}, {"Ann", "3"}}));
}

TEST(RepeatedName, WithTheSameAddressIsAFormThatWasSentTwice) {
    EXPECT_EQ(gridOf("Name,Email,Skill\nJo,jo@x.org,2\nAnn,ann@x.org,3\nJo,jo@x.org,4\n").mid(1),
              (Grid{{"Jo", "jo@x.org", "4"}, {"Ann", "ann@x.org", "3"}}));
}

TEST(RepeatedName, WithAnotherIdRaisesNoQuestion) {
    EXPECT_FALSE(questionOn("repeated-rows", planOfText("ID,Name,Skill\n1,Jo,2\n2,Ann,3\n3,Jo,4\n")));
}

TEST(RowPerEvaluation, EvaluatorsUnderAnUnknownTitleAreLevelledOnceTheUserSaysSo) {
    const QString log = QString(tryoutLog).replace("Evaluator", "Arvioija");
    EXPECT_EQ(ratingsIn(rosterOf(log), "Score"), ratings({5, 5, 8, 3, 4}));
    EXPECT_EQ(ratingsIn(rosterAnswering(log, "Level them"), "Score"), ratings({5, 7, 6, 3, 4}));
}

} // namespace
} // namespace evensides::test
