#include "core/embed/skill_regression.h"

#include <Eigen/Cholesky>

namespace evensides {

SkillRegression::SkillRegression(const RatingTable& table) {
    const Eigen::Index skills = table.scores.cols();
    // Blanks count as the mean here. That shrinks the correlations a little, and keeps the matrix positive.
    Eigen::MatrixXd unit = table.scores;
    for (Eigen::Index k = 0; k < skills; ++k)
        unit.col(k).normalize();
    Eigen::MatrixXd correlation = unit.transpose().lazyProduct(unit);
    // Few ratings per skill call for a stronger pull towards the mean.
    const double ratingsPerSkill = static_cast<double>(table.known.count() + 1) / static_cast<double>(skills + 1);
    correlation.diagonal().setConstant(1.01 + static_cast<double>(skills) / ratingsPerSkill);
    m_precision = correlation.llt().solve(Eigen::MatrixXd::Identity(skills, skills));
}

Eigen::MatrixXd SkillRegression::completed(Eigen::MatrixXd scores, const KnownCells& known) const {
    std::vector<Eigen::Index> blanks;
    for (Eigen::Index row = 0; row < scores.rows(); ++row) {
        blanks.clear();
        for (Eigen::Index k = 0; k < scores.cols(); ++k) {
            if (!known(row, k)) {
                blanks.push_back(k);
                scores(row, k) = 0;
            }
        }
        const Eigen::Index count = std::ssize(blanks);
        if (count == 0 || count == scores.cols())
            continue;
        // The conditional mean of a normal distribution with precision P: x_blank = -P_bb^-1 P_bk x_known.
        Eigen::MatrixXd pull(count, 1);
        for (Eigen::Index b = 0; b < count; ++b)
            pull(b) = -m_precision.row(blanks[b]).dot(scores.row(row));
        const Eigen::MatrixXd block = m_precision(blanks, blanks);
        const Eigen::MatrixXd predicted = block.llt().solve(pull);
        for (Eigen::Index b = 0; b < count; ++b)
            scores(row, blanks[b]) = predicted(b);
    }
    return scores;
}

Eigen::MatrixXd withBlanksFrom(const RatingTable& table, const Eigen::MatrixXd& scores) {
    Eigen::MatrixXd values = table.values;
    for (Eigen::Index k = 0; k < values.cols(); ++k) {
        for (Eigen::Index row = 0; row < values.rows(); ++row) {
            if (!table.known(row, k))
                values(row, k) = table.plausible(k, table.means[k] + table.deviations[k] * scores(row, k));
        }
    }
    return values;
}

Eigen::MatrixXd withPlainEstimates(const RatingTable& table) {
    if (table.known.all())
        return table.values;
    return withBlanksFrom(table, SkillRegression(table).completed(table.scores, table.known));
}

} // namespace evensides
