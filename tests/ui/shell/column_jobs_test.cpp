#include "core/jobs/job_kinds.h"
#include "tests/support/examples.h"
#include "tests/support/widget_finders.h"
#include "tests/ui/shell/window_fixture.h"
#include "ui/charts/chart_view.h"
#include "ui/pages/compare/compare_page.h"
#include "ui/pages/relationships/graph_view.h"

#include <QComboBox>
#include <QListWidget>

namespace evensides::test {
namespace {

class ColumnJobsTest : public WindowTest {
protected:
    void open(const Project& project, Page page) {
        saveProject(project, folder.filePath("club.evensides"));
        user.window.open(folder.filePath("club.evensides"));
        ASSERT_TRUE(QTest::qWaitFor([&] { return !user.document.roster().players.isEmpty(); }, patience));
        user.window.findChild<PageTabs*>()->turnTo(page);
    }
    /// Null if the page has none in sight.
    QComboBox* divisionBox() const {
        QCoreApplication::processEvents();
        for (QComboBox* box : user.window.findChildren<QComboBox*>("division")) {
            if (box->isVisible())
                return box;
        }
        return nullptr;
    }
    QString chartTitle() const {
        QCoreApplication::processEvents();
        return user.window.findChild<ChartView*>()->chart()->caption().title;
    }

    WindowDriver user;
};

TEST_F(ColumnJobsTest, TheClubAndTheClassGiveLegalTeamsWithOnePress) {
    for (const char* example : {"clubExample", "classExample"}) {
        user.document.undoStack().setClean();
        user.action(example)->trigger();
        user.press("F5");
        ASSERT_TRUE(user.runEnds());
        EXPECT_TRUE(user.document.assessment().isLegal()) << example;
        EXPECT_EQ(user.document.assessment().metrics.timeClashes, 0) << example;
    }
}

TEST_F(ColumnJobsTest, FormingOneDivisionLeavesTheOthersAsTheyAre) {
    Project project = formedExample("club");
    const auto last = static_cast<int>(project.lineup.teams.size()) - 1;
    for (const int team : {0, last})
        project.lineup.places[membersOf(project, team).front()] = TeamId{team == 0 ? 1 : last - 1};
    open(project, Page::Teams);
    clickButtonSaying(user.window, "Re-form this division");
    ASSERT_TRUE(user.runEnds());
    EXPECT_NE(membersOf(user.document.project(), 0), membersOf(project, 0));
    EXPECT_EQ(membersOf(user.document.project(), last), membersOf(project, last));
    EXPECT_EQ(user.document.undoStack().undoText(), "Re-form U8");
}

TEST_F(ColumnJobsTest, AJobInConflictCanBeSwitchedOffOnTheRulesPage) {
    Project project = preparedExample("club");
    std::ranges::find(project.settings.jobs, Job::Positions, &ColumnJob::job)->values = {{"GK", 3}};
    open(project, Page::Rules);
    EXPECT_TRUE(showsLabelSaying(user.window, "These rules come from the roster"));
    user.press("F5");
    ASSERT_TRUE(user.runEnds());
    clickButtonSaying(user.window, "Switch off");
    EXPECT_EQ(findJob(user.document.project().settings, Job::Positions), nullptr);
    EXPECT_NE(findJob(user.document.project().settings, Job::Divide), nullptr);
}

TEST_F(ColumnJobsTest, NobodyAloneCanBeNarrowedToTheFewWhereItCannotHoldForAll) {
    Project project = preparedExample("class");
    const Settings forGirls = project.settings;
    std::ranges::find(project.settings.jobs, Job::NeverAlone, &ColumnJob::job)->values.clear();
    open(project, Page::Rules);
    user.press("F5");
    ASSERT_TRUE(user.runEnds());
    clickButtonSaying(user.window, "Only for “Girl”");
    EXPECT_TRUE(user.document.project().settings == forGirls);
}

TEST_F(ColumnJobsTest, EveryChartIsOfOneDivision) {
    open(formedExample("club"), Page::Charts);
    EXPECT_EQ(chartTitle(), "U8: Skills by team");
    divisionBox()->setCurrentText("U12");
    auto* charts = divisionBox()->parentWidget()->findChild<QListWidget*>();
    for (int row = 0; row < charts->count(); ++row) {
        charts->setCurrentRow(row);
        EXPECT_TRUE(chartTitle().startsWith("U12: ")) << row;
    }
}

TEST_F(ColumnJobsTest, AClassHasAChartOfWishesAndNoDivisionToChoose) {
    open(formedExample("class"), Page::Charts);
    EXPECT_EQ(divisionBox(), nullptr);
    auto* charts = user.window.findChild<PageTabs*>()->findChild<QListWidget*>();
    charts->setCurrentItem(charts->findItems("Wishes granted", Qt::MatchExactly).at(0));
    EXPECT_EQ(chartTitle(), "Wishes granted");
}

TEST_F(ColumnJobsTest, TheGraphShowsOneDivisionUntilSomeoneElseIsWanted) {
    const Project project = formedExample("club");
    open(project, Page::Relationships);
    const GraphCanvas& canvas = user.window.findChild<GraphView*>()->canvas();
    divisionBox()->setCurrentText("U8");
    EXPECT_EQ(canvas.picture().nodeCount(), 24);
    EXPECT_EQ(canvas.picture().project.lineup.teams.size(), 4);
    user.document.setSelection({membersOf(project, 5).front()});
    EXPECT_EQ(canvas.picture().nodeCount(), project.roster.players.size());
}

TEST_F(ColumnJobsTest, AComparisonShowsOneDivisionAtATime) {
    open(formedExample("club"), Page::Compare);
    auto* page = user.window.findChild<ComparePage*>();
    page->findChild<QLineEdit*>("values")->setText("0, 1");
    user.click("compare");
    ASSERT_TRUE(QTest::qWaitFor([page] { return page->comparison() && !page->isRunning(); }, patience));
    divisionBox()->setCurrentText("U10");
    EXPECT_TRUE(chartTitle().startsWith("U10: "));
}

} // namespace
} // namespace evensides::test
