#pragma once

#include "core/compare/cards.h"
#include "ui/charts/heatmap.h"

/// The charts of a comparison, to show in a `ChartView`. Runs without teams are left out, so these may be called at
/// any time while runs fill in. `marked` is the index of a run to draw a ring around.
namespace evensides {

/// The one scale that holds every card's teams, or those of one division.
HeatScale sharedHeatScale(const Comparison& comparison, const QString& division = {});
/// Says so if the card has no teams.
ChartPtr cardHeatmap(const Comparison& comparison, const ComparisonCard& card, HeatScale scale,
                     const QString& division = {});

/// One of the comparison's measures against the setting, on an axis from zero.
ChartPtr measureChart(const Comparison& comparison, const Measure& measure, std::optional<int> marked = {});
/// The two aims that the setting trades against each other, with a point for each card.
ChartPtr tradeOffChart(const Comparison& comparison, std::optional<int> marked = {});

/// "higher", "lower" or "neither".
QString betterDirection(const Measure& measure);
/// A run's figure, with as many decimals as the measure needs; a dash for none.
QString formatMeasure(const Measure& measure, int run);

} // namespace evensides
