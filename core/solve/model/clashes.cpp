#include "core/solve/model/clashes.h"

namespace evensides::solve {

void Clashes::book(UnitIndex unit, TeamIndex team, int sign) {
    const std::vector<int>& misses = m_problem->units[unit].misses;
    for (std::size_t time = 0; time < misses.size(); ++time)
        m_misses[team * misses.size() + time] += sign * misses[time];
}

int Clashes::change(const Exchange& exchange, std::vector<int>& room) const {
    const std::size_t times = m_problem->timeCount;
    room.resize(2 * times);
    const std::span<int> first = std::span(room).first(times);
    const std::span<int> second = std::span(room).last(times);
    std::ranges::copy(missesOf(exchange.first), first.begin());
    std::ranges::copy(missesOf(exchange.second), second.begin());
    const auto shift = [&](const UnitList& units, int sign) {
        for (const UnitIndex unit : units) {
            const std::vector<int>& misses = m_problem->units[unit].misses;
            for (std::size_t time = 0; time < misses.size(); ++time) {
                first[time] -= sign * misses[time];
                second[time] += sign * misses[time];
            }
        }
    };
    shift(exchange.fromFirst, 1);
    shift(exchange.fromSecond, -1);
    return m_problem->clashesOf(exchange.first, first) + m_problem->clashesOf(exchange.second, second) -
           on(exchange.first) - on(exchange.second);
}

} // namespace evensides::solve
