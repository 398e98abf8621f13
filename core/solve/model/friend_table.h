#pragma once

#include <span>
#include <vector>

namespace evensides::solve {

struct Problem;

/// The requests between units once more, packed tightly, since a search spends most of its time following them.
class FriendTable {
public:
    /// One end of a request.
    struct Request {
        int other = 0;
        /// As in `Bond`.
        int asker = -1;
        float pull = 0;
        float lonelyCost = 0;
    };

    FriendTable() = default;
    explicit FriendTable(const Problem& problem);

    bool isEmpty() const { return m_friends.empty(); }
    /// The other ends of the unit's requests, each once.
    std::span<const int> friendsOf(int unit) const {
        return isEmpty() ? std::span<const int>()
                         : std::span(m_friends.data() + m_starts[unit].friends,
                                     m_friends.data() + m_starts[unit + 1].friends);
    }
    /// The table must not be empty for these two.
    std::span<const Request> requestsOf(int unit) const {
        return {m_requests.data() + m_starts[unit].requests, m_requests.data() + m_starts[unit + 1].requests};
    }
    int playersIn(int unit) const { return m_starts[unit].players; }

private:
    struct Start {
        int friends = 0;
        int requests = 0;
        int players = 0;
    };

    /// For each unit, and one beyond the last.
    std::vector<Start> m_starts;
    std::vector<int> m_friends;
    std::vector<Request> m_requests;
};

} // namespace evensides::solve
