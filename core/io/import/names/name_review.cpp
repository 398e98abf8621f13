#include "core/io/import/names/name_review.h"

#include "core/io/import/names/link_collector.h"
#include "core/io/import/names/link_columns.h"
#include "core/roster/edits.h"
#include "core/roster/player_search.h"

#include <algorithm>
#include <utility>

namespace evensides {
namespace {

/// Within its cell if that still has it, since a "not" before an earlier name holds for this one too.
std::optional<Mention> readAgain(const Roster& roster, const QList<LinkColumn>& columns, const NameIndex& index,
                                 const UnresolvedName& name) {
    for (const LinkColumn& column : columns) {
        const QString cell = column.textOf(roster.player(name.from));
        if (column.kind != name.kind || !cell.contains(name.text))
            continue;
        const QList<Mention> mentions = readMentions(cell, index, name.from, name.kind);
        if (const auto same = std::ranges::find(mentions, name.text, &Mention::text); same != mentions.end())
            return *same;
    }
    const QList<Mention> alone = readMentions(name.text, index, name.from, name.kind);
    return alone.size() == 1 ? std::optional(alone.front()) : std::nullopt;
}

} // namespace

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

std::optional<PlayerId> bestGuess(const Roster& roster, const UnresolvedName& name) {
    QList<PlayerId> fitting = name.candidates;
    fitting.removeIf([&](PlayerId player) { return !couldBeCalled(roster.player(player).name, name.text); });
    return fitting.size() == 1 ? std::optional(fitting.constFirst()) : std::nullopt;
}

void matchWaitingNames(Roster& roster, const QSet<PlayerId>& named) {
    if (roster.unresolved.isEmpty() || named.isEmpty())
        return;
    const QList<LinkColumn> columns = linkColumns(roster);
    QSet<std::pair<PlayerId, PlayerId>> linked;
    for (const Link& link : std::as_const(roster.links))
        linked.insert({link.from, link.to});
    LinkCollector links(roster);
    const QList<UnresolvedName> waiting = std::exchange(roster.unresolved, {});
    for (UnresolvedName name : waiting) {
        const auto mention = readAgain(roster, columns, links.index(), name);
        const auto meant = mention ? mention->match.player : std::nullopt;
        if (meant && named.contains(*meant)) {
            if (!linked.contains({name.from, *meant}))
                links.addLink({name.from, *meant, name.kind});
            continue;
        }
        if (mention)
            name.candidates = meant ? QList{*meant} : mention->match.candidates;
        roster.unresolved << name;
    }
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
