#pragma once

#include "core/embed/profile.h"
#include "core/roster/project.h"
#include "core/rules/demands.h"
#include "core/solve/model/problem.h"

namespace evensides::solve {

/// The hard rules of a run. Looking for a conflict tries parts of them.
struct RuleSet {
    QList<SizeRange> sizes;
    /// One for each rule.
    QList<Demands> terms;
};

/// The project's sizes and enabled rules, with a pin for each lock. Throws InputError as `teamSizes` does.
RuleSet rulesOf(const Project& project);
/// The enabled rules and the hard jobs alone, for so many teams.
QList<Demands> demandsOf(const Project& project, int teamCount);
/// Today's players who are locked on a team, in roster order.
QList<Pin> locksOf(const Project& project);

/// A problem with these rules and no objective yet. Teams that the rules name but that do not exist are ignored.
Problem constrain(const RuleSet& rules, const Profile& profile);

/// Gives the units these earlier teams. Returns how many of today's players had a team that no longer exists.
int setHomes(Problem& problem, const QHash<PlayerId, TeamId>& homes, const Profile& profile);

/// The rows of those who play today, each once.
std::vector<int> rowsOf(const QList<PlayerId>& players, const Profile& profile);

} // namespace evensides::solve
