#pragma once

#include "core/embed/training/learner.h"

namespace evensides {

/// Every player's standard scores as predicted from everyone else: by a network that neither sees the player's ratings
/// nor was trained to predict them. Empty if the workshop's signal came too early.
Eigen::MatrixXd predictFromFriends(Workshop& workshop, const TrainingData& data);

/// The table's values, with the plain estimates for blanks corrected by these predictions in each skill where that
/// does clearly better on the ratings that were given. Empty where it does in none.
Eigen::MatrixXd withNetworkEstimates(const RatingTable& table, const Eigen::MatrixXd& predictions, double evidence);

} // namespace evensides
