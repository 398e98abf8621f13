#pragma once

#include "core/embed/common_scale.h"

#include <Eigen/Core>

#include <optional>
#include <vector>

namespace evensides {

/// Today's players in roster order, which is that of their ids: the rows of a table, a graph and a profile.
std::vector<PlayerId> playingIn(const Roster& roster);
/// The player's position in such a list.
std::optional<int> rowAmong(const std::vector<PlayerId>& players, PlayerId player);

/// True for each cell that holds a rating.
using KnownCells = Eigen::Array<bool, Eigen::Dynamic, Eigen::Dynamic>;

/// Today's ratings on the common scale: a row per player in roster order, a column per skill.
struct RatingTable {
    explicit RatingTable(const Roster& roster);

    /// Keeps an estimate within the ratings that were given in its skill.
    double plausible(Eigen::Index skill, double value) const;

    CommonScale scale;
    std::vector<PlayerId> players;
    /// Each column's position among the roster's skills. They are sorted by their ratings, so that the order of a
    /// spreadsheet's columns has no say in any sum, estimate or first weight, and so none in the teams.
    std::vector<qsizetype> skills;
    /// A blank holds its column's mean, or the middle of the scale in a column without ratings.
    Eigen::MatrixXd values;
    KnownCells known;
    /// Per skill, over the ratings that were given. A constant skill has a deviation of exactly 0.
    Eigen::RowVectorXd means, deviations, lowest, highest;
    /// (value - mean) / deviation; 0 for a blank and in a constant skill.
    Eigen::MatrixXd scores;
};

} // namespace evensides
