#pragma once

#include "tests/ui/shell/window_fixture.h"
#include "ui/import/import_flows.h"
#include "ui/pages/compare/compare_page.h"
#include "ui/pages/players/column_dialog.h"
#include "ui/pages/relationships/tie_dialog.h"
#include "ui/pages/rules/rule_dialog.h"
#include "ui/setup/team_plan_dialog.h"

#include <QComboBox>
#include <QListWidget>
#include <QTabBar>
#include <QToolButton>

namespace evensides::test {

/// Brings up each screen, page and dialog of the real window in turn, and shows it to `visit`.
class WindowTour {
public:
    using Visit = std::function<void(QWidget& window, const QString& place)>;

    WindowTour(DialogAnswers& answers, Visit visit) : m_answers(answers), m_visit(std::move(visit)) {}

    void pages() {
        look("start");
        openExample();
        for (int page = 0; page < pageCount; ++page)
            turnTo(static_cast<Page>(page), "before");
        const PlayerId first = m_user.document.roster().players.front().id;
        const QList<PlayerId> pair{first, m_user.document.roster().players.back().id};
        addRule(Together{pair});
        form();
        m_user.action("keepRound")->trigger();
        m_user.document.setSelection({first});
        for (int page = 0; page < pageCount; ++page) {
            turnTo(static_cast<Page>(page), "formed");
            unfoldEach(QStringLiteral("page-%1").arg(page + 1));
        }
        addRule(Apart{pair});
        form();
        look("conflict");
    }

    /// With divisions, a line-up and times, which bring controls of their own.
    void club() {
        m_user.action("clubExample")->trigger();
        for (int page = 0; page < pageCount; ++page)
            turnTo(static_cast<Page>(page), "club");
        TeamPlanDialog::openFor(m_user.document, &m_user.window);
        m_answers.next([this](QDialog& dialog) {
            look(dialog, QStringLiteral("team-plan"));
            dialog.reject();
        });
        EXPECT_TRUE(QTest::qWaitFor([this] { return m_answers.allUsed(); }, patience));
    }

    void comparison() {
        openExample();
        turnTo(Page::Compare, "before");
        auto* page = m_user.window.findChild<ComparePage*>();
        m_user.click("compare");
        EXPECT_TRUE(QTest::qWaitFor([page] { return page->comparison() && !page->isRunning(); }, patience));
        auto* views = page->findChild<QTabBar*>();
        for (int view = 0; view < views->count(); ++view) {
            views->setCurrentIndex(view);
            look(QStringLiteral("comparison-%1").arg(view));
        }
    }

    void dialogs() {
        const QString registration = EVENSIDES_SOURCE_DIR "/tests/fixtures/imports/registration.csv";
        modal(
            "import", [&] { m_user.window.open(registration); }, QDialog::Accepted);
        modal("plan", [&] { m_user.action("planRounds")->trigger(); });
        modal("names", [&] { m_user.action("reviewNames")->trigger(); });
        addLateComer();
        modal("update", [&] { updateFromFile(&m_user.window, m_user.document, registration); });
        modal("about", [&] { m_user.action("about")->trigger(); });
        modal("column", [&] { ColumnDialog(m_user.document, std::nullopt, &m_user.window).exec(); });
        modal("tie", [&] { TieDialog(m_user.document.roster(), {}, &m_user.window).exec(); });
        m_answers.next([this](QDialog& dialog) {
            auto* kinds = dialog.findChild<QComboBox*>();
            for (int kind = 0; kind < kinds->count(); ++kind) {
                kinds->setCurrentIndex(kind);
                look(dialog, QStringLiteral("rule-%1").arg(kind));
            }
            dialog.reject();
        });
        RuleDialog(m_user.document, {}, std::nullopt, &m_user.window).exec();
        m_user.document.undoStack().setClean();
        openExample();
        form();
        for (const char* name : {"embeddingView", "guide"}) {
            m_user.action(name)->trigger();
            QCoreApplication::processEvents();
            QWidget* opened = QApplication::activeWindow();
            ASSERT_TRUE(opened && opened != &m_user.window) << name;
            look(*opened, name);
            opened->close();
        }
    }

private:
    void look(QWidget& window, const QString& place) {
        window.activateWindow();
        EXPECT_TRUE(QTest::qWaitForWindowActive(&window, patience));
        QCoreApplication::processEvents();
        m_visit(window, place);
    }
    void look(const QString& place) { look(m_user.window, place); }

    void openExample() { m_user.action("skillsExample")->trigger(); }
    void addLateComer() {
        m_user.document.edit("Add", [](Project& project) { addPlayer(project.roster, "Late Comer"); });
    }
    void addRule(const RuleTerms& terms) {
        m_user.document.edit("Add", [&](Project& project) { evensides::addRule(project, terms); });
    }
    void form() {
        m_user.action("form")->trigger();
        EXPECT_TRUE(m_user.runEnds());
    }
    void turnTo(Page page, const QString& state) {
        m_user.window.findChild<PageTabs*>()->turnTo(page);
        look(QStringLiteral("page-%1-%2").arg(static_cast<int>(page) + 1).arg(state));
    }
    /// Panels that a switch brings out, and the entries of a list of views.
    void unfoldEach(const QString& place) {
        int count = 0;
        for (QToolButton* button : m_user.window.findChildren<QToolButton*>()) {
            const bool closed = button->isCheckable()
                                    ? !button->isChecked()
                                    : button->arrowType() != Qt::NoArrow && button->arrowType() != Qt::DownArrow;
            if (button->isVisible() && button->isEnabled() && closed && !button->menu()) {
                button->click();
                look(place + QStringLiteral("-switch-%1").arg(++count));
            }
        }
        for (QListWidget* list : m_user.window.findChildren<QListWidget*>()) {
            for (int row = 1; list->isVisible() && row < list->count(); ++row) {
                list->setCurrentRow(row);
                look(place + QStringLiteral("-entry-%1").arg(row));
            }
        }
    }
    void modal(const QString& place, const std::function<void()>& open, QDialog::DialogCode end = QDialog::Rejected) {
        m_answers.next([this, place, end](QDialog& dialog) {
            look(dialog, place);
            end == QDialog::Accepted ? dialog.accept() : dialog.reject();
        });
        open();
        EXPECT_TRUE(m_answers.allUsed()) << qPrintable(place);
    }

    WindowDriver m_user;
    DialogAnswers& m_answers;
    Visit m_visit;
};

} // namespace evensides::test
