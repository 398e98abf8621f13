#include "core/layout/box_grid.h"

#include <numbers>

namespace evensides {
namespace {

constexpr double gridCellSide = 64;

/// Stops, and returns false, at the first cell for which `visit` does.
template <class Visit>
bool allCellsUnder(const QRectF& box, const Visit& visit) {
    const auto cell = [](double position) { return static_cast<std::int64_t>(std::floor(position / gridCellSide)); };
    for (std::int64_t x = cell(box.left()); x <= cell(box.right()); ++x) {
        for (std::int64_t y = cell(box.top()); y <= cell(box.bottom()); ++y) {
            if (!visit(x * 1'000'003 + y))
                return false;
        }
    }
    return true;
}

} // namespace

void BoxGrid::add(const QRectF& box) {
    allCellsUnder(box, [&](std::int64_t key) {
        m_cells[key].push_back(box);
        return true;
    });
}

bool BoxGrid::isFree(const QRectF& box) const {
    return allCellsUnder(box, [&](std::int64_t key) {
        const auto cell = m_cells.find(key);
        return cell == m_cells.end() ||
               std::ranges::none_of(cell->second, [&](const QRectF& other) { return boxesOverlap(box, other); });
    });
}

QPointF BoxGrid::shiftToFreeSpot(const QRectF& box) const {
    // A sunflower spiral, which thins out so that the way out of a large crowd stays short.
    const double goldenAngle = std::numbers::pi * (3 - std::sqrt(5.0));
    for (int step = 0;; ++step) {
        const QPointF shift =
            QPointF(std::cos(step * goldenAngle), std::sin(step * goldenAngle)) * 4 * std::pow(step, 0.7);
        if (isFree(box.translated(shift)))
            return shift;
    }
}

} // namespace evensides
