#pragma once

#include "core/io/import/import_plan.h"

/// Numbers that are read as they stand, but deserve a second look.
namespace evensides {

/// Notes on a slip, or a code for "no answer" such as 999 or -99, among a column's ratings.
QStringList outlierNotes(const QString& title, const QList<double>& sorted);

/// A note on guessed skills that have neither the title nor the scale of a rating, such as a weight or a distance.
QStringList unlikelySkillNotes(const ImportPlan& plan, const QList<ColumnChoice>& choices);

} // namespace evensides
