#include "core/io/project/project_file.h"
#include "tests/ui/document/random_edit.h"
#include "ui/document/document.h"

#include <gtest/gtest.h>

namespace evensides {
namespace {

TEST(Undo, RandomEditsUndoAndRedoThroughIdenticalDocuments) {
    for (std::uint32_t seed = 1; seed <= 3; ++seed) {
        Document document;
        document.replace(test::madeUpLeague({.players = 20, .requests = 1, .seed = seed}));
        QUndoStack& stack = document.undoStack();
        Random random(seed);
        QList<QByteArray> history{serializeProject(document.project())};
        while (stack.count() < 120) {
            document.edit("Edit", [&](Project& project) { test::editAtRandom(project, random); });
            history.resize(stack.index() + 1);
            history.last() = serializeProject(document.project());
            ASSERT_TRUE(parseProject(history.last(), "test") == document.project());
            if (random.chance(0.15))
                stack.undo();
        }
        while (stack.canUndo()) {
            stack.undo();
            ASSERT_EQ(serializeProject(document.project()), history[stack.index()]);
        }
        EXPECT_TRUE(document.project() == test::madeUpLeague({.players = 20, .requests = 1, .seed = seed}));
        EXPECT_TRUE(stack.isClean());
        stack.setIndex(stack.count());
        EXPECT_EQ(serializeProject(document.project()), history.last());
    }
}

} // namespace
} // namespace evensides
