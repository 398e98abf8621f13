#pragma once

#include <Eigen/Core>

#include <span>
#include <vector>

namespace evensides::results {

struct Normal {
    double mean = 0;
    double variance = 1;
};

/// One part of a weighted sum of unknowns.
struct Term {
    int unknown = 0;
    double weight = 0;
};

/// A Kalman filter over many unknowns. Covariances are what lets it share the credit for a win fairly, but they grow
/// with the square of the number of unknowns. So only those that were seen last have a seat in the matrix, and the rest
/// keep just their own mean and variance.
class Beliefs {
public:
    Beliefs(std::vector<Normal> priors, int seats);

    Normal of(int unknown) const;
    /// No unknown may come twice.
    Normal ofSum(std::span<const Term> terms) const;

    void loosen(int unknown, double variance);
    /// Learns that the sum, plus noise of variance 1, came to `value`.
    void observe(std::span<const Term> terms, double value);

private:
    static constexpr int noSeat = -1;

    void seat(std::span<const Term> terms);
    void unseat(int seat);

    /// Out of date for those who have a seat.
    std::vector<Normal> m_alone;
    std::vector<int> m_seatOf;
    /// By seat.
    std::vector<int> m_seated;
    std::vector<long> m_lastSeen;
    Eigen::VectorXd m_means;
    Eigen::MatrixXd m_covariance;
    long m_clock = 0;
};

} // namespace evensides::results
