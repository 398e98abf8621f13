#pragma once

#include "core/io/import/import_plan.h"

namespace evensides {

/// Takes each player's team, and adds the section to a name that stands for a team in each of several sections.
/// Sections are a column such as "Division", or headings between the rows. Teams may also be meant to mix the
/// sections, so it warns either way.
QStringList partedBySection(const ImportPlan& plan, QStringList teams, QStringList& warnings);

} // namespace evensides
