#pragma once

#include "core/layout/layout_graph.h"

#include <QLineF>

namespace evensides {

/// Bends edges round the dots that they do not join. An edge is a parabola, given by its bow: how far its middle lies
/// from the straight line, positive on the side where `sideOf` is.
class EdgeRouter {
public:
    /// The most by which a dot's way makes a bow differ from the one that was wished for.
    static constexpr double widestDetour = 60;
    /// Between the middles of edges that join the same two nodes.
    static constexpr double laneWidth = 9;

    EdgeRouter() = default;
    explicit EdgeRouter(NodePoints points);

    /// The bow nearest to `wished` that passes clear of every dot but the line's ends, or of as many as can be had.
    /// It keeps a lane's width from each bow in `taken`.
    double bow(const QLineF& line, double wished, const std::vector<double>& taken = {}) const;

private:
    /// From left to right.
    NodePoints m_points;
};

} // namespace evensides
