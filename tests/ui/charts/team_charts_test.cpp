#include "core/roster/edits.h"
#include "tests/support/made_up.h"
#include "tests/ui/charts/chart_probe.h"
#include "ui/charts/figure_tables.h"
#include "ui/charts/team_charts.h"

#include <QRegularExpression>
#include <QWidget>

namespace evensides {
namespace {

using testing::Contains;
using testing::IsSupersetOf;

struct Teams {
    explicit Teams(Project made)
        : project(std::move(made)), profile(buildProfile(project.roster, project.settings)),
          ours(assess(project, profile, project.lineup)), snake(project, profile, count()) {}

    int count() const { return static_cast<int>(project.lineup.teams.size()); }
    TeamsInView view() const { return {project, profile, project.lineup, ours, snake, {0, count()}}; }

    Project project;
    Profile profile;
    Assessment ours;
    Yardstick snake;
};

Project dealt(Project project) {
    project.lineup = test::dealtLineup(project.roster, std::get<TeamCount>(project.settings.sizing).count);
    return project;
}

/// Team 1 has 10 and 30, team 2 has 20 and 40; a snake draft is perfectly even.
Project fourPlayers() {
    return dealt(test::projectWithRatings({{10}, {20}, {30}, {40}}, 2));
}

/// The colour of the first cell whose tooltip starts this way.
QColor cellColour(const Chart& chart, const QString& tooltip, const Look& look = Look::paper()) {
    for (int y = 0; y < test::probeSize.height(); y += 16) {
        for (int x = 0; x < test::probeSize.width(); x += 30) {
            const auto matches = [&](int dx, int dy) {
                return test::tooltipOf(chart, QPointF(x + dx, y + dy), look).startsWith(tooltip);
            };
            if (matches(0, 0) && matches(5, 5))
                return test::paintedImage(chart, look).pixelColor(x + 3, y + 3);
        }
    }
    ADD_FAILURE() << "no cell for " << tooltip.toStdString();
    return {};
}

TEST(Heatmap, ShowsEachTeamsAverageBesideTheSnakeDrafts) {
    const QStringList texts = test::paintedTexts(*skillHeatmap(Teams(fourPlayers()).view()));
    EXPECT_THAT(texts, IsSupersetOf({"Team 1", "Skill 1", "20.0", "30.0", "25.0", "Snake draft"}));
}

TEST(Heatmap, ColoursWeakerOrangeAndStrongerBlueInBothDirections) {
    const ChartPtr chart = skillHeatmap(Teams(fourPlayers()).view());
    QWidget widget;
    for (const auto direction : {Qt::LeftToRight, Qt::RightToLeft}) {
        widget.setLayoutDirection(direction);
        const QColor weaker = cellColour(*chart, "Team 1\nSkill 1: 20.0", Look::of(widget));
        const QColor stronger = cellColour(*chart, "Team 2\nSkill 1: 30.0", Look::of(widget));
        EXPECT_GT(weaker.red(), weaker.blue() + 100);
        EXPECT_GT(stronger.blue(), stronger.red() + 100);
    }
}

TEST(Heatmap, NearlyEqualTeamsLookNearlyEqual) {
    const ChartPtr chart = skillHeatmap(Teams(dealt(test::projectWithRatings({{10}, {10}, {90}, {91}}, 2))).view());
    const QColor weaker = cellColour(*chart, "Team 1\nSkill 1");
    const QColor stronger = cellColour(*chart, "Team 2\nSkill 1");
    EXPECT_NEAR(weaker.red(), stronger.red(), 6);
    EXPECT_NEAR(weaker.blue(), stronger.blue(), 6);
}

TEST(Heatmap, ScaleWidensToHoldTheFurthestTeam) {
    HeatScale scale;
    scale.cover({{.mean = 3, .deviation = 1, .teamMeans = {2.9, 3.1}}});
    EXPECT_EQ(scale.reach, 0.5);
    scale.cover({{.mean = 3, .deviation = 1, .teamMeans = {1.8, 3.4}}});
    EXPECT_EQ(scale.reach, 1.5);
}

TEST(Heatmap, KeepsItsFiguresWithAHundredTeamsAndTwentySkills) {
    const Teams teams(dealt(test::madeUpLeague({.players = 300, .teams = 100, .skills = 20})));
    const QStringList texts = test::paintedTexts(*skillHeatmap(teams.view()));
    EXPECT_THAT(texts, IsSupersetOf({"Team 100", "Skill 20"}));
    EXPECT_GE(texts.filter(QRegularExpression("^\\d\\.\\d\\d$")).size(), 100 * 21);
}

TEST(Heatmap, LongNamesGiveWayToTheFigures) {
    Project project = dealt(test::madeUpLeague({.players = 8, .teams = 2, .skills = 20}));
    project.lineup.teams[0].name = "The Magnificent Thunderbolts of Upper Westfield";
    const QStringList texts = test::paintedTexts(*skillHeatmap(Teams(project).view()), {730, 400});
    EXPECT_GE(texts.filter(QRegularExpression("^\\d\\.\\d\\d$")).size(), 2 * 21);
}

TEST(Heatmap, GoesOnBelowRatherThanDropItsFigures) {
    const ChartPtr chart =
        skillHeatmap(Teams(dealt(test::madeUpLeague({.players = 8, .teams = 2, .skills = 30}))).view());
    const QStringList texts = test::paintedTexts(*chart);
    EXPECT_EQ(texts.filter(QRegularExpression("^\\d\\.\\d\\d$")).size(), 3 * 31);
    EXPECT_EQ(texts.count("Team 2"), 2);
    EXPECT_TRUE(cellColour(*chart, "Team 2\nSkill 30").isValid());
}

TEST(FigureTables, CountEachKindOfPlayerAndMarkUnevenShares) {
    Project project = fourPlayers();
    const ColumnId hand = addColumn(project.roster, "Hand", ColumnRole::Category);
    for (const int row : {0, 2})
        setCell(project.roster, project.roster.players[row].id, hand, "left");
    setCell(project.roster, project.roster.players[1].id, hand, "right");
    const Table table = categoryCounts(Teams(project).view());
    ASSERT_EQ(table.columns.size(), 3);
    EXPECT_EQ(table.columns[1].title, "Hand: left");
    EXPECT_EQ(table.rows[0][1].text, "2");
    EXPECT_TRUE(table.rows[0][1].bold);
    EXPECT_EQ(table.rows[1][2].text, "1");
    EXPECT_FALSE(table.rows[1][2].bold);
}

TEST(GiniChart, LabelsEachBarAndStartsAtZero) {
    EXPECT_THAT(test::paintedTexts(*giniChart(Teams(fourPlayers()).view())), IsSupersetOf({"0.250", "0.167", "0.00"}));
}

TEST(GiniChart, StandsBesideAStripOfEachTeamsStrengthsAndGivesTheSpreadGap) {
    const ChartPtr chart = giniChart(Teams(fourPlayers()).view());
    EXPECT_THAT(test::paintedTexts(*chart), IsSupersetOf({"Strength", "Spread around the average"}));
    EXPECT_TRUE(chart->caption().reading.endsWith("The spread gap is 0.0; a snake draft leaves 10.0."));
}

/// The table paints these cells one after another.
auto hasRow(const QStringList& cells) {
    return testing::ResultOf([](const ChartPtr& table) { return test::paintedTexts(*table).join('\t').toStdString(); },
                             testing::HasSubstr(cells.join('\t').toStdString()));
}

TEST(FigureTables, GiveACoachGapsInRatingPointsBesideTheSnakeDrafts) {
    const ChartPtr table = metricsTable(Teams(fourPlayers()).view());
    EXPECT_THAT(table, hasRow({"Skill gap", "10.0", "0.0", "lower"}));
    EXPECT_THAT(table, hasRow({"Spread gap", "0.0", "10.0", "lower"}));
    EXPECT_THAT(table, testing::Not(hasRow({"WCSS"})));
}

TEST(FigureTables, KeepTheClusterMeasuresAmongTheStatistics) {
    EXPECT_THAT(statisticsTable(Teams(fourPlayers()).view()), hasRow({"WCSS", "400.0", "500.0", "higher"}));
}

TEST(FigureTables, GiveEachTeamsSizeTotalAverageVarianceDeviationAndGini) {
    EXPECT_THAT(teamFiguresTable(Teams(fourPlayers()).view()),
                hasRow({"Team 1", "2", "40.0", "20.0", "100.0", "10.0", "0.250"}));
}

/// Team 1 has 40 and 30, team 2 has 20 and 10, which is just what the settings ask for.
Project rankedSides() {
    Project project = dealt(test::projectWithRatings({{40}, {20}, {30}, {10}}, 2));
    project.settings.graded = 1;
    return project;
}

TEST(GradedTeams, ThatMeetTheirAimsHaveNoColourAndNoGap) {
    const Teams teams(rankedSides());
    const ChartPtr heatmap = skillHeatmap(teams.view());
    EXPECT_EQ(cellColour(*heatmap, "Team 1\nSkill 1: 35.0\nAim: 35.0"), HeatScale().colour(0, Look::paper()));
    EXPECT_TRUE(heatmap->caption().reading.endsWith("the skill gap is 0.0."));
    EXPECT_TRUE(strengthChart(teams.view())->caption().reading.endsWith("the gap in team averages is 0.0."));
    EXPECT_TRUE(skillRadar(teams.view())->caption().reading.contains("the widest gap is 0.0"));
}

TEST(GradedTeams, StandBesideTheirAimsAndNotBesideASnakeDraft) {
    const Teams teams(rankedSides());
    EXPECT_THAT(test::paintedTexts(*skillHeatmap(teams.view())),
                testing::AllOf(Contains("Aims"), testing::Not(Contains("Snake draft"))));
    EXPECT_THAT(test::paintedTexts(*strengthChart(teams.view())), Contains("Aim"));
    EXPECT_THAT(metricsTable(teams.view()), hasRow({"Gap in averages", "20.0", "0.0", "neither"}));
}

TEST(OverlayCharts, ManyTeamsShowTheirExtremesAndTheHighlightedOne) {
    const Teams teams(dealt(test::madeUpLeague({.players = 120, .teams = 30})));
    TeamsInView view = teams.view();
    EXPECT_THAT(test::paintedTexts(*skillRadar(view)), testing::Not(Contains("Team 17")));
    view.highlighted = TeamId{16};
    EXPECT_THAT(test::paintedTexts(*skillRadar(view)), IsSupersetOf({"Team 17", "Lowest team average", "Attack"}));
    EXPECT_THAT(test::paintedTexts(*lorenzChart(view)), Contains("Team 17"));
}

TEST(TeamCharts, EveryChartCopesWithOddLineups) {
    QList<Project> projects{dealt(test::projectWithRatings({{0, 0, 0}, {0, 0, 0}, {0, 0, 0}}, 3)),
                            dealt(test::projectWithRatings({{}, {}, {}}, 2)),
                            dealt(test::projectWithRatings({{1, std::nullopt}, {2, std::nullopt}}, 1)),
                            dealt(test::projectWithRatings({{1, 2, 3}, {3, 2, 1}}, 5)),
                            dealt(test::madeUpLeague({.requests = 1}))};
    projects.last().lineup.places.clear();
    for (Project graded : QList<Project>(projects)) {
        graded.settings.graded = 0.5;
        projects.append(graded);
    }
    for (const Project& project : std::as_const(projects)) {
        const Teams teams(project);
        for (const auto make : {skillHeatmap, strengthChart, giniChart, cohesionChart, lorenzChart, skillRadar,
                                metricsTable, statisticsTable, teamFiguresTable, categoryTable}) {
            const ChartPtr chart = make(teams.view());
            const QStringList texts = test::paintedTexts(*chart);
            EXPECT_EQ(texts.first(), chart->caption().title);
            EXPECT_FALSE(texts.join(' ').contains(QRegularExpression("\\b(nan|inf)\\b")))
                << texts.join('|').toStdString();
        }
    }
}

} // namespace
} // namespace evensides
