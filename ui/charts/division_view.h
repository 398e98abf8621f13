#pragma once

#include "core/jobs/divisions.h"

namespace evensides {

/// `splitAsPlaced` for these teams, each of which keeps the colour that it has among all.
QList<DivisionPart> divisionViews(Project project, const Profile& profile, const Lineup& lineup);

/// One of those, or else the whole project with these teams, under no name.
DivisionPart divisionView(const Project& project, const Profile& profile, const Lineup& lineup,
                          const QString& division);

} // namespace evensides
