#pragma once

#include "core/layout/geometry.h"

#include <cstdint>
#include <unordered_map>
#include <vector>

namespace evensides {

/// Boxes about the size of a label, filed by the cells that they touch, so that finding an overlap takes constant time.
class BoxGrid {
public:
    void add(const QRectF& box);
    bool isFree(const QRectF& box) const;
    /// A short shift that takes the box clear of all others.
    QPointF shiftToFreeSpot(const QRectF& box) const;

private:
    std::unordered_map<std::int64_t, std::vector<QRectF>> m_cells;
};

} // namespace evensides
