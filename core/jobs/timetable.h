#pragma once

#include "core/roster/project.h"

namespace evensides {

/// Beyond this, a column holds remarks and not times.
constexpr int mostTimes = 250;

/// The times that teams can have, and who cannot make which. A time is an index into `times`.
struct Timetable {
    /// First those that the columns name, then those that only the settings give.
    QStringList times;
    /// So many of the first can be chosen for a team.
    int choices = 0;
    /// Of today's players who miss any.
    QHash<PlayerId, QList<int>> misses;
    /// Given times that no cell speaks of.
    QStringList unmentioned;

    std::optional<int> indexOf(const QString& time) const;
};

/// A blank cell, and "any", suit every time. "Not Friday" is understood in either kind of column.
Timetable timetableOf(const Project& project);

/// Each team's time: that of the settings, else that which it was formed with, else that which the fewest of its
/// players miss, and of those the least used. Empty texts if there are no times.
QStringList timesInForce(const Timetable& table, const Settings& settings, const Lineup& lineup);

/// Of a column's different values, the share that name a day of the week.
double shareOfDays(const Roster& roster, ColumnId column);

} // namespace evensides
