#include "core/metrics/statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

namespace evensides::statistics {

double sum(std::span<const double> values) {
    return std::accumulate(values.begin(), values.end(), 0.0);
}

double mean(std::span<const double> values) {
    return values.empty() ? 0 : sum(values) / static_cast<double>(values.size());
}

double variance(std::span<const double> values) {
    if (range(values) == 0)
        return 0;
    const double centre = mean(values);
    double squares = 0;
    for (const double value : values)
        squares += (value - centre) * (value - centre);
    return squares / static_cast<double>(values.size());
}

double deviation(std::span<const double> values) {
    const double root = std::sqrt(variance(values));
    return root > 1e-10 * std::abs(mean(values)) ? root : 0;
}

double range(std::span<const double> values) {
    return values.empty() ? 0 : std::ranges::max(values) - std::ranges::min(values);
}

double gini(std::span<const double> values) {
    const double total = sum(values);
    if (total <= 0)
        return 0;
    std::vector<double> sorted(values.begin(), values.end());
    std::ranges::sort(sorted);
    // The step up to the i-th smallest value lies between i * (k - i) pairs.
    double differences = 0;
    for (std::size_t i = 1; i < sorted.size(); ++i)
        differences += (sorted[i] - sorted[i - 1]) * static_cast<double>(i * (sorted.size() - i));
    return differences / (static_cast<double>(sorted.size()) * total);
}

} // namespace evensides::statistics
