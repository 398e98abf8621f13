#include "tests/ui/shell/soak.h"
#include "tests/ui/shell/window_fixture.h"

namespace evensides::test {
namespace {

TEST(Soak, ARestlessUserLeavesAWholeProjectThatUndoesToTheFile) {
    const QTemporaryDir folder;
    const Project original = madeUpLeague({.players = 16, .teams = 3, .requests = 1});
    saveProject(original, folder.filePath("soak.evensides"));
    Soak soak(folder.filePath("soak.evensides"), 1);
    for (int step = 0; step < 120; ++step) {
        soak.step();
        ASSERT_NO_THROW(serializeProject(soak.user->document.project())) << "step " << step;
        ASSERT_THAT(soak.user->message(), testing::Not(testing::HasSubstr("unexpected"))) << "step " << step;
    }
    EXPECT_GT(soak.runs, 5);
    EXPECT_EQ(soak.answers.unexpected.join(u'|'), "");
    soak.user->document.undoStack().setIndex(0);
    EXPECT_TRUE(soak.user->document.project() == original);
}

} // namespace
} // namespace evensides::test
