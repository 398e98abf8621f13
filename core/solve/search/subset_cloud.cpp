#include "core/solve/search/subset_cloud.h"

#include "core/solve/search/moves.h"

#include <bit>
#include <cstring>

namespace evensides::solve {

double combinations(int n, int k) {
    double count = 1;
    for (int i = 0; i < k; ++i)
        count = count * std::max(0, n - i) / (i + 1);
    return count;
}

void SubsetCloud::drawSignatures(const Problem& problem, Random& random) {
    // A tally that leaves no room always binds. One with room binds most of the time, so that it can still change,
    // and one with few members is left to the evaluator.
    m_tallySignatures.clear();
    for (const Tally& tally : problem.tallies) {
        const bool common = 2 * tally.population >= problem.teamCount() && tally.pairCost == 0;
        const bool binds = common && (tally.minimum == tally.maximum || random.chance(0.75));
        m_tallySignatures.push_back(binds ? static_cast<std::uint32_t>(random.next()) : 0);
    }
}

void SubsetCloud::cutIntoPieces(const Evaluator& state, TeamIndex team, int headCount, int most, Random& random) {
    const Problem& problem = state.problem();
    m_order = state.members(team);
    random.shuffle(m_order);
    m_pieces.clear();
    UnitList group;
    for (const UnitIndex first : m_order) {
        if (std::ssize(m_pieces) == most)
            break;
        group.truncate(0);
        Piece piece{.players = m_taken[first] != 0 ? 0 : addFriendGroup(state, first, headCount, 1, random, group)};
        bool movable = piece.players > 0;
        for (const UnitIndex unit : group) {
            m_taken[unit] = 1;
            movable = movable && !problem.units[unit].isFixed();
            for (int axis = 0; axis < m_axes->count(); ++axis)
                piece.sum[axis] += m_axes->coordinatesOf(unit)[axis];
            for (const TallyShare share : problem.units[unit].tallies)
                piece.signature += static_cast<std::uint32_t>(share.count) * m_tallySignatures[share.tally];
        }
        if (!movable)
            continue;
        m_pieces.push_back(piece);
        m_units.insert(m_units.end(), group.begin(), group.end());
        m_pieceStarts.push_back(static_cast<int>(m_units.size()));
    }
    int players = 0;
    std::for_each(m_pieces.rbegin(), m_pieces.rend(),
                  [&](Piece& piece) { piece.playersFromHere = players += piece.players; });
}

template <std::size_t Stride>
void SubsetCloud::enumerate(int nextPiece, int missing, const std::array<float, Stride>& sum, Subset subset) {
    const int pieceCount = static_cast<int>(m_pieces.size());
    for (int index = nextPiece; index < pieceCount && m_size < m_teamEnd; ++index) {
        const Piece& piece = m_pieces[index];
        if (piece.playersFromHere < missing)
            return;
        if (piece.players > missing)
            continue;
        std::array<float, Stride> grown;
        for (std::size_t axis = 0; axis < Stride; ++axis)
            grown[axis] = sum[axis] + piece.sum[axis];
        const Subset larger{subset.team, subset.pieces | (1U << index), subset.signature + piece.signature};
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
    drawSignatures(problem, random);
    m_size = 0;
    m_units.clear();
    m_pieceStarts.assign(1, 0);
    m_teamStarts.clear();
    m_taken.assign(problem.units.size(), 0);
    m_deviations.assign(problem.teams.size() * m_stride, 0);
    int pieces = mostPieces;
    while (pieces > 2 * headCount && combinations(pieces - 1, headCount) >= mostPerTeam)
        --pieces;

    for (TeamIndex team = 0; team < problem.teamCount(); ++team) {
        m_teamStarts.push_back(static_cast<int>(m_pieceStarts.size()) - 1);
        cutIntoPieces(state, team, headCount, pieces, random);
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
    for (std::uint32_t bits = subset.pieces; bits != 0; bits &= bits - 1) {
        const int piece = m_teamStarts[subset.team] + std::countr_zero(bits);
        for (int index = m_pieceStarts[piece]; index < m_pieceStarts[piece + 1]; ++index)
            list.add(m_units[index]);
    }
}

} // namespace evensides::solve
