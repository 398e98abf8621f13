#include "ui/pages/relationships/graph_legend.h"

#include "ui/pages/relationships/graph_layers.h"
#include "ui/pages/relationships/tie_look.h"
#include "ui/style/style.h"

#include <QPainter>
#include <QStyle>

namespace evensides {
namespace {

constexpr int sampleGap = 5;
constexpr int entryGap = 16;

} // namespace

GraphLegend::GraphLegend(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Legend"));
    setCutRequests({});
}

void GraphLegend::setCutRequests(std::optional<int> cutRequests) {
    const auto line = [](TieLook look) {
        return [look](QPainter& painter, const QRect& box) { tieIcon(look).paint(&painter, box); };
    };
    m_entries.clear();
    for (const TieKind kind : tieKinds)
        m_entries.append({tieKindName(kind), line({kind})});
    if (cutRequests)
        m_entries.insert(1, {tr("Request not met (%L1)").arg(*cutRequests), line({TieKind::Request, true})});
    m_entries.append(
        {tr("Size is strength"), [this, teams = cutRequests.has_value()](QPainter& painter, const QRect& box) {
             const QColor colour = teamlessColour(palette(), teams);
             paintNodeDot(painter, QRectF(box).center() - QPointF(8, 0), 3.5, colour, false);
             paintNodeDot(painter, QRectF(box).center() + QPointF(5, 0), 7, colour, false);
         }});
    if (cutRequests) {
        m_entries.append({tr("Colour is team"), [](QPainter& painter, const QRect& box) {
                              for (const int team : {0, 1, 2})
                                  paintNodeDot(painter, QRectF(box).center() + QPointF(8 * team - 8, 0), 4.5,
                                               teamColour({}, {team}), false);
                          }});
    }
    updateGeometry();
    update();
}

void GraphLegend::setHint(const QString& hint) {
    m_hint = hint;
    update();
}

QList<QRect> GraphLegend::entryBoxes(int width) const {
    QList<QRect> boxes;
    QPoint next;
    for (const Entry& entry : m_entries) {
        const QSize size(tieIconSize.width() + sampleGap + fontMetrics().horizontalAdvance(entry.text) + 2,
                         fontMetrics().height() + 2);
        if (next.x() > 0 && next.x() + size.width() > width)
            next = {0, next.y() + size.height()};
        boxes.append({next, size});
        next.rx() += size.width() + entryGap;
    }
    return boxes;
}

int GraphLegend::heightForWidth(int width) const {
    return entryBoxes(width).back().bottom() + 1;
}

void GraphLegend::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const auto mirrored = [this](const QRect& box) { return QStyle::visualRect(layoutDirection(), rect(), box); };
    if (!m_hint.isEmpty()) {
        painter.drawText(rect(), Qt::AlignLeading | Qt::AlignVCenter,
                         fontMetrics().elidedText(m_hint, Qt::ElideRight, width()));
        return;
    }
    const QList<QRect> boxes = entryBoxes(width());
    for (qsizetype entry = 0; entry < boxes.size(); ++entry) {
        const QRect& box = boxes[entry];
        m_entries[entry].paintSample(
            painter, mirrored({{box.left(), box.center().y() - tieIconSize.height() / 2 + 1}, tieIconSize}));
        painter.setPen(toneColour(Tone::Muted, palette()));
        painter.drawText(mirrored(box.adjusted(tieIconSize.width() + sampleGap, 0, 0, 0)), Qt::AlignCenter,
                         m_entries[entry].text);
    }
}

} // namespace evensides
