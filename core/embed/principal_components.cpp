#include "core/embed/principal_components.h"

#include <Eigen/Eigenvalues>

namespace evensides {

PrincipalComponents principalComponents(const Eigen::MatrixXd& points, int count) {
    PrincipalComponents result{Eigen::MatrixXd::Zero(points.rows(), count), Eigen::VectorXd::Zero(count)};
    if (points.size() == 0)
        return result;
    const Eigen::RowVectorXd centre = points.colwise().mean();
    const Eigen::MatrixXd centred = points.rowwise() - centre;
    const Eigen::MatrixXd scatter = centred.transpose().lazyProduct(centred);
    // Anything smaller is what rounding leaves of equal points, or of a dimension that is not there.
    const double noise = 1e-12 * scatter.trace() + 1e-24 * points.squaredNorm();
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(scatter);
    for (int component = 0; component < count && component < points.cols(); ++component) {
        const Eigen::Index index = points.cols() - 1 - component;
        if (solver.eigenvalues()[index] <= noise)
            break;
        Eigen::VectorXd axis = solver.eigenvectors().col(index);
        if (axis.sum() < 0)
            axis = -axis;
        result.scores.col(component) = centred.lazyProduct(axis);
        result.shares[component] = solver.eigenvalues()[index] / scatter.trace();
    }
    return result;
}

} // namespace evensides
