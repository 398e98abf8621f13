#include "ui/pages/compare/chart_grid.h"

#include "ui/charts/chart_view.h"

#include <QScrollBar>
#include <QStyle>

#include <algorithm>

namespace evensides {

ChartGrid::ChartGrid(QWidget* parent) : QScrollArea(parent) {
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setWidget(new QWidget);
}

void ChartGrid::setCharts(const QList<ChartPtr>& charts, int leastWidth) {
    m_leastWidth = leastWidth;
    // Spare views are kept, since one may have its dialog open.
    while (m_views.size() > charts.size()) {
        m_spare.append(m_views.takeLast());
        m_spare.last()->hide();
    }
    while (m_views.size() < charts.size()) {
        m_views.append(m_spare.isEmpty() ? new ChartView(widget()) : m_spare.takeLast());
        m_views.last()->show();
    }
    for (qsizetype index = 0; index < charts.size(); ++index)
        m_views[index]->setChart(charts[index]);
    arrange();
}

void ChartGrid::reveal(int index) {
    if (const ChartView* view = m_views.value(index))
        verticalScrollBar()->setValue(view->y());
}

void ChartGrid::resizeEvent(QResizeEvent* event) {
    QScrollArea::resizeEvent(event);
    arrange();
}

void ChartGrid::arrange() {
    constexpr int gap = 8;
    const int count = static_cast<int>(m_views.size());
    if (count == 0)
        return;
    // From the whole width and not the viewport's, so that the scroll bar cannot come and go in a loop.
    const int bar = verticalScrollBar()->sizeHint().width();
    const int fitting = std::clamp((width() - bar + gap) / (m_leastWidth + gap), 1, count);
    const int rows = (count + fitting - 1) / fitting;
    // Five stand three and two, not four and one.
    const int columns = (count + rows - 1) / rows;
    const auto cellFor = [&](int room) {
        QSize cell((room + gap) / columns - gap, (height() + gap) / rows - gap);
        for (const ChartView* view : std::as_const(m_views))
            cell.setHeight(std::max(cell.height(), view->heightForWidth(cell.width())));
        return cell;
    };
    const auto heightWith = [&](QSize cell) { return rows * (cell.height() + gap) - gap; };
    const bool scrolls = heightWith(cellFor(width() - bar)) > height();
    const int room = scrolls ? width() - bar : width();
    const QSize cell = cellFor(room);
    widget()->resize(room, heightWith(cell));
    for (int index = 0; index < count; ++index) {
        const QPoint corner(index % columns * (cell.width() + gap), index / columns * (cell.height() + gap));
        m_views[index]->setGeometry(QStyle::visualRect(layoutDirection(), widget()->rect(), {corner, cell}));
    }
}

} // namespace evensides
