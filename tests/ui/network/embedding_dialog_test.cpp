#include "core/roster/edits.h"
#include "tests/support/made_up.h"
#include "ui/charts/chart_view.h"
#include "ui/network/embedding_dialog.h"
#include "ui/network/player_map.h"
#include "ui/network/strength_table.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QTest>

#include <gmock/gmock.h>

namespace evensides {
namespace {

using testing::HasSubstr;

class EmbeddingDialogTest : public testing::Test {
protected:
    EmbeddingDialogTest() {
        Project project = test::madeUpLeague({.players = 24, .teams = 3, .requests = 1.5});
        project.lineup = test::dealtLineup(project.roster, 3);
        document.replace(project);
        dialog->show();
    }

    template <class Widget>
    Widget& child(const QString& name = {}) const {
        return *dialog->findChild<Widget*>(name);
    }
    std::string textOf(const QString& label) const { return child<QLabel>(label).text().toStdString(); }
    void pressTrain() { QTest::mouseClick(&child<QPushButton>("train"), Qt::LeftButton); }
    bool trainAndWait() {
        pressTrain();
        return QTest::qWaitFor([this] { return child<PlayerMap>().isVisible(); }, 60'000);
    }

    Document document;
    std::unique_ptr<EmbeddingDialog> dialog = std::make_unique<EmbeddingDialog>(document);
};

TEST_F(EmbeddingDialogTest, TrainsOnRequestAndEmptiesAgainAfterAnEdit) {
    const QAbstractItemModelTester tester(&child<StrengthModel>(),
                                          QAbstractItemModelTester::FailureReportingMode::Fatal);
    EXPECT_FALSE(child<PlayerMap>().isVisible());
    ASSERT_TRUE(trainAndWait());
    EXPECT_EQ(child<StrengthModel>().rowCount(), 24);
    EXPECT_NE(child<ChartView>().chart(), nullptr);
    EXPECT_EQ(child<StrengthModel>().players()[5].networkStrength, document.profile().networkStrength.at(5));

    document.setSelection({document.roster().players.last().id});
    document.edit("Remove", [](Project& project) { removePlayers(project, {project.roster.players.first().id}); });
    EXPECT_FALSE(child<PlayerMap>().isVisible());
    EXPECT_TRUE(child<QPushButton>("train").isVisible());
    document.undoStack().undo();
    EXPECT_TRUE(child<PlayerMap>().isVisible());
}

TEST_F(EmbeddingDialogTest, MouseAndKeyboardSelectAPlayerAndShowBothStrengths) {
    ASSERT_TRUE(trainAndWait());
    auto& map = child<PlayerMap>();
    const Player& player = document.roster().players[7];
    QTest::mouseClick(&map, Qt::LeftButton, {}, map.positionOf(7).toPoint());
    EXPECT_EQ(document.selection(), QSet{player.id});
    EXPECT_THAT(textOf("selectedPlayer"), testing::StartsWith(player.name.toStdString() + ": own strength"));
    QTest::keyClick(&child<StrengthTable>(), Qt::Key_Down);
    EXPECT_EQ(document.selection(), QSet{document.roster().players[8].id});
    QTest::mouseClick(&map, Qt::LeftButton, {}, {2, 2});
    EXPECT_TRUE(document.selection().isEmpty());

    const QPointF before = map.positionOf(7);
    QTest::keyClick(&child<QComboBox>(), Qt::Key_Down);
    EXPECT_NE(map.positionOf(7), before);
}

TEST_F(EmbeddingDialogTest, FollowsTheTeamsAndKeepsOwnStrengthUnderPaper) {
    const double own = document.profile().strength[0];
    ASSERT_TRUE(trainAndWait());
    document.edit("Move", [](Project& project) { project.lineup.places[project.roster.players[0].id] = TeamId{2}; });
    EXPECT_EQ(child<StrengthModel>().players()[0].teamName, "Team 3");
    document.edit("Paper", [](Project& project) {
        project.settings.method = Method::Paper;
        project.settings.reduction = Reduction::Mean;
    });
    EXPECT_EQ(child<StrengthModel>().players()[0].ownStrength, own);
    EXPECT_EQ(child<StrengthModel>().players()[0].networkStrength, document.profile().strength[0]);
}

TEST_F(EmbeddingDialogTest, SaysWhyThereIsNoNetwork) {
    document.edit("Unlink", [](Project& project) { project.roster.links.clear(); });
    EXPECT_THAT(textOf("explanation"), HasSubstr("Relationships"));
    document.edit("Off", [](Project& project) { project.settings.embedding = EmbeddingKind::None; });
    EXPECT_THAT(textOf("explanation"), HasSubstr("switched off"));
    document.replace({});
    EXPECT_THAT(textOf("explanation"), HasSubstr("needs players"));
    EXPECT_FALSE(child<QPushButton>("train").isVisible());
}

TEST_F(EmbeddingDialogTest, DropsAResultThatAnEditOvertook) {
    pressTrain();
    document.edit("Seed", [](Project& project) { project.settings.seed = 9; });
    ASSERT_TRUE(QTest::qWaitFor([this] { return child<QPushButton>("train").text() == "&Train now"; }, 60'000));
    EXPECT_EQ(document.embedding(), nullptr);
}

TEST_F(EmbeddingDialogTest, MayBeDestroyedWhileTraining) {
    pressTrain();
    dialog.reset();
    QCoreApplication::processEvents();
    EXPECT_EQ(document.embedding(), nullptr);
}

} // namespace
} // namespace evensides
