#pragma once

#include "core/compare/comparison.h"
#include "ui/charts/heatmap.h"

/// The charts of a comparison, to show in a `ChartView`. Runs without teams are left out, so these may be called at
/// any time while runs fill in. `marked` is the index of a run to draw a ring around.
namespace evensides {

/// The one scale that holds every run's teams.
HeatScale sharedHeatScale(const Comparison& comparison);
/// Titled with the run's setting; says so if the run has no teams, or the same as an earlier run.
ChartPtr runHeatmap(const Comparison& comparison, int run, HeatScale scale);

/// One of the comparison's measures against the setting, on an axis from zero.
ChartPtr measureChart(const Comparison& comparison, const Measure& measure, std::optional<int> marked = {});
/// The two aims against each other, with the Pareto front.
ChartPtr tradeOffChart(const Comparison& comparison, std::optional<int> marked = {});

/// "Alpha 0.25", or the name of a method.
QString runTitle(const Comparison& comparison, int run);
/// "higher", "lower" or "neither".
QString betterDirection(const Measure& measure);
/// A run's figure, with as many decimals as the measure needs; a dash for none.
QString formatMeasure(const Measure& measure, int run);

} // namespace evensides
