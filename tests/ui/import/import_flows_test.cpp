#include "core/roster/edits.h"
#include "tests/core/io/import/reading.h"
#include "tests/support/made_up.h"
#include "tests/support/widget_finders.h"
#include "ui/document/document.h"
#include "ui/import/background_read.h"
#include "ui/import/import_dialog.h"
#include "ui/import/import_flows.h"
#include "ui/import/name_review_dialog.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QProgressDialog>
#include <QPushButton>
#include <QTableView>
#include <QTemporaryFile>
#include <QTest>
#include <QTimer>
#include <QTreeWidget>

#include <functional>
#include <future>

namespace evensides::test {
namespace {

using testing::HasSubstr;

/// By its accessible name or its text.
template <class Widget>
Widget* control(const QWidget& parent, const QString& name) {
    for (Widget* widget : parent.findChildren<Widget*>()) {
        if (widget->accessibleName() == name || widget->property("text").toString().remove(u'&').startsWith(name))
            return widget;
    }
    throw std::runtime_error("no control " + name.toStdString());
}

/// Plays the user in the next modal dialog, while it lives.
class DialogUser : public QTimer {
public:
    explicit DialogUser(const std::function<void(QDialog&)>& act) {
        callOnTimeout([this, act] {
            auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
            if (dialog && !qobject_cast<QProgressDialog*>(dialog)) {
                stop();
                act(*dialog);
            }
        });
        start(5);
    }
};

void pressEnter(QDialog& dialog) {
    QTest::keyClick(&dialog, Qt::Key_Return);
}

class Preview : public testing::Test {
protected:
    void open(const TableSource& source) {
        dialog = std::make_unique<ImportDialog>(source, previewImport(source, {}));
        table = dialog->findChild<QTableView*>();
        new QAbstractItemModelTester(table->model(), QAbstractItemModelTester::FailureReportingMode::Fatal, table);
        dialog->show();
        ASSERT_TRUE(QTest::qWaitForWindowExposed(dialog.get()));
    }

    void clickColumn(int column) {
        const QHeaderView* header = table->horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {}, {header->sectionViewportPosition(column) + 20, 10});
    }

    Roster roster() {
        EXPECT_TRUE(QTest::qWaitFor([&] { return !dialog->isReading(); }, 20'000));
        return dialog->preview().result.value().project.roster;
    }

    std::unique_ptr<ImportDialog> dialog;
    QTableView* table = nullptr;
};

TEST_F(Preview, CorrectsARoleAndOrdersWords) {
    open(typed("Name,Level\n"
               "Ann,I play weekly\n"
               "Bo,I have watched\n"));
    clickColumn(2);
    QTest::keyClicks(control<QComboBox>(*dialog, "Read as"), "S");
    EXPECT_EQ(ratingsOf(roster()), ratingRows({{1}, {2}}));
    QTest::mouseClick(control<QPushButton>(*dialog, "Down"), Qt::LeftButton);
    EXPECT_EQ(ratingsOf(roster()), ratingRows({{2}, {1}}));
}

TEST_F(Preview, AsksAndTakesAnAnswerInOneClick) {
    open(typed(withNames({{"Skill", "3", "5"}, {"Age", "9", "8"}})));
    EXPECT_TRUE(showsLabelSaying(*dialog, "Should “Age”"));
    EXPECT_TRUE(control<QPushButton>(*dialog, "OK")->isEnabled());
    clickButtonSaying(*dialog, "Count it");
    EXPECT_EQ(skillsOf(roster()), texts({"Skill", "Age"}));
    EXPECT_FALSE(showsLabelSaying(*dialog, "Should “Age”"));
}

TEST_F(Preview, AveragesRatersAndTurnsTheScale) {
    open(typed("Name,Aim Ames,Aim Bly\n"
               "Ann,1,2\n"
               "Bo,4,\n"));
    clickColumn(2);
    auto* raters = control<QListWidget>(*dialog, "Average with");
    raters->setCurrentRow(0);
    QTest::keyClick(raters, Qt::Key_Space);
    EXPECT_EQ(ratingsOf(roster()), ratingRows({{1.5}, {4}}));
    EXPECT_EQ(roster().skills.front().name, "Aim");
    QTest::keyClick(control<QCheckBox>(*dialog, "Lower is better"), Qt::Key_Space);
    QTest::keyClick(control<QDoubleSpinBox>(*dialog, "Highest rating"), Qt::Key_Up);
    EXPECT_EQ(scalesOf(roster()), texts({"1 to 6, lower is better"}));
}

TEST_F(Preview, TakesASkippedRowBackAndWaitsForItOnOk) {
    open(typed("Name,Skill\n"
               "Ann,3\n"
               "Mean,4\n"));
    EXPECT_THAT(table->model()->index(1, 0).data().toString().toStdString(), HasSubstr("average"));
    table->setCurrentIndex(table->model()->index(1, 0));
    QTest::keyClick(table, Qt::Key_Space);
    QTest::mouseClick(control<QPushButton>(*dialog, "OK"), Qt::LeftButton);
    EXPECT_EQ(namesOf(roster()), texts({"Ann", "Mean"}));
    EXPECT_EQ(dialog->result(), QDialog::Accepted);
}

TEST_F(Preview, SwitchesSheetsAndBlocksWhatCannotBeRead) {
    open(loadSource(importFixture("two-sheets.xlsx")));
    auto* sheet = control<QComboBox>(*dialog, "Sheet");
    EXPECT_EQ(sheet->currentText(), "Squad");
    QTest::keyClick(sheet, Qt::Key_Up);
    QTest::keyClick(sheet, Qt::Key_Down);
    EXPECT_EQ(roster().players.size(), 3);
    auto* header = control<QSpinBox>(*dialog, "Titles in row");
    QTest::keyClick(header, Qt::Key_Down);
    ASSERT_TRUE(QTest::qWaitFor([&] { return !dialog->isReading(); }, 20'000));
    EXPECT_FALSE(control<QPushButton>(*dialog, "OK")->isEnabled());
    QTest::keyClick(header, Qt::Key_Up);
    EXPECT_EQ(roster().players.size(), 3);
}

TEST(ImportFlows, OneKeyImportsAFileOrAPaste) {
    const DialogUser user(pressEnter);
    const QString path = importFixture("registration.csv");
    EXPECT_EQ(importRoster(nullptr, path), importFile(path).project);
    const DialogUser again(pressEnter);
    EXPECT_EQ(ratingsOf(importPastedText(nullptr, "Ann\t3\n"
                                                  "Bo\t4\n")
                            .value()
                            .roster),
              ratingRows({{3}, {4}}));
    const DialogUser canceller([](QDialog& dialog) { QTest::keyClick(&dialog, Qt::Key_Escape); });
    EXPECT_FALSE(importRoster(nullptr, path));
}

TEST(ImportFlows, AFileThatCannotBeReadGetsAMessage) {
    QString message;
    const DialogUser user([&](QDialog& dialog) {
        message = dialog.property("text").toString();
        pressEnter(dialog);
    });
    EXPECT_FALSE(importRoster(nullptr, importFixture("roster.numbers")));
    EXPECT_THAT(message.toStdString(), HasSubstr("roster.numbers"));
}

TEST(ImportFlows, AnUpdateIsOneUndoStepThatKeepsTeamsAndRules) {
    Project project = imported("Name,Skill\n"
                               "Ann,1\n"
                               "Bo,2\n"
                               "Cy,3\n")
                          .project;
    project.lineup = dealtLineup(project.roster, 2);
    addRule(project, Apart{{project.roster.players[0].id, project.roster.players[1].id}});
    Document document;
    document.replace(project);
    QTemporaryFile file;
    ASSERT_TRUE(file.open() &&
                file.write("Name,Skill\n"
                           "Di,4\n"
                           "Bo,5\n"
                           "Ann,1\n") > 0 &&
                file.flush());
    const DialogUser user([](QDialog& dialog) {
        EXPECT_EQ(dialog.findChild<QTreeWidget*>()->topLevelItemCount(), 3);
        QTest::keyClick(dialog.findChild<QCheckBox*>(), Qt::Key_Space);
        pressEnter(dialog);
    });
    updateFromFile(nullptr, document, file.fileName());
    EXPECT_EQ(namesOf(document.roster()), texts({"Ann", "Bo", "Di"}));
    EXPECT_EQ(document.project().rules, project.rules);
    EXPECT_EQ(document.project().lineup.places.size(), 2);
    document.undoStack().undo();
    EXPECT_EQ(document.project(), project);
}

TEST(ImportFlows, AnUpdateTakesCorrectionsToTheFormat) {
    Document document;
    document.replace(imported("Name,Skill\n"
                              "Jan Dvořák,1\n"
                              "Bo,2\n")
                         .project);
    QTemporaryFile file;
    ASSERT_TRUE(file.open() && file.write("Name;Skill\nJan Dvo\xf8\xe1k;4\nBo;2\n") > 0 && file.flush());
    const DialogUser user([](QDialog& dialog) {
        auto* separator = control<QComboBox>(dialog, "Separator");
        const QPushButton* update = control<QPushButton>(dialog, "Update");
        separator->setFocus();
        QTest::keyClicks(separator, "Space");
        EXPECT_TRUE(QTest::qWaitFor([&] { return !update->isEnabled(); }, 20'000));
        QTest::keyClick(separator, Qt::Key_Home);
        QTest::keyClick(separator, Qt::Key_Down);
        EXPECT_TRUE(QTest::qWaitFor([&] { return update->isEnabled(); }, 20'000));
        QTest::keyClicks(control<QComboBox>(dialog, "Encoding"), "windows-1250");
        pressEnter(dialog);
    });
    updateFromFile(nullptr, document, file.fileName());
    EXPECT_EQ(namesOf(document.roster()), texts({"Jan Dvořák", "Bo"}));
    EXPECT_EQ(ratingsOf(document.roster()), ratingRows({{4}, {2}}));
}

TEST(ImportFlows, CancelDoesNotWaitForASlowRead) {
    std::promise<void> release;
    QTimer user;
    user.callOnTimeout([] {
        if (QWidget* progress = QApplication::activeModalWidget())
            QTest::mouseClick(progress->findChild<QPushButton*>(), Qt::LeftButton);
    });
    user.start(5);
    EXPECT_FALSE(waitForRead(nullptr, [released = release.get_future().share()] { released.wait(); }));
    release.set_value();
}

TEST(ImportFlows, AnyFailureOfAReadIsShown) {
    QString message;
    const DialogUser user([&](QDialog& dialog) {
        message = dialog.property("text").toString();
        pressEnter(dialog);
    });
    EXPECT_FALSE(waitForRead(nullptr, [] { throw std::length_error("too long"); }));
    EXPECT_THAT(message.toStdString(), HasSubstr("too long"));
}

TEST(ImportFlows, RelationshipsJoinTheOpenRoster) {
    Document document;
    document.replace(importFile(importFixture("tryouts.csv")).project);
    const DialogUser user(pressEnter);
    importRelationships(nullptr, document, importFixture("links-matrix.csv"));
    EXPECT_EQ(linksOf(document.roster()),
              texts({"Nils Holm asks for Tilda Brennan with weight 2", "Tilda Brennan avoids Max"}));
    EXPECT_EQ(document.undoStack().count(), 1);
}

TEST(NameReviewDialog, EnterDoesNotLinkSomeoneWithAnotherSurname) {
    Document document;
    document.replace(imported(withNames({{"Friend", "", "Ann Young"}})).project);
    NameReviewDialog dialog(document);
    dialog.show();
    auto* search = dialog.findChild<QLineEdit*>();
    QTest::keyClick(search, Qt::Key_Return);
    EXPECT_EQ(toReview(document.roster()), texts({"Bo Lee wrote Ann Young, perhaps Ann Orr"}));
    QTest::keyClick(search, Qt::Key_Down);
    QTest::keyClick(search, Qt::Key_Return);
    EXPECT_EQ(linksOf(document.roster()), texts({"Bo Lee asks for Ann Orr"}));
}

TEST(NameReviewDialog, PutsTheAskersCircleFirstButChoosesNobodyForThat) {
    Document document;
    document.replace(imported("Name,Friends\n"
                              "Sam Fox,\n"
                              "Sam Orr,Cy Ray\n"
                              "Bo Lee,Cy Ray; Sam Young\n"
                              "Cy Ray,\n")
                         .project);
    const NameReviewDialog dialog(document);
    const auto* candidates = dialog.findChild<QListWidget*>();
    ASSERT_EQ(candidates->count(), 2);
    EXPECT_THAT(candidates->item(0)->text().toStdString(),
                testing::AllOf(HasSubstr("Sam Orr"), HasSubstr("same circle")));
    EXPECT_EQ(candidates->item(1)->text(), "Sam Fox");
    EXPECT_TRUE(candidates->selectedItems().isEmpty());
}

TEST(NameReviewDialog, IsWorkedThroughByKeyboardAndCanBeUndone) {
    Document document;
    document.replace(imported("Name,Friend\n"
                              "Ann Orr,Zed\n"
                              "Bo Lee,Ann\n"
                              "Cy Ray,the captain\n")
                         .project);
    NameReviewDialog dialog(document);
    const QAbstractItemModelTester tester(dialog.findChild<QTreeView*>()->model(),
                                          QAbstractItemModelTester::FailureReportingMode::Fatal);
    dialog.show();
    auto* search = dialog.findChild<QLineEdit*>();
    QTest::keyClick(search, Qt::Key_Return);
    EXPECT_EQ(linksOf(document.roster()), texts({"Bo Lee asks for Ann Orr"}));
    QTest::keyClick(search, Qt::Key_PageDown);
    QTest::keyClicks(search, "lee");
    QTest::keyClick(search, Qt::Key_Return);
    QTest::mouseClick(control<QPushButton>(dialog, "Not in the roster"), Qt::LeftButton);
    EXPECT_EQ(linksOf(document.roster()), texts({"Bo Lee asks for Ann Orr", "Cy Ray asks for Bo Lee"}));
    EXPECT_EQ(toReview(document.roster()), QStringList());
    QTest::mouseClick(control<QPushButton>(dialog, "Undo"), Qt::LeftButton);
    EXPECT_EQ(toReview(document.roster()), texts({"Ann Orr wrote Zed"}));
}

} // namespace
} // namespace evensides::test
