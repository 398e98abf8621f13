#pragma once

#include <vector>

namespace evensides::solve {

struct Moments {
    double mean = 0;
    /// Exactly 0 for values that differ by rounding alone.
    double deviation = 0;
};

Moments momentsOf(const std::vector<double>& values);

} // namespace evensides::solve
