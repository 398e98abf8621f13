#include "core/solve/model/problem.h"

#include <algorithm>

namespace evensides::solve {

FriendTable::FriendTable(const Problem& problem) {
    const auto startNext = [this](int players) {
        m_starts.push_back({static_cast<int>(m_friends.size()), static_cast<int>(m_requests.size()), players});
    };
    for (const Unit& unit : problem.units) {
        startNext(unit.size);
        for (const Bond& bond : unit.bonds) {
            if (!bond.isRequest)
                continue;
            const double lonelyCost = bond.asker < 0 ? 0 : problem.askers[bond.asker].lonelyCost;
            m_requests.push_back(
                {bond.other, bond.asker, static_cast<float>(bond.pull), static_cast<float>(lonelyCost)});
            m_friends.push_back(bond.other);
        }
        const auto own = m_friends.begin() + m_starts.back().friends;
        std::sort(own, m_friends.end());
        m_friends.erase(std::unique(own, m_friends.end()), m_friends.end());
    }
    startNext(0);
}

} // namespace evensides::solve
