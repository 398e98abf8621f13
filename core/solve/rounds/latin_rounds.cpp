#include "core/solve/rounds/latin_rounds.h"

#include <algorithm>
#include <optional>

namespace evensides::solve {
namespace {

/// Its elements are polynomials over the integers modulo a prime, written as numbers in that base.
class FiniteField {
public:
    static std::optional<FiniteField> ofOrder(int order) {
        int prime = 2;
        while (prime < order && order % prime != 0)
            ++prime;
        int power = prime;
        while (power < order)
            power *= prime;
        // Every field has an element whose powers are all the others, so some polynomial makes x one.
        for (int overflow = 1; power == order && overflow < order; ++overflow) {
            FiniteField field(order, prime);
            if (field.listPowers(overflow))
                return field;
        }
        return {};
    }

    int sum(int first, int second) const {
        int total = 0;
        for (int place = 1; place < m_order; place *= m_prime)
            total += (first / place + second / place) % m_prime * place;
        return total;
    }

    int product(int first, int second) const {
        return first == 0 || second == 0 ? 0 : m_powers[(m_logarithms[first] + m_logarithms[second]) % (m_order - 1)];
    }

private:
    FiniteField(int order, int prime) : m_order(order), m_prime(prime), m_logarithms(order, -1) {}

    /// Of x, where the first power that does not fit equals `overflow`. Says whether they are all the elements but 0.
    bool listPowers(int overflow) {
        int element = 1;
        while (element != 0 && m_logarithms[element] < 0) {
            m_logarithms[element] = static_cast<int>(m_powers.size());
            m_powers.push_back(element);
            const int carried = element * m_prime / m_order;
            element = element * m_prime % m_order;
            for (int times = 0; times < carried; ++times)
                element = sum(element, overflow);
        }
        return element == 1 && std::ssize(m_powers) == m_order - 1;
    }

    int m_order;
    int m_prime;
    std::vector<int> m_powers;
    std::vector<int> m_logarithms;
};

} // namespace

// The players stand in rows of one per team. A round's teams are the lines of one slope, and two points share one line.
// NOLINTNEXTLINE(misc-no-recursion): each step divides the players by the team size.
std::vector<std::vector<int>> latinRounds(int players, int teams) {
    constexpr int mostTeams = 256;
    const int rows = (players - 1) / teams + 1;
    const auto field = rows <= teams && teams <= mostTeams ? FiniteField::ofOrder(teams) : std::nullopt;
    std::vector<std::vector<int>> rounds(field ? teams : 1);
    for (int slope = 0; slope < std::ssize(rounds); ++slope) {
        for (int player = 0; player < players; ++player)
            rounds[slope].push_back(field ? field->sum(player % teams, field->product(slope, player / teams))
                                          : player % teams);
    }
    // Those of one row have not met yet.
    if (!field || rows < 2 || players != rows * teams || teams % rows != 0)
        return rounds;
    for (const std::vector<int>& withinRow : latinRounds(teams, teams / rows)) {
        std::vector<int>& round = rounds.emplace_back();
        for (int player = 0; player < players; ++player)
            round.push_back(player / teams * (teams / rows) + withinRow[player % teams]);
    }
    return rounds;
}

} // namespace evensides::solve
