#include "core/results/beliefs.h"

#include <algorithm>
#include <cmath>

namespace evensides::results {

Beliefs::Beliefs(std::vector<Normal> priors, int seats)
    : m_alone(std::move(priors)), m_seatOf(m_alone.size(), noSeat),
      m_means(Eigen::VectorXd::Zero(std::min<Eigen::Index>(seats, std::ssize(m_alone)))),
      m_covariance(Eigen::MatrixXd::Zero(m_means.size(), m_means.size())) {}

Normal Beliefs::of(int unknown) const {
    const int place = m_seatOf[unknown];
    return place == noSeat ? m_alone[unknown] : Normal{m_means[place], m_covariance(place, place)};
}

Normal Beliefs::ofSum(std::span<const Term> terms) const {
    Normal sum{0, 0};
    std::vector<Term> bySeat;
    for (const auto& [unknown, weight] : terms) {
        const Normal own = of(unknown);
        sum.mean += weight * own.mean;
        sum.variance += weight * weight * own.variance;
        if (const int place = m_seatOf[unknown]; place != noSeat) {
            for (const auto& [otherPlace, otherWeight] : bySeat)
                sum.variance += 2 * weight * otherWeight * m_covariance(otherPlace, place);
            bySeat.push_back({place, weight});
        }
    }
    return sum;
}

void Beliefs::loosen(int unknown, double variance) {
    const int place = m_seatOf[unknown];
    (place == noSeat ? m_alone[unknown].variance : m_covariance(place, place)) += variance;
}

void Beliefs::observe(std::span<const Term> terms, double value) {
    seat(terms);
    const Normal expected = ofSum(terms);
    const double variance = expected.variance + 1;
    const double surprise = (value - expected.mean) / variance;
    Eigen::VectorXd shared = Eigen::VectorXd::Zero(m_means.size());
    for (const auto& [unknown, weight] : terms) {
        if (const int place = m_seatOf[unknown]; place != noSeat) {
            shared += weight * m_covariance.col(place);
        } else {
            Normal& own = m_alone[unknown];
            const double share = weight * own.variance;
            own = {own.mean + share * surprise, own.variance - share * share / variance};
        }
    }
    m_means += surprise * shared;
    shared /= std::sqrt(variance);
    for (Eigen::Index place = 0; place < shared.size(); ++place) {
        if (shared[place] != 0)
            m_covariance.col(place) -= shared[place] * shared;
    }
}

/// Where a game has more players than there are seats, the last of them stay without.
void Beliefs::seat(std::span<const Term> terms) {
    ++m_clock;
    for (const Term& term : terms) {
        if (const int place = m_seatOf[term.unknown]; place != noSeat)
            m_lastSeen[place] = m_clock;
    }
    for (const Term& term : terms) {
        if (m_seatOf[term.unknown] != noSeat)
            continue;
        auto place = static_cast<int>(m_seated.size());
        if (place < m_means.size()) {
            m_seated.emplace_back();
            m_lastSeen.emplace_back();
        } else {
            place = static_cast<int>(std::ranges::min_element(m_lastSeen) - m_lastSeen.begin());
            if (m_lastSeen[place] == m_clock)
                return;
            unseat(place);
        }
        m_seatOf[term.unknown] = place;
        m_seated[place] = term.unknown;
        m_lastSeen[place] = m_clock;
        m_means[place] = m_alone[term.unknown].mean;
        m_covariance(place, place) = m_alone[term.unknown].variance;
    }
}

void Beliefs::unseat(int seat) {
    const int unknown = m_seated[seat];
    m_alone[unknown] = of(unknown);
    m_seatOf[unknown] = noSeat;
    m_covariance.row(seat).setZero();
    m_covariance.col(seat).setZero();
}

} // namespace evensides::results
