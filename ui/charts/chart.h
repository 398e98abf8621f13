#pragma once

#include "ui/charts/look.h"

#include <memory>

namespace evensides {

/// Translated plain text above a chart.
struct Caption {
    QString title;
    /// What the chart says, in a coach's words.
    QString reading;
    /// Why it may mislead; mostly empty.
    QString warning;
};

/// A picture that paints itself as vectors on any painter. It holds copies of its figures and no widgets.
class Chart {
public:
    explicit Chart(Caption caption) : m_caption(std::move(caption)) {}
    virtual ~Chart() = default;
    Q_DISABLE_COPY_MOVE(Chart)

    const Caption& caption() const { return m_caption; }
    void setTitle(const QString& title) { m_caption.title = title; }
    void setWarning(const QString& warning) { m_caption.warning = warning; }

    /// The height at which everything is readable. More is used where it helps.
    double heightFor(double width, const Look& look) const;
    void paint(QPainter& painter, const QRectF& area, const Look& look) const;
    /// Plain text for that point of the chart as painted in `area`; empty if there is nothing.
    QString tooltipAt(QPointF point, const QRectF& area, const Look& look) const;
    /// For those who cannot see it.
    virtual QString description() const;

protected:
    virtual double bodyHeight(double width, const Look& look) const = 0;
    virtual void paintBody(QPainter& painter, const QRectF& body, const Look& look) const = 0;
    virtual QString bodyTooltip(QPointF point, const QRectF& body, const Look& look) const = 0;

private:
    double captionHeight(double width, const Look& look) const;

    Caption m_caption;
};

using ChartPtr = std::shared_ptr<Chart>;

/// Stands in for a chart that has nothing to show, and says why.
ChartPtr messageChart(const QString& title, const QString& message);

/// False for what a partial repaint would clip away, so that long charts scroll quickly.
bool isExposed(const QPainter& painter, const QRectF& box);

} // namespace evensides
