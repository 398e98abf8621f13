#include "core/jobs/job_edits.h"
#include "tests/support/examples.h"
#include "tests/ui/pages/teams/teams_fixture.h"

#include <QListView>

namespace evensides::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class DividedTeamsTest : public TeamsPageTest {
protected:
    void open(const QString& example) {
        document.replace(formedExample(example));
        QCoreApplication::processEvents();
    }
    const Card& card(int index) const { return board.content().cards[index]; }
};

TEST_F(DividedTeamsTest, CardsStandUnderTheirDivisionsWithTimesAndPositions) {
    open("club");
    QStringList divisions;
    for (const CardGroup& group : board.content().groups) {
        const QRect heading = board.cardLayout().groupRect(static_cast<int>(divisions.size()));
        divisions.append(group.division);
        for (int index = 0; index < board.content().cards.size(); ++index)
            EXPECT_EQ(board.cardLayout().cardRect(index).top() > heading.bottom(), index >= group.first);
    }
    EXPECT_THAT(divisions, ElementsAre("U8", "U10", "U12"));
    EXPECT_TRUE(showsLabelSaying(page, "U8"));
    for (const Card& shown : board.content().cards) {
        EXPECT_FALSE(shown.figures.time.isEmpty());
        EXPECT_EQ(std::ranges::count(shown.rows, "GK", &CardRow::position), 1);
    }
}

TEST_F(DividedTeamsTest, TheArrowKeysCrossFromOneDivisionToTheNext) {
    open("club");
    const int lastOfFirst = board.content().groups[0].end - 1;
    board.setCurrent({lastOfFirst, static_cast<int>(card(lastOfFirst).rows.size()) - 1});
    press({Qt::Key_Down});
    EXPECT_EQ(card(board.current().card).figures.division, "U10");
    press({Qt::Key_Up});
    EXPECT_EQ(board.current().card, lastOfFirst);
}

TEST_F(DividedTeamsTest, ADivisionIsFormedAloneFromItsHeadingOrItsMenu) {
    open("club");
    QStringList asked;
    QObject::connect(&page, &TeamsPage::divisionRequested, [&](Goal, const QString& name) { asked.append(name); });
    clickButtonSaying(page, "Re-form this division");
    board.setCurrent({board.content().groups[2].first});
    QContextMenuEvent menuKey(QContextMenuEvent::Keyboard, {}, {});
    QApplication::sendEvent(&board, &menuKey);
    press({Qt::Key_F});
    EXPECT_THAT(asked, ElementsAre("U8", "U12"));
    EXPECT_TRUE(requested.isEmpty());
}

TEST_F(DividedTeamsTest, AMissedTimeAndABrokenJobAreMarked) {
    open("club");
    const PlayerId keeper = std::ranges::find(card(0).rows, "GK", &CardRow::position)->player;
    const QString time = card(0).figures.time;
    change([&](Project& project) {
        setCell(project.roster, keeper, columnTitled(project.roster, "Cannot practise"), time);
    });
    EXPECT_THAT(card(0).flags, ElementsAre("1 cannot make " + time));
    EXPECT_TRUE(board.content().rowAt(*board.content().seatOf(keeper))->missesTime);

    const int older = board.content().groups[1].first;
    change([&](Project& project) { project.lineup.places[keeper] = TeamId{older}; });
    EXPECT_THAT(board.content().describe({older}).toStdString(), HasSubstr("Broken: "));
}

TEST_F(DividedTeamsTest, ANewcomerWaitsInSightWithTheirDivision) {
    open("club");
    board.setCurrent({board.content().groups[2].first, 3});
    board.clearFocus();
    change([](Project& project) {
        setCell(project.roster, addPlayer(project.roster, "Late Comer"), columnTitled(project.roster, "Division"),
                "U10");
    });
    EXPECT_EQ(card(0).rows[0].category, "U10");
    EXPECT_EQ(board.seatAt(board.seatRect({0, 0}).center()), (Seat{0, 0}));
    EXPECT_TRUE(board.viewport()->rect().contains(board.seatRect({0, 0})));
}

TEST_F(DividedTeamsTest, ARequestAcrossDivisionsIsExplainedAndNotCounted) {
    open("club");
    const auto refused = document.assessment().refusedRequests.size();
    clickButtonSaying(page, QString::number(refused) + " refused");
    EXPECT_TRUE(showsLabelSaying(page, "across divisions"));
    const QAbstractItemModel* list = page.findChild<QListView*>()->model();
    EXPECT_THAT(list->index(list->rowCount() - 1, 0).data(Qt::AccessibleDescriptionRole).toString().toStdString(),
                HasSubstr("Not counted: they are in U"));
}

TEST_F(DividedTeamsTest, RenamingACardChangesThePlannedNameToo) {
    open("club");
    change([](Project& project) { nameTeams(project, {"Owls"}); });
    board.startRenaming(0);
    QTest::keyClicks(QApplication::focusWidget(), "Larks");
    press({Qt::Key_Return});
    EXPECT_THAT(document.project().settings.teamNames, ElementsAre("Larks"));
    board.startRenaming(0);
    press({Qt::Key_Delete, Qt::Key_Return});
    EXPECT_EQ(card(0).name, "U8 Team 1");
}

TEST_F(DividedTeamsTest, WishesAreHiddenWhileThePlayersWatch) {
    open("class");
    EXPECT_TRUE(card(0).rows[0].wishRank);
    clickButtonSaying(page, "Hide ratings");
    EXPECT_FALSE(card(0).rows[0].wishRank);
}

} // namespace
} // namespace evensides::test
