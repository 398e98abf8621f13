#pragma once

#include "core/solve/model/problem.h"

#include <algorithm>
#include <array>

namespace evensides::solve {

/// A short list of units that needs no allocation.
class UnitList {
public:
    static constexpr int capacity = 32;

    void add(UnitIndex unit) { m_units[m_count++] = unit; }
    void truncate(int count) { m_count = count; }
    int size() const { return m_count; }
    bool isFull() const { return m_count == capacity; }
    bool contains(UnitIndex unit) const { return std::find(begin(), end(), unit) != end(); }
    UnitIndex operator[](int index) const { return m_units[index]; }
    const UnitIndex* begin() const { return m_units.data(); }
    const UnitIndex* end() const { return m_units.data() + m_count; }

private:
    std::array<UnitIndex, capacity> m_units;
    int m_count = 0;
};

/// The form of every move: two different teams hand each other some units.
struct Exchange {
    TeamIndex first = nowhere;
    TeamIndex second = nowhere;
    UnitList fromFirst;
    UnitList fromSecond;

    void reset(TeamIndex firstTeam, TeamIndex secondTeam) {
        first = firstTeam;
        second = secondTeam;
        fromFirst.truncate(0);
        fromSecond.truncate(0);
    }
};

} // namespace evensides::solve
