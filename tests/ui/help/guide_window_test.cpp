#include "ui/help/guide_window.h"
#include "ui/help/manual_view.h"

#include <QImage>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTest>
#include <QTextBlock>
#include <QTreeWidget>

#include <gmock/gmock.h>

namespace evensides::test {
namespace {

class GuideWindowTest : public testing::Test {
protected:
    void SetUp() override {
        showGuide(&parent);
        view = parent.findChild<ManualView*>();
        contents = parent.findChild<QTreeWidget*>();
        ASSERT_TRUE(QTest::qWaitForWindowExposed(view->window()));
    }

    QString topLine() const { return view->cursorForPosition({40, 20}).block().text(); }

    QWidget parent;
    ManualView* view = nullptr;
    QTreeWidget* contents = nullptr;
};

TEST_F(GuideWindowTest, OpensOnceAtTheGuideAndBlocksNothing) {
    showGuide(&parent);
    EXPECT_EQ(parent.findChildren<ManualView*>().size(), 1);
    EXPECT_FALSE(view->window()->isModal());
    EXPECT_TRUE(view->toPlainText().startsWith("Coach's guide"));
}

TEST_F(GuideWindowTest, TheContentsLeadToASection) {
    const QTreeWidgetItem* section = contents->topLevelItem(0)->child(3);
    QTest::mouseClick(contents->viewport(), Qt::LeftButton, {}, contents->visualItemRect(section).center());
    EXPECT_EQ(topLine(), section->text(0));
}

TEST_F(GuideWindowTest, ALinkLeadsToAnotherPageAndTheContentsFollow) {
    Q_EMIT view->anchorClicked(QUrl("solver.md#the-steps"));
    EXPECT_EQ(topLine(), "The steps");
    EXPECT_EQ(contents->currentItem()->text(0), "The steps");
    Q_EMIT view->anchorClicked(QUrl("../CMakeLists.txt"));
    EXPECT_EQ(topLine(), "The steps");
}

TEST_F(GuideWindowTest, PicturesShrinkWithTheWindow) {
    view->window()->resize(800, 500);
    QCoreApplication::processEvents();
    EXPECT_EQ(view->horizontalScrollBar()->maximum(), 0);
}

TEST(ManualTest, EveryLinkAndPictureOfTheGuideExists) {
    const QRegularExpression link(R"(\]\(([^)]+)\))");
    auto matches = link.globalMatch(manualMarkdown("guide.md"));
    ASSERT_TRUE(matches.hasNext());
    while (matches.hasNext()) {
        const QUrl address(matches.next().captured(1));
        const auto isIt = [&](const ManualHeading& heading) {
            return !address.hasFragment() || heading.address == address;
        };
        EXPECT_TRUE(address.path().endsWith(".png") ? !QImage(manualPath(address.path())).isNull()
                                                    : std::ranges::any_of(manualHeadings(address.path()), isIt))
            << qPrintable(address.toString());
    }
}

} // namespace
} // namespace evensides::test
