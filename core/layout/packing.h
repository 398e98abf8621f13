#pragma once

#include <QRectF>

#include <vector>

namespace evensides {

struct Packing {
    /// Top left corners, in the order in which the blocks were given.
    std::vector<QPointF> blocks;
    /// In reading order.
    std::vector<QPointF> tiles;
};

/// Packs the blocks, highest first, and puts `tileCount` equal tiles on a grid in the room below them. Of several
/// widths it takes the one that shows largest in a view `aspect` times as wide as high.
Packing packBlocks(const std::vector<QSizeF>& blocks, QSizeF tile, int tileCount, double aspect);

} // namespace evensides
