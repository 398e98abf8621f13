#pragma once

#include "core/roster/roster.h"

namespace evensides {

/// Someone in a pasted message about whom the user has the last word.
struct OpenName {
    enum class Kind {
        /// Nobody in the roster, or perhaps one of the candidates.
        Name,
        /// A "+1".
        Guest,
        /// They wrote something that is neither yes nor no.
        UnclearAnswer,
        /// They called off, but it is not sure which of those who are coming they are.
        CallsOff
    };

    Kind kind = Kind::Name;
    QString name;
    /// The line that it comes from.
    QString line;
    /// Best first.
    QList<PlayerId> candidates;

    /// The answer, which starts out as the likeliest: this player is meant, or a new one, or nobody.
    std::optional<PlayerId> player;
    bool isNew = false;
};

/// What a chat message or a list says about who is coming. The lists of players are in the roster's order.
struct AttendanceList {
    QList<PlayerId> coming;
    QList<PlayerId> out;
    /// Reserves and maybes, as they were written.
    QStringList waiting;
    QList<OpenName> open;
    /// Lines in which nobody was found.
    QStringList passedOver;

    bool namesNobody() const { return coming.isEmpty() && out.isEmpty() && open.isEmpty(); }
};

/// Where someone answers twice, the later answer counts. Throws InputError for a text too long to be such a message.
AttendanceList readAttendance(const Roster& roster, const QString& text);

/// The text names so many of the players that it is hardly meant for anything else.
bool looksLikeAttendance(const Roster& roster, const QString& text);

/// Ticks those who are coming, unticks the rest, and adds the newcomers, with any history that the season has under
/// their names. A message that only calls off leaves the others as they are. No name or rating changes.
void applyAttendance(Roster& roster, const AttendanceList& list);

/// The answer matches a spelling to a player, and the spelling is part of nobody else's name.
bool isWorthRemembering(const Roster& roster, const OpenName& open);
/// Notes the spellings that the user has matched to players as their nicknames, so that they are not asked again.
void rememberSpellings(Roster& roster, const AttendanceList& list);

} // namespace evensides
