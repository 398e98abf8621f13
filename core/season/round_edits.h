#pragma once

#include "core/roster/project.h"

/// Changes to a season's rounds. Those that concern the teams on show do not make them out of date.
namespace evensides {

/// What `keepTeams` would do.
struct Keeping {
    enum class Effect { Adds, Updates, Nothing };
    Effect effect = Effect::Adds;
    /// The position of the round.
    qsizetype round = 0;
};
Keeping keepingOf(const Project& project, QDate today);

/// Makes the project's teams the latest kept round. They take the place of the round that they were before late
/// changes, kept or planned, unless that has its scores from another day. There must be teams.
void keepTeams(Project& project, QDate today);
/// Makes a planned round the project's teams, and keeps it.
void playRound(Project& project, qsizetype index, QDate today);
void removeRound(Project& project, qsizetype round);

/// After the kept rounds, and before any that are planned.
void addKeptRound(Season& season, Round round);
/// In place of the rounds that were planned.
void setPlannedRounds(Season& season, const QList<Round>& rounds);

} // namespace evensides
