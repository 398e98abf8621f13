#include "core/metrics/team_matching.h"

#include <algorithm>
#include <limits>
#include <map>
#include <queue>
#include <vector>

namespace evensides {
namespace {

/// For each row, what each column that it may take costs.
using SparseCosts = std::vector<std::map<int, qint64>>;

/// The Hungarian method by shortest augmenting paths. It is sparse because 1,000 teams overlap in at most as many
/// pairs as there are players. Every row needs a column that only it can take.
class CheapestMatching {
public:
    CheapestMatching(const SparseCosts& costs, int columns)
        : m_costs(costs), m_price(columns), m_rowOf(columns, none), m_columnOf(costs.size(), none) {
        for (int row = 0; row < std::ssize(costs); ++row)
            augment(row);
    }

    int columnOf(int row) const { return m_columnOf[row]; }

private:
    static constexpr int none = -1;

    void augment(int start) {
        std::vector<qint64> distance(m_price.size(), std::numeric_limits<qint64>::max());
        std::vector<int> reachedFrom(m_price.size(), none);
        std::vector<int> passed;
        // Among equals a free column comes first, which ends the search early.
        using Step = std::tuple<qint64, bool, int>;
        std::priority_queue<Step, std::vector<Step>, std::greater<>> queue;
        const auto expand = [&](int row, qint64 base) {
            for (const auto& [column, cost] : m_costs[row]) {
                if (const qint64 length = base + cost - m_price[column]; length < distance[column]) {
                    distance[column] = length;
                    reachedFrom[column] = row;
                    queue.emplace(length, m_rowOf[column] != none, column);
                }
            }
        };
        expand(start, 0);
        while (std::get<bool>(queue.top())) {
            const auto [length, taken, column] = queue.top();
            queue.pop();
            if (length == distance[column]) {
                passed.push_back(column);
                expand(m_rowOf[column], length - m_costs[m_rowOf[column]].at(column) + m_price[column]);
            }
        }
        int end = std::get<int>(queue.top());
        for (const int column : passed)
            m_price[column] += distance[column] - distance[end];
        while (end != none) {
            m_rowOf[end] = reachedFrom[end];
            end = std::exchange(m_columnOf[reachedFrom[end]], end);
        }
    }

    const SparseCosts& m_costs;
    std::vector<qint64> m_price;
    std::vector<int> m_rowOf;
    std::vector<int> m_columnOf;
};

/// Calls `visit(player, team in a, team in b)` for the players who are on an existing team in both.
template <class Visit>
void forSharedPlayers(const Lineup& a, const Lineup& b, Visit visit) {
    const auto exists = [](const Lineup& lineup, TeamId team) {
        return team.value >= 0 && team.value < lineup.teams.size();
    };
    for (auto place = a.places.begin(); place != a.places.end(); ++place) {
        const std::optional<TeamId> other = b.teamOf(place.key());
        if (other && exists(a, *place) && exists(b, *other))
            visit(place.key(), *place, *other);
    }
}

} // namespace

QList<TeamId> matchTeams(const Lineup& reference, const Lineup& other) {
    const int known = static_cast<int>(reference.teams.size());
    const int count = static_cast<int>(other.teams.size());
    // One shared player outweighs all the small rewards for a team that keeps its number.
    SparseCosts costs(count);
    forSharedPlayers(reference, other,
                     [&](PlayerId, TeamId before, TeamId after) { costs[after.value][before.value] -= count + 1; });
    for (int team = 0; team < count; ++team) {
        if (team < known)
            costs[team][team] -= 1;
        costs[team][known + team] = 0;
    }
    const CheapestMatching matching(costs, known + count);

    std::vector<bool> taken(known + count);
    for (int team = 0; team < count; ++team)
        taken[matching.columnOf(team)] = matching.columnOf(team) < known;
    QList<TeamId> matches;
    int spare = 0;
    for (int team = 0; team < count; ++team) {
        while (taken[spare])
            ++spare;
        matches.append(TeamId{matching.columnOf(team) < known ? matching.columnOf(team) : spare++});
    }
    return matches;
}

bool sameTeams(const Lineup& a, const Lineup& b) {
    QHash<TeamId, TeamId> forward;
    QHash<TeamId, TeamId> backward;
    qsizetype agreeing = 0;
    forSharedPlayers(a, b, [&](PlayerId, TeamId first, TeamId second) {
        if (forward.value(first, second) == second && backward.value(second, first) == first)
            ++agreeing;
        forward.insert(first, second);
        backward.insert(second, first);
    });
    return agreeing == a.places.size() && agreeing == b.places.size();
}

QList<PlayerId> movedPlayers(const Lineup& a, const Lineup& b) {
    const QList<TeamId> matches = matchTeams(a, b);
    QList<PlayerId> moved;
    forSharedPlayers(a, b, [&](PlayerId player, TeamId before, TeamId after) {
        if (matches[after.value] != before)
            moved.append(player);
    });
    std::sort(moved.begin(), moved.end());
    return moved;
}

} // namespace evensides
