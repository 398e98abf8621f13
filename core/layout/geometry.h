#pragma once

#include <QLineF>
#include <QRectF>

#include <algorithm>
#include <cmath>

namespace evensides {

inline double lengthOf(QPointF vector) {
    return std::sqrt(QPointF::dotProduct(vector, vector));
}

/// Positive if the point lies on one side of the line, negative on the other.
inline double sideOf(const QLineF& line, QPointF point) {
    return line.dx() * (point.y() - line.y1()) - line.dy() * (point.x() - line.x1());
}

inline double distanceToSegment(const QLineF& segment, QPointF point) {
    const QPointF along = segment.p2() - segment.p1();
    const double share =
        QPointF::dotProduct(point - segment.p1(), along) / std::max(QPointF::dotProduct(along, along), 1e-12);
    return lengthOf(point - segment.pointAt(std::clamp(share, 0.0, 1.0)));
}

/// Segments that only share an end do not cross.
inline bool segmentsCross(const QLineF& a, const QLineF& b) {
    return sideOf(a, b.p1()) * sideOf(a, b.p2()) < 0 && sideOf(b, a.p1()) * sideOf(b, a.p2()) < 0;
}

inline bool boxesOverlap(const QRectF& a, const QRectF& b) {
    return a.left() < b.right() && b.left() < a.right() && a.top() < b.bottom() && b.top() < a.bottom();
}

inline bool segmentMeetsBox(const QLineF& segment, const QRectF& box) {
    if (std::max(segment.x1(), segment.x2()) < box.left() || std::min(segment.x1(), segment.x2()) > box.right() ||
        std::max(segment.y1(), segment.y2()) < box.top() || std::min(segment.y1(), segment.y2()) > box.bottom())
        return false;
    const double reach = (std::abs(segment.dx()) * box.height() + std::abs(segment.dy()) * box.width()) / 2;
    return std::abs(sideOf(segment, box.center())) <= reach;
}

inline QRectF squareAround(QPointF centre, double radius) {
    return {centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius};
}

} // namespace evensides
