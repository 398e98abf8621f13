#include "ui/pages/compare/comparison_views.h"

#include "core/compare/measures.h"
#include "ui/charts/comparison_charts.h"
#include "ui/pages/compare/chart_grid.h"
#include "ui/pages/compare/moves_view.h"

#include <algorithm>

namespace evensides {

ComparisonViews::ComparisonViews(QWidget* parent)
    : QStackedWidget(parent), m_charts(new ChartGrid), m_moves(new MovesView) {
    addWidget(m_charts);
    addWidget(m_moves);
}

void ComparisonViews::reveal(int index) {
    m_charts->reveal(index);
}

void ComparisonViews::showView(CompareView view, const Comparison& comparison, const QList<ComparisonCard>& cards,
                               const ComparisonCard& chosen, const QString& division) {
    setCurrentIndex(view == CompareView::Moves ? 1 : 0);
    const int unit = fontMetrics().height();
    QList<ChartPtr> charts;
    switch (view) {
    case CompareView::Heatmaps: {
        const HeatScale scale = sharedHeatScale(comparison, division);
        for (const ComparisonCard& card : cards)
            charts.append(cardHeatmap(comparison, card, scale, division));
        const auto skills = static_cast<int>(comparison.project.roster.skills.size());
        m_charts->setCharts(charts, std::max(14, 7 + 9 * skills / 5) * unit);
        break;
    }
    case CompareView::Measures:
        for (const Measure& measure : plainMeasures(comparison.measures))
            charts.append(measureChart(comparison, measure, chosen.lead));
        m_charts->setCharts(charts, 20 * unit);
        break;
    case CompareView::TradeOff:
        m_charts->setCharts({tradeOffChart(comparison, chosen.lead)}, unit);
        break;
    case CompareView::Moves:
        m_moves->showMoves(comparison, chosen, division);
        break;
    }
}

} // namespace evensides
