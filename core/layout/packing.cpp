#include "core/layout/packing.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <numeric>

namespace evensides {
namespace {

/// How far down a strip is filled, as steps from left to right.
class Skyline {
public:
    explicit Skyline(double width) : m_width(width) {}

    double depthOver(double left, double width) const {
        double depth = 0;
        for (auto step = std::prev(m_steps.upper_bound(left)); step != m_steps.end() && step->first < left + width;
             ++step)
            depth = std::max(depth, step->second);
        return depth;
    }

    QPointF place(QSizeF block) {
        QPointF best(0, depthOver(0, block.width()));
        for (const auto& [left, depth] : m_steps) {
            if (depth < best.y() && left + block.width() <= m_width && depthOver(left, block.width()) < best.y())
                best = {left, depthOver(left, block.width())};
        }
        const double right = best.x() + block.width();
        const double depthBeyond = std::prev(m_steps.upper_bound(right))->second;
        m_steps.erase(m_steps.lower_bound(best.x()), m_steps.upper_bound(right));
        m_steps[best.x()] = best.y() + block.height();
        m_steps[right] = depthBeyond;
        return best;
    }

private:
    double m_width;
    /// From each left edge to the depth that holds until the next.
    std::map<double, double> m_steps{{0.0, 0.0}};
};

} // namespace

Packing packBlocks(const std::vector<QSizeF>& blocks, QSizeF tile, int tileCount, double aspect) {
    std::vector<std::size_t> order(blocks.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t block) { return blocks[block].height(); });
    double area = tile.width() * tile.height() * tileCount;
    double widest = tile.width();
    for (const QSizeF block : blocks) {
        area += block.width() * block.height();
        widest = std::max(widest, block.width());
    }

    Packing best;
    double smallestView = std::numeric_limits<double>::max();
    const int attempts = blocks.size() > 300 ? 4 : 40;
    for (int attempt = 0; attempt < attempts; ++attempt) {
        const double width = std::max(widest, std::sqrt(area * aspect)) * (1 + 0.3 * attempt / attempts);
        Skyline skyline(width);
        Packing packing{std::vector<QPointF>(blocks.size())};
        QRectF bounds;
        for (const std::size_t block : order) {
            packing.blocks[block] = skyline.place(blocks[block]);
            bounds |= QRectF(packing.blocks[block], blocks[block]);
        }
        const int columns = tileCount > 0 ? static_cast<int>(width / tile.width()) : 1;
        for (int slot = 0; std::ssize(packing.tiles) < tileCount; ++slot) {
            const int row = slot / columns;
            const QPointF corner(slot % columns * tile.width(), row * tile.height());
            if (corner.y() >= skyline.depthOver(corner.x(), tile.width())) {
                packing.tiles.push_back(corner);
                bounds |= QRectF(corner, tile);
            }
        }
        if (const double view = std::max(bounds.width(), bounds.height() * aspect); view < smallestView) {
            smallestView = view;
            best = std::move(packing);
        }
    }
    return best;
}

} // namespace evensides
