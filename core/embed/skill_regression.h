#pragma once

#include "core/embed/rating_table.h"

namespace evensides {

/// Ridge regression of any of a player's skills on any others, in standard scores.
class SkillRegression {
public:
    explicit SkillRegression(const RatingTable& table);

    /// The scores with every cell that is not known predicted from the known ones of its row; 0 if there are none.
    Eigen::MatrixXd completed(Eigen::MatrixXd scores, const KnownCells& known) const;

private:
    /// The inverse of the skills' correlations, with the ridge on the diagonal.
    Eigen::MatrixXd m_precision;
};

/// The table's values with each blank taken from `scores`, and kept plausible.
Eigen::MatrixXd withBlanksFrom(const RatingTable& table, const Eigen::MatrixXd& scores);

/// The table's values with each blank estimated from the player's other skills, or else as the column's mean.
Eigen::MatrixXd withPlainEstimates(const RatingTable& table);

} // namespace evensides
