#pragma once

#include "core/solve/model/evaluator.h"
#include "core/solve/search/principal_axes.h"
#include "core/support/random.h"

namespace evensides::solve {

/// Units of one team that a trade moves as one: a player without friends there, a group of friends, or a part of one.
struct Piece {
    /// Of their coordinates on the principal axes.
    std::array<float, 16> sum{};
    int players = 0;
    /// Of the requests that are refused if it leaves.
    float cost = 0;
    /// Adds up to the same for pieces that hold the same number of keepers, stars and so on.
    std::uint32_t signature = 0;
    int firstUnit = 0;
    int endUnit = 0;
};

/// Cuts teams into pieces at random. Whole groups of friends move for free, but are too coarse to level the skills
/// well, so a group often gives up a loosely attached part instead, and the rest of it stays.
class PieceCutter {
public:
    explicit PieceCutter(const PrincipalAxes& axes) : m_axes(&axes) {}

    /// Forgets all pieces, and decides afresh which tallies the signatures stand for.
    void restart(const Problem& problem, Random& random);
    /// Up to `mostPieces` of up to `mostPlayers` each, with no unit in two. Valid until the next cut.
    std::span<const Piece> cut(const Evaluator& state, TeamIndex team, int mostPlayers, int mostPieces, Random& random);
    /// Of the team's pieces, those whose bits are set.
    void addUnits(TeamIndex team, std::uint32_t bits, UnitList& list) const;

private:
    void cutAround(const Evaluator& state, UnitIndex unit, int mostPlayers, Random& random);
    void add(const Problem& problem, const UnitList& units, double cost);

    const PrincipalAxes* m_axes;
    std::vector<std::uint32_t> m_tallySignatures;
    std::vector<Piece> m_pieces;
    std::vector<int> m_teamStarts;
    /// The units of all pieces.
    std::vector<UnitIndex> m_units;
    std::vector<UnitIndex> m_order;
    std::vector<char> m_taken;
};

} // namespace evensides::solve
