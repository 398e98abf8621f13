#include "core/solve/search/schedule.h"

#include "core/solve/search/tune.h"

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
        }
    }
    m_softCost = std::max(count > 0 ? sum / count : 0, problem.moveCost / 3);
    for (const Tally& tally : problem.tallies) {
        m_softCost = std::max(m_softCost, tally.pairCost / 2);
        m_tallyCost = std::max(m_tallyCost, tally.outsideCost);
    }
}

Phase Schedule::at(double progress) const {
    if (progress >= polishFrom)
        return {.relativeTemperature = TUNE("TP", 0.01), .scanShare = m_softCost > 0 ? 0.5 : 0.9};

    const double settled = m_softCost > 0 ? TUNE("SETTLE", 0.7) : m_tallyCost > 0 ? 0.06 : 0.01;
    if (progress < settled) {
        const double share = progress / settled;
        const double cost = m_softCost > 0 ? m_softCost : m_tallyCost / 10;
        return {.measure = Measure::Smooth,
                .temperature = cost * geometric(TUNE("S0", 1.2), TUNE("S1", 0.25), share),
                .balanceWeight = m_keepsTeams ? 1 : geometric(TUNE("B0", 0.2), TUNE("B1", 1), share),
                .scanShare = m_softCost > 0 ? TUNE("SS", 0.2) * share : 0};
    }
    const double share = (progress - settled) / (polishFrom - settled);
    return {.measure = share < TUNE("SHARP", 0.3) ? Measure::Smooth : Measure::Sharp,
            .relativeTemperature = m_softCost > 0 ? geometric(TUNE("U0", 0.15), TUNE("U1", 0.03), share)
                                                  : geometric(TUNE("T0", 0.15), TUNE("T1", 0.04), share),
            .scanShare = m_softCost > 0 ? TUNE("SS2", 0.6) : 0.97};
}

} // namespace evensides::solve
