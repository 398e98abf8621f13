#include "core/compare/cards.h"
#include "core/roster/edits.h"
#include "tests/core/compare/comparing.h"
#include "tests/support/printers.h"

#include <gmock/gmock.h>

namespace evensides {
namespace {

using testing::ElementsAre;

/// Players 1 to 4 are rated 10, 20, 30 and 40, and the first asks for the second.
class Cards : public testing::Test {
protected:
    Cards() { setLink(project.roster, {project.roster.players[0].id, project.roster.players[1].id}); }

    Comparison sweep(Varied varied, const QList<double>& values, const QList<Lineup>& found) const {
        return test::comparedByHand(project, {.varied = varied, .values = values}, found);
    }

    static QStringList each(const Comparison& comparison, QString ComparisonCard::*text) {
        QStringList texts;
        for (const ComparisonCard& card : comparisonCards(comparison))
            texts.append(card.*text);
        return texts;
    }

    Project project = test::projectWithRatings({{10}, {20}, {30}, {40}}, 2);
    const Lineup friendly = test::lineupOf(project, {{1, 2}, {3, 4}});
    const Lineup sameShape = test::lineupOf(project, {{1, 3}, {2, 4}});
    const Lineup sameAverage = test::lineupOf(project, {{1, 4}, {2, 3}});
};

TEST_F(Cards, ShowSkillGapAndSpreadGapInRatingPointsAndRequestsAsACount) {
    const QList<Measure> aims = sweep(Varied::Chemistry, {0, 1}, {sameAverage, friendly}).aims;
    ASSERT_EQ(aims.size(), 3);
    EXPECT_EQ(aims[0].title, "Skill gap");
    EXPECT_THAT(aims[0].values, ElementsAre(0, 20));
    EXPECT_EQ(aims[1].title, "Spread gap");
    EXPECT_THAT(aims[1].values, ElementsAre(10, 0));
    EXPECT_EQ(aims[2].title, "Requests granted");
    EXPECT_THAT(aims[2].values, ElementsAre(0, 1));
}

TEST_F(Cards, ALeadInAnyOneFigureSavesARunFromBeingBeatenWhateverIsVaried) {
    for (const Varied varied : {Varied::Alpha, Varied::Chemistry}) {
        EXPECT_THAT(each(sweep(varied, {0, 0.5, 1}, {friendly, sameShape, sameAverage}), &ComparisonCard::note),
                    testing::Each("A best trade-off"));
    }
}

TEST_F(Cards, ARunThatLeadsInNothingNamesTheOneThatBeatsIt) {
    project.roster.links.clear();
    EXPECT_THAT(each(sweep(Varied::Alpha, {0, 1}, {friendly, sameShape}), &ComparisonCard::note),
                ElementsAre("Beaten by Alpha 1", "A best trade-off"));
}

TEST_F(Cards, TeamsThatBreakARuleBeatNobody) {
    project.roster.links.clear();
    addRule(project, Apart{{project.roster.players[0].id, project.roster.players[2].id}});
    EXPECT_THAT(each(sweep(Varied::Alpha, {0, 1}, {friendly, sameShape}), &ComparisonCard::note),
                ElementsAre("A best trade-off", "Breaks rules"));
}

TEST_F(Cards, ThePresentTeamsComeFirstAndCanBeatARun) {
    project.roster.links.clear();
    project.lineup = sameShape;
    Comparison comparison = sweep(Varied::Alpha, {0}, {friendly});
    EXPECT_THAT(each(comparison, &ComparisonCard::title), ElementsAre("Present teams", "Alpha 0"));
    EXPECT_THAT(each(comparison, &ComparisonCard::note), ElementsAre("A best trade-off", "Beaten by your teams"));
    project.lineup = friendly;
    measurePresentTeams(comparison, project);
    EXPECT_THAT(each(comparison, &ComparisonCard::note), ElementsAre("Same as Alpha 0", "A best trade-off"));
}

TEST_F(Cards, EqualRunsFoldIntoARangeOnlyIfNoOtherLiesWithinIt) {
    const QList<double> values{0, 0.25, 0.5, 1};
    EXPECT_THAT(each(sweep(Varied::Alpha, values, {friendly, friendly, friendly, sameShape}), &ComparisonCard::title),
                ElementsAre("Alpha 0 to 0.5", "Alpha 1"));
    EXPECT_THAT(each(sweep(Varied::Alpha, values, {friendly, sameShape, friendly, friendly}), &ComparisonCard::title),
                ElementsAre("Alpha 0 · 0.5 · 1", "Alpha 0.25"));
}

TEST_F(Cards, AFoldedCardLeadsWithTheValueNearestTheProjectsOwn) {
    project.settings.alpha = 0.6;
    EXPECT_EQ(comparisonCards(sweep(Varied::Alpha, {0, 0.5, 1}, {friendly, friendly, friendly})).first().lead, 1);
}

TEST_F(Cards, AFoldedCardSaysWhy) {
    const auto reason = [&](Varied varied, const Lineup& teams) {
        return comparisonCards(sweep(varied, {0, 1}, {teams, teams})).first().reason.toStdString();
    };
    EXPECT_THAT(reason(Varied::Alpha, friendly), testing::HasSubstr("of two teams"));
    EXPECT_THAT(reason(Varied::Chemistry, friendly), testing::HasSubstr("every request is granted"));
    project = test::projectWithRatings({{1}, {2}, {3}, {4}, {5}, {7}}, 3);
    EXPECT_THAT(reason(Varied::Alpha, test::lineupOf(project, {{1, 6}, {2, 5}, {3, 4}})),
                testing::HasSubstr("as level as these ratings allow"));
    EXPECT_THAT(reason(Varied::Alpha, test::lineupOf(project, {{1, 5}, {2, 6}, {3, 4}})),
                testing::HasSubstr("every other split that was tried"));
}

} // namespace
} // namespace evensides
