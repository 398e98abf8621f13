#include "ui/document/background_task.h"

#include <QTest>

#include <gmock/gmock.h>

namespace evensides {
namespace {

class BackgroundTaskTest : public testing::Test {
protected:
    void run(const std::function<QString(const std::stop_token&)>& compute) {
        task.run(
            compute, [this](const QString& value) { heard.append(value); },
            [this](const QString& cause) { heard.append("failed: " + cause); });
    }
    bool hearsSomething() const {
        return QTest::qWaitFor([this] { return !heard.isEmpty(); }, 60'000);
    }

    QStringList heard;
    BackgroundTask task;
};

TEST_F(BackgroundTaskTest, AnExceptionArrivesAsAMessage) {
    run([](const std::stop_token&) -> QString { throw std::bad_alloc(); });
    ASSERT_TRUE(hearsSomething());
    EXPECT_THAT(heard.front().toStdString(), testing::StartsWith("failed: There is not enough memory"));
}

TEST_F(BackgroundTaskTest, OnlyTheLatestWorkIsHeard) {
    run([](const std::stop_token&) { return QString("earlier"); });
    task.abandonAndWait();
    run([](const std::stop_token&) { return QString("later"); });
    ASSERT_TRUE(hearsSomething());
    EXPECT_EQ(heard, QStringList{"later"});
}

} // namespace
} // namespace evensides
