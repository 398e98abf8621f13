#include "core/advice/hand_move.h"
#include "core/advice/verdict_text.h"
#include "tests/support/made_up.h"
#include "tests/support/printers.h"

#include <gmock/gmock.h>

namespace evensides::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// Two teams, of the odd and of the even players.
struct TwoTeams {
    explicit TwoTeams(const QList<QList<Rating>>& ratings, double graded = 0)
        : project(projectWithRatings(ratings, 2)) {
        project.settings.graded = graded;
        project.lineup = dealtLineup(project.roster, 2);
        profile = buildProfile(project.roster, project.settings);
        assessment = assess(project, profile, project.lineup);
    }

    HandMove firstTwo() const { return {{project.roster.players[0].id}, TeamId{1}, project.roster.players[1].id}; }
    MoveEffect swapOfTheFirstTwo() const { return effectOf(firstTwo(), project, profile, assessment); }
    std::string summary() const { return summarize(assessment).toStdString(); }
    QStringList verdictOn(Status status, double objective, double bound) const {
        return describeVerdict({status, objective, bound}, project, profile, assessment);
    }

    Project project;
    Profile profile;
    Assessment assessment;
};

TEST(CoachFigures, AGapIsThatBetweenTheAveragesAsShown) {
    // The averages of 65.04 and 64.26 are 0.78 apart, which would round to 0.8.
    const TwoTeams teams({{70.08}, {60}, {60}, {68.52}});
    EXPECT_THAT(teams.summary(), HasSubstr("Averages within 0.7 rating points."));
    const MoveEffect effect = teams.swapOfTheFirstTwo();
    EXPECT_THAT(effect.figures,
                ElementsAre("Team 1: 65.0 → 60.0", "Team 2: 64.3 → 69.3",
                            "Gap between averages: 0.7 → 9.3 rating points", "Spread gap: 0.7 → 0.8 rating points"));
    EXPECT_EQ(effect.balance, "Average gap +8.6");
}

TEST(CoachFigures, AveragesThatAreShownAlikeAreCalledEqual) {
    EXPECT_THAT(TwoTeams(QList<QList<Rating>>{{50.01}, {50.04}}).summary(), HasSubstr("Averages are equal."));
}

TEST(CoachFigures, GradedTeamsAreJudgedAgainstTheirAims) {
    // Fully graded, the teams aim at the averages of the better and the worse half: 80 and 30.
    const TwoTeams teams({{40}, {70}, {90}, {20}}, 1);
    EXPECT_THAT(teams.summary(),
                HasSubstr("Averages graded from 65.0 to 45.0, each within 15.0 rating points of its aim."));
    const MoveEffect effect = teams.swapOfTheFirstTwo();
    EXPECT_THAT(effect.figures, ElementsAre("Team 1: 65.0 → 80.0 (aim: 80.0)", "Team 2: 45.0 → 30.0 (aim: 30.0)",
                                            "Gap to the aims: 30.0 → 0.0 rating points"));
    EXPECT_THAT(effect.consequences, testing::IsEmpty()) << "gathering the strongest is the aim";
}

TEST(CoachFigures, AFurtherMoveNamesItsGainAndItsCost) {
    const TwoTeams uneven({{60}, {50}, {50}, {40}});
    EXPECT_THAT(gainAndCost(uneven.firstTwo(), uneven.swapOfTheFirstTwo()).toStdString(),
                testing::MatchesRegex("Gain: Average gap −10.0. Cost: 2 player.* change team · Spread gap .10.0."));
    const TwoTeams even({{50}, {50}, {50}, {50}});
    EXPECT_EQ(gainAndCost(even.firstTwo(), even.swapOfTheFirstTwo()), "");
}

TEST(CoachFigures, TheBoundOnRequestsIsToldOnlyWhereItRulesSomethingOut) {
    const Metrics metrics{.requests = 10, .requestsGranted = 7};
    EXPECT_EQ(describeRequestBound(10, metrics), "");
    EXPECT_THAT(describeRequestBound(8, metrics).toStdString(), HasSubstr("can grant more than 8 of the 10 request"));
    EXPECT_EQ(describeRequestBound(7, metrics), "No teams of these sizes can grant more requests than these do.");
}

TEST(CoachFigures, TheSkillGapIsInRatingPoints) {
    // The teams differ by 20 and 0 in the two skills before the swap, and by 0 and 10 after it.
    const MoveEffect effect = TwoTeams({{80, 50}, {60, 40}, {40, 30}, {20, 40}}).swapOfTheFirstTwo();
    EXPECT_EQ(effect.figures[3], "Skill gap: 10.0 → 5.0 rating points");
    EXPECT_EQ(effect.balance, "Average gap −5.0 · Skill gap −5.0");
}

TEST(CoachFigures, AVerdictNamesNoObjectiveButASnakeDraftsGap) {
    const TwoTeams teams({{90}, {80}, {30}, {10}});
    EXPECT_THAT(teams.verdictOn(Status::Feasible, 5.5511e-17, 0),
                ElementsAre("Not proved best: better teams have not been ruled out.",
                            "The best and the worst team are 15.0 rating points apart; a snake draft leaves 5.0."));
    EXPECT_EQ(teams.verdictOn(Status::Feasible, 1.041, 1).front(),
              "Not proved best, but no teams score more than 5% better.");
}

} // namespace
} // namespace evensides::test
