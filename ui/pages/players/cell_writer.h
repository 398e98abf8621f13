#pragma once

#include "core/roster/roster.h"
#include "ui/pages/players/player_field.h"

#include <QHash>
#include <QSet>

namespace evensides {

/// Turns text that was typed or pasted into changes of a roster.
class CellWriter {
public:
    explicit CellWriter(Roster& roster) : m_roster(roster) {}

    /// Throws InputError with the reason. Write names before the links that mention them.
    void write(PlayerId player, const PlayerField& field, const QString& text);
    /// Puts the links into the roster and tries the new names on the requests that wait, in one pass however many
    /// cells were written.
    void finish();

private:
    void writeLinks(PlayerId player, LinkKind kind, const QString& text);
    void finishLinks();
    PlayerId playerNamed(const QString& name, const QList<Link>& current);

    Roster& m_roster;
    QSet<PlayerId> m_named;
    /// By whole name and by first name. These three are filled when the first links are written.
    QMultiHash<QString, PlayerId> m_byName;
    QMultiHash<QString, PlayerId> m_byFirstName;
    QHash<PlayerId, QList<Link>> m_linksFrom;
};

} // namespace evensides
