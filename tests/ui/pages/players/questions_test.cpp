#include "tests/core/io/import/reading.h"
#include "tests/support/widget_finders.h"
#include "tests/ui/pages/players/sheet_fixture.h"

namespace evensides::test {
namespace {

using PlayersQuestions = SheetFixture;

TEST_F(PlayersQuestions, AnAnswerIsOneClickAndOneUndoStep) {
    const Project project = imported(withNames({{"Skill", "3", "5"}, {"Age", "9", "8"}})).project;
    open(project);
    clickButtonSaying(page, "Count it");
    EXPECT_EQ(skillsOf(document.roster()), texts({"Skill", "Age"}));
    EXPECT_FALSE(showsLabelSaying(page, "Should “Age”"));
    document.undoStack().undo();
    EXPECT_TRUE(document.project() == project);
    EXPECT_TRUE(showsLabelSaying(page, "Should “Age”"));
}

TEST_F(PlayersQuestions, ComeOneAtATimeAndCanBePassedOver) {
    open(imported(withNames({{"Ranking", "3", "3", "5"}, {"Age", "9", "8", "9"}})).project);
    EXPECT_FALSE(showsLabelSaying(page, "Should “Age”"));
    clickButtonSaying(page, "Next question");
    clickButtonSaying(page, "Do not count it");
    EXPECT_TRUE(showsLabelSaying(page, "In “Ranking”"));
    EXPECT_EQ(document.undoStack().count(), 1);
}

TEST_F(PlayersQuestions, APlayerWhoIsTypedInGetsTheRequestThatWaited) {
    open(imported(withNames({{"Friend", "Zed Young", ""}})).project);
    click(2, 1);
    type("Zed Young\n");
    EXPECT_EQ(linksOf(document.roster()), texts({"Ann Orr asks for Zed Young"}));
    EXPECT_EQ(toReview(document.roster()), QStringList());
    EXPECT_EQ(document.undoStack().count(), 1);
}

} // namespace
} // namespace evensides::test
