#pragma once

#include "core/roster/edits.h"
#include "tests/support/made_up.h"
#include "ui/pages/players/players_page.h"
#include "ui/pages/players/players_table.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QTest>

#include <gmock/gmock.h>

namespace evensides::test {

/// The Players page on screen. The made-up league's columns: Plays, Name, three skills, Strength, Gender, Position.
class SheetFixture : public testing::Test {
protected:
    void open(const Project& project) {
        document.replace(project);
        page.resize(1000, 590);
        page.show();
        page.activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&page));
        table.setFocus();
    }

    /// To whatever has the focus; "\t" is Tab and "\n" is Enter.
    static void type(const QString& keys) {
        for (const QChar letter : keys) {
            if (letter == u'\t' || letter == u'\n')
                press(letter == u'\t' ? Qt::Key_Tab : Qt::Key_Return);
            else
                QTest::keyClicks(QApplication::focusWidget(), QString(letter));
        }
    }
    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(QApplication::focusWidget(), key, modifiers);
    }
    static void paste(const QString& text) {
        QApplication::clipboard()->setText(text);
        press(Qt::Key_V, Qt::ControlModifier);
    }
    void click(int row, int column, Qt::KeyboardModifiers modifiers = {}) {
        QTest::mouseClick(table.viewport(), Qt::LeftButton, modifiers, table.visualRect(cell(row, column)).center());
    }

    QModelIndex cell(int row, int column) const { return table.model()->index(row, column); }
    std::string shown(int row, int column) const { return cell(row, column).data().toString().toStdString(); }
    const Player& player(int index) const { return document.roster().players[index]; }
    std::string refusal() const {
        const auto* label = page.findChild<QLabel*>("refusal");
        return label->isVisible() ? label->text().toStdString() : std::string();
    }

    Document document;
    PlayersPage page{document};
    PlayersTable& table = *page.findChild<PlayersTable*>();
    QAbstractItemModelTester tester{table.model(), QAbstractItemModelTester::FailureReportingMode::Fatal};
};

} // namespace evensides::test
