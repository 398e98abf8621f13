#include "ui/pages/relationships/graph_view.h"

#include "core/layout/geometry.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"

#include <QInputDevice>
#include <QScrollBar>
#include <QToolTip>
#include <QWheelEvent>

namespace evensides {
namespace {

constexpr double closestZoom = 4;
/// A handful of players should not fill the window with huge gaps.
constexpr double closestFit = 2;

} // namespace

GraphView::GraphView(Document& document, QWidget* parent)
    : QGraphicsView(parent), m_document(document), m_canvas(font()) {
    auto* layers = new QGraphicsScene(this);
    layers->setItemIndexMethod(QGraphicsScene::NoIndex);
    layers->addItem(new FrameLayer(m_canvas, m_marks));
    layers->addItem(new EdgeLayer(m_canvas, m_marks));
    layers->addItem(new NodeLayer(m_canvas, m_marks));
    setSceneRect(0, 0, 1, 1);
    setScene(layers);
    setInteractive(false);
    setAcceptDrops(false);
    setTransformationAnchor(NoAnchor);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // A picture, like a map, is not mirrored.
    setLayoutDirection(Qt::LeftToRight);
    viewport()->setMouseTracking(true);
    setAccessibleName(tr("Relationships graph"));
    setAccessibleDescription(tr("The table of links shows the same, and can be edited by keyboard."));

    connect(&m_arranger, &GraphArranger::finished, this, [this] {
        if (isVisible())
            refresh();
        else
            rearrange(m_canvas.picture());
    });
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (!changes.testFlag(Change::Replaced))
            return;
        m_arranger.forget();
        m_marks = {};
        m_fitting = true;
    });
    connect(&document, &Document::selectionChanged, this, [this] {
        m_marks.players = m_document.selection();
        selectTies({});
        viewport()->update();
    });
}

void GraphView::refresh() {
    m_marks.players = m_document.selection();
    m_marks.hovered.reset();
    GraphPicture picture = pictureOf(m_document, m_canvas.picture(), m_division);
    QSet<TieKey> remaining;
    for (const Tie& tie : m_marks.ties.isEmpty() ? QList<Tie>() : picture.ties) {
        if (m_marks.ties.contains(tie.key()))
            remaining.insert(tie.key());
    }
    m_marks.ties = remaining;
    rearrange(std::move(picture));
    Q_EMIT pictureChanged();
}

void GraphView::rearrange(GraphPicture picture) {
    const bool byTeam = m_grouped && !picture.project.lineup.isEmpty();
    const bool wasDrawn = m_canvas.isDrawn();
    const bool wasByTeam = m_canvas.isGrouped();
    const QPointF centre = sceneCentre();
    auto arrangement = m_arranger.arrange(picture, m_canvas.metrics(), byTeam, centre);
    m_canvas.setPicture(std::move(picture), std::move(arrangement));
    if (wasDrawn && (byTeam != wasByTeam || (!byTeam && !m_canvas.isDrawn())))
        m_fitting = true;
    // After an edit the camera moves only if it has to, so that what was dropped stays under the pointer.
    const bool inSight = mapToScene(viewport()->rect()).boundingRect().contains(m_canvas.bounds());
    if (m_fitting && (!wasDrawn || !inSight || byTeam != wasByTeam))
        fit();
    else if (m_canvas.isDrawn())
        lookAt(centre, m_canvas.zoom());
    viewport()->update();
}

void GraphView::tidy() {
    m_arranger.forget();
    m_fitting = true;
    m_document.edit(tr("Tidy up the graph"), [](Project& project) { project.nodePositions.clear(); });
    refresh();
}

void GraphView::setGroupedByTeam(bool grouped) {
    m_grouped = grouped;
    m_fitting = true;
    refresh();
}

void GraphView::setDivision(const QString& division) {
    if (std::exchange(m_division, division) == division)
        return;
    m_arranger.forget();
    m_fitting = true;
}

QPointF GraphView::toCanvas(QPointF position) const {
    return position - fromCanvas({});
}

QPointF GraphView::fromCanvas(QPointF pixel) const {
    return pixel + viewportTransform().map(QPointF());
}

QPointF GraphView::sceneCentre() const {
    return toCanvas(QRectF(viewport()->rect()).center()) / m_canvas.zoom();
}

void GraphView::selectTies(const QSet<TieKey>& ties) {
    if (std::exchange(m_marks.ties, ties) == ties)
        return;
    viewport()->update();
    Q_EMIT selectedTiesChanged();
}

void GraphView::setHovered(std::optional<int> node) {
    if (m_marks.hovered == node)
        return;
    for (const auto changed : {std::exchange(m_marks.hovered, node), node}) {
        if (changed && m_canvas.isDrawn())
            viewport()->update(squareAround(fromCanvas(m_canvas.centre(*changed)), 24).toRect());
    }
}

double GraphView::zoomToShow(const QRectF& area) const {
    const auto zoomWithin = [&](double margin) {
        return std::min(std::max(viewport()->width() - 2 * margin, 20.0) / std::max(area.width(), 1.0),
                        std::max(viewport()->height() - 2 * margin, 20.0) / std::max(area.height(), 1.0));
    };
    // Where there is room to spare, some of it goes to the margin.
    return std::min(closestFit, std::min(zoomWithin(6), std::max(1.0, zoomWithin(30))));
}

void GraphView::lookAt(QPointF centre, double zoom) {
    m_canvas.setZoom(zoom);
    setTransform(QTransform::fromScale(zoom, zoom));
    // Any part of the graph can be brought to the middle, but the graph cannot be lost.
    const QSizeF view = QSizeF(viewport()->size()) / zoom;
    const QRectF sight(centre - QPointF(view.width(), view.height()) / 2, view);
    const QSizeF slack = view * 0.8;
    setSceneRect(sight | m_canvas.bounds().adjusted(-slack.width(), -slack.height(), slack.width(), slack.height()));
    horizontalScrollBar()->setValue(qRound(sight.left() * zoom));
    verticalScrollBar()->setValue(qRound(sight.top() * zoom));
    viewport()->update();
}

void GraphView::fit() {
    m_fitting = true;
    lookAt(m_canvas.bounds().center(), zoomToShow(m_canvas.bounds()));
}

void GraphView::zoomBy(double factor, QPointF anchor) {
    m_fitting = false;
    const double furthest = std::min(0.5 * zoomToShow(m_canvas.bounds()), m_canvas.zoom());
    const double zoom = std::clamp(m_canvas.zoom() * factor, furthest, closestZoom);
    lookAt(toCanvas(anchor) / m_canvas.zoom() + (QRectF(viewport()->rect()).center() - anchor) / zoom, zoom);
}

void GraphView::panBy(QPoint pixels) {
    m_fitting = false;
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() - pixels.x());
    verticalScrollBar()->setValue(verticalScrollBar()->value() - pixels.y());
}

void GraphView::reveal(const QSet<PlayerId>& players) {
    QRectF area;
    for (const PlayerId player : m_canvas.isDrawn() ? players : QSet<PlayerId>()) {
        if (const auto node = m_canvas.picture().project.roster.indexOf(player))
            area |= squareAround(m_canvas.arrangement().points[*node], nodeRadius);
    }
    const double legibleZoom = 0.8;
    const bool inSight = mapToScene(viewport()->rect()).boundingRect().contains(area);
    if (area.isNull() || (inSight && m_canvas.zoom() >= legibleZoom))
        return;
    m_fitting = false;
    lookAt(area.center(), std::min(std::max(m_canvas.zoom(), 1.0), zoomToShow(area.adjusted(-30, -20, 30, 20))));
}

void GraphView::wheelEvent(QWheelEvent* event) {
    const bool touchpad =
        event->phase() != Qt::NoScrollPhase || event->deviceType() == QInputDevice::DeviceType::TouchPad;
    if (touchpad && !event->modifiers().testFlag(Qt::ControlModifier))
        panBy(event->pixelDelta().isNull() ? event->angleDelta() / 3 : event->pixelDelta());
    else
        zoomBy(std::pow(1.2, event->angleDelta().y() / 120.0), event->position());
}

void GraphView::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    if (m_fitting)
        fit();
    else
        lookAt(sceneCentre(), m_canvas.zoom());
}

QString GraphView::tooltipAt(QPointF position) const {
    if (const auto node = m_canvas.nodeAt(toCanvas(position)))
        return m_canvas.picture().describeNode(*node);
    QStringList ties;
    for (const GraphEdge& edge : m_canvas.edgesAt(toCanvas(position)))
        ties.append(m_canvas.picture().describeTie(edge.tie));
    return ties.join(u'\n');
}

bool GraphView::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), plainTooltip(tooltipAt(help->pos())), viewport(),
                           squareAround(help->pos(), 10).toRect());
        return true;
    }
    if (const auto* pinch = dynamic_cast<QNativeGestureEvent*>(event);
        pinch && pinch->gestureType() == Qt::ZoomNativeGesture) {
        zoomBy(1 + pinch->value(), pinch->position());
        return true;
    }
    return QGraphicsView::viewportEvent(event);
}

void GraphView::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
    painter->save();
    painter->resetTransform();
    painter->setRenderHint(QPainter::Antialiasing);
    if (!m_canvas.isDrawn()) {
        painter->setPen(toneColour(Tone::Muted, palette()));
        const QString state =
            isArranging() ? tr("Arranging the players…") : tr("No players yet. Double-click to add one.");
        painter->drawText(viewport()->rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                          m_arranger.failure().isEmpty() ? state : m_arranger.failure());
    } else if (m_overlay) {
        painter->translate(fromCanvas({}));
        m_overlay(*painter);
    }
    painter->restore();
}

} // namespace evensides
