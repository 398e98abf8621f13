#include "core/jobs/positions.h"

#include "core/jobs/column_values.h"
#include "core/support/spellings.h"

#include <algorithm>
#include <bit>
#include <climits>
#include <set>
#include <utility>

namespace evensides {
namespace {

/// A bit for each position.
using PositionSet = unsigned;

PositionSet setOf(const QList<int>& ranks) {
    PositionSet set = 0;
    for (qsizetype position = 0; position < ranks.size(); ++position)
        set |= ranks[position] >= 0 ? 1U << position : 0;
    return set;
}

/// Hall's condition for a set follows from its parts if no player links them, and from a larger set if that has no
/// further players.
bool isNeeded(PositionSet set, PositionSet all, const std::set<PositionSet>& abilities) {
    PositionSet withOtherPlayers = 0;
    for (const PositionSet ability : abilities)
        withOtherPlayers |= (ability & set) == 0 ? ability : 0;
    if ((set | withOtherPlayers) != all)
        return false;
    PositionSet linked = 1U << std::countr_zero(set);
    for (PositionSet before = 0; before != linked;) {
        before = linked;
        for (const PositionSet ability : abilities)
            linked |= (ability & linked) != 0 ? ability & set : 0;
    }
    return linked == set;
}

/// The cheapest way to bring one more player to a position: a free one, or one who leaves another position.
struct Arrival {
    int cost = INT_MAX;
    PlayerId player;
};

std::vector<Arrival> cheapestArrivals(const PositionTable& table, const QList<PlayerId>& members,
                                      const QHash<PlayerId, int>& given) {
    std::vector<Arrival> arrivals(table.count());
    for (bool cheaper = true; std::exchange(cheaper, false);) {
        for (const PlayerId player : members) {
            const int own = given.value(player, -1);
            if (own >= 0 && arrivals[own].cost == INT_MAX)
                continue;
            const int leaving = own < 0 ? 0 : arrivals[own].cost - table.rank(player, own).value_or(0);
            for (int position = 0; position < table.count(); ++position) {
                if (const auto rank = table.rank(player, position); rank && leaving + *rank < arrivals[position].cost) {
                    arrivals[position] = {leaving + *rank, player};
                    cheaper = true;
                }
            }
        }
    }
    return arrivals;
}

} // namespace

PositionTable::PositionTable(const Roster& roster, const ColumnJob& job) : m_needs(job.values) {
    m_needs.removeIf([](const JobValue& need) { return need.count <= 0; });
    m_needs.resize(std::min(count(), mostPositions));
    QStringList keys;
    for (JobValue& need : m_needs) {
        need.count = std::min(need.count, INT_MAX / mostPositions);
        keys.append(categoryKey(need.value));
    }
    const QList<QStringList> cells = valuesByPlayer(roster, job.column, keys);
    // The position that a value names, `count` for any, or -1.
    QHash<QString, int> meanings;
    const auto meaningOf = [&](const QString& value) {
        if (!meanings.contains(value)) {
            const QString key = categoryKey(value);
            const QString named = keys.contains(key) ? key : otherSpellings(keys + QStringList{key}).value(key);
            meanings.insert(value,
                            named.isEmpty() && meansAny(value) ? count() : static_cast<int>(keys.indexOf(named)));
        }
        return meanings.value(value);
    };
    for (qsizetype row = 0; row < cells.size(); ++row) {
        if (!roster.players[row].active)
            continue;
        QList<int> ranks(count(), -1);
        for (int rank = static_cast<int>(cells[row].size()) - 1; rank >= 0; --rank) {
            if (const int meaning = meaningOf(cells[row][rank]); meaning == count())
                ranks.fill(rank);
            else if (meaning >= 0)
                ranks[meaning] = rank;
        }
        if (setOf(ranks) != 0)
            m_ranks.insert(roster.players[row].id, ranks);
    }
}

std::optional<int> PositionTable::rank(PlayerId player, int position) const {
    const auto ranks = m_ranks.constFind(player);
    return ranks == m_ranks.cend() || ranks->at(position) < 0 ? std::nullopt : std::optional(ranks->at(position));
}

QList<PlayerId> PositionTable::preferring(int position) const {
    QList<PlayerId> players;
    for (auto ranks = m_ranks.cbegin(); ranks != m_ranks.cend(); ++ranks) {
        if (ranks->at(position) == 0)
            players.append(ranks.key());
    }
    return players;
}

int PositionTable::places() const {
    int sum = 0;
    for (const JobValue& need : m_needs)
        sum += need.count;
    return sum;
}

QList<PositionTable::Pool> PositionTable::pools() const {
    std::set<PositionSet> abilities;
    PositionSet playable = 0;
    for (const QList<int>& ranks : m_ranks)
        playable |= *abilities.insert(setOf(ranks)).first;
    QList<Pool> found;
    for (PositionSet set = 1; set < 1U << count(); ++set) {
        const bool nobodyPlaysIt = std::has_single_bit(set) && (set & playable) == 0;
        if (!nobodyPlaysIt && ((set & ~playable) != 0 || !isNeeded(set, playable, abilities)))
            continue;
        Pool& pool = found.emplaceBack();
        for (int position = 0; position < count(); ++position) {
            if ((set >> position & 1U) != 0) {
                pool.positions.append(position);
                pool.need += need(position);
            }
        }
        for (auto ranks = m_ranks.cbegin(); ranks != m_ranks.cend(); ++ranks) {
            if ((setOf(*ranks) & set) != 0)
                pool.players.append(ranks.key());
        }
    }
    std::ranges::stable_sort(found, {}, [](const Pool& pool) { return pool.positions.size(); });
    return found;
}

// A minimum-cost matching, by successive shortest paths.
QHash<PlayerId, int> PositionTable::field(const QList<PlayerId>& members) const {
    QHash<PlayerId, int> given;
    QList<int> filled(count());
    while (true) {
        const std::vector<Arrival> arrivals = cheapestArrivals(*this, members, given);
        int vacancy = -1;
        for (int position = 0; position < count(); ++position) {
            if (filled[position] < need(position) &&
                arrivals[position].cost < (vacancy < 0 ? INT_MAX : arrivals[vacancy].cost))
                vacancy = position;
        }
        if (vacancy < 0)
            return given;
        ++filled[vacancy];
        while (vacancy >= 0) {
            const PlayerId mover = arrivals[vacancy].player;
            const int left = given.value(mover, -1);
            given.insert(mover, std::exchange(vacancy, left));
        }
    }
}

} // namespace evensides
