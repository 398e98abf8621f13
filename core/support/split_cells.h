#pragma once

#include <QHash>
#include <QStringList>

namespace evensides {

/// Those cells of one column that hold several values, each with its values in order. A cell is split only where the
/// column bears it out: "GK/DEF" beside "DEF" is two values, but "N/A" and "Asian/Pacific Islander" are one each.
/// `known` are further values that bear a split out.
QHash<QString, QStringList> splitCells(const QStringList& cells, const QStringList& known = {});

} // namespace evensides
