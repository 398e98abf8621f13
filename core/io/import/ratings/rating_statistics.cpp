#include "core/io/import/ratings/rating_statistics.h"

#include "core/io/import/ratings/read_ratings.h"

#include <algorithm>
#include <cmath>

namespace evensides {

Correlation correlate(const QList<Rating>& a, const QList<Rating>& b) {
    double n = 0;
    double x = 0;
    double y = 0;
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (qsizetype row = 0; row < std::min(a.size(), b.size()); ++row) {
        const Rating first = a[row];
        const Rating second = b[row];
        if (!first || !second)
            continue;
        n += 1;
        x += *first;
        y += *second;
        xx += *first * *first;
        yy += *second * *second;
        xy += *first * *second;
    }
    const double spread = (n * xx - x * x) * (n * yy - y * y);
    return {spread > 1e-12 ? (n * xy - x * y) / std::sqrt(spread) : 0, static_cast<int>(n)};
}

QList<Rating> standardScores(const QList<Rating>& ratings) {
    const double mean = meanRating(ratings).value_or(0);
    QList<Rating> scores;
    for (const Rating& rating : ratings)
        scores << (rating ? Rating((*rating - mean) * (*rating - mean)) : std::nullopt);
    const double deviation = std::sqrt(meanRating(scores).value_or(0));
    for (qsizetype row = 0; row < ratings.size(); ++row) {
        const Rating rating = ratings[row];
        scores[row] = rating && deviation > 1e-9 ? Rating((*rating - mean) / deviation) : std::nullopt;
    }
    return scores;
}

QList<Rating> rowMeans(const QList<QList<Rating>>& columns) {
    QList<Rating> means(columns.value(0).size());
    QList<Rating> ratings(columns.size());
    for (qsizetype row = 0; row < means.size(); ++row) {
        for (qsizetype column = 0; column < columns.size(); ++column)
            ratings[column] = columns[column][row];
        means[row] = meanRating(ratings);
    }
    return means;
}

} // namespace evensides
