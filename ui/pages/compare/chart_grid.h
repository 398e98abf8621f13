#pragma once

#include "ui/charts/chart.h"

#include <QScrollArea>

namespace evensides {

class ChartView;

/// Charts of one size, as many side by side as fit, in rows that scroll. A single row fills the height.
class ChartGrid : public QScrollArea {
public:
    explicit ChartGrid(QWidget* parent = nullptr);

    /// `leastWidth` is what each needs to be readable.
    void setCharts(const QList<ChartPtr>& charts, int leastWidth);
    /// Scrolls to that chart.
    void reveal(int index);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();

    QList<ChartView*> m_views;
    QList<ChartView*> m_spare;
    int m_leastWidth = 1;
};

} // namespace evensides
