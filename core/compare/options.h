#pragma once

#include "core/compare/comparison.h"

namespace evensides {

constexpr int fewestOptions = 3;
constexpr int mostOptions = 5;

/// Of a measured sweep of the friends dial, the runs worth a coach's look, from the most even to the most friendly:
/// the two ends of the front, and those between that clearly differ from the rest. Each has its name as its label.
QList<ComparisonRun> chooseOptions(const Comparison& comparison);

} // namespace evensides
