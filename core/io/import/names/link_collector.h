#pragma once

#include "core/io/import/names/request_cells.h"

namespace evensides {

/// Adds many links and doubtful names to a roster, in constant time each.
class LinkCollector {
public:
    explicit LinkCollector(Roster& roster);

    const NameIndex& index() const { return m_index; }

    /// Takes the place of any link between the two, unless that is a friction added here: avoiding outweighs asking.
    void addLink(const Link& link);
    void addMention(PlayerId from, const Mention& mention, LinkKind kind, double weight = 1);
    /// Records that `typed` was taken for this player although it is not their name.
    void noteApproximate(const QString& typed, PlayerId player);
    /// Everything in the roster's own columns of requests and of players to avoid.
    void addRosterColumns();

    /// How many links and doubtful names were added or found again.
    int count() const { return m_count; }
    QStringList warnings() const;

private:
    using Pair = std::pair<PlayerId, PlayerId>;

    Roster& m_roster;
    NameIndex m_index;
    QHash<Pair, qsizetype> m_positions;
    QSet<Pair> m_added;
    QSet<std::pair<PlayerId, QString>> m_doubts;
    QStringList m_approximate;
    QStringList m_contradictions;
    int m_newDoubts = 0;
    int m_count = 0;
};

} // namespace evensides
