#include "core/solve/yardsticks/snake.h"

#include <algorithm>
#include <numeric>

namespace evensides::solve {

Lineup draftInSnakeOrder(const Profile& profile, const QList<SizeRange>& sizes) {
    std::vector<int> rows(profile.players.size());
    std::iota(rows.begin(), rows.end(), 0);
    std::ranges::stable_sort(rows, std::greater(), [&](int row) { return profile.strength[row]; });
    std::vector<int> picking(sizes.size());
    std::iota(picking.begin(), picking.end(), 0);

    Lineup lineup{.teams = QList<Team>(sizes.size())};
    auto next = rows.begin();
    for (int round = 0; !picking.empty() && next != rows.end(); ++round) {
        std::erase_if(picking, [&](int team) { return sizes[team].maximum <= round; });
        for (auto team = picking.begin(); team != picking.end() && next != rows.end(); ++team)
            lineup.places.insert(profile.players[*next++], TeamId{*team});
        std::ranges::reverse(picking);
    }
    return lineup;
}

} // namespace evensides::solve
