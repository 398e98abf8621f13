#include "core/solve/search/subset_cloud.h"

#include <cstring>

namespace evensides::solve {

double combinations(int n, int k) {
    double count = 1;
    for (int i = 0; i < k; ++i)
        count = count * std::max(0, n - i) / (i + 1);
    return count;
}

template <std::size_t Stride>
void SubsetCloud::enumerate(int nextPiece, int missing, const std::array<float, Stride>& sum, Subset subset) {
    const int pieceCount = static_cast<int>(m_pieces.size());
    for (int index = nextPiece; index < pieceCount && m_size < m_teamEnd; ++index) {
        const Piece& piece = m_pieces[index];
        if (m_playersFrom[index] < missing)
            return;
        if (piece.players > missing)
            continue;
        std::array<float, Stride> grown;
        for (std::size_t axis = 0; axis < Stride; ++axis)
            grown[axis] = sum[axis] + piece.sum[axis];
        const Subset larger{subset.team, subset.pieces | (1U << index), subset.signature + piece.signature,
                            subset.cost + piece.cost};
        if (piece.players < missing) {
            enumerate(index + 1, missing - piece.players, grown, larger);
            continue;
        }
        std::memcpy(m_coordinates.data() + m_size * Stride, grown.data(), sizeof grown);
        m_subsets[m_size++] = larger;
    }
}

void SubsetCloud::fill(const Evaluator& state, int headCount, int mostPerTeam, Random& random) {
    const Problem& problem = state.problem();
    m_cutter.restart(problem, random);
    m_size = 0;
    m_deviations.assign(problem.teams.size() * m_stride, 0);
    int pieces = mostPieces;
    while (pieces > 2 * headCount && combinations(pieces - 1, headCount) >= mostPerTeam)
        --pieces;

    for (TeamIndex team = 0; team < problem.teamCount(); ++team) {
        m_pieces = m_cutter.cut(state, team, headCount, pieces, random);
        for (int index = static_cast<int>(m_pieces.size()), players = 0; index-- > 0;)
            m_playersFrom[index] = players += m_pieces[index].players;
        m_teamEnd = m_size + mostPerTeam;
        if (std::ssize(m_subsets) < m_teamEnd) {
            m_subsets.resize(m_teamEnd);
            m_coordinates.resize(m_teamEnd * m_stride);
        }
        float* deviation = m_deviations.data() + team * m_stride;
        m_axes->project(state.imbalance().deviationsOf(team), deviation);
        const auto start = [&](auto origin) {
            for (std::size_t axis = 0; axis < origin.size(); ++axis)
                origin[axis] = -deviation[axis] / 2;
            enumerate(0, headCount, origin, {.team = team});
        };
        m_stride == 8 ? start(std::array<float, 8>()) : start(std::array<float, 16>());
    }
}

void SubsetCloud::addUnits(const Subset& subset, UnitList& list) const {
    m_cutter.addUnits(subset.team, subset.pieces, list);
}

} // namespace evensides::solve
