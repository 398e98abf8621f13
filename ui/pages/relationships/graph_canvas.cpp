#include "ui/pages/relationships/graph_canvas.h"

#include "core/layout/geometry.h"
#include "core/layout/label_placement.h"

namespace evensides {
namespace {

constexpr double leastZoomForNames = 0.45;
constexpr double leastZoomForWholeNames = 1.15;
/// From here on whole names are shown even if a few find no room.
constexpr double closeZoom = 2.6;
constexpr double widestArch = 24;
constexpr double edgeReach = 6;

} // namespace

QPointF EdgeCurve::control() const {
    const double length = std::max(lengthOf(chord.p2() - chord.p1()), 1e-9);
    return chord.center() + QPointF(-chord.dy(), chord.dx()) * (2 * bow / length);
}

QPointF EdgeCurve::at(double share) const {
    return chord.pointAt(share) + (control() - chord.center()) * (2 * share * (1 - share));
}

void GraphCanvas::setPicture(GraphPicture picture, std::optional<Arrangement> arrangement) {
    m_picture = std::move(picture);
    m_arrangement = std::move(arrangement).value_or(Arrangement());
    const auto& [graph, points, frames] = m_arrangement;
    m_router = EdgeRouter(points);
    m_bows.clear();
    m_above = isGrouped() ? std::vector(points.size(), false) : labelsAbove(graph, points);
    m_bounds = isGrouped() ? QRectF() : drawingBounds(graph, points);
    for (const QRectF& frame : frames)
        m_bounds |= frame;
    placeNames();
}

void GraphCanvas::setZoom(double zoom) {
    if (std::exchange(m_zoom, zoom) != zoom)
        placeNames();
}

double GraphCanvas::radius(int node) const {
    const double scale = m_zoom < 1 ? m_zoom : std::min(0.6 + 0.4 * m_zoom, 1.7);
    return std::max(1.2, nodeRadius * (0.45 + 0.55 * m_picture.nodes[node].size) * scale);
}

double GraphCanvas::bowOf(const GraphEdge& edge) const {
    const std::pair<int, int> ends = std::minmax(edge.from, edge.to);
    const QLineF line(m_arrangement.points[ends.first], m_arrangement.points[ends.second]);
    const double length = lengthOf(line.p2() - line.p1());
    // In rows, straight edges would lie on top of each other.
    const double arch = isGrouped() && length > 70 ? std::min(0.16 * length, widestArch) : 0;
    std::vector<double>& bows = m_bows[ends];
    for (int lane = static_cast<int>(bows.size()); lane <= edge.lane; ++lane) {
        // Lanes fan out to both sides.
        const int rank = (lane + 1) / 2;
        bows.push_back(m_router.bow(line, arch + EdgeRouter::laneWidth * (lane % 2 == 1 ? rank : -rank), bows));
    }
    return bows[edge.lane];
}

double GraphCanvas::widestBow(const GraphEdge& edge) const {
    return (EdgeRouter::laneWidth * edge.lane + widestArch + EdgeRouter::widestDetour) * m_zoom;
}

EdgeCurve GraphCanvas::curve(const GraphEdge& edge) const {
    const QLineF between(centre(edge.from), centre(edge.to));
    const double length = std::max(lengthOf(between.p2() - between.p1()), 1e-9);
    const double bow = bowOf(edge) * m_zoom;
    const EdgeCurve whole{between, edge.from < edge.to ? bow : -bow};
    const auto rim = [&](int node) { return std::min((radius(node) + 1.5) / length, 0.48); };
    const double start = rim(edge.from);
    const double end = 1 - rim(edge.to);
    return {{whole.at(start), whole.at(end)}, whole.bow * (end - start) * (end - start)};
}

std::optional<int> GraphCanvas::nodeAt(QPointF pixel) const {
    std::optional<int> nearest;
    std::optional<int> labelled;
    double leastGap = 3;
    for (int node = 0; node < std::ssize(m_labels); ++node) {
        if (const double gap = lengthOf(centre(node) - pixel) - radius(node); gap < leastGap) {
            leastGap = gap;
            nearest = node;
        } else if (m_labels[node].box.contains(pixel)) {
            labelled = node;
        }
    }
    return nearest ? nearest : labelled;
}

std::vector<GraphEdge> GraphCanvas::edgesAt(QPointF pixel) const {
    if (!isDrawn())
        return {};
    const GraphEdge* nearest = nullptr;
    double least = edgeReach;
    for (const GraphEdge& edge : m_picture.edges) {
        if (distanceToSegment({centre(edge.from), centre(edge.to)}, pixel) > edgeReach + widestBow(edge))
            continue;
        const EdgeCurve line = curve(edge);
        const int pieces = line.bow == 0 ? 1 : 8;
        const double step = 1.0 / pieces;
        for (int piece = 0; piece < pieces; ++piece) {
            const double distance = distanceToSegment({line.at(piece * step), line.at((piece + 1) * step)}, pixel);
            if (distance < least) {
                least = distance;
                nearest = &edge;
            }
        }
    }
    std::vector<GraphEdge> found;
    for (const GraphEdge& edge : m_picture.edges) {
        if (nearest && edge.lane == nearest->lane &&
            std::minmax(edge.from, edge.to) == std::minmax(nearest->from, nearest->to))
            found.push_back(edge);
    }
    std::ranges::sort(found, {}, [&](const GraphEdge& edge) { return lengthOf(centre(edge.to) - pixel); });
    return found;
}

QSet<PlayerId> GraphCanvas::playersIn(const QRectF& pixels) const {
    QSet<PlayerId> players;
    for (int node = 0; node < std::ssize(m_labels); ++node) {
        if (boxesOverlap(pixels, squareAround(centre(node), radius(node))))
            players.insert(m_picture.nodes[node].player);
    }
    return players;
}

void GraphCanvas::placeNames() {
    m_labels.assign(m_arrangement.points.size(), {});
    if (m_zoom < leastZoomForNames)
        return;
    if (m_zoom >= leastZoomForWholeNames) {
        // Trying every form is for rosters where it takes no time.
        const bool few = m_labels.size() <= 2000;
        if (few && placeNamesAs(NameForm::Whole))
            return;
        if (((few || m_zoom >= closeZoom) && placeNamesAs(NameForm::TwoLines)) || m_zoom >= closeZoom)
            return;
    }
    placeNamesAs(NameForm::Short);
}

bool GraphCanvas::placeNamesAs(NameForm form) {
    const int pixelSize = m_metrics.fontAt(m_zoom).pixelSize();
    std::vector<LabelWish> wishes;
    wishes.reserve(m_labels.size());
    for (int node = 0; node < std::ssize(m_labels); ++node) {
        QString& text = m_labels[node].text;
        text = form == NameForm::Short ? LabelMetrics::shortLabel(m_picture.shortNames.at(node))
                                       : LabelMetrics::clipped(m_picture.names.at(node).simplified(), 32);
        if (const qsizetype space = text.indexOf(u' '); form == NameForm::TwoLines && space >= 0)
            text[space] = u'\n';
        // Whole names need air between them, or two would read as one.
        const QSizeF air(form == NameForm::Short ? 0 : 6, 0);
        wishes.push_back({centre(node), radius(node), m_metrics.sizeOf(text, pixelSize) + air, m_above[node]});
    }
    const std::vector<QRectF> boxes = placeLabels(wishes);
    std::size_t displaced = 0;
    bool allPlaced = true;
    for (std::size_t node = 0; node < boxes.size(); ++node) {
        const LabelWish& wish = wishes[node];
        m_labels[node].box = boxes[node];
        allPlaced = allPlaced && !boxes[node].isNull();
        displaced += boxes[node] == labelBox(wish.node, wish.size, wish.above, wish.radius) ? 0 : 1;
    }
    return allPlaced && displaced <= boxes.size() / 25;
}

} // namespace evensides
