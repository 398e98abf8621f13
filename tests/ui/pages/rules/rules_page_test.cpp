#include "core/roster/edits.h"
#include "tests/support/made_up.h"
#include "tests/support/printers.h"
#include "tests/support/widget_finders.h"
#include "ui/pages/rules/player_picker.h"
#include "ui/pages/rules/rule_dialog.h"
#include "ui/pages/rules/rule_list_model.h"
#include "ui/pages/rules/rules_page.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QTreeView>

#include <gmock/gmock.h>

namespace evensides::test {
namespace {

constexpr auto fatal = QAbstractItemModelTester::FailureReportingMode::Fatal;

class RulesPageTest : public testing::Test {
protected:
    void SetUp() override {
        Project project = madeUpLeague({.players = 18, .teams = 3});
        project.lineup = dealtLineup(project.roster, 3);
        document.replace(project);
        page.resize(1000, 590);
        page.show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&page));
    }

    PlayerId p(int row) const { return document.roster().players[row].id; }
    QString nameOf(int row) const { return document.roster().players[row].name; }
    const QList<Rule>& rules() const { return document.project().rules; }
    RuleId add(const RuleTerms& terms) {
        document.edit("Add", [&](Project& project) { addRule(project, terms); });
        QCoreApplication::processEvents();
        return rules().back().id;
    }
    QString stateOf(int row) const { return list.model()->index(row, RuleListModel::StateColumn).data().toString(); }
    QRect rectOf(int row) const { return list.visualRect(list.model()->index(row, 0)); }

    RuleDialog& dialog() const { return *page.findChildren<RuleDialog*>().back(); }
    QWidget* field(const char* name) const { return dialog().findChild<QWidget*>(name); }
    void choose(const char* name, int index) const {
        QTest::keyClick(field(name), Qt::Key_Home);
        for (int step = 0; step < index; ++step)
            QTest::keyClick(field(name), Qt::Key_Down);
    }
    void type(const char* name, const QString& text) const {
        QTest::keyClick(field(name), Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(field(name), text);
    }
    void pick(const QString& text) const {
        auto* search = field("players")->findChild<QLineEdit*>();
        QTest::keyClicks(search, text);
        QTest::keyClick(search, Qt::Key_Return);
    }
    void startRule(const RuleTerms& kind) {
        clickButtonSaying(page, "Add a rule");
        choose("kind", static_cast<int>(kind.index()));
    }
    bool refuses(const QString& reason) const {
        return showsLabelSaying(dialog(), reason) && !buttonSaying(dialog(), "Add rule")->isEnabled();
    }
    RuleTerms finishRule() {
        clickButtonSaying(dialog(), "Add rule");
        return rules().value(rules().size() - 1).terms;
    }

    Document document;
    RulesPage page{document};
    QTreeView& list = *page.findChild<QTreeView*>();
    QAbstractItemModelTester tester{list.model(), fatal};
};

TEST_F(RulesPageTest, ASuggestionBecomesARuleInOneClick) {
    EXPECT_TRUE(showsLabelSaying(page, "No rules yet"));
    clickButtonSaying(page, "Spread “Gender”");
    QCoreApplication::processEvents();
    EXPECT_TRUE(list.hasFocus());
    clickButtonSaying(page, "Spread “Position”");
    ASSERT_EQ(rules().size(), 2);
    EXPECT_TRUE(rules()[0].terms == RuleTerms(Spread{columnTitled(document.roster(), "Gender")}));
    EXPECT_THROW(buttonSaying(page, "Spread"), std::invalid_argument);
}

TEST_F(RulesPageTest, RulesShowTheirStateAndAreSwitchedAndRemoved) {
    add(Apart{{p(0), p(1)}});
    add(Together{{p(0), p(2)}});
    EXPECT_EQ(stateOf(0), "Met");
    EXPECT_EQ(stateOf(1), "Broken");

    QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, {rectOf(1).left() + 20, rectOf(1).center().y()});
    EXPECT_EQ(stateOf(1), "Off");
    list.setFocus();
    QTest::keyClick(&list, Qt::Key_Space);
    EXPECT_EQ(stateOf(1), "Broken");
    QTest::keyClick(&list, Qt::Key_Delete);
    ASSERT_EQ(rules().size(), 1);
    EXPECT_TRUE(std::holds_alternative<Apart>(rules()[0].terms));
    document.edit("Clear", [](Project& project) { project.lineup = {}; });
    EXPECT_EQ(stateOf(0), "No teams yet");
}

TEST_F(RulesPageTest, AMemberOfAConflictIsGivenUpOnTheSpot) {
    add(Apart{{p(4), p(5)}});
    const RuleId pin = add(Pin{p(0), TeamId{1}});
    document.edit("Lock", [&](Project& project) { project.lineup.locked = {p(0)}; });
    const QList<ConflictItem> conflict{{pin, {}, "The <b>pin</b>."}, {{}, p(0), "The lock."}, {{}, {}, "The sizes."}};
    document.setConflict(conflict);
    EXPECT_EQ(stateOf(0), "Met");
    EXPECT_EQ(stateOf(1), "In conflict");
    for (const ConflictItem& item : conflict)
        EXPECT_TRUE(showsLabelSaying(page, item.text));

    clickButtonSaying(page, "Unlock");
    EXPECT_TRUE(document.project().lineup.locked.isEmpty());
    EXPECT_FALSE(showsLabelSaying(page, "cannot all be met"));
    document.undoStack().undo();
    document.setConflict(conflict);
    clickButtonSaying(page, "Switch off");
    EXPECT_EQ(stateOf(1), "Off");

    int runs = 0;
    QObject::connect(&page, &RulesPage::formRequested, [&] { ++runs; });
    clickButtonSaying(page, "Form teams");
    EXPECT_EQ(runs, 1);
}

TEST_F(RulesPageTest, TheDialogStartsFromTheSelectionAndReadsBackASentence) {
    document.setSelection({p(3)});
    startRule(Together{});
    const QAbstractItemModelTester pickerTester(dialog().findChild<PlayerChoiceModel*>(), fatal);
    EXPECT_TRUE(refuses("at least two players"));
    pick(nameOf(7));
    EXPECT_TRUE(showsLabelSaying(dialog(), nameOf(3) + " and " + nameOf(7) + " must be on the same team."));
    pick({});
    ASSERT_EQ(rules().size(), 1);
    EXPECT_TRUE(rules()[0].terms == RuleTerms(Together{{p(3), p(7)}}));

    document.setSelection({p(7), p(3)});
    startRule(Together{});
    EXPECT_TRUE(refuses("already"));
}

TEST_F(RulesPageTest, NamesakesAreToldApart) {
    document.edit("Rename", [&](Project& project) {
        renamePlayer(project.roster, p(2), "Sam Lee");
        renamePlayer(project.roster, p(9), "Sam Lee");
    });
    startRule(Pin{});
    EXPECT_TRUE(refuses("Choose a player"));
    pick(nameOf(0));
    QTest::keyClicks(field("players")->findChild<QLineEdit*>(), "sam lee");
    auto* matches = field("players")->findChild<QTreeView*>();
    ASSERT_EQ(matches->model()->rowCount(), 2);
    QTest::mouseClick(matches->viewport(), Qt::LeftButton, {},
                      matches->visualRect(matches->model()->index(1, 1)).center());
    choose("team", 2);
    EXPECT_TRUE(finishRule() == RuleTerms(Pin{p(9), TeamId{2}}));
    EXPECT_EQ(list.model()->index(0, 0).data().toString(), "Sam Lee (#10) must be on Team 3.");
}

TEST_F(RulesPageTest, AllowedTeamsNeedATeam) {
    startRule(Allow{});
    pick(nameOf(1));
    EXPECT_TRUE(refuses("at least one team"));
    auto* teams = static_cast<QListWidget*>(field("teams"));
    QTest::mouseClick(teams->viewport(), Qt::LeftButton, {}, teams->visualItemRect(teams->item(2)).center());
    QTest::keyClick(teams, Qt::Key_Left);
    QTest::keyClick(teams, Qt::Key_Space);
    EXPECT_TRUE(finishRule() == RuleTerms(Allow{p(1), {TeamId{1}, TeamId{2}}}));
}

TEST_F(RulesPageTest, AQuotaIsRefusedWhenBackwardsAndWarnedOfWhenTooHigh) {
    startRule(Quota{});
    type("fewest", "9");
    EXPECT_TRUE(showsLabelSaying(dialog(), "too few"));
    type("most", "3");
    EXPECT_TRUE(refuses("above the upper limit"));
    type("fewest", "1");
    EXPECT_TRUE(finishRule() == RuleTerms(Quota{columnTitled(document.roster(), "Gender"), "F", 1, 3}));
}

TEST_F(RulesPageTest, AStrengthRangeTakesOnlyNumbers) {
    startRule(StrengthRange{});
    EXPECT_TRUE(refuses("Give a lower limit"));
    for (const char* text : {"abc", "-1", "nan", "1,500"}) {
        type("weakest", text);
        EXPECT_TRUE(refuses("is not a number")) << text;
    }
    type("weakest", "20.5");
    choose("scope", 1);
    EXPECT_TRUE(finishRule() == RuleTerms(StrengthRange{TeamId{0}, 20.5, {}}));
}

TEST_F(RulesPageTest, OpeningAndSavingARuleOfAnyKindChangesNothing) {
    const ColumnId position = columnTitled(document.roster(), "Position");
    const QList<RuleTerms> kinds{Together{{p(5), p(1)}},
                                 Apart{{p(0), p(2), p(3)}},
                                 Pin{p(0), TeamId{7}},
                                 Allow{p(1), {TeamId{0}, TeamId{2}}},
                                 Quota{position, "Libero", {}, 0},
                                 Spread{position},
                                 StrengthRange{{}, 1.0 / 3, 1234.5}};
    for (const RuleTerms& terms : kinds) {
        add(terms);
        clickButtonSaying(page, "Edit");
        clickButtonSaying(dialog(), "Save");
        EXPECT_EQ(dialog().result(), QDialog::Accepted);
        EXPECT_TRUE(rules().back().terms == terms) << terms.index();
    }
    EXPECT_EQ(document.undoStack().count(), kinds.size());
}

TEST_F(RulesPageTest, AnEditKeepsTheRuleInItsPlace) {
    const RuleId id = add(Together{{p(0), p(1)}});
    list.setFocus();
    QTest::keyClick(&list, Qt::Key_Return);
    choose("kind", 1);
    clickButtonSaying(dialog(), "Save");
    EXPECT_TRUE(rules() == QList<Rule>({{id, Apart{{p(0), p(1)}}}}));
}

TEST_F(RulesPageTest, ALongConflictAndTheTallestDialogFitALowScreen) {
    add(Apart{{p(0), p(1)}});
    document.setConflict(QList<ConflictItem>(30, {.rule = rules().front().id, .text = "A rule."}));
    QCoreApplication::processEvents();
    EXPECT_LE(page.minimumSizeHint().height(), 21 * page.fontMetrics().height());
    startRule(Allow{});
    QCoreApplication::processEvents();
    EXPECT_LE(dialog().height(), 27 * page.fontMetrics().height());
}

} // namespace
} // namespace evensides::test
