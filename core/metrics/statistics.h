#pragma once

#include <span>

/// Plain statistics of a list of numbers. All are 0 for an empty list.
namespace evensides::statistics {

double sum(std::span<const double> values);
double mean(std::span<const double> values);
/// Divides by the count. Exactly 0 for equal values.
double variance(std::span<const double> values);
/// Exactly 0 also for values that differ by rounding alone, so that dividing by it cannot blow noise up.
double deviation(std::span<const double> values);
/// Highest - lowest.
double range(std::span<const double> values);
/// sum_i sum_j |x_i - x_j| / (2 k^2 mean); 0 when the mean is 0.
double gini(std::span<const double> values);

} // namespace evensides::statistics
