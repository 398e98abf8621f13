#pragma once

#include "core/roster/project.h"

/// Teams that cells name. All of this is for a project without divisions, or for one division's part.
namespace evensides {

/// For so many teams: those of the settings, and for the rest the names that the columns use most, each where the
/// lineup has it already. Empty for a team that goes by its number.
QStringList plannedNames(const Project& project, int teamCount);

/// The different names that the columns of fixed teams and wishes use, those of fixed teams and the most wanted first.
QStringList namesInColumns(const Project& project);

/// Finds the teams that a value names: in full, by words that fit one name only ("Kim" for "Coach Kim"), or by number.
class TeamFinder {
public:
    explicit TeamFinder(const QStringList& names);
    /// Several if they have the same name.
    QList<TeamId> find(const QString& value);

private:
    QList<QStringList> m_words;
    QHash<QString, QList<TeamId>> m_found;
};

/// What today's players wish for.
struct TeamWishes {
    /// For each player who names a team, the rank of each team that they name, from 1.
    QMap<PlayerId, QMap<TeamId, int>> ranks;
    /// The most choices that anyone made.
    int depth = 0;
    /// Values that name no team, each once.
    QStringList unmatched;
};
TeamWishes teamWishesOf(const Project& project, int teamCount);

} // namespace evensides
