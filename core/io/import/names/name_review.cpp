#include "core/io/import/names/name_review.h"

#include "core/roster/edits.h"
#include "core/roster/player_search.h"

namespace evensides {

QList<UnresolvedName> namesTypedAlike(const Roster& roster, const UnresolvedName& name) {
    QList<UnresolvedName> alike;
    for (const UnresolvedName& other : roster.unresolved) {
        if (other.text.compare(name.text, Qt::CaseInsensitive) == 0)
            alike << other;
    }
    return alike;
}

void settleNames(Roster& roster, const QList<UnresolvedName>& names, std::optional<PlayerId> meant) {
    QSet<std::pair<PlayerId, QString>> settled;
    for (const UnresolvedName& name : names) {
        settled.insert({name.from, name.text});
        if (meant && meant != name.from)
            setLink(roster, {name.from, *meant, name.kind});
    }
    roster.unresolved.removeIf([&](const UnresolvedName& name) { return settled.contains({name.from, name.text}); });
}

QList<PlayerId> searchPlayers(const Roster& roster, const QString& typed, qsizetype most) {
    const NameQuery query(typed);
    QList<PlayerId> found;
    for (const Player& player : roster.players) {
        if (found.size() >= most)
            break;
        if (query.matches(player.name))
            found << player.id;
    }
    return found;
}

} // namespace evensides
