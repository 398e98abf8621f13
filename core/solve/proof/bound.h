#pragma once

#include "core/solve/model/problem.h"

namespace evensides::solve {

/// No assignment has a lower objective: ratings that come in whole steps cannot be split more evenly than their
/// remainders allow, and neither can head counts.
double remainderBound(const Problem& problem);

/// The part of it that is due to each column.
std::vector<double> columnBounds(const Problem& problem);

/// Whether an objective is as low as the bound, up to rounding.
bool reaches(const Problem& problem, double objective, double bound);

} // namespace evensides::solve
