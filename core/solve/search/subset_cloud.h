#pragma once

#include "core/solve/search/pieces.h"

namespace evensides::solve {

/// For every team, its subsets of one head count as points: the subset's sum less half the team's deviation.
/// Subsets are made of `Piece`s, so trading two of them takes few granted requests away, or none.
class SubsetCloud {
public:
    struct Subset {
        TeamIndex team = 0;
        /// One bit for each of the team's pieces.
        std::uint32_t pieces = 0;
        /// The sum of the pieces' signatures.
        std::uint32_t signature = 0;
        /// The sum of their costs.
        float cost = 0;
    };

    explicit SubsetCloud(const PrincipalAxes& axes)
        : m_axes(&axes), m_cutter(axes), m_stride(axes.count() <= 8 ? 8 : 16) {}

    /// Takes a random part of a team's subsets where it has more than `mostPerTeam`.
    void fill(const Evaluator& state, int headCount, int mostPerTeam, Random& random);

    int size() const { return m_size; }
    const Subset& subset(int point) const { return m_subsets[point]; }
    const float* coordinates(int point) const { return m_coordinates.data() + point * m_stride; }
    const float* deviationOf(TeamIndex team) const { return m_deviations.data() + team * m_stride; }
    void addUnits(const Subset& subset, UnitList& list) const;

private:
    static constexpr int mostPieces = 32;

    template <std::size_t Stride>
    void enumerate(int nextPiece, int missing, const std::array<float, Stride>& sum, Subset subset);

    const PrincipalAxes* m_axes;
    PieceCutter m_cutter;
    std::size_t m_stride;
    int m_size = 0;
    int m_teamEnd = 0;
    std::vector<Subset> m_subsets;
    std::vector<float> m_coordinates;
    std::vector<float> m_deviations;
    /// The team that is being enumerated: its pieces, and for each the players in it and all later ones.
    std::span<const Piece> m_pieces;
    std::array<int, mostPieces> m_playersFrom{};
};

/// n choose k, as a floating-point number.
double combinations(int n, int k);

} // namespace evensides::solve
