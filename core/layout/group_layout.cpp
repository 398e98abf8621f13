#include "core/layout/group_layout.h"

#include "core/layout/geometry.h"
#include "core/support/random.h"

#include <limits>

namespace evensides {
namespace {

constexpr double frameGap = 8;
constexpr double framePadding = 4;
constexpr int mostTrades = 400'000;

QSizeF frameSize(std::size_t members, int columns, QSizeF slot) {
    const double rows = std::max(1.0, std::ceil(static_cast<double>(members) / columns));
    return {columns * slot.width() + 2 * framePadding, rows * slot.height() + frameTitleHeight + framePadding};
}

/// Frames of one width, so many to a row; those in a row are as high as its highest.
std::vector<QRectF> framesInRows(const std::vector<std::vector<int>>& groups, std::size_t perRow, int columns,
                                 QSizeF slot) {
    std::vector<QRectF> frames;
    double top = 0;
    for (std::size_t first = 0; first < groups.size(); first += perRow) {
        const std::size_t end = std::min(first + perRow, groups.size());
        std::size_t most = 0;
        for (std::size_t group = first; group < end; ++group)
            most = std::max(most, groups[group].size());
        const QSizeF size = frameSize(most, columns, slot);
        for (std::size_t group = first; group < end; ++group)
            frames.emplace_back(QPointF(static_cast<double>(group - first) * (size.width() + frameGap), top), size);
        top += size.height() + frameGap;
    }
    return frames;
}

void shortenEdges(const LayoutGraph& graph, const std::vector<std::vector<int>>& groups, NodePoints& points,
                  Random& random, const StopSignal& stop) {
    std::vector<std::vector<int>> neighbours(graph.size());
    for (const auto& [a, b] : graph.edges) {
        neighbours[a].push_back(b);
        neighbours[b].push_back(a);
    }
    const auto reach = [&](int node) {
        double sum = 0;
        for (const int other : neighbours[node])
            sum += lengthOf(points[other] - points[node]);
        return sum;
    };
    const int sweeps = std::min(150, mostTrades / std::max(1, graph.size()));
    for (int sweep = 0; sweep < sweeps && !stop.raised(); ++sweep) {
        for (const std::vector<int>& members : groups) {
            for (const int node : members) {
                const int other = random.pick(members);
                const double before = reach(node) + reach(other);
                std::swap(points[node], points[other]);
                if (reach(node) + reach(other) >= before)
                    std::swap(points[node], points[other]);
            }
        }
    }
}

} // namespace

GroupLayout groupLayout(const LayoutGraph& graph, const std::vector<std::vector<int>>& groups,
                        const LayoutOptions& options, const StopSignal& stop) {
    QSizeF slot(2 * nodeRadius, 2 * nodeRadius);
    for (const QSizeF label : graph.labels)
        slot = slot.expandedTo(nodeBox({}, label, false).size() + QSizeF(1, 5));
    std::size_t largest = 0;
    for (const std::vector<int>& members : groups)
        largest = std::max(largest, members.size());

    GroupLayout layout{NodePoints(graph.size())};
    int bestColumns = 2;
    std::size_t bestPerRow = 1;
    double smallestView = std::numeric_limits<double>::max();
    const int mostColumns = 2 + 2 * static_cast<int>(std::sqrt(largest));
    const std::size_t mostPerRow = 2 + 3 * static_cast<std::size_t>(std::sqrt(groups.size()));
    for (int columns = 2; columns <= mostColumns && !groups.empty(); ++columns) {
        for (std::size_t perRow = 1; perRow <= std::min(mostPerRow, groups.size()); ++perRow) {
            std::vector<QRectF> frames = framesInRows(groups, perRow, columns, slot);
            const double view = std::max(frames[perRow - 1].right(), frames.back().bottom() * options.aspect);
            if (view < smallestView) {
                smallestView = view;
                bestColumns = columns;
                bestPerRow = perRow;
                layout.frames = std::move(frames);
            }
        }
    }
    // Height to spare goes between the rows, where the edges run.
    if (!groups.empty()) {
        slot.rheight() *= std::clamp(smallestView / options.aspect / layout.frames.back().bottom(), 1.0, 1.4);
        layout.frames = framesInRows(groups, bestPerRow, bestColumns, slot);
    }
    for (std::size_t group = 0; group < groups.size(); ++group) {
        const QPointF first = layout.frames[group].topLeft() +
                              QPointF(framePadding + slot.width() / 2, frameTitleHeight + nodeRadius + 3);
        for (int place = 0; place < std::ssize(groups[group]); ++place) {
            const int row = place / bestColumns;
            layout.points[groups[group][place]] =
                first + QPointF(place % bestColumns * slot.width(), row * slot.height());
        }
    }
    Random random(options.seed);
    shortenEdges(graph, groups, layout.points, random, stop);
    return layout;
}

} // namespace evensides
