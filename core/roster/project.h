#pragma once

#include "core/roster/lineup.h"
#include "core/roster/roster.h"
#include "core/roster/rule.h"
#include "core/roster/settings.h"

#include <QPointF>

namespace evensides {

/// An evening's work: everything that is saved, and everything that undo restores. Copies are cheap.
struct Project {
    Roster roster;
    QList<Rule> rules;
    Settings settings;
    Lineup lineup;
    /// Empty for teams that the solver did not form.
    std::optional<Verdict> verdict;
    /// Where the user has put nodes of the relationships graph.
    QHash<PlayerId, QPointF> nodePositions;

    bool operator==(const Project&) const = default;
};

/// Changes whenever something changes that the solver looks at. Names, colours and layout are not part of it.
std::uint64_t inputFingerprint(const Project& project);

/// Ratings, links, rules or settings have changed since the teams were formed.
bool isStale(const Project& project);
/// Players have been moved since the teams were formed.
bool isChangedByHand(const Project& project);

} // namespace evensides
