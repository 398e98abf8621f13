#pragma once

#include "core/pipeline/form_teams.h"

namespace evensides {

constexpr int mostPlannedRounds = 100;
constexpr int mostPlannedPlayers = 5000;
/// Rounds times players.
constexpr int mostPlannedPlaces = 100'000;

struct PlanRequest {
    /// Its kept rounds are the history. Rounds that it has planned already count for nothing.
    Project project;
    int rounds = 1;
    /// Used if still current.
    EmbeddingPtr embedding;
    /// 0 for every core. The result does not depend on it.
    int threads = 0;
};

struct PlanResult {
    /// For `setPlannedRounds`. Empty if there is a failure.
    QList<Round> rounds;
    /// The same rounds, each as `formTeams` gives teams. Nothing is proved of one round, so the bounds are 0.
    QList<FormResult> teams;
    /// Why a round has no teams.
    std::optional<FormResult> failure;
    /// Stop was pressed; the rounds are the best until then.
    bool stopped = false;
    QStringList warnings;
};

/// Throws InputError as `checkSettings` does, and beyond the limits above. Quick enough for the window's thread.
void checkPlan(const Project& project, int rounds);

/// Plans several rounds at once, so that each is legal and fair and few pairs meet twice. Throws InputError as above.
/// `progress` gets the share that is done, on the calling thread.
PlanResult planRounds(const PlanRequest& request, const std::stop_token& stop = {},
                      const std::function<void(double)>& progress = {});

} // namespace evensides
