#pragma once

#include "ui/charts/chart.h"

#include <QWidget>

namespace evensides {

/// Shows a chart on a card, with tooltips and a context menu to save or copy it. It asks for the height that its
/// chart needs, so put it in a scroll area; plots and heatmaps also make do with less.
class ChartView : public QWidget {
    Q_OBJECT

public:
    explicit ChartView(QWidget* parent = nullptr);

    /// May be null.
    void setChart(const ChartPtr& chart);
    const ChartPtr& chart() const { return m_chart; }

    QAction* saveAction() const { return m_save; }
    QAction* copyAction() const { return m_copy; }

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;
    int heightForWidth(int width) const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QRectF chartArea() const;
    QSize exportSize() const;
    void copy();
    void save();

    ChartPtr m_chart;
    QAction* m_save;
    QAction* m_copy;
    /// The last answer of `heightForWidth`, which layouts ask for again and again.
    mutable QSize m_measured;
};

} // namespace evensides
