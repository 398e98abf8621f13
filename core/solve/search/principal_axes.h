#pragma once

#include "core/solve/model/problem.h"

namespace evensides::solve {

/// The problem's columns turned onto their principal axes, widest first. Distances stay the same, but columns that
/// follow from others (strength) drop out, and the first axes tell players apart best.
class PrincipalAxes {
public:
    explicit PrincipalAxes(const Problem& problem);

    int count() const { return static_cast<int>(m_spreads.size()); }
    /// The players' standard deviation along the axis.
    double spread(int axis) const { return m_spreads[axis]; }
    /// Writes `count()` coordinates.
    void project(std::span<const double> values, float* coordinates) const;
    const float* coordinatesOf(UnitIndex unit) const { return m_units.data() + unit * m_spreads.size(); }

private:
    std::vector<double> m_spreads;
    std::vector<double> m_directions;
    std::vector<float> m_units;
};

} // namespace evensides::solve
