#include "core/solve/search/schedule.h"

#include <algorithm>
#include <cmath>

namespace evensides::solve {
namespace {

double geometric(double from, double to, double share) {
    return from * std::pow(to / from, std::clamp(share, 0.0, 1.0));
}

} // namespace

Schedule::Schedule(const Problem& problem) : m_keepsTeams(problem.moveCost > 0) {
    double sum = 0;
    int count = 0;
    for (const Unit& unit : problem.units) {
        for (const Bond& bond : unit.bonds) {
            if (bond.isRequest || bond.pull < 0) {
                sum += std::abs(bond.pull);
                ++count;
            }
            m_tradesFriends = m_tradesFriends || (bond.isRequest && !m_keepsTeams);
        }
    }
    m_softCost = std::max(count > 0 ? sum / count : 0, problem.moveCost / 3);
    for (const Tally& tally : problem.tallies) {
        m_softCost = std::max(m_softCost, tally.pairCost / 2);
        m_softCost = std::max(m_softCost, tally.gatherCost * 2);
        m_tallyCost = std::max(m_tallyCost, tally.outsideCost);
    }
    if (!m_keepsTeams) {
        m_dearestPlace = std::max(problem.clashCost, problem.wishCost);
        m_cheapestPlace = std::min(problem.clashCost, problem.wishCost);
        m_cheapestPlace = m_cheapestPlace > 0 ? m_cheapestPlace : m_dearestPlace;
    }
}

Phase Schedule::at(double progress) const {
    if (m_dearestPlace == 0 || progress >= polishFrom)
        return balancing(progress);
    // Times and wishes outweigh the rest, so they freeze first. Scans know nothing of them, and get less of the work.
    constexpr double placed = 0.4;
    Phase phase = balancing(std::max(0.0, progress - placed) / (polishFrom - placed) * polishFrom);
    phase.scanShare = std::min(phase.scanShare, 0.4);
    if (progress < placed) {
        phase.temperature =
            std::max(phase.temperature, geometric(0.35 * m_dearestPlace, 0.09 * m_cheapestPlace, progress / placed));
        phase.balanceWeight = 0.3;
        phase.scanShare = 0;
    }
    return phase;
}

// The numbers were tuned on leagues of 50 to 1,200 players.
Phase Schedule::balancing(double progress) const {
    const bool social = m_softCost > 0;
    if (progress >= polishFrom)
        return {.relativeTemperature = 0.01, .scanShare = social ? 0.4 : 0.9};

    // First friends and tiers settle, with little regard for balance, which is easy to restore.
    const double settled = social ? 0.65 : m_tallyCost > 0 ? 0.06 : 0.01;
    if (progress < settled) {
        const double share = progress / settled;
        return {.measure = Measure::Smooth,
                .temperature = (social ? m_softCost : m_tallyCost / 12) * geometric(m_keepsTeams ? 1.5 : 5, 1, share),
                .balanceWeight = m_keepsTeams ? 1 : geometric(0.4, 1, share),
                .scanShare = m_tradesFriends ? 0.2 + 0.4 * share : (social ? 0.1 * share : 0)};
    }
    const double share = (progress - settled) / (polishFrom - settled);
    return {.measure = share < 0.25 ? Measure::Smooth : Measure::Sharp,
            .temperature = m_softCost * geometric(1, 0.3, share),
            .relativeTemperature = social ? geometric(0.38, 0.08, share) : geometric(0.22, 0.045, share),
            .scanShare = m_tradesFriends ? 0.7 : (social ? 0.35 : 0.97)};
}

} // namespace evensides::solve
