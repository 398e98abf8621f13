#pragma once

#include "core/roster/settings.h"
#include "core/solve/model/friend_table.h"

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace evensides::solve {

/// Positions in `Problem::units` and `Problem::teams`.
using UnitIndex = int;
using TeamIndex = int;
constexpr TeamIndex nowhere = -1;
/// Each unit's team.
using Assignment = std::vector<TeamIndex>;

/// How far teams are from legal: `onePlayerOff` for each player too many or too few, and a sixteenth of that for
/// each standard deviation of strength, which is easier to mend. Whole, so that sums are exact.
using Violation = std::int64_t;
constexpr Violation onePlayerOff = 4096;

constexpr double infinity = std::numeric_limits<double>::infinity();

/// A set of players whose number on each team matters: keepers, stars, players who must stay apart.
struct Tally {
    int population = 0;
    int minimum = 0;
    int maximum = 0;
    bool hard = false;
    /// Per player outside the bounds, and per pair of them on one team.
    double outsideCost = 0;
    double pairCost = 0;
    /// A hard tally also forbids a count of exactly one.
    bool neverOne = false;
    /// Each of them pays `gatherCost` for every one by which their team has fewer than `gatherTo`.
    int gatherTo = 0;
    double gatherCost = 0;

    int outside(int count) const { return std::max(0, minimum - count) + std::max(0, count - maximum); }
    double cost(int count) const {
        const double convex = outsideCost * outside(count) + pairCost * count * (count - 1) / 2;
        return gatherTo > count ? convex + gatherCost * count * (gatherTo - count) : convex;
    }
    Violation violation(int count) const {
        return hard ? onePlayerOff * (outside(count) + (neverOne && count == 1 ? 1 : 0)) : 0;
    }
};

struct TallyShare {
    int tally = 0;
    int count = 0;
    auto operator<=>(const TallyShare&) const = default; // NOLINT(modernize-use-nullptr): see Id
};

/// One end of a link between two units; the other unit holds the same bond.
struct Bond {
    UnitIndex other = 0;
    /// Paid when the two are split; if negative, its opposite is paid when they are together.
    double pull = 0;
    bool isRequest = false;
    /// Who would be lonely without it, in `Problem::askers`; negative for nobody.
    int asker = -1;
};

/// A player with requests, who pays `lonelyCost` when none is granted.
struct Asker {
    UnitIndex unit = 0;
    std::vector<UnitIndex> wishes;
    double lonelyCost = 0;
};

/// What the solver moves: a player, or players who must stay together.
struct Unit {
    /// Rows of the profile.
    std::vector<int> players;
    int size = 0;
    double strength = 0;
    bool restricted = false;
    /// Sorted; counts only if `restricted`.
    std::vector<TeamIndex> allowed;
    /// The earlier team of each player who has one; each who ends up elsewhere pays `Problem::moveCost`.
    std::vector<TeamIndex> homes;
    std::vector<TallyShare> tallies;
    std::vector<Bond> bonds;
    /// Per team, what its players' wishes cost there; empty if they have none.
    std::vector<double> teamCosts;
    /// The teams that they wish for.
    std::vector<TeamIndex> wished;
    /// Per time, how many of its players cannot make it; empty if all can make all.
    std::vector<int> misses;

    bool mayJoin(TeamIndex team) const;
    double costOn(TeamIndex team) const { return teamCosts.empty() ? 0 : teamCosts[team]; }
    bool isFixed() const { return restricted && allowed.size() <= 1; }
};

struct TeamLimits {
    SizeRange size;
    double leastStrength = -infinity;
    double mostStrength = infinity;
    /// Negative if the team takes whichever time suits it best.
    int time = -1;
    bool operator==(const TeamLimits&) const = default;
};

/// imbalance(column) = sum * sum_j |D_j| + high * max_j D_j + low * max_j (-D_j)
struct ImbalanceShape {
    double sum = 0;
    double high = 0;
    double low = 0;
};

/// A team-forming task as plain numbers. In a column, a team deviates by D = (sum of its units' values) - its target.
/// The objective is the imbalance of every column plus the soft costs, none of which is negative.
struct Problem {
    std::vector<Unit> units;
    std::vector<UnitIndex> unitOfPlayer;
    std::vector<TeamLimits> teams;
    std::vector<Tally> tallies;
    std::vector<Asker> askers;
    /// Follows from the bonds and the askers.
    FriendTable friends;

    /// Per column and player, already multiplied by the column's weight.
    std::vector<std::vector<double>> columns;
    /// The same, summed per unit: `columnCount()` values for each.
    std::vector<double> unitValues;
    /// Per team and column. Over the teams they add up to the column's sum.
    std::vector<std::vector<double>> targets;
    ImbalanceShape shape;
    /// The imbalance of teams that are all off by one standard deviation of a player: the yardstick for soft costs.
    double scale = 1;
    double moveCost = 0;
    /// A rule: at most so many players are away from their homes.
    int mostAway = std::numeric_limits<int>::max();
    /// The times that teams can have. Only the first `timeChoices` are open to a team that may choose.
    int timeCount = 0;
    int timeChoices = 0;
    /// Per player who cannot make their team's time.
    double clashCost = 0;
    /// What the step from a first wish to a second costs.
    double wishCost = 0;
    /// Soft costs that no assignment avoids.
    double fixedCost = 0;
    /// The standard deviation of strength, or 1 if there is none.
    double strengthStep = 1;

    int unitCount() const { return static_cast<int>(units.size()); }
    int playerCount() const { return static_cast<int>(unitOfPlayer.size()); }
    int teamCount() const { return static_cast<int>(teams.size()); }
    int columnCount() const { return static_cast<int>(columns.size()); }
    /// What the weights of soft costs are multiples of.
    double softUnit() const { return scale / teamCount(); }
    std::span<const double> valuesOf(UnitIndex unit) const {
        return {unitValues.data() + static_cast<std::size_t>(unit) * columns.size(), columns.size()};
    }

    /// The unit's players who are not at home on this team.
    int awayCount(UnitIndex unit, TeamIndex team) const;
    bool limitsMoves() const { return mostAway < playerCount(); }
    Violation awayViolation(int away) const { return away > mostAway ? onePlayerOff * (away - mostAway) : 0; }
    /// One choice of sizes that adds up, the larger ones first.
    std::vector<int> plannedSizes() const;
    Violation limitViolation(TeamIndex team, int size, double strength) const;
    /// Of a team whose players have these misses, one count for each time.
    int clashesOf(TeamIndex team, std::span<const int> misses) const;
    bool hasBonds() const;
    bool hasStrengthLimits() const;
    /// Counts these players on every team from now on.
    void addTally(const std::vector<int>& players, Tally tally);
    /// Gives both players' units the bond; its `other` is filled in.
    void addBond(int firstPlayer, int secondPlayer, Bond bond);
    /// The teams, grouped where no rule and no cost tells them apart.
    std::vector<std::vector<TeamIndex>> teamClasses() const;
};

} // namespace evensides::solve
