#pragma once

#include "core/jobs/divisions.h"

/// Those who sit out are set aside first, as if they had not come, so that nothing else needs to know of a bench.
namespace evensides {

/// How many of so many players get a team.
int playingCount(const TeamSizing& sizing, bool bench, int players);

/// One of today's players who is on the lineup's bench. There is none unless the settings have one.
bool isBenched(const Project& project, PlayerId player);
QSet<PlayerId> benchOf(const Project& project);
/// In roster order.
QList<PlayerId> benchInOrder(const Project& project);

/// With these players on the bench, and no longer among today's.
Project withoutBench(Project project, const QSet<PlayerId>& bench);
DivisionPart withoutBench(DivisionPart part, const QSet<PlayerId>& bench);
/// The same for the bench that its lineup has.
Project withoutBench(const Project& project);
DivisionPart withoutBench(const DivisionPart& part);

} // namespace evensides
