#pragma once

#include "core/embed/profile.h"
#include "core/jobs/team_plan.h"

namespace evensides {

/// One division as a project of its own, in which everyone else sits out and teams count from 0. Whatever takes a
/// project and a profile can take these, so nothing else needs to know of divisions.
struct DivisionPart {
    QString name;
    Project project;
    Profile profile;
    /// For each team of its lineup, the id in the whole lineup.
    QList<TeamId> teams;
};

/// The teams as they stand, for figures, charts and advice: a player who was moved to another division's team counts
/// there. In the order of `divisionsOf`; empty if no column divides. Never throws.
QList<DivisionPart> splitAsPlaced(const Project& project, const Profile& profile);
/// The same, or the project itself as the one part.
QList<DivisionPart> partsAsPlaced(const Project& project, const Profile& profile);
/// The teams that are to be formed: every player is in their own division, and rules speak of the planned teams. One
/// part without a name, the project itself, if no column divides. Throws InputError as `planTeams` does.
QList<DivisionPart> partsAsPlanned(const Project& project, const Profile& profile);

/// The rows of the profile that play in this roster.
Profile sliceProfile(const Profile& profile, const Roster& roster);

/// Gives teams that were just formed for a part their division, their planned names and their times. A team keeps the
/// time that it has only if `keepTimes` says so.
Lineup labelTeams(Lineup lineup, const DivisionPart& part, bool keepTimes);

/// The parts' lineups as one, their teams numbered through.
Lineup joinLineups(const QList<DivisionPart>& parts);

/// By TeamId, the position in `divisions` of the one that each team of the lineup belongs to: that for which it was
/// formed, or else that of most of its players.
QList<int> divisionsOfTeams(const Lineup& lineup, const QList<Division>& divisions);

} // namespace evensides
