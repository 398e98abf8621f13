#include "core/jobs/job_edits.h"
#include "core/jobs/job_kinds.h"
#include "core/jobs/team_plan.h"
#include "core/roster/edits.h"
#include "tests/support/examples.h"
#include "tests/support/made_up.h"
#include "tests/support/printers.h"
#include "tests/support/widget_finders.h"
#include "ui/setup/setup_panel.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QSlider>
#include <QSpinBox>

#include <gmock/gmock.h>

namespace evensides::test {
namespace {

using testing::ElementsAre;

class ColumnsSectionTest : public testing::Test {
protected:
    void open(const Project& project) {
        document.replace(project);
        panel.resize(panel.sizeHint().width(), 1400);
        panel.show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&panel));
    }

    /// By accessible name; null if none is in sight.
    template <class Control>
    Control* find(const QString& name) const {
        QCoreApplication::processEvents();
        for (Control* candidate : panel.findChildren<Control*>()) {
            if (candidate->isVisible() && candidate->accessibleName() == name)
                return candidate;
        }
        return nullptr;
    }
    void choose(const QString& column, const QString& job) {
        auto* combo = find<QComboBox>("Job of " + column);
        const int entry = combo->findText(job);
        ASSERT_GE(entry, 0);
        while (combo->currentIndex() != entry)
            QTest::keyClick(combo, combo->currentIndex() < entry ? Qt::Key_Down : Qt::Key_Up);
    }
    QString jobOf(const QString& column) const { return find<QComboBox>("Job of " + column)->currentText(); }
    const Settings& settings() const { return document.project().settings; }
    const QList<JobValue>& valuesOf(Job job) const { return findJob(settings(), job)->values; }

    Document document;
    SetupPanel panel{document};
};

TEST_F(ColumnsSectionTest, ARosterOfNamesAndRatingsShowsNothingOfIt) {
    open(projectWithRatings({{1}, {2}, {3}, {4}}, 2));
    EXPECT_FALSE(showsLabelSaying(panel, "Columns"));
    EXPECT_THROW(buttonSaying(panel, "Names"), std::invalid_argument);
}

TEST_F(ColumnsSectionTest, OneClickTakesASuggestionAndOneMoreTakesTheRest) {
    open(rawExample("club"));
    const Project raw = document.project();
    EXPECT_EQ(jobOf("Gender"), "Mix evenly");
    clickButtonSaying(panel, "Separate divisions?");
    EXPECT_EQ(jobOf("Division"), "Separate divisions");
    EXPECT_TRUE(showsLabelSaying(panel, "U10: 4 team"));
    clickButtonSaying(panel, "suggestion");
    EXPECT_EQ(jobOf("Position"), "Line-up");
    EXPECT_EQ(jobOf("Household"), "Keep together");
    EXPECT_EQ(jobOf("Cannot practise"), "Times they can’t");
    EXPECT_THROW(buttonSaying(panel, "?"), std::invalid_argument);
    EXPECT_LE(panel.widget()->minimumSizeHint().width(), 270);

    EXPECT_EQ(document.undoStack().count(), 2);
    document.undoStack().setIndex(0);
    EXPECT_TRUE(document.project() == raw);
    EXPECT_EQ(jobOf("Position"), "Ignore");
}

TEST_F(ColumnsSectionTest, JobsThatTheArrowKeysPassLeaveNothingBehind) {
    open(preparedExample("club"));
    const Settings before = settings();
    choose("School", "Fixed team");
    EXPECT_EQ(jobOf("Division"), "Separate divisions");
    EXPECT_EQ(jobOf("Position"), "Line-up");
    EXPECT_EQ(document.undoStack().count(), 1);
    choose("School", "Group alike");
    EXPECT_TRUE(settings() == before);
}

TEST_F(ColumnsSectionTest, EachDivisionMayHaveItsOwnNumberOfTeams) {
    open(rawExample("club"));
    choose("Division", "Separate divisions");
    auto* teams = find<QSpinBox>("Teams in U10");
    EXPECT_EQ(teams->text(), "Auto");
    QTest::keyClick(teams, Qt::Key_Down);
    EXPECT_THAT(valuesOf(Job::Divide), ElementsAre(JobValue{"U10", 3}));
    EXPECT_TRUE(showsLabelSaying(panel, "U10: 3 team"));
    EXPECT_EQ(teamSizes(document.project()).size(), 9);

    auto* mode = find<QComboBox>("How teams are sized");
    EXPECT_EQ(mode->itemText(0), "Teams per division");
    QTest::keyClick(mode, Qt::Key_End);
    EXPECT_EQ(teamSizes(document.project()).size(), 9);
    teams->setValue(0);
    EXPECT_TRUE(valuesOf(Job::Divide).isEmpty());
}

TEST_F(ColumnsSectionTest, ALineUpHasANumberForEachPosition) {
    Project project = preparedExample("club");
    setCell(project.roster, project.roster.players[0].id, columnTitled(project.roster, "Position"), "Any");
    open(project);
    EXPECT_EQ(find<QSpinBox>("Any in each team"), nullptr);
    find<QSpinBox>("DEF in each team")->setValue(0);
    QTest::keyClick(find<QSpinBox>("MID in each team"), Qt::Key_Up);
    EXPECT_THAT(valuesOf(Job::Positions), ElementsAre(JobValue{"GK", 1}, JobValue{"MID", 1}));
}

TEST_F(ColumnsSectionTest, NobodyAloneIsForTheTickedValuesAndEndsWithTheLast) {
    open(rawExample("class"));
    choose("Gender", "Nobody alone");
    EXPECT_THAT(valuesOf(Job::NeverAlone), ElementsAre(JobValue{"Girl"})) << "the scarcer of the two";
    QTest::keyClick(find<QCheckBox>("Nobody is the only Girl"), Qt::Key_Space);
    EXPECT_EQ(jobOf("Gender"), "Mix evenly");
}

TEST_F(ColumnsSectionTest, TheDialForWishesComesWithThemAndTabFollowsTheEye) {
    open(rawExample("class"));
    EXPECT_EQ(find<QSlider>("Wishes"), nullptr);
    clickButtonSaying(panel, "suggestion");
    find<QComboBox>("Job of Second choice")->setFocus();
    for (const char* next : {"Job of Third choice", "Wishes"}) {
        QTest::keyClick(panel.focusWidget(), Qt::Key_Tab);
        EXPECT_EQ(panel.focusWidget()->accessibleName(), next);
    }
    QTest::keyClick(panel.focusWidget(), Qt::Key_End);
    EXPECT_EQ(settings().preference, 1);
    document.replace(projectWithRatings({{1}, {2}}, 2));
    document.replace(preparedExample("class"));
    EXPECT_NE(find<QSlider>("Wishes"), nullptr);
}

TEST_F(ColumnsSectionTest, TeamsGetNamesAndTimesBeforeTheyAreFormed) {
    open(preparedExample("club"));
    clickButtonSaying(panel, "Set times");
    QDialog* dialog = panel.findChild<QDialog*>();
    for (const char* team : {"U8 Team 2", "U10 Team 1"})
        QTest::keyClicks(find<QLineEdit>(QString("Name of ") + team), "Owls");
    QTest::keyClicks(find<QComboBox>("Time of U8 Team 2")->lineEdit(), "Sat");
    dialog->accept();
    EXPECT_TRUE(showsLabelSaying(*dialog, "Two teams are called"));
    find<QLineEdit>("Name of U10 Team 1")->clear();
    dialog->accept();
    EXPECT_THAT(settings().teamNames, ElementsAre("", "Owls"));
    EXPECT_THAT(settings().teamTimes, ElementsAre("", "Sat"));
    EXPECT_EQ(document.undoStack().count(), 1);
}

TEST_F(ColumnsSectionTest, NamesAndTimesStayInTheirDivisionWhenAnEarlierOneLosesATeam) {
    Project project = preparedExample("club");
    project.settings.teamNames = {"Owls", "", "", "Larks", "Hawks"};
    project.settings.teamTimes = {"", "", "", "", "Tue"};
    open(project);
    QTest::keyClick(find<QSpinBox>("Teams in U8"), Qt::Key_Down);
    EXPECT_THAT(settings().teamNames, ElementsAre("Owls", "", "", "Hawks"));
    EXPECT_THAT(settings().teamTimes, ElementsAre("", "", "", "Tue"));
}

TEST_F(ColumnsSectionTest, ASecondJobOnAColumnIsNamedAndARemovedColumnGoes) {
    Project project = preparedExample("club");
    const ColumnId school = columnTitled(project.roster, "School");
    addJob(project.settings, {school, Job::NeverAlone});
    open(project);
    EXPECT_TRUE(showsLabelSaying(panel, "Also: "));
    document.edit("Remove", [&](Project& edited) { removeColumn(edited, school); });
    EXPECT_EQ(find<QComboBox>("Job of School"), nullptr);
}

} // namespace
} // namespace evensides::test
