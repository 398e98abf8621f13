#include "core/advice/concerns.h"
#include "core/pipeline/form_teams.h"
#include "core/roster/edits.h"
#include "tests/support/made_up.h"

#include <gmock/gmock.h>

namespace evensides::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

/// P1 to P8, of whom the odd ones are on Team 1 and the even ones on Team 2, with nothing to object to.
class Concerns : public testing::Test {
protected:
    Concerns() { rate({80, 78, 60, 62, 40, 42, 20, 18}); }

    void rate(const QList<double>& ratings, int teams = 2) {
        QList<QList<Rating>> rows;
        for (const double rating : ratings)
            rows.append(QList<Rating>{rating});
        project = projectWithRatings(rows, teams);
        project.settings.embedding = EmbeddingKind::None;
        project.lineup = dealtLineup(project.roster, teams);
    }
    PlayerId player(int number) const { return project.roster.players[number - 1].id; }
    QList<Concern> found() const {
        const Profile profile = buildProfile(project.roster, project.settings);
        return findConcerns(project, profile, assess(project, profile, project.lineup));
    }
    std::vector<std::string> texts() const {
        std::vector<std::string> all;
        for (const Concern& concern : found())
            all.push_back(concern.text.toStdString());
        return all;
    }
    void applyFirstRemedy() {
        const Remedy remedy = found().first().remedy.value();
        ASSERT_EQ(remedy.next, Remedy::Next::FormTeams);
        if (remedy.edit)
            remedy.edit(project);
        project.lineup = formTeams({.project = project}).lineup;
    }

    Project project;
};

} // namespace

TEST_F(Concerns, FairTeamsHaveNone) {
    EXPECT_THAT(texts(), IsEmpty());
}

TEST_F(Concerns, AnUnevenCategoryIsMixedByItsRemedy) {
    const ColumnId gender = addColumn(project.roster, "Gender", ColumnRole::Category);
    for (int number = 1; number <= 8; ++number)
        setCell(project.roster, player(number), gender, number == 1 || number == 3 ? "F" : "M");
    EXPECT_THAT(texts(), ElementsAre("Gender is uneven: the teams have from 0 to 2 players with “F”."));
    applyFirstRemedy();
    EXPECT_EQ(project.settings.diversityColumns, QList{gender});
    EXPECT_THAT(texts(), IsEmpty());
}

TEST_F(Concerns, StackedStarsAreNamedAndParted) {
    rate({90, 60, 88, 58, 10, 50, 12, 32});
    EXPECT_THAT(texts(), ElementsAre("Some of the strongest players are stacked: P1 and P3 on Team 1."));
    applyFirstRemedy();
    EXPECT_NE(project.lineup.teamOf(player(1)), project.lineup.teamOf(player(3)));
}

TEST_F(Concerns, StarsWhomARuleKeepsTogetherGetNoRemedyThatWouldConflict) {
    rate({90, 60, 88, 58, 10, 50, 12, 32});
    addRule(project, Together{{player(1), player(3)}});
    EXPECT_FALSE(found().first().remedy);
}

TEST_F(Concerns, GradedTeamsAreJudgedAgainstTheirAims) {
    rate({90, 40, 80, 30, 70, 20, 60, 10});
    project.settings.graded = 1;
    EXPECT_THAT(texts(), IsEmpty());
    rate({80, 78, 60, 62, 40, 42, 20, 18});
    project.settings.graded = 1;
    EXPECT_THAT(texts(), ElementsAre("Team 1 averages 50.0, far from its aim of 70.0."));
}

TEST_F(Concerns, APlayerWithNoneOfTheirRequestsGetsOne) {
    setLink(project.roster, {player(3), player(4)});
    setLink(project.roster, {player(5), player(6)});
    setLink(project.roster, {player(5), player(7)});
    EXPECT_THAT(texts(), ElementsAre("P3 got none of their requests (P4)."));
    applyFirstRemedy();
    EXPECT_EQ(project.lineup.teamOf(player(3)), project.lineup.teamOf(player(4)));
}

TEST_F(Concerns, ManySuchPlayersAreOneConcern) {
    for (int number = 1; number < 8; ++number)
        setLink(project.roster, {player(number), player(number + 1)});
    EXPECT_THAT(texts(),
                ElementsAre(testing::ContainsRegex("^7 .* none of their requests: P1, P2, P3, P4,? and 3 more")));
}

TEST_F(Concerns, ATeamOfOneGoesWithFewerTeams) {
    rate({50, 50, 50, 50, 50}, 3);
    EXPECT_THAT(texts(), ElementsAre("P3 is a team of one."));
    applyFirstRemedy();
    EXPECT_EQ(project.lineup.teams.size(), 2);
}

TEST_F(Concerns, NamesThatMatchedNobodyLeadToTheReview) {
    project.roster.unresolved.append({player(2), "Jonny"});
    EXPECT_THAT(texts(), ElementsAre(testing::EndsWith("did not count: “Jonny”.")));
    EXPECT_EQ(found().first().remedy.value().next, Remedy::Next::ReviewNames);
}

TEST_F(Concerns, OneSideWithTheStarAnExtraPlayerAndTheHighestAverage) {
    rate({95, 60, 40, 30, 30});
    EXPECT_THAT(
        texts(),
        ElementsAre("Team 1 has the strongest player, P1, as well as an extra player and the highest average."));
}

TEST_F(Concerns, FrictionOnOneTeamIsToldOnceForThePair) {
    setLink(project.roster, {player(1), player(3), LinkKind::Friction});
    setLink(project.roster, {player(3), player(1), LinkKind::Friction});
    EXPECT_THAT(texts(), ElementsAre("Players with friction share a team: P1 and P3 on Team 1."));
}

} // namespace evensides::test
