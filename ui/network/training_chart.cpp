#include "ui/network/training_chart.h"

#include "core/support/text.h"
#include "ui/charts/plot.h"

#include <algorithm>

namespace evensides {

ChartPtr trainingChart(const EmbeddingView& view) {
    Plot plot;
    double highest = 0;
    const auto addCurve = [&](Series series, const std::vector<double>& losses) {
        for (const double loss : losses) {
            const auto step = static_cast<double>(series.points.size() + 1);
            series.points.append(
                {{step, loss}, Text::tr("Step %1: %2").arg(formatNumber(step), formatNumber(loss, 3))});
            highest = std::max(highest, loss);
        }
        if (!losses.empty())
            plot.series.append(series);
    };
    addCurve({.name = Text::tr("Ratings"), .size = 3}, view.skillLoss);
    addCurve({.name = Text::tr("Requests"), .ink = Ink::Counter, .size = 1.2}, view.linkLoss);
    const auto steps = static_cast<double>(std::max(view.skillLoss.size(), view.linkLoss.size()));
    plot.x = Axis::covering(Text::tr("Step"), 0, steps, true);
    plot.y = Axis::covering(Text::tr("Loss"), 0, highest);
    const QString reading = Text::tr("The error on the ratings went from %1 to %2.")
                                .arg(formatNumber(view.skillLoss.front(), 2), formatNumber(view.skillLoss.back(), 2));
    return plotChart({Text::tr("Training"), reading}, plot);
}

} // namespace evensides
