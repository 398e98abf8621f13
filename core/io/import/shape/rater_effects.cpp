#include "core/io/import/shape/rater_effects.h"

#include <QMap>

#include <Eigen/Cholesky>

#include <algorithm>
#include <numeric>

namespace evensides {

QList<qsizetype> raterCircles(const QList<QList<Mark>>& marksByPlayer, qsizetype raters) {
    QList<qsizetype> circles(raters);
    std::iota(circles.begin(), circles.end(), 0);
    for (const QList<Mark>& marks : marksByPlayer) {
        for (const Mark& mark : marks) {
            const qsizetype one = circles[marks.front().rater];
            const qsizetype other = circles[mark.rater];
            if (one != other)
                std::ranges::replace(circles, std::max(one, other), std::min(one, other));
        }
    }
    return circles;
}

/// A player's term is the mean of their marks less the raters' terms. With that put in, the normal equations are
/// L e = d: L = sum over players of diag(c) - c c' / n, where c counts each rater's marks among the player's n, and d
/// sums each rater's departures from the players' means.
QList<double> raterEffects(const QList<QList<Mark>>& marksByPlayer, qsizetype raters) {
    Eigen::MatrixXd normal = Eigen::MatrixXd::Zero(raters, raters);
    Eigen::VectorXd departures = Eigen::VectorXd::Zero(raters);
    for (const QList<Mark>& marks : marksByPlayer) {
        const auto count = static_cast<double>(marks.size());
        double mean = 0;
        QMap<qsizetype, double> given;
        for (const Mark& mark : marks) {
            mean += mark.value / count;
            ++given[mark.rater];
        }
        for (const Mark& mark : marks)
            departures(mark.rater) += mark.value - mean;
        for (auto one = given.cbegin(); one != given.cend(); ++one) {
            normal(one.key(), one.key()) += *one;
            for (auto other = given.cbegin(); other != given.cend(); ++other)
                normal(one.key(), other.key()) -= *one * *other / count;
        }
    }
    // L leaves each circle's sum open. Adding its square to the errors makes it 0, and L positive definite.
    const QList<qsizetype> circles = raterCircles(marksByPlayer, raters);
    for (qsizetype one = 0; one < raters; ++one) {
        for (qsizetype other = 0; other < raters; ++other)
            normal(one, other) += circles[one] == circles[other] ? 1 : 0;
    }
    const Eigen::VectorXd effects = normal.ldlt().solve(departures);
    return {effects.data(), effects.data() + raters};
}

} // namespace evensides
