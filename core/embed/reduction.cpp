#include "core/embed/reduction.h"

#include "core/embed/principal_components.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace evensides {
namespace {

/// Term by term, so that equal rows get equal sums to the last bit.
Eigen::VectorXd weightedSums(const Eigen::MatrixXd& vectors, const std::vector<double>& weights) {
    Eigen::VectorXd sums = Eigen::VectorXd::Zero(vectors.rows());
    for (Eigen::Index k = 0; k < vectors.cols(); ++k)
        sums += weights[k] * vectors.col(k);
    return sums;
}

/// A code has no sign or unit of its own: turn it to rise with the mean, and stretch it over the mean's range.
Eigen::VectorXd onRangeOf(const Eigen::VectorXd& mean, Eigen::VectorXd code) {
    if ((code.array() - code.mean()).matrix().dot(mean) < 0)
        code = -code;
    const double span = code.maxCoeff() - code.minCoeff();
    if (!(span > 0))
        return mean;
    return (code.array() - code.minCoeff()) / span * (mean.maxCoeff() - mean.minCoeff()) + mean.minCoeff();
}

Eigen::VectorXd firstComponent(Eigen::MatrixXd vectors, const std::vector<double>& weights) {
    for (Eigen::Index k = 0; k < vectors.cols(); ++k)
        vectors.col(k) *= std::sqrt(weights[k]);
    return principalComponents(vectors, 1).scores;
}

Eigen::VectorXd reduced(Reduction reduction, const Eigen::MatrixXd& vectors, const std::vector<double>& weights,
                        const Eigen::VectorXd& code) {
    switch (reduction) {
    case Reduction::Mean:
        break;
    case Reduction::L2:
        return weightedSums(vectors.cwiseAbs2(), std::vector(weights.size(), 1.0)).cwiseSqrt();
    case Reduction::WeightedL2:
        return weightedSums(vectors.cwiseAbs2(), weights).cwiseSqrt();
    case Reduction::Pca:
    case Reduction::Autoencoder:
        const bool trained = reduction == Reduction::Autoencoder && code.size() == vectors.rows();
        return onRangeOf(weightedSums(vectors, weights), trained ? code : firstComponent(vectors, weights));
    }
    return weightedSums(vectors, weights);
}

} // namespace

std::vector<double> normalisedWeights(const Roster& roster, const Settings& settings) {
    std::vector<double> weights;
    for (const Skill& skill : roster.skills)
        weights.push_back(std::max(0.0, settings.weightOf(skill.id)));
    // Summed in an order of their own, so that the order of the skills does not touch the last bit.
    std::vector<double> ascending = weights;
    std::ranges::sort(ascending);
    const double sum = std::accumulate(ascending.begin(), ascending.end(), 0.0);
    for (double& weight : weights)
        weight = sum > 0 && std::isfinite(sum) ? weight / sum : 1.0 / static_cast<double>(weights.size());
    return weights;
}

PlayerValues reduce(Reduction reduction, const Eigen::MatrixXd& vectors, const std::vector<double>& weights,
                    const Eigen::VectorXd& code) {
    if (vectors.rows() == 0)
        return {};
    const Eigen::VectorXd strengths = reduced(reduction, vectors, weights, code);
    return {strengths.data(), strengths.data() + strengths.size()};
}

} // namespace evensides
