#include "core/metrics/team_matching.h"
#include "core/roster/edits.h"
#include "tests/support/made_up.h"
#include "tests/support/printers.h"
#include "tests/support/widget_finders.h"
#include "ui/charts/chart_view.h"
#include "ui/pages/compare/compare_page.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QScopeGuard>
#include <QTabBar>
#include <QTest>
#include <QTreeView>

#include <gmock/gmock.h>

namespace evensides {
namespace {

using testing::HasSubstr;

class Comparing : public testing::Test {
protected:
    Comparing() {
        Project project = test::madeUpLeague({.players = 9, .teams = 3, .requests = 1});
        project.settings.embedding = EmbeddingKind::None;
        project.lineup = test::dealtLineup(project.roster, 3);
        document.replace(project);
        page.resize(1000, 590);
        page.show();
    }

    QPushButton* button(const char* name) { return page.findChild<QPushButton*>(name); }
    std::string notice() { return page.findChild<QLabel*>("notice")->text().toStdString(); }

    std::string cardText(int row) const {
        return cards->item(row)->data(Qt::AccessibleTextRole).toString().toStdString();
    }
    void vary(const QString& setting) { page.findChild<QComboBox*>("setting")->setCurrentText(setting); }

    void submit(const QString& values) {
        auto* edit = page.findChild<QLineEdit*>("values");
        edit->selectAll();
        QTest::keyClicks(edit, values);
        QTest::keyClick(edit, Qt::Key_Return);
    }

    bool finish() {
        return QTest::qWaitFor([&] { return !page.isRunning(); }, 120'000);
    }

    void openView(const QString& title) {
        auto* tabs = page.findChild<QTabBar*>();
        for (int tab = 0; tab < tabs->count(); ++tab) {
            if (tabs->tabText(tab) == title)
                QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(tab).center());
        }
        ASSERT_EQ(tabs->tabText(tabs->currentIndex()), title);
    }

    void openEveryView() {
        for (const char* title : {"Heatmaps", "Measures", "Trade-off", "Who moves"})
            openView(title);
    }

    /// A run that ends only when it is stopped.
    void startLongRun() {
        Project project = test::madeUpLeague({.players = 200, .teams = 20, .skills = 6, .wholeRatings = false});
        project.settings.timeLimit = 3600;
        document.replace(project);
        QTest::mouseClick(button("compare"), Qt::LeftButton);
        ASSERT_TRUE(page.isRunning());
    }

    Document document;
    ComparePage page{document};
    QListWidget* cards = page.findChild<QListWidget*>();
};

TEST_F(Comparing, ShowsACardAndAHeatmapForThePresentTeamsAndForEachRunAndLeavesTheProjectAlone) {
    vary("Graded teams");
    submit("0, 1");
    ASSERT_TRUE(finish());
    QStringList titles;
    for (const ChartView* view : page.findChildren<ChartView*>())
        titles.append(view->chart()->caption().title);
    EXPECT_THAT(titles, testing::ElementsAre("Present teams", "Graded 0", "Graded 1"));
    EXPECT_THAT(cardText(2),
                testing::AllOf(HasSubstr("Skill gap: "), HasSubstr("Spread gap: "), HasSubstr("Requests granted: ")));
    EXPECT_EQ(document.undoStack().count(), 0);
    EXPECT_TRUE(button("export")->isEnabled());
}

TEST_F(Comparing, EqualRunsFoldIntoOneCardThatSaysWhy) {
    document.replace(test::projectWithRatings({{10}, {20}, {30}, {40}}, 2));
    QTest::mouseClick(button("compare"), Qt::LeftButton);
    ASSERT_TRUE(finish());
    ASSERT_EQ(cards->count(), 1);
    EXPECT_THAT(cardText(0), testing::AllOf(HasSubstr("Alpha 0 to 1"), HasSubstr("Alpha makes no difference: ")));
    QTest::mouseClick(button("adopt"), Qt::LeftButton);
    EXPECT_EQ(document.project().settings.alpha, 0.5);
}

TEST_F(Comparing, ThePresentTeamsCannotBeAdoptedAndFollowTheProject) {
    submit("0.5");
    ASSERT_TRUE(finish());
    QTest::keyClick(cards, Qt::Key_Left);
    EXPECT_FALSE(button("adopt")->isEnabled());
    QTest::keyClick(cards, Qt::Key_Right);
    QTest::mouseClick(button("adopt"), Qt::LeftButton);
    EXPECT_THAT(cardText(0), HasSubstr("Same as Alpha 0.5"));
    document.undoStack().undo();
    EXPECT_THAT(cardText(0), testing::Not(HasSubstr("Same as")));
}

TEST_F(Comparing, OptionsAppearUnderTheirNamesOnceTheyAreChosen) {
    QTest::mouseClick(button("options"), Qt::LeftButton);
    EXPECT_TRUE(test::showsLabelSaying(page, "Looking for options"));
    ASSERT_TRUE(finish());
    ASSERT_GE(cards->count(), 3);
    EXPECT_EQ(cards->item(1)->text(), "Closest games");
    QTest::mouseClick(button("adopt"), Qt::LeftButton);
    EXPECT_THAT(cardText(1), HasSubstr("In use"));
}

TEST_F(Comparing, OptionsAreOfferedOnlyWhereThereAreRequests) {
    EXPECT_TRUE(button("options")->isVisible());
    document.replace(test::madeUpLeague({.requests = 0}));
    EXPECT_FALSE(button("options")->isVisible());
}

TEST_F(Comparing, AdoptingIsOneUndoStepThatKeepsTeamNames) {
    submit("1");
    ASSERT_TRUE(finish());
    document.edit("Rename", [](Project& project) { project.lineup.teams[0].name = "Owls"; });
    const Project before = document.project();
    QTest::mouseClick(button("adopt"), Qt::LeftButton);
    EXPECT_EQ(document.project().settings.alpha, 1);
    EXPECT_EQ(document.project().lineup.places, page.comparison()->runs[0].result.lineup.places);
    EXPECT_EQ(document.project().lineup.teams[0].name, "Owls");
    EXPECT_FALSE(isStale(document.project()));
    EXPECT_FALSE(button("adopt")->isEnabled());
    EXPECT_EQ(notice(), "");
    document.undoStack().undo();
    EXPECT_EQ(document.project(), before);
}

TEST_F(Comparing, OutdatedRunsSaySoAndCannotBeAdopted) {
    submit("0 1");
    ASSERT_TRUE(finish());
    document.edit("Remove", [](Project& project) { removePlayers(project, {project.roster.players[0].id}); });
    openEveryView();
    EXPECT_THAT(notice(), HasSubstr("have changed"));
    EXPECT_FALSE(button("adopt")->isEnabled());
    document.undoStack().undo();
    EXPECT_TRUE(button("adopt")->isEnabled());
}

TEST_F(Comparing, ListsWhoMovesFromThePresentTeams) {
    QAbstractItemModel* model = page.findChild<QTreeView*>()->model();
    const QAbstractItemModelTester tester(model, QAbstractItemModelTester::FailureReportingMode::Fatal);
    submit("0.5");
    ASSERT_TRUE(finish());
    openView("Who moves");
    const QList<PlayerId> moved = movedPlayers(document.project().lineup, page.comparison()->runs[0].result.lineup);
    ASSERT_FALSE(moved.isEmpty());
    EXPECT_EQ(model->rowCount(), moved.size());
}

TEST_F(Comparing, ReadsValuesInTheUsersLocaleAndExplainsBadOnes) {
    submit("0, lots");
    EXPECT_THAT(notice(), HasSubstr("lots"));
    submit("0, 7");
    EXPECT_THAT(notice(), HasSubstr("from 0 to 1"));
    EXPECT_FALSE(page.comparison());

    const auto restore = qScopeGuard([own = QLocale()] { QLocale::setDefault(own); });
    QLocale::setDefault(QLocale(QLocale::German));
    submit("0,25; 0.5, 1");
    ASSERT_TRUE(finish());
    EXPECT_THAT(page.comparison()->sweep.values, testing::ElementsAre(0.25, 0.5, 1));
}

TEST_F(Comparing, NamesConflictingRules) {
    document.edit("Contradict", [](Project& project) {
        const QList<PlayerId> pair{project.roster.players[0].id, project.roster.players[1].id};
        addRule(project, Together{pair});
        addRule(project, Apart{pair});
    });
    submit("0 1");
    ASSERT_TRUE(finish());
    openEveryView();
    EXPECT_THAT(notice(), HasSubstr("must be on different teams"));
    EXPECT_FALSE(button("adopt")->isEnabled());
}

TEST_F(Comparing, StopEndsTheRuns) {
    startLongRun();
    QTest::mouseClick(button("compare"), Qt::LeftButton);
    ASSERT_TRUE(finish());
    EXPECT_FALSE(page.comparison()->runs.last().finished);
}

TEST_F(Comparing, AnotherProjectDropsTheRunsAndClosingDuringOneIsSafe) {
    startLongRun();
    document.replace(test::madeUpLeague({}));
    QTest::qWait(50);
    EXPECT_FALSE(page.comparison());
    startLongRun();
}

TEST_F(Comparing, WithoutSkillsItComparesWishesOrNothing) {
    Project project = test::madeUpLeague({.players = 9, .teams = 3, .skills = 0});
    project.settings.embedding = EmbeddingKind::None;
    document.replace(project);
    EXPECT_TRUE(test::showsLabelSaying(page, "Nothing to compare"));
    EXPECT_FALSE(button("compare")->isEnabled());
    document.edit("Ask", [](Project& edited) {
        setLink(edited.roster, {edited.roster.players[0].id, edited.roster.players[1].id});
    });
    submit("0 1");
    ASSERT_TRUE(finish());
    EXPECT_EQ(page.comparison()->sweep.varied, Varied::Chemistry);
    EXPECT_EQ(page.findChild<ChartView*>()->accessibleName(), "Requests granted");
}

TEST_F(Comparing, AdmitsThatFormingTeamsMayGiveOthersAndFitsASmallWindow) {
    document.edit("Hurry", [](Project& project) { project.settings.timeLimit = 0.05; });
    submit("0 1");
    ASSERT_TRUE(finish());
    EXPECT_TRUE(test::showsLabelSaying(page, "may give others"));
    const QSize cramped = QSize(36, 21) * page.fontMetrics().height();
    page.resize(cramped);
    openView("Trade-off");
    QCoreApplication::processEvents();
    EXPECT_EQ(page.size(), cramped);
    const auto* plot = page.findChild<ChartView*>();
    EXPECT_GE(plot->height(), plot->heightForWidth(plot->width()));
}

} // namespace
} // namespace evensides
