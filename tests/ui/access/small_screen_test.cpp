#include "tests/ui/access/window_tour.h"
#include "ui/language/language.h"
#include "ui/widgets/small_screens.h"

#include <QScrollBar>

namespace evensides::test {
namespace {

/// 1920 by 1080 at a scale of 200%, less a title bar and a task bar.
constexpr QSize room(960, 480);

/// How far the page or screen on show can be scrolled.
QSize overflowOf(const QWidget& window) {
    for (const QScrollArea* area : window.findChildren<QScrollArea*>()) {
        if (area->isVisible() && dynamic_cast<const ScrollWhenCramped*>(area))
            return {area->horizontalScrollBar()->maximum(), area->verticalScrollBar()->maximum()};
    }
    throw std::logic_error("nothing on show can scroll");
}

/// Set EVENSIDES_TEST_PICTURES to a folder to get a picture of each place.
class SmallScreenTest : public WindowTest, public testing::WithParamInterface<const char*> {
protected:
    SmallScreenTest() { applyLanguage(GetParam(), QLocale("en_US")); }
    ~SmallScreenTest() override { applyLanguage(QString(), QLocale("en_US")); }

    static void expectToFit(QWidget& window, const QString& place) {
        window.resize(window.size().boundedTo(room));
        QTest::qWait(20);
        if (const QString pictures = qEnvironmentVariable("EVENSIDES_TEST_PICTURES"); !pictures.isEmpty())
            window.grab().save(QDir(pictures).filePath(QStringLiteral("%1-%2.png").arg(GetParam(), place)));
        EXPECT_LE(window.width(), room.width()) << qPrintable(place);
        EXPECT_LE(window.height(), room.height()) << qPrintable(place);
    }
};

TEST_P(SmallScreenTest, EveryPageFitsWithoutScrolling) {
    WindowTour(answers, [](QWidget& window, const QString& place) {
        expectToFit(window, place);
        EXPECT_EQ(overflowOf(window).width(), 0) << qPrintable(place);
        EXPECT_EQ(overflowOf(window).height(), 0) << qPrintable(place);
    }).pages();
}

TEST_P(SmallScreenTest, SoDoThoseOfAClubWithJobs) {
    WindowTour(answers, expectToFit).club();
}

TEST_P(SmallScreenTest, ASmallerWindowStillScrollsToEverything) {
    WindowDriver user;
    user.window.resize(640, 340);
    EXPECT_TRUE(QTest::qWaitFor([&] { return overflowOf(user.window).height() > 0; }));
    user.action("skillsExample")->trigger();
    user.press("Ctrl+2");
    EXPECT_TRUE(QTest::qWaitFor([&] { return overflowOf(user.window).width() > 0; }));
    EXPECT_EQ(user.window.size(), QSize(640, 340));
}

TEST_P(SmallScreenTest, AComparisonFits) {
    WindowTour(answers, expectToFit).comparison();
}

TEST_P(SmallScreenTest, EveryDialogFits) {
    WindowTour(answers, expectToFit).dialogs();
}

INSTANTIATE_TEST_SUITE_P(Languages, SmallScreenTest, testing::Values("en", "de", "es"),
                         [](const auto& language) { return std::string(language.param); });

} // namespace
} // namespace evensides::test
