#pragma once

#include <Eigen/Core>

namespace evensides {

struct PrincipalComponents {
    /// A row per point and a column per component, centred. A component that the data lacks is all 0.
    Eigen::MatrixXd scores;
    /// The share of the variance that each component holds.
    Eigen::VectorXd shares;
};

/// Of the rows of `points`. Each axis points the way in which its loadings sum to a non-negative number.
PrincipalComponents principalComponents(const Eigen::MatrixXd& points, int count);

} // namespace evensides
