#include "core/solve/search/pieces.h"

#include "core/solve/search/moves.h"

#include <bit>

namespace evensides::solve {

void PieceCutter::restart(const Problem& problem, Random& random) {
    m_pieces.clear();
    m_units.clear();
    m_teamStarts.resize(problem.teams.size());
    m_taken.assign(problem.units.size(), 0);
    // A tally that leaves no room always binds. One with room binds most of the time, so that it can still change,
    // and one with few members, or far more than every team needs, is left to the evaluator.
    m_tallySignatures.clear();
    for (const Tally& tally : problem.tallies) {
        const bool plentiful = tally.maximum >= tally.population && tally.minimum > 0 &&
                               tally.population >= 3LL * tally.minimum * problem.teamCount();
        const bool common =
            2 * tally.population >= problem.teamCount() && tally.pairCost == 0 && !(tally.hard && plentiful);
        const bool binds = common && (tally.minimum == tally.maximum || random.chance(0.75));
        m_tallySignatures.push_back(binds ? static_cast<std::uint32_t>(random.next()) : 0);
    }
}

std::span<const Piece> PieceCutter::cut(const Evaluator& state, TeamIndex team, int mostPlayers, int mostPieces,
                                        Random& random) {
    const int start = m_teamStarts[team] = static_cast<int>(m_pieces.size());
    m_order = state.members(team);
    random.shuffle(m_order);
    for (const UnitIndex unit : m_order) {
        if (m_taken[unit] == 0 && std::ssize(m_pieces) - start < mostPieces)
            cutAround(state, unit, mostPlayers, random);
    }
    return std::span(m_pieces).subspan(start);
}

void PieceCutter::cutAround(const Evaluator& state, UnitIndex unit, int mostPlayers, Random& random) {
    constexpr double partShare = 0.45;
    constexpr double loyalty = 0.45;
    // About four refused requests at the middle of the dial, and less than leaving one player alone. One trade seldom
    // gains more than that in balance.
    constexpr double dearestPart = 0.8;

    const Problem& problem = state.problem();
    UnitList group;
    const bool hasFriends = !problem.friends.friendsOf(unit).empty();
    if (!hasFriends || !random.chance(partShare))
        addFriendGroup(state, unit, mostPlayers, 1, random, group);
    const bool isPart = hasFriends && group.size() == 0;
    if (isPart)
        addFriendGroup(state, unit, mostPlayers, loyalty, random, group);

    const auto isBound = [&](UnitIndex member) { return m_taken[member] != 0 || problem.units[member].isFixed(); };
    if (group.size() == 0 || std::ranges::any_of(group, isBound))
        return;
    const double cost = isPart ? requestCost(state, group, nowhere) : 0;
    if (cost <= dearestPart * problem.softUnit())
        add(problem, group, cost);
}

void PieceCutter::add(const Problem& problem, const UnitList& units, double cost) {
    Piece piece{.cost = static_cast<float>(cost), .firstUnit = static_cast<int>(m_units.size())};
    for (const UnitIndex unit : units) {
        m_taken[unit] = 1;
        m_units.push_back(unit);
        piece.players += problem.units[unit].size;
        for (int axis = 0; axis < m_axes->count(); ++axis)
            piece.sum[axis] += m_axes->coordinatesOf(unit)[axis];
        for (const TallyShare share : problem.units[unit].tallies)
            piece.signature += static_cast<std::uint32_t>(share.count) * m_tallySignatures[share.tally];
    }
    piece.endUnit = static_cast<int>(m_units.size());
    m_pieces.push_back(piece);
}

void PieceCutter::addUnits(TeamIndex team, std::uint32_t bits, UnitList& list) const {
    for (; bits != 0; bits &= bits - 1) {
        const Piece& piece = m_pieces[m_teamStarts[team] + std::countr_zero(bits)];
        for (int index = piece.firstUnit; index < piece.endUnit; ++index)
            list.add(m_units[index]);
    }
}

} // namespace evensides::solve
