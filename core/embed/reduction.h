#pragma once

#include "core/embed/profile.h"

#include <Eigen/Core>

namespace evensides {

/// One weight per skill, summing to 1. Weights that are all 0 count as equal.
std::vector<double> normalisedWeights(const Roster& roster, const Settings& settings);

/// One strength per row of `vectors`. `code` is the trained autoencoder's bottleneck for these rows; without it that
/// reduction falls back to the first principal component, which is what a linear autoencoder learns.
PlayerValues reduce(Reduction reduction, const Eigen::MatrixXd& vectors, const std::vector<double>& weights,
                    const Eigen::VectorXd& code = {});

} // namespace evensides
