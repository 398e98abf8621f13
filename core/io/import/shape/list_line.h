#pragma once

#include <QStringList>

namespace evensides {

/// A line of a typed list, such as "• Sam 6 (GK) - injured", taken apart.
struct ListLine {
    /// Without its bullet, position and absence.
    QString text;
    /// The same in parts: the name, its ratings, and whatever else.
    QStringList cells;
    qsizetype ratings = 0;
    QString position;
    /// The words or the mark by which the player sits out.
    QString out;
};

/// Under titles, a position stays in its column.
enum class ListPositions { Take, Leave };

ListLine splitListLine(const QString& line, ListPositions positions);

} // namespace evensides
