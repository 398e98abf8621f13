#include "core/metrics/lorenz.h"
#include "core/metrics/statistics.h"
#include "core/support/random.h"

#include <gtest/gtest.h>

namespace evensides {
namespace {

TEST(Lorenz, AreaAndGiniBothMatchTheSumOverPairs) {
    Random random(4);
    std::vector<double> values(23);
    for (double& value : values)
        value = random.below(9);
    double differences = 0;
    for (const double a : values) {
        for (const double b : values)
            differences += std::abs(a - b);
    }
    const double expected = differences / (2 * 23 * 23 * statistics::mean(values));
    const QList<QPointF> curve = lorenzCurve(values);
    double area = 0;
    for (qsizetype i = 1; i < curve.size(); ++i)
        area += (curve[i].x() - curve[i - 1].x()) * (curve[i].y() + curve[i - 1].y()) / 2;
    EXPECT_NEAR(statistics::gini(values), expected, 1e-12);
    EXPECT_NEAR(1 - 2 * area, expected, 1e-12);
}

TEST(Lorenz, NoStrengthIsTheDiagonal) {
    EXPECT_EQ(lorenzCurve({0, 0}), (QList{QPointF(0, 0), QPointF(1, 1)}));
    EXPECT_EQ(statistics::gini(std::vector{0.0, 0.0}), 0);
}

} // namespace
} // namespace evensides
