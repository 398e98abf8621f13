#pragma once

#include "core/roster/edits.h"
#include "tests/support/made_up.h"
#include "ui/pages/relationships/graph_view.h"
#include "ui/pages/relationships/relationships_page.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QComboBox>
#include <QMenu>
#include <QTableView>
#include <QTest>

#include <gmock/gmock.h>

namespace evensides::test {

/// The Relationships page on screen. Players are given by their place in the roster.
class GraphFixture : public testing::Test {
protected:
    void open(const Project& project) {
        document.replace(project);
        page.resize(1000, 590);
        page.show();
        page.activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&page));
        settle();
    }
    void settle() {
        ASSERT_TRUE(QTest::qWaitFor([&] { return !view.isArranging(); }, 60'000));
    }

    /// Twelve players, of whom the first asks for the second.
    static Project smallLeague() {
        Project project = madeUpLeague({.players = 12});
        setLink(project.roster, {project.roster.players[0].id, project.roster.players[1].id});
        return project;
    }

    PlayerId id(int player) const { return document.roster().players[player].id; }
    QPoint at(int player) const { return view.fromCanvas(view.canvas().centre(player)).toPoint(); }
    QPoint onEdge(int edge, double share) const {
        return view.fromCanvas(view.canvas().curve(view.canvas().picture().edges[edge]).at(share)).toPoint();
    }
    const NodePoints& points() const { return view.canvas().arrangement().points; }

    void click(QPoint point, Qt::KeyboardModifiers modifiers = {}, Qt::MouseButton button = Qt::LeftButton) {
        QTest::mouseClick(view.viewport(), button, modifiers, point);
    }
    void drag(QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {}) {
        QTest::mousePress(view.viewport(), Qt::LeftButton, modifiers, from);
        QTest::mouseMove(view.viewport(), (from + to) / 2);
        QTest::mouseMove(view.viewport(), to);
        QTest::mouseRelease(view.viewport(), Qt::LeftButton, modifiers, to);
    }
    /// A list of completions takes the keys while it is open.
    static QWidget* keyTarget() {
        QWidget* popup = QApplication::activePopupWidget();
        return popup ? popup : QApplication::focusWidget();
    }
    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(keyTarget(), key, modifiers);
    }
    static void type(const QString& text) {
        for (const QChar letter : text)
            QTest::keyClicks(keyTarget(), QString(letter));
    }
    void chooseKind(TieKind kind) { page.findChild<QComboBox*>("kind")->setCurrentIndex(static_cast<int>(kind)); }
    static void chooseFromMenu(const QString& text) {
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        ASSERT_TRUE(menu);
        for (QAction* action : menu->actions()) {
            // By keyboard, since the menus of Qt 6.8 ignore QTest's click.
            if (action->text() == text) {
                menu->setActiveAction(action);
                return QTest::keyClick(menu, Qt::Key_Return);
            }
        }
        FAIL() << "the menu has no " << text.toStdString();
    }

    /// A spot that the fitted graph leaves empty.
    const QPoint corner{8, 8};
    Document document;
    RelationshipsPage page{document};
    GraphView& view = *page.findChild<GraphView*>();
    QTableView& table = *page.findChild<QTableView*>();
    QAbstractItemModelTester tester{table.model(), QAbstractItemModelTester::FailureReportingMode::Fatal};
};

} // namespace evensides::test
