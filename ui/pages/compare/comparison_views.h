#pragma once

#include "core/compare/cards.h"

#include <QStackedWidget>

namespace evensides {

class ChartGrid;
class MovesView;

/// In the order of their tabs.
enum class CompareView { Heatmaps, Measures, TradeOff, Moves };

/// Draws a comparison in one of its views.
class ComparisonViews : public QStackedWidget {
public:
    explicit ComparisonViews(QWidget* parent = nullptr);

    /// `chosen` is one of `cards`. Only the heatmaps and the moves keep to the division.
    void showView(CompareView view, const Comparison& comparison, const QList<ComparisonCard>& cards,
                  const ComparisonCard& chosen, const QString& division);
    /// Scrolls to that chart.
    void reveal(int index);

private:
    ChartGrid* m_charts;
    MovesView* m_moves;
};

} // namespace evensides
