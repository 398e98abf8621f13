#pragma once

#include "core/metrics/assessment.h"

namespace evensides {

struct TeamBreaches {
    /// Positions in the project's rules.
    QList<qsizetype> rules;
    /// Players above the team's largest size, or, if negative, below its smallest.
    int surplus = 0;
    /// Positions in the settings' jobs.
    QList<qsizetype> jobs;
};

/// Where the broken rules of an assessment are broken.
struct Breaches {
    /// By TeamId.
    std::vector<TeamBreaches> teams;
    /// Those whom a broken rule names and who stand in the wrong place for it.
    QSet<PlayerId> players;
};

/// `assessment` is that of the project's lineup. Sizes are judged only if the number of teams is as the settings ask.
Breaches locateBreaches(const Project& project, const Assessment& assessment);

} // namespace evensides
