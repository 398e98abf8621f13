#pragma once

#include "core/solve/model/evaluator.h"
#include "core/solve/search/principal_axes.h"
#include "core/support/random.h"

namespace evensides::solve {

/// For every team, its subsets of one head count as points: the subset's sum less half the team's deviation.
/// Subsets are made of whole groups of friends, so trading two of them takes no granted request away.
class SubsetCloud {
public:
    struct Subset {
        TeamIndex team = 0;
        /// One bit for each of the team's pieces.
        std::uint32_t pieces = 0;
        /// Equal for subsets with the same number of keepers, stars and so on.
        std::uint32_t signature = 0;
    };

    explicit SubsetCloud(const PrincipalAxes& axes) : m_axes(&axes), m_stride(axes.count() <= 8 ? 8 : 16) {}

    /// Takes a random part of a team's subsets where it has more than `mostPerTeam`.
    void fill(const Evaluator& state, int headCount, int mostPerTeam, Random& random);

    int size() const { return m_size; }
    const Subset& subset(int point) const { return m_subsets[point]; }
    const float* coordinates(int point) const { return m_coordinates.data() + point * m_stride; }
    const float* deviationOf(TeamIndex team) const { return m_deviations.data() + team * m_stride; }
    void addUnits(const Subset& subset, UnitList& list) const;

private:
    static constexpr int mostPieces = 32;
    using Sum = std::array<float, 16>;
    struct Piece {
        Sum sum{};
        int players = 0;
        std::uint32_t signature = 0;
        /// Of this and all later pieces.
        int playersFromHere = 0;
    };

    void drawSignatures(const Problem& problem, Random& random);
    void cutIntoPieces(const Evaluator& state, TeamIndex team, int headCount, int most, Random& random);
    template <std::size_t Stride>
    void enumerate(int nextPiece, int missing, const std::array<float, Stride>& sum, Subset subset);

    const PrincipalAxes* m_axes;
    std::size_t m_stride;
    int m_size = 0;
    int m_teamEnd = 0;
    std::vector<Subset> m_subsets;
    std::vector<float> m_coordinates;
    std::vector<float> m_deviations;
    std::vector<std::uint32_t> m_tallySignatures;
    std::vector<Piece> m_pieces;
    /// The units of all pieces, where each piece starts in them, and where each team's pieces start.
    std::vector<UnitIndex> m_units;
    std::vector<int> m_pieceStarts;
    std::vector<int> m_teamStarts;
    std::vector<UnitIndex> m_order;
    std::vector<char> m_taken;
};

/// n choose k, as a floating-point number.
double combinations(int n, int k);

} // namespace evensides::solve
