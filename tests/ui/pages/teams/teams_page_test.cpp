#include "core/support/random.h"
#include "tests/ui/pages/teams/teams_fixture.h"
#include "ui/pages/teams/advice.h"
#include "ui/pages/teams/request_model.h"
#include "ui/pages/teams/swap_bar.h"

#include <QAbstractItemModelTester>
#include <QAccessible>
#include <QLineEdit>
#include <QListView>

namespace evensides::test {
namespace {

TEST_F(TeamsPageTest, TheKeyboardStartsOnTheCards) {
    board.clearFocus();
    page.setFocus();
    EXPECT_TRUE(board.hasFocus());
}

TEST_F(TeamsPageTest, TheDragTipSaysWhenAMoveStacksTheStrongest) {
    carry(at(1), at(5));
    EXPECT_TRUE(tip().contains("Stacks the strongest"));
    QTest::mouseMove(board.viewport(), at(2));
    EXPECT_FALSE(tip().contains("Stacks"));
    letGo(at(2));
}

TEST_F(TeamsPageTest, AdviceComesLaterAndNeverForTeamsThatHaveChanged) {
    Advice advice(document);
    BackgroundTask outdated;
    BackgroundTask current;
    QList<qsizetype> answers;
    const auto note = [&](const Advice::Swaps& swaps) { answers.append(swaps.proposals.size()); };
    advice.findSwaps(outdated, p(1), 1, note);
    EXPECT_TRUE(answers.isEmpty());
    document.edit("Remove", [&](Project& project) { removePlayers(project, {p(9)}); });
    advice.findSwaps(current, p(1), 2, note);
    ASSERT_TRUE(QTest::qWaitFor([&] { return !answers.isEmpty(); }));
    QTest::qWait(50);
    EXPECT_EQ(answers, QList<qsizetype>{2});
}

TEST_F(TeamsPageTest, WithoutSkillsThereAreNoRatingsToHideButStillSwapsForFriends) {
    clickButtonSaying(page, "Hide ratings");
    Project project = projectWithRatings({{}, {}, {}, {}}, 2);
    project.lineup = dealtLineup(project.roster, 2);
    setLink(project.roster, {project.roster.players[0].id, project.roster.players[1].id});
    document.replace(project);
    EXPECT_THROW(buttonSaying(page, "Hide ratings"), std::invalid_argument);
    EXPECT_THROW(buttonSaying(page, "Show"), std::invalid_argument);
    click(at(1));
    auto* best = page.findChild<SwapTile*>();
    ASSERT_TRUE(QTest::qWaitFor([&] { return best->isVisible(); }));
    EXPECT_EQ(best->accessibleName(), "Swap P1 and P4");
    EXPECT_FALSE(best->accessibleDescription().contains("gap"));
}

TEST_F(TeamsPageTest, ANameThatIsBeingTypedOutlastsBackgroundChanges) {
    press({Qt::Key_F2});
    QTest::keyClicks(QApplication::focusWidget(), "Owls");
    change([](Project& project) { project.settings.alpha = 1; });
    press({Qt::Key_Return});
    EXPECT_EQ(lineup().teams[0].name, "Owls");
}

TEST_F(TeamsPageTest, WithoutTeamsItSaysWhatComesNext) {
    change([](Project& project) { project.lineup = {}; });
    clickButtonSaying(page, "Form teams");
    EXPECT_EQ(requested, QList{Goal::Fresh});
    change([](Project& project) { project.settings.sizing = TeamCount{20}; });
    EXPECT_TRUE(showsLabelSaying(page, "Choose fewer teams"));
    document.replace({});
    EXPECT_TRUE(showsLabelSaying(page, "No players yet"));
}

TEST_F(TeamsPageTest, ItClaimsNoMoreThanIsKnown) {
    const auto judge = [&](Status status, double objective, double bound) {
        change([&](Project& project) {
            project.verdict = {status, objective, bound, inputFingerprint(project), placesFingerprint(project.lineup)};
        });
    };
    EXPECT_TRUE(showsLabelSaying(page, summarize(document.assessment())));
    EXPECT_TRUE(showsLabelSaying(page, "Your own teams"));
    judge(Status::Feasible, 1.041, 1);
    EXPECT_TRUE(showsLabelSaying(page, "Close to the best"));
    judge(Status::Feasible, 0.001, 0);
    EXPECT_TRUE(showsLabelSaying(page, "Best found"));
    judge(Status::Optimal, 1, 1);
    EXPECT_TRUE(showsLabelSaying(page, "Proved best"));
    drag(at(1), at(2));
    EXPECT_TRUE(showsLabelSaying(page, "Changed by hand"));
    document.undoStack().undo();
    change([](Project& project) { project.settings.alpha = 1; });
    EXPECT_TRUE(showsLabelSaying(page, "Out of date"));
    document.setPreview(lineup());
    EXPECT_TRUE(showsLabelSaying(page, "Best so far"));
}

TEST_F(TeamsPageTest, ItAsksForOtherTeams) {
    clickButtonSaying(page, "Another option");
    clickButtonSaying(page, "Mix up");
    EXPECT_EQ(requested, (QList{Goal::Alternative, Goal::Mix}));
}

TEST_F(TeamsPageTest, TheColumnBesideTheNamesFollowsTheRulesUntilOneIsChosen) {
    openLeague({});
    const auto shown = [&] { return board.content().rowAt(*board.content().seatOf(p(1)))->category; };
    const QStringList cells = document.roster().players[0].cells;
    EXPECT_EQ(shown(), cells[1]);
    change([](Project& project) { addRule(project, Spread{columnTitled(project.roster, "Position")}); });
    EXPECT_EQ(shown(), cells[2]);
    clickButtonSaying(page, "Show");
    press({Qt::Key_Down, Qt::Key_Return});
    EXPECT_EQ(shown(), "");
}

TEST_F(TeamsPageTest, ASuggestedSwapIsOneClickAway) {
    click(at(1));
    auto* best = page.findChild<SwapTile*>();
    ASSERT_TRUE(QTest::qWaitFor([&] { return best->isVisible(); }));
    const Transfer advised = Advisor(document.project(), document.profile()).bestSwaps(p(1), 1).front().transfer;
    const Lineup expected = withTransfer(lineup(), advised);
    QTest::mouseClick(best, Qt::LeftButton);
    EXPECT_TRUE(lineup() == expected);
}

TEST_F(TeamsPageTest, APlayerWithNoRequestIsOfferedTheTeamWhereTheyKnowMostPeople) {
    change([&](Project& project) { project.roster.links = {{p(3), p(1)}, {p(3), p(6)}}; });
    click(at(1));
    auto* first = page.findChild<SwapTile*>();
    ASSERT_TRUE(QTest::qWaitFor([&] { return first->isVisible(); }));
    EXPECT_TRUE(showsLabelSaying(page, "P1 probably knows most people on Team 3 (P3 and P6)"));
    QTest::mouseClick(first, Qt::LeftButton);
    EXPECT_THAT((QList{teamOf(1), teamOf(3), teamOf(6)}), testing::Each(3));
}

TEST_F(TeamsPageTest, ARefusedRequestIsPricedAndGranted) {
    auto* model = page.findChild<RequestModel*>();
    const QAbstractItemModelTester tester(model, QAbstractItemModelTester::FailureReportingMode::Fatal);
    change([&](Project& project) { project.roster.links = {{p(3), p(6)}, {p(3), p(4)}, {p(1), p(2)}, {p(2), p(1)}}; });
    clickButtonSaying(page, "refused request");
    ASSERT_EQ(model->rowCount(), 2);
    EXPECT_EQ(model->index(0).data().toString(), "P1 and P2 asked for each other");
    EXPECT_EQ(model->index(1).data().toString(), "P3 asked for P4");
    ASSERT_TRUE(QTest::qWaitFor([&] { return model->refusal(0).priced; }));
    EXPECT_TRUE(model->index(0).data(Qt::AccessibleDescriptionRole).toString().contains("Gains 2"));

    auto* list = page.findChild<QListView*>();
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualRect(model->index(0)).center());
    EXPECT_EQ(document.selection(), (QSet{p(1), p(2)}));
    clickButtonSaying(page, "Grant");
    EXPECT_EQ(teamOf(1), teamOf(2));
    ASSERT_EQ(model->rowCount(), 1);
    press({Qt::Key_Down, Qt::Key_Space});
    ASSERT_TRUE(QTest::qWaitFor([&] { return buttonSaying(page, "Grant")->isEnabled(); }));
    press({Qt::Key_Return});
    EXPECT_EQ(teamOf(3), teamOf(4));
}

TEST_F(TeamsPageTest, OnlyTheRequestsInViewArePriced) {
    openLeague({.players = 300, .teams = 30, .requests = 2});
    clickButtonSaying(page, "refused request");
    auto* model = page.findChild<RequestModel*>();
    ASSERT_TRUE(QTest::qWaitFor([&] { return model->refusal(3).priced; }));
    ASSERT_GT(model->rowCount(), 200);
    EXPECT_FALSE(model->refusal(200).priced);
}

TEST_F(TeamsPageTest, SearchingBringsEachMatchIntoView) {
    openLeague({.players = 400, .teams = 40});
    change([&](Project& project) {
        renamePlayer(project.roster, p(38), "Åsa Quix");
        renamePlayer(project.roster, p(40), "Åsa Quix");
    });
    press({Qt::Key_F}, Qt::ControlModifier);
    QTest::keyClicks(QApplication::focusWidget(), "quix asa");
    EXPECT_EQ(document.selection(), QSet{p(38)});
    EXPECT_TRUE(board.viewport()->rect().contains(at(38)));
    press({Qt::Key_Return});
    EXPECT_EQ(document.selection(), QSet{p(40)});
    EXPECT_EQ(board.content().rowAt(board.current())->name, "Åsa Quix (#40)");
    press({Qt::Key_Down});
    EXPECT_TRUE(board.hasFocus());
}

TEST_F(TeamsPageTest, ASelectionMadeElsewhereComesIntoView) {
    openLeague({.players = 400, .teams = 40});
    page.hide();
    document.setSelection({p(40)});
    page.show();
    EXPECT_TRUE(QTest::qWaitFor([&] { return board.viewport()->rect().contains(at(40)); }));
}

TEST_F(TeamsPageTest, HiddenRatingsLeaveNoTraceNotEvenTheOrder) {
    change([&](Project& project) { setRating(project.roster, p(7), project.roster.skills[0].id, 99); });
    EXPECT_EQ(board.content().cards[0].rows[0].name, "P7");
    EXPECT_TRUE(board.content().describe({0, 0}).contains("99"));
    clickButtonSaying(page, "Hide ratings");
    EXPECT_EQ(board.content().cards[0].rows[2].name, "P7");
    EXPECT_FALSE(board.content().describe({0, 2}).contains("99"));
    // The cards take the room that the concerns leave.
    QCoreApplication::processEvents();
    const QImage before = board.grab().toImage();
    change([&](Project& project) { setRating(project.roster, p(7), project.roster.skills[0].id, {}); });
    EXPECT_TRUE(board.content().cards[0].rows[2].estimated);
    EXPECT_TRUE(board.grab().toImage() == before);
    change([&](Project& project) {
        setLink(project.roster, {p(1), p(5), LinkKind::Friction});
        addRule(project, Apart{{p(1), p(4)}});
    });
    EXPECT_FALSE(board.content().describe({0}).contains("P4"));
    carry(at(1), at(2));
    EXPECT_EQ(tip(), "Swap P1 and P2");
    letGo(at(2));
}

TEST_F(TeamsPageTest, AScreenReaderFindsEverySeat) {
    QAccessibleInterface* list = QAccessible::queryAccessibleInterface(&board);
    ASSERT_EQ(list->childCount(), 12);
    press({Qt::Key_Right, Qt::Key_Down});
    const QAccessibleInterface* seat = list->focusChild();
    EXPECT_EQ(list->indexOfChild(seat), 5);
    EXPECT_EQ(seat->text(QAccessible::Name), "P2, Team 2");
    EXPECT_TRUE(seat->state().selected);
    EXPECT_EQ(list->childAt(seat->rect().center().x(), seat->rect().center().y()), seat);
    document.replace({});
    EXPECT_FALSE(seat->isValid());
}

TEST_F(TeamsPageTest, RandomGesturesLoseNobodyAndUndoToTheStart) {
    openLeague({.players = 40, .teams = 8, .requests = 1});
    const Project start = document.project();
    const QList keys{Qt::Key_Up,    Qt::Key_Down, Qt::Key_Left,   Qt::Key_Right, Qt::Key_Home,   Qt::Key_End,
                     Qt::Key_Space, Qt::Key_L,    Qt::Key_Delete, Qt::Key_Space, Qt::Key_Escape, Qt::Key_PageDown};
    Random random(7);
    const auto anywhere = [&] { return QPoint(1 + random.below(950), 1 + random.below(450)); };
    for (int step = 0; step < 300; ++step) {
        if (random.chance(0.3)) {
            const QPoint from = anywhere();
            drag(from, anywhere());
        } else {
            press({random.pick(keys)});
        }
        ASSERT_EQ(board.content().seats.size(), 40);
    }
    EXPECT_GT(document.undoStack().count(), 30);
    document.undoStack().setIndex(0);
    EXPECT_TRUE(document.project() == start);
}

} // namespace
} // namespace evensides::test
