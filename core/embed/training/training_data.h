#pragma once

#include "core/embed/rating_table.h"
#include "core/embed/training/friend_graph.h"
#include "core/roster/settings.h"

namespace evensides {

/// Laid out as the network module expects.
using RowMatrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

inline network::Values cellsOf(const RowMatrix& matrix) {
    return {matrix.data(), static_cast<std::size_t>(matrix.size())};
}

/// What the graph network sees of a roster.
struct TrainingData {
    TrainingData(const Roster& roster, const Settings& settings);

    int rows() const { return graph.rows(); }
    int skills() const { return static_cast<int>(scores.cols()); }
    /// The given columns, followed by the categories.
    RowMatrix featuresWith(const RowMatrix& columns) const;
    /// Keeps references to the features and to this.
    network::Input inputOf(const RowMatrix& features) const { return {rows(), cellsOf(features), &adjacency}; }
    /// Two layers with a ReLU between them.
    std::vector<network::Layer> layers(int inputs, int hidden, int outputs) const;

    RatingTable table;
    /// Standard scores, with plain estimates for blanks.
    RowMatrix scores;
    /// A centred indicator for each of the commoner values of the feature columns.
    RowMatrix categories;
    FriendGraph graph;
    network::Pairs adjacency;
    network::Propagation propagation;
};

} // namespace evensides
