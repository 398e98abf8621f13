#pragma once

#include "core/embed/profile.h"
#include "core/embed/training/friend_graph.h"
#include "core/embed/training/recipe.h"

#include <Eigen/Core>

namespace evensides {

/// The closest pairs who share a friend, a few for each player. Pairs with a link of their own are left out: a request
/// has its own reward, and friction should get none.
std::vector<Circle> findCircles(const FriendGraph& graph, const Eigen::MatrixXd& linkChannels, const Recipe& recipe);

} // namespace evensides
