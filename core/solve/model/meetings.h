#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace evensides::solve {

/// How much every two players have been team-mates. Whole numbers, so that sums are exact.
class Meetings {
public:
    /// What the latest meeting weighs. Older ones weigh less.
    static constexpr int once = 32;

    explicit Meetings(int players = 0) : m_players(players), m_weights(static_cast<std::size_t>(players) * players) {}

    int playerCount() const { return m_players; }
    int of(int first, int second) const { return m_weights[placeOf(first, second)]; }
    void add(int first, int second, int weight) {
        m_weights[placeOf(first, second)] = m_weights[placeOf(second, first)] =
            static_cast<std::uint16_t>(of(first, second) + weight);
    }
    void addTeam(std::span<const int> players, int weight) {
        for (std::size_t first = 0; first < players.size(); ++first) {
            for (const int second : players.first(first))
                add(players[first], second, weight);
        }
    }

private:
    std::size_t placeOf(int first, int second) const { return static_cast<std::size_t>(first) * m_players + second; }

    int m_players;
    std::vector<std::uint16_t> m_weights;
};

} // namespace evensides::solve
