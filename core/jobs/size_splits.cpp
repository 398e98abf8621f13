#include "core/jobs/size_splits.h"

#include "core/jobs/team_plan.h"

#include <numeric>

namespace evensides {

QList<SizeSplit> plannedSplits(const Project& project) {
    const QList<PlannedTeam> teams = planTeams(project);
    QList<SizeSplit> splits;
    for (const Division& division : divisionsOf(project))
        splits.append({division.name, static_cast<int>(division.players.size())});
    if (splits.isEmpty())
        splits.append({{}, project.roster.activeCount()});
    for (SizeSplit& split : splits) {
        QList<PlannedTeam> own = teams;
        own.removeIf([&](const PlannedTeam& team) { return team.division != split.division; });
        int spare = split.players;
        for (const PlannedTeam& team : std::as_const(own))
            spare -= team.size.minimum;
        for (const PlannedTeam& team : std::as_const(own))
            split.sizes.append(split.sizes.size() < spare ? team.size.maximum : team.size.minimum);
        split.benched = split.players - std::reduce(split.sizes.cbegin(), split.sizes.cend());
    }
    splits.removeIf([](const SizeSplit& split) { return split.sizes.isEmpty(); });
    return splits;
}

} // namespace evensides
