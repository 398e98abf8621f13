#include "core/solve/search/principal_axes.h"

#include "core/solve/search/near_pairs.h"

#include <Eigen/Eigenvalues>

namespace evensides::solve {

PrincipalAxes::PrincipalAxes(const Problem& problem) {
    const int width = problem.columnCount();
    if (width == 0)
        return;
    Eigen::MatrixXd centred(problem.playerCount(), width);
    for (int column = 0; column < width; ++column)
        centred.col(column) = Eigen::Map<const Eigen::VectorXd>(problem.columns[column].data(), problem.playerCount());
    centred.rowwise() -= centred.colwise().mean().eval();
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(centred.transpose().lazyProduct(centred));

    const Eigen::VectorXd& squares = solver.eigenvalues();
    for (int axis = width - 1; axis >= 0 && count() < PointTile::mostAxes; --axis) {
        if (squares[axis] <= std::max(1e-10 * squares[width - 1], 1e-20 * problem.scale * problem.scale))
            break;
        m_spreads.push_back(std::sqrt(squares[axis] / problem.playerCount()));
        for (int column = 0; column < width; ++column)
            m_directions.push_back(solver.eigenvectors()(column, axis));
    }
    m_units.resize(problem.units.size() * m_spreads.size());
    for (UnitIndex unit = 0; unit < problem.unitCount(); ++unit)
        project(problem.valuesOf(unit), m_units.data() + unit * m_spreads.size());
}

void PrincipalAxes::project(std::span<const double> values, float* coordinates) const {
    for (std::size_t axis = 0; axis < m_spreads.size(); ++axis) {
        double sum = 0;
        for (std::size_t column = 0; column < values.size(); ++column)
            sum += m_directions[axis * values.size() + column] * values[column];
        coordinates[axis] = static_cast<float>(sum);
    }
}

} // namespace evensides::solve
