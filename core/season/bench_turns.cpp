#include "core/season/bench_turns.h"

#include "core/solve/model/hard_rules.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace evensides {
namespace {

class BenchQueue {
public:
    BenchQueue(const Season& season, const Profile& profile, const BenchWishes& wishes)
        : m_turns(profile.players.size()), m_room(wishes.size) {
        for (const Round& round : season.rounds) {
            if (!round.planned)
                addRound(round, profile);
        }
        // Where half sit out, taking strict turns would split the players into two camps that never meet.
        const bool mayAlternate = 2 * wishes.size < std::ssize(m_turns);
        for (int row = 0; row < std::ssize(m_turns); ++row) {
            m_turns[row].spared = wishes.spared.contains(profile.players[row]);
            m_turns[row].satOutLast &= mayAlternate;
        }
        for (const std::vector<int>& group : wishes.groups) {
            for (const int row : group)
                m_turns[row].group = &group;
        }
    }

    auto rankOf(int row) const {
        constexpr double steps = 1e6;
        const Turn& turn = m_turns[row];
        const bool splitsGroup = !turn.groupSitsOut && turn.group && std::ssize(*turn.group) > m_room;
        return std::tuple(turn.spared, std::llround(turn.surplus * steps), !turn.groupSitsOut, splitsGroup,
                          turn.satOutLast, turn.shared);
    }

    void seat(int row) {
        --m_room;
        for (const int bench : m_turns[row].benches) {
            for (const int other : m_benches[bench])
                ++m_turns[other].shared;
        }
        for (const int other : m_turns[row].group ? *m_turns[row].group : std::vector<int>())
            m_turns[other].groupSitsOut = true;
    }

private:
    struct Turn {
        bool spared = false;
        /// Times on the bench, less an even share of the benches of the rounds that they came to.
        double surplus = 0;
        bool satOutLast = false;
        /// Positions in `m_benches`.
        std::vector<int> benches;
        /// Times on the bench with those who are seated now.
        int shared = 0;
        const std::vector<int>* group = nullptr;
        bool groupSitsOut = false;
    };

    void addRound(const Round& round, const Profile& profile) {
        const std::vector<int>& bench = m_benches.emplace_back(solve::rowsOf(round.bench, profile));
        QList<PlayerId> came = round.bench;
        for (const Side& side : round.sides)
            came += side.players;
        for (const int row : solve::rowsOf(came, profile)) {
            m_turns[row].surplus -= static_cast<double>(round.bench.size()) / static_cast<double>(came.size());
            m_turns[row].satOutLast = false;
        }
        for (const int row : bench) {
            m_turns[row].surplus += 1;
            m_turns[row].satOutLast = true;
            m_turns[row].benches.push_back(static_cast<int>(m_benches.size()) - 1);
        }
    }

    std::vector<Turn> m_turns;
    std::vector<std::vector<int>> m_benches;
    int m_room;
};

} // namespace

std::vector<int> benchOrder(const Season& season, const Profile& profile, const BenchWishes& wishes, Random& random) {
    // Choosing one by one takes a pass over everyone. In a bench larger than this, company hardly matters.
    constexpr int mostChosenSingly = 50;
    BenchQueue queue(season, profile, wishes);
    const auto rank = [&](int row) { return queue.rankOf(row); };
    std::vector<int> order(profile.players.size());
    std::iota(order.begin(), order.end(), 0);
    random.shuffle(order);
    auto next = order.begin();
    for (; next - order.begin() < std::min(wishes.size, mostChosenSingly); ++next) {
        std::iter_swap(next, std::ranges::min_element(next, order.end(), {}, rank));
        queue.seat(*next);
    }
    std::ranges::stable_sort(next, order.end(), {}, rank);
    return order;
}

} // namespace evensides
