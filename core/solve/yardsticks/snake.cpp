#include "core/solve/yardsticks/snake.h"

#include <algorithm>
#include <deque>
#include <numeric>

namespace evensides::solve {
namespace {

/// The team whose turn it is, for each pick.
std::vector<int> snakeTurns(const QList<SizeRange>& sizes, int playerCount) {
    std::vector<int> picking(sizes.size());
    std::iota(picking.begin(), picking.end(), 0);
    std::vector<int> turns;
    for (int round = 0; !picking.empty() && std::ssize(turns) < playerCount; ++round) {
        std::erase_if(picking, [&](int team) { return sizes[team].maximum <= round; });
        turns.insert(turns.end(), picking.begin(), picking.end());
        std::ranges::reverse(picking);
    }
    turns.resize(std::min<std::size_t>(turns.size(), playerCount));
    return turns;
}

} // namespace

Lineup draftInSnakeOrder(const Profile& profile, const QList<SizeRange>& sizes, const QList<Pin>& held) {
    Lineup lineup{.teams = QList<Team>(sizes.size())};
    for (const Pin& pin : held)
        lineup.places.insert(pin.player, pin.team);

    std::vector<int> rows(profile.players.size());
    std::iota(rows.begin(), rows.end(), 0);
    std::ranges::stable_sort(rows, std::greater(), [&](int row) { return profile.strength[row]; });
    std::deque<int> free;
    std::vector<std::deque<int>> waiting(sizes.size());
    for (const int row : rows) {
        const auto team = lineup.teamOf(profile.players[row]);
        (team ? waiting[team->value] : free).push_back(row);
    }

    const std::vector<int> turns = snakeTurns(sizes, static_cast<int>(rows.size()));
    std::vector<std::size_t> turnsLeft(sizes.size());
    for (const int team : turns)
        ++turnsLeft[team];
    for (auto turn = turns.begin(); turn != turns.end() && !free.empty(); --turnsLeft[*turn++]) {
        std::deque<int>& own = waiting[*turn];
        if (!own.empty() &&
            (own.size() >= turnsLeft[*turn] || profile.strength[own.front()] >= profile.strength[free.front()])) {
            own.pop_front();
        } else {
            lineup.places.insert(profile.players[free.front()], TeamId{*turn});
            free.pop_front();
        }
    }
    return lineup;
}

} // namespace evensides::solve
