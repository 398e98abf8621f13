#include "tests/support/widget_finders.h"
#include "tests/ui/shell/window_fixture.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QTableView>
#include <QToolBar>

namespace evensides::test {
namespace {

using testing::HasSubstr;

class WhoIsComing : public WindowTest {
protected:
    WhoIsComing() {
        Project project;
        Roster& club = project.roster;
        addColumn(club, "Name", ColumnRole::Name);
        const SkillId skill = addSkill(club, "Skill", {});
        int rating = 0;
        for (const char* name : {"Ann Orr", "Bo Lee", "Cy Ray", "Di Fox", "Ed Gray"})
            setRating(club, addPlayer(club, name), skill, ++rating);
        setActive(club, club.players[3].id, false);
        saveProject(project, folder.filePath("club.evensides"));
        driver.window.open(folder.filePath("club.evensides"));
    }

    const Roster& roster() const { return driver.document.roster(); }
    std::string playing() const {
        QStringList names;
        for (const Player& player : roster().players) {
            if (player.active)
                names << player.name;
        }
        return names.join(", ").toStdString();
    }
    void pasteWhoIsComing(const QString& text) {
        QApplication::clipboard()->setText(text);
        driver.press("F4");
    }
    void pasteOverFirstName(const QString& text) {
        QApplication::clipboard()->setText(text);
        driver.activate();
        auto* table = qobject_cast<QTableView*>(QApplication::focusWidget());
        ASSERT_TRUE(table);
        table->setCurrentIndex(table->model()->index(0, 1));
        QTest::keyClick(table, Qt::Key_V, Qt::ControlModifier);
    }

    WindowDriver driver;
};

TEST_F(WhoIsComing, KnownNamesAreTickedWithoutAQuestionInOneUndoStep) {
    const Roster before = roster();
    QApplication::clipboard()->setText("Thursday ⚽\n1. ann\n2. Di\nOut: Bo\nReserves:\nCy");
    clickButtonSaying(driver.window, "Paste who is coming");
    EXPECT_EQ(playing(), "Ann Orr, Di Fox");
    EXPECT_THAT(driver.message(), HasSubstr("2 of 5 players"));
    EXPECT_THAT(driver.message(), HasSubstr("Out: Bo Lee\nReserves and maybes, not ticked: Cy"));
    driver.press("Ctrl+Z");
    EXPECT_EQ(roster(), before);
}

TEST_F(WhoIsComing, NewNamesAreOfferedAndANicknameIsRemembered) {
    answers.next([](QDialog& dialog) {
        const QList<QComboBox*> choices = dialog.findChildren<QComboBox*>();
        EXPECT_EQ(choices.size(), 2);
        EXPECT_FALSE(dialog.findChild<QCheckBox*>()->isVisible());
        QTest::keyClicks(choices.back(), "Di");
        EXPECT_TRUE(dialog.findChild<QCheckBox*>()->isVisible());
        DialogAnswers::click(dialog, "Tick who is coming");
    });
    pasteWhoIsComing("Ann\nZed\nVixen");
    EXPECT_EQ(playing(), "Ann Orr, Di Fox, Zed");
    EXPECT_EQ(driver.document.undoStack().count(), 1);
    pasteWhoIsComing("Vixen, Zed");
    EXPECT_EQ(playing(), "Di Fox, Zed");
}

TEST_F(WhoIsComing, AWeekTakesAPasteAPressAndACopyAndItsScoreMovesTheRatings) {
    driver.press("F5");
    ASSERT_TRUE(driver.runEnds());
    driver.press("F8");
    const QToolBar& tools = *driver.window.findChild<QToolBar*>();
    QApplication::clipboard()->setText("Ann, Bo, Di, Ed");
    clickButtonSaying(tools, "Paste who is coming");
    clickButtonSaying(tools, "Form teams");
    ASSERT_TRUE(driver.runEnds());
    clickButtonSaying(tools, "Copy teams");
    EXPECT_TRUE(QApplication::clipboard()->text().contains("Di Fox"));
    ASSERT_EQ(roster().season.rounds.size(), 2);

    driver.press("Ctrl+7");
    auto* scores = driver.window.findChild<QTableView*>("roundTeams");
    QTest::mouseClick(scores->viewport(), Qt::LeftButton, {},
                      scores->visualRect(scores->model()->index(0, 1)).center());
    for (const char digit : {'7', '4'}) {
        QTest::keyClick(QApplication::focusWidget(), digit);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        QCoreApplication::processEvents();
    }
    const Round round = roster().season.rounds.back();
    EXPECT_EQ(round.sides[0].score, 7);
    ASSERT_EQ(round.sides[1].score, 4);
    ASSERT_TRUE(QTest::qWaitFor([this] { return !roster().season.learnt.isEmpty(); }, patience));
    EXPECT_GT(roster().season.learnt.value(round.sides[0].players.front()).change, 0);
}

TEST_F(WhoIsComing, CancellingOrAnEmptyClipboardChangesNothing) {
    answers.press("Cancel");
    pasteWhoIsComing("Ann\nZed");
    pasteWhoIsComing("");
    EXPECT_THAT(driver.message(), HasSubstr("The clipboard names no player"));
    EXPECT_EQ(driver.document.undoStack().count(), 0);
}

TEST_F(WhoIsComing, NamesPastedOverTheTableOfferThisInstead) {
    answers.press("Tick who is coming");
    pasteOverFirstName("Cy Ray\nDi Fox");
    EXPECT_EQ(playing(), "Cy Ray, Di Fox");
    EXPECT_EQ(roster().players[0].name, "Ann Orr");
}

TEST_F(WhoIsComing, TheyCanStillGoIntoTheCells) {
    answers.press("Paste into the cells");
    pasteOverFirstName("Anne Orr\nBob Lee");
    EXPECT_EQ(playing(), "Anne Orr, Bob Lee, Cy Ray, Ed Gray");
}

} // namespace
} // namespace evensides::test
