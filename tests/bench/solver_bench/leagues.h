#pragma once

#include "core/solve/model/objective.h"
#include "tests/support/made_up.h"

namespace evensides::bench {

/// A made-up league with no network and no tiers, so that only the solver is measured.
inline Project plainLeague(const test::LeagueShape& shape) {
    Project project = test::madeUpLeague(shape);
    project.settings.embedding = EmbeddingKind::None;
    project.settings.tiers = false;
    return project;
}

inline solve::Problem problemOf(const Project& project) {
    return solve::buildProblem(project, buildProfile(project.roster, project.settings));
}

} // namespace evensides::bench
