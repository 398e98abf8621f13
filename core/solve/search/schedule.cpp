#include "core/solve/search/schedule.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace evensides::solve {
namespace {

double geometric(double from, double to, double share) {
    return from * std::pow(to / from, std::clamp(share, 0.0, 1.0));
}

/// The course of a run with requests: its values at the start, when friends have settled, and when polishing begins.
struct Course {
    double settledAt;
    /// In typical requests.
    std::array<double, 3> temperature;
    std::array<double, 2> balanceWeight;
    std::array<double, 3> scanShare;
    /// From when friends have settled.
    std::array<double, 2> relativeTemperature;
    /// As a share of that second part.
    double sharpFrom;
    /// Above 1, balance takes its full weight late.
    double lateness = 1;
};

// Fitted to the objective reached in equal time. A large league has little work for each player, so friends must
// settle quickly, and its scans have so many trades to choose from that balance is easy to restore.
constexpr Course tenTeams{0.5, {4, 0.85, 0.3}, {0.4, 1}, {0.45, 0.7, 0.78}, {0.33, 0.1}, 0.25};
constexpr Course thousandTeams{0.35, {2, 0.6, 0.15}, {0.05, 0.8}, {0.05, 0.65, 0.5}, {0.15, 0.07}, 0.1};
constexpr Course cool{0.25, {1.5, 0.3, 0.1}, {0.02, 0.05}, {0.04, 0.74, 0.78}, {0.015, 0.1}, 0.6, 3};
constexpr Course levelling{0.02, {0.2, 0.2, 0.1}, {0.1, 0.1}, {0.8, 0.8, 0.85}, {0.025, 0.06}, 0.4, 1.5};

Course between(Course course, const Course& large, double share) {
    const auto blend = [share](auto& values, const auto& others) {
        for (std::size_t at = 0; at < values.size(); ++at)
            values[at] = geometric(values[at], others[at], share);
    };
    blend(course.temperature, large.temperature);
    blend(course.balanceWeight, large.balanceWeight);
    blend(course.scanShare, large.scanShare);
    blend(course.relativeTemperature, large.relativeTemperature);
    course.settledAt = geometric(course.settledAt, large.settledAt, share);
    course.sharpFrom = geometric(course.sharpFrom, large.sharpFrom, share);
    return course;
}

} // namespace

bool groupsMayStayWhole(const Problem& problem) {
    constexpr int fewestTeams = 40;
    if (problem.friends.isEmpty() || problem.teamCount() < fewestTeams || problem.moveCost > 0)
        return false;
    std::vector<char> seen(problem.units.size());
    int inLargeGroups = 0;
    for (UnitIndex first = 0; first < problem.unitCount(); ++first) {
        int players = 0;
        for (std::vector<UnitIndex> open{first}; !open.empty();) {
            const UnitIndex unit = open.back();
            open.pop_back();
            if (std::exchange(seen[unit], 1) == 0) {
                players += problem.units[unit].size;
                std::ranges::copy(problem.friends.friendsOf(unit), std::back_inserter(open));
            }
        }
        inLargeGroups += 2 * players > problem.playerCount() / problem.teamCount() + 1 ? players : 0;
    }
    return inLargeGroups * 10 <= problem.playerCount();
}

Schedule::Schedule(const Problem& problem, Temper temper)
    : m_keepsTeams(problem.moveCost > 0), m_temper(temper), m_largeness(std::log10(problem.teamCount() / 10.0) / 2) {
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

    if (m_tradesFriends)
        return amongFriends(progress);

    // First frictions, repeats and tiers settle, with little regard for balance, which is easy to restore.
    const double settled = social ? 0.65 : m_tallyCost > 0 ? 0.06 : 0.01;
    if (progress < settled) {
        const double share = progress / settled;
        return {.measure = Measure::Smooth,
                .temperature = (social ? m_softCost : m_tallyCost / 12) * geometric(m_keepsTeams ? 1.5 : 5, 1, share),
                .balanceWeight = m_keepsTeams ? 1 : geometric(0.4, 1, share),
                .scanShare = social ? 0.1 * share : 0};
    }
    const double share = (progress - settled) / (polishFrom - settled);
    return {.measure = share < 0.25 ? Measure::Smooth : Measure::Sharp,
            .temperature = m_softCost * geometric(1, 0.3, share),
            .relativeTemperature = social ? geometric(0.38, 0.08, share) : geometric(0.22, 0.045, share),
            .scanShare = social ? 0.35 : 0.97};
}

Phase Schedule::amongFriends(double progress) const {
    const Course course = m_temper == Temper::Cool        ? cool
                          : m_temper == Temper::Levelling ? levelling
                                                          : between(tenTeams, thousandTeams, m_largeness);
    const auto& [settledAt, temperature, balanceWeight, scanShare, relativeTemperature, sharpFrom, lateness] = course;
    if (progress < settledAt) {
        const double share = progress / settledAt;
        return {.measure = Measure::Smooth,
                .temperature = m_softCost * geometric(temperature[0], temperature[1], share),
                .balanceWeight = geometric(balanceWeight[0], balanceWeight[1], share),
                .scanShare = std::lerp(scanShare[0], scanShare[1], share)};
    }
    const double share = (progress - settledAt) / (polishFrom - settledAt);
    return {.measure = share < sharpFrom ? Measure::Smooth : Measure::Sharp,
            .temperature = m_softCost * geometric(temperature[1], temperature[2], share),
            .relativeTemperature = geometric(relativeTemperature[0], relativeTemperature[1], share),
            .balanceWeight = geometric(balanceWeight[1], 1, std::pow(share, lateness)),
            .scanShare = scanShare[2]};
}

} // namespace evensides::solve
