#include "core/support/error.h"
#include "tests/ui/charts/chart_probe.h"
#include "ui/charts/plot.h"

#include <QFile>
#include <QTemporaryDir>

#include <limits>

namespace evensides {
namespace {

using testing::Contains;

QRect boundsOfRed(const QImage& image) {
    QRect bounds;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            if (image.pixel(x, y) == qRgb(255, 0, 0))
                bounds |= QRect(x, y, 1, 1);
        }
    }
    return bounds;
}

Plot redDotPlot(bool polar) {
    Plot plot{.x = Axis::ofNames("Across", {"A", "<i>B</i> & C", "D", "E"}),
              .y = Axis::covering("Up", 0, 10),
              .polar = polar};
    if (polar) {
        plot.x.minimum = 0;
        plot.x.maximum = 4;
    }
    plot.series.append(
        {.mark = Series::Mark::Dots, .ink = QColor(Qt::red), .size = 10, .points = {{{2.6, 8}, "here"}}});
    return plot;
}

TEST(Axis, CoversItsRangeWithRoundTicks) {
    const Axis axis = Axis::covering("", 0, 0.137);
    EXPECT_DOUBLE_EQ(axis.maximum, 0.15);
    EXPECT_EQ(axis.ticks[1].label, "0.05");
    EXPECT_EQ(Axis::covering("", 1, 5).ticks.size(), 5);
    EXPECT_EQ(Axis::covering("", 0, 2, true).ticks[1].label, "1");
    EXPECT_GT(Axis::covering("", 3, 3).maximum, 3);
}

// Qt Charts places the marks and we place the words and tooltips, so the two must agree.
TEST(Plot, TooltipsAreCentredOnWhatIsPainted) {
    for (const bool polar : {false, true}) {
        const ChartPtr chart = plotChart({"Title", "Reading"}, redDotPlot(polar));
        const QPointF dot = QRectF(boundsOfRed(test::paintedImage(*chart))).center();
        for (const QPointF way : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)}) {
            EXPECT_EQ(test::tooltipOf(*chart, dot + 12 * way), "here") << polar;
            EXPECT_EQ(test::tooltipOf(*chart, dot + 16 * way), "") << polar;
        }
    }
}

TEST(Plot, BarsAreInProportionToTheirValues) {
    const auto heightOf = [](double value) {
        Plot plot{.x = Axis::ofNames("", {"A"}), .y = Axis::covering("", 0, 10)};
        plot.series.append({.mark = Series::Mark::Bars, .ink = QColor(Qt::red), .points = {{{0, value}}}});
        return boundsOfRed(test::paintedImage(*plotChart({}, plot))).height();
    };
    EXPECT_GT(heightOf(2), 50);
    EXPECT_NEAR(heightOf(8), 4 * heightOf(2), 8);
}

TEST(Plot, MarksOnTheEdgeAreWholeAndDashedLinesAreNotFilled) {
    Plot plot = redDotPlot(false);
    plot.series[0].points[0].at.setY(10);
    EXPECT_GE(boundsOfRed(test::paintedImage(*plotChart({}, plot))).height(), 8);

    plot.series = {
        {.name = "Arch", .ink = QColor(Qt::red), .dashes = Qt::DashLine, .points = {{{0, 0}}, {{1.5, 10}}, {{3, 0}}}}};
    const QImage image = test::paintedImage(*plotChart({}, plot));
    EXPECT_NE(image.pixel(image.rect().center()), qRgb(255, 0, 0));
}

TEST(Plot, ShowsItsWordsAndNeverReadsThemAsMarkup) {
    const QStringList texts = test::paintedTexts(*plotChart({"<b>Title", "Reading", "Warning"}, redDotPlot(false)));
    EXPECT_THAT(texts, testing::IsSupersetOf({"<b>Title", "Reading", "Warning", "Across", "Up", "<i>B</i> & C", "10"}));
}

TEST(ChartImage, SavesBySuffixAndReportsFailure) {
    const QTemporaryDir folder;
    const ChartPtr chart = plotChart({"Title"}, redDotPlot(false));
    saveChart(*chart, {400, 380}, folder.filePath("a.png"));
    EXPECT_EQ(QImage(folder.filePath("a.png")).size(), QSize(800, 760));
    saveChart(*chart, {400, 380}, folder.filePath("a.SVG"));
    QFile svg(folder.filePath("a.SVG"));
    ASSERT_TRUE(svg.open(QIODevice::ReadOnly));
    EXPECT_TRUE(svg.readAll().trimmed().endsWith("</svg>"));
    EXPECT_THROW(saveChart(*chart, {400, 380}, folder.filePath("missing/a.png")), WriteError);
}

TEST(TextStyle, BreaksOnlyAtSpacesWhileAWordFits) {
    const TextStyle style = Look::paper().body();
    const QString name = "Anna Featherstone-Haugh";
    const double width = style.width("Anna Featherstone-") + 15;
    EXPECT_THAT(style.wrap(name, width), testing::ElementsAre("Anna", "Featherstone-Haugh"));
    const double narrow = 0.7 * style.widestWord(name);
    EXPECT_THAT(style.fitted(name, narrow).wrap(name, narrow), Contains("Featherstone-Haugh"));
    const QString endless(300, u'x');
    EXPECT_EQ(style.wrap(endless, 100).join(""), endless);
    EXPECT_LE(style.widest(style.wrap(endless, 100)), 101);
}

TEST(Plot, SkipsWhatIsNoNumber) {
    const double huge = std::numeric_limits<double>::max();
    EXPECT_EQ(Axis::covering("", -huge, huge).maximum, 1);
    Plot plot = redDotPlot(false);
    plot.series = {{.ink = QColor(Qt::red), .size = 4, .points = {{{0, 2}}, {{1, qQNaN()}}, {{3, 2}}}}};
    EXPECT_GT(boundsOfRed(test::paintedImage(*plotChart({}, plot))).width(), 400);
}

TEST(ChartImage, AControlCharacterDoesNotSpoilTheSvg) {
    EXPECT_THAT(test::paintedTexts(*messageChart("Owls\x01!", "Text")), Contains("Owls!"));
}

} // namespace
} // namespace evensides
