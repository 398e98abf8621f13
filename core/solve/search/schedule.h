#pragma once

#include "core/solve/model/imbalance.h"

namespace evensides::solve {

/// How an annealer works at one moment.
struct Phase {
    Measure measure = Measure::Exact;
    /// A move that costs c is taken with probability exp(-c / T), where T is `temperature` or `relativeTemperature`
    /// times the imbalance per team, whichever is more. The first suits soft costs; the second follows the imbalance as
    /// it shrinks.
    double temperature = 0;
    double relativeTemperature = 0;
    /// Below 1 while friends are still finding each other.
    double balanceWeight = 1;
    /// Of the work; the rest goes to random swaps.
    double scanShare = 0.5;
};

/// With many teams there are often enough trades of whole groups of friends to level them all. `Cool` tries that: it
/// lets friends settle before balance counts for much, and so parts next to none of them. `Levelling` goes on from
/// there.
enum class Temper { Usual, Cool, Levelling };

/// Whether a cool run has a chance: there are many teams, and nearly all groups of friends fit into half of one.
bool groupsMayStayWhole(const Problem& problem);

/// The phases of a run from start (0) to end (1).
class Schedule {
public:
    explicit Schedule(const Problem& problem, Temper temper = Temper::Usual);

    Phase at(double progress) const;
    /// From here on the search only polishes.
    static constexpr double polishFrom = 0.95;

private:
    Phase balancing(double progress) const;
    Phase amongFriends(double progress) const;

    /// The dearer and the cheaper of a clash and a rank of a wish; 0 without times and wishes, or if teams are kept.
    double m_dearestPlace = 0;
    double m_cheapestPlace = 0;
    /// What a typical request or repeated pair costs; 0 if only balance and tiers count.
    double m_softCost = 0;
    double m_tallyCost = 0;
    bool m_keepsTeams = false;
    Temper m_temper;
    /// From 0 at 10 teams to 1 at 1,000.
    double m_largeness;
    /// Scans settle requests too. They know nothing of friction, homes and repeated pairs.
    bool m_tradesFriends = false;
};

} // namespace evensides::solve
