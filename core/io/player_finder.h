#pragma once

#include "core/io/import/names/name_index.h"

namespace evensides {

/// Finds players by what a chat or a log of games calls them. Among people who meet every week, a given name is enough
/// where nobody else has it. The roster must outlive it.
class PlayerFinder {
public:
    explicit PlayerFinder(const Roster& roster);

    /// The text is a player's name, or a nickname that the roster gives.
    bool knows(const QString& text) const { return !named(text).isEmpty(); }
    NameMatch find(const QString& text) const;

private:
    QList<PlayerId> named(const QString& text) const;

    const Roster& m_roster;
    NameIndex m_index;
    QHash<QString, QList<PlayerId>> m_byNickname;
};

/// As in "Sam's friend", who is not Sam.
bool isPossessive(const QString& name);

/// False for a text that is part of someone else's name.
bool couldBeNickname(const Roster& roster, PlayerId player, const QString& text);
/// Notes the text in the roster's column of nicknames, which is added if need be, so that it finds the player from now
/// on.
void rememberNickname(Roster& roster, PlayerId player, const QString& text);

} // namespace evensides
