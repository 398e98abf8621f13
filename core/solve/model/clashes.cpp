#include "core/solve/model/clashes.h"

namespace evensides::solve {

void Clashes::book(UnitIndex unit, TeamIndex team, int sign) {
    const std::vector<int>& misses = m_problem->units[unit].misses;
    for (std::size_t time = 0; time < misses.size(); ++time)
        m_misses[team * misses.size() + time] += sign * misses[time];
}

int Clashes::change(const Exchange& exchange) const {
    std::ranges::copy(missesOf(exchange.first), m_first.begin());
    std::ranges::copy(missesOf(exchange.second), m_second.begin());
    const auto shift = [&](const UnitList& units, int sign) {
        for (const UnitIndex unit : units) {
            const std::vector<int>& misses = m_problem->units[unit].misses;
            for (std::size_t time = 0; time < misses.size(); ++time) {
                m_first[time] -= sign * misses[time];
                m_second[time] += sign * misses[time];
            }
        }
    };
    shift(exchange.fromFirst, 1);
    shift(exchange.fromSecond, -1);
    return m_problem->clashesOf(exchange.first, m_first) + m_problem->clashesOf(exchange.second, m_second) -
           on(exchange.first) - on(exchange.second);
}

} // namespace evensides::solve
