#pragma once

#include "core/roster/column_job.h"
#include "core/roster/roster.h"

namespace evensides {

/// Sets of positions are tried one by one, so there must be few.
constexpr int mostPositions = 16;

/// Who can play which of a line-up's positions. A position is an index into those that the job asks for.
class PositionTable {
public:
    PositionTable(const Roster& roster, const ColumnJob& job);

    int count() const { return static_cast<int>(m_needs.size()); }
    /// Per team.
    int need(int position) const { return m_needs[position].count; }
    const QString& name(int position) const { return m_needs[position].value; }
    /// Its place in the player's cell, from 0; empty if they cannot play it.
    std::optional<int> rank(PlayerId player, int position) const;
    /// Today's players who put it first, or play anything.
    QList<PlayerId> preferring(int position) const;

    /// Some positions, and today's players who can play any of them.
    struct Pool {
        QList<int> positions;
        QList<PlayerId> players;
        int need = 0;
    };
    /// A team can field the line-up exactly when it has enough of every pool (Hall's condition). Pools that follow from
    /// others are left out. The fewest positions come first.
    QList<Pool> pools() const;

    /// Fills as many places as these players can, with the earliest choices among all ways to do so.
    QHash<PlayerId, int> field(const QList<PlayerId>& members) const;
    /// The places of a whole line-up.
    int places() const;

private:
    QList<JobValue> m_needs;
    /// Of today's players who can play any: the rank of each position, or -1.
    QMap<PlayerId, QList<int>> m_ranks;
};

} // namespace evensides
