#pragma once

#include "core/roster/edits.h"
#include "tests/support/made_up.h"
#include "tests/support/printers.h"
#include "tests/support/widget_finders.h"
#include "ui/pages/teams/effect_tip.h"
#include "ui/pages/teams/team_board.h"
#include "ui/pages/teams/teams_page.h"

#include <QApplication>

#include <gmock/gmock.h>

namespace evensides::test {

/// A Teams page with three teams of three: P1, P4 and P7 on the first, and so on. P1 is rated 90, P2 80, down to P9.
class TeamsPageTest : public testing::Test {
protected:
    void SetUp() override {
        Project project = projectWithRatings({{90}, {80}, {70}, {60}, {50}, {40}, {30}, {20}, {10}}, 3);
        project.lineup = dealtLineup(project.roster, 3);
        document.replace(project);
        QObject::connect(&page, &TeamsPage::formRequested, [this](Goal goal) { requested.append(goal); });
        page.resize(1000, 590);
        page.show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&page));
        board.setFocus();
    }

    void openLeague(const LeagueShape& shape) {
        Project project = madeUpLeague(shape);
        project.lineup = dealtLineup(project.roster, shape.teams);
        document.replace(project);
        QCoreApplication::processEvents();
    }

    void change(const std::function<void(Project&)>& edit) {
        document.edit("Change", edit);
        QCoreApplication::processEvents();
    }

    PlayerId p(int number) const { return document.roster().players[number - 1].id; }
    const Lineup& lineup() const { return document.project().lineup; }
    /// Counted from 1; 0 for none.
    int teamOf(int number) const { return lineup().teamOf(p(number)).value_or(TeamId{-1}).value + 1; }
    QPoint at(int number) const { return board.seatRect(board.content().seatOf(p(number)).value()).center(); }
    QPoint headingOf(int card) const { return board.seatRect({card}).center(); }
    QString tip() const {
        const auto* shown = board.findChild<EffectTip*>();
        return shown->isVisible() ? shown->accessibleDescription() : QString();
    }

    void click(QPoint point, Qt::KeyboardModifiers modifiers = {}) {
        QTest::mouseClick(board.viewport(), Qt::LeftButton, modifiers, point);
    }
    void carry(QPoint from, QPoint to) {
        QTest::mousePress(board.viewport(), Qt::LeftButton, {}, from);
        QTest::mouseMove(board.viewport(), (from + to) / 2);
        QTest::mouseMove(board.viewport(), to);
    }
    void letGo(QPoint point) { QTest::mouseRelease(board.viewport(), Qt::LeftButton, {}, point); }
    void drag(QPoint from, QPoint to) {
        carry(from, to);
        letGo(to);
    }
    /// To the open menu, or else to the widget with the focus.
    static void press(std::initializer_list<Qt::Key> keys, Qt::KeyboardModifiers modifiers = {}) {
        for (const Qt::Key key : keys) {
            QWidget* menu = QApplication::activePopupWidget();
            QTest::keyClick(menu ? menu : QApplication::focusWidget(), key, modifiers);
        }
    }

    Document document;
    TeamsPage page{document};
    TeamBoard& board = *page.findChild<TeamBoard*>();
    QList<Goal> requested;
};

} // namespace evensides::test
