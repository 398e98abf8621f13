#include "core/solve/model/statistics.h"

#include <cmath>
#include <numeric>

namespace evensides::solve {

Moments momentsOf(const std::vector<double>& values) {
    if (values.empty())
        return {};
    const auto count = static_cast<double>(values.size());
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
    double squares = 0;
    for (const double value : values)
        squares += (value - mean) * (value - mean);
    const double deviation = std::sqrt(squares / count);
    return {mean, deviation > 1e-10 * std::abs(mean) ? deviation : 0};
}

} // namespace evensides::solve
