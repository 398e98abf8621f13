#include "core/metrics/assessment.h"
#include "core/roster/edits.h"
#include "tests/support/made_up.h"

#include <gmock/gmock.h>

namespace evensides {
namespace {

/// Strengths 2, 4, 9 on the first team and 3, 5, 4 on the second, dealt in turn. The second skill is constant.
class Assessing : public testing::Test {
protected:
    Assessment assessed() const { return assess(project, buildProfile(project.roster, project.settings), lineup); }
    PlayerId id(int index) const { return project.roster.players[index].id; }

    ColumnId addCategory(const QStringList& cells) {
        const ColumnId column = addColumn(project.roster, "Role", ColumnRole::Category);
        for (int i = 0; i < cells.size(); ++i)
            setCell(project.roster, id(i), column, cells[i]);
        return column;
    }

    bool meets(const RuleTerms& terms) {
        project.rules = {{RuleId{999}, terms}};
        return assessed().rules.at(0) == RuleState::Met;
    }

    Project project = test::projectWithRatings({{3, 1}, {5, 1}, {7, 1}, {9, 1}, {17, 1}, {7, 1}}, 2);
    Lineup lineup = test::dealtLineup(project.roster, 2);
};

TEST_F(Assessing, FiguresMatchAHandCalculation) {
    const Assessment assessment = assessed();
    const TeamFigures& first = assessment.teams[0];
    EXPECT_EQ(first.members, (QList{id(0), id(2), id(4)}));
    EXPECT_DOUBLE_EQ(first.total, 15);
    EXPECT_DOUBLE_EQ(first.variance, 26.0 / 3);
    EXPECT_DOUBLE_EQ(first.deviation, std::sqrt(26.0 / 3));
    EXPECT_DOUBLE_EQ(first.gini, 2 * (2 + 7 + 5) / (2 * 9 * 5.0));
    EXPECT_THAT(first.skillMeans, testing::ElementsAre(9, 1));
    const Metrics& metrics = assessment.metrics;
    EXPECT_DOUBLE_EQ(metrics.skillGap, (9 - 7) / std::sqrt(118.0 / 6) / 2);
    EXPECT_DOUBLE_EQ(metrics.averageGap, 1);
    EXPECT_DOUBLE_EQ(metrics.skillBalance, 3 / 13.5);
    EXPECT_DOUBLE_EQ(metrics.meanSkillDistance, (3 + 1 + 4 + 1 + 1 + 0) / 6.0);
    EXPECT_DOUBLE_EQ(metrics.withinTeamVariance, (26.0 / 3 + 2.0 / 3) / 2);
    EXPECT_DOUBLE_EQ(metrics.giniOfTotals, 2 * 3 / (2 * 4 * 13.5));
    EXPECT_TRUE(assessment.isLegal());
}

TEST_F(Assessing, CountsRequestsAmongTodaysPlayers) {
    project.roster.links = {{id(0), id(2), LinkKind::Request, 2}, {id(2), id(0)}, {id(0), id(1)}, {id(3), id(4)},
                            {id(1), id(3), LinkKind::Friction},   {id(4), id(5)}};
    setActive(project.roster, id(5), false);
    Assessment assessment = assessed();
    EXPECT_EQ(assessment.metrics.requests, 4);
    EXPECT_EQ(assessment.metrics.requestsGranted, 2);
    EXPECT_EQ(assessment.metrics.askersWithNone, 1);
    EXPECT_EQ(assessment.metrics.frictionsOnOneTeam, 1);
    EXPECT_EQ(assessment.refusedRequests, project.roster.links.mid(2, 2));
    EXPECT_DOUBLE_EQ(assessment.teams[0].cohesion, 1);
    project.settings.mutualOnly = true;
    assessment = assessed();
    EXPECT_EQ(assessment.metrics.requests, 2);
    EXPECT_TRUE(assessment.refusedRequests.isEmpty());
}

TEST_F(Assessing, ChecksRulesAboutPlayersAndIgnoresThoseWhoSitOut) {
    const QList<RuleTerms> broken{Together{{id(0), id(2), id(5)}}, Apart{{id(0), id(1), id(5)}}, Pin{id(5), TeamId{0}},
                                  Allow{id(5), {TeamId{0}}}};
    for (const RuleTerms& terms : broken)
        EXPECT_FALSE(meets(terms)) << terms.index();
    EXPECT_TRUE(meets(Pin{id(5), TeamId{1}}));
    EXPECT_TRUE(meets(Allow{id(5), {TeamId{0}, TeamId{1}}}));
    setActive(project.roster, id(5), false);
    for (const RuleTerms& terms : broken)
        EXPECT_TRUE(meets(terms)) << terms.index();
}

TEST_F(Assessing, ChecksCategoriesWhateverTheirCase) {
    const ColumnId role = addCategory({"Keeper", "Back", " keeper", "", "Back", ""});
    EXPECT_FALSE(meets(Spread{role}));
    EXPECT_FALSE(meets(Quota{role, "KEEPER", 1, {}}));
    EXPECT_FALSE(meets(Quota{role, "Keeper", {}, 1}));
    EXPECT_TRUE(meets(Quota{role, "Keeper", 0, 2}));
    EXPECT_TRUE(meets(Quota{role, "Back", 1, 1}));
    EXPECT_FALSE(meets(Quota{role, "Wing", 1, {}}));
    EXPECT_TRUE(meets(Spread{addCategory({"A", "A", "A", "", "", ""})}));
}

TEST_F(Assessing, ChecksStrengthRangesOnTotals) {
    EXPECT_TRUE(meets(StrengthRange{{}, 12 + 1e-8, 15 - 1e-8}));
    EXPECT_FALSE(meets(StrengthRange{{}, 12.001, {}}));
    EXPECT_TRUE(meets(StrengthRange{TeamId{0}, 13, {}}));
    EXPECT_FALSE(meets(StrengthRange{TeamId{0}, {}, 14}));
    EXPECT_FALSE(meets(StrengthRange{TeamId{2}, 0, {}}));
    project.rules[0].enabled = false;
    EXPECT_THAT(assessed().rules, testing::ElementsAre(RuleState::Off));
}

TEST_F(Assessing, ChecksSizesWithoutThrowing) {
    for (const TeamSizing& sizing : {TeamSizing(TeamCount{3}), {TeamCount{7}}, {ExactSizes{{4, 2}}}}) {
        project.settings.sizing = sizing;
        EXPECT_FALSE(assessed().sizesMet);
    }
    project.settings.sizing = LargestSize{4};
    EXPECT_TRUE(assessed().sizesMet);
}

TEST_F(Assessing, PartialLineupListsTheUnplacedAndSkipsEmptyTeams) {
    lineup.teams.append(Team());
    lineup.places.remove(id(2));
    lineup.places[id(4)] = TeamId{9};
    const Assessment assessment = assessed();
    EXPECT_EQ(assessment.unplaced, (QList{id(2), id(4)}));
    EXPECT_DOUBLE_EQ(assessment.metrics.averageGap, 2);
    EXPECT_FALSE(assessment.isLegal());
    EXPECT_EQ(summarize(assess({}, {}, {})), "No teams yet.");
}

TEST_F(Assessing, SummaryCountsRequestsAndOwnsUpToBrokenRules) {
    setLink(project.roster, {id(0), id(2)});
    meets(Pin{id(0), TeamId{0}});
    EXPECT_THAT(summarize(assessed()).toStdString(),
                testing::MatchesRegex(R"(2 team.* of 3\. Averages .*\. 1 of 1 request.*\. All rules met\.)"));
    meets(Pin{id(0), TeamId{1}});
    EXPECT_THAT(summarize(assessed()).toStdString(), testing::ContainsRegex("1 rule.* broken"));
}

} // namespace
} // namespace evensides
