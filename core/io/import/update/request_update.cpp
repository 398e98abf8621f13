#include "core/io/import/update/request_update.h"

#include "core/io/import/names/link_collector.h"
#include "core/io/import/names/link_columns.h"
#include "core/io/import/words/folding.h"

#include <algorithm>
#include <utility>

namespace evensides {
namespace {

/// A player's mentions of one kind, over all the columns of that kind.
QList<Mention> mentionsOf(const QList<LinkColumn>& columns, const Player& player, LinkKind kind,
                          const NameIndex& index) {
    QList<Mention> mentions;
    for (const LinkColumn& column : columns) {
        if (column.kind == kind)
            mentions += column.mentionsOf(player, index);
    }
    return mentions;
}

QList<Mention> mentionsNotIn(QList<Mention> mentions, const QList<Mention>& others) {
    mentions.removeIf([&](const Mention& mention) {
        return std::ranges::any_of(others, [&](const Mention& other) {
            return foldText(other.text) == foldText(mention.text) ||
                   (other.match.player && other.match.player == mention.match.player);
        });
    });
    return mentions;
}

struct NewMention {
    PlayerId from;
    Mention mention;
    LinkKind kind = LinkKind::Request;
};

} // namespace

QStringList updateRequests(Roster& roster, const Roster& before) {
    const NameIndex oldIndex(before);
    const NameIndex newIndex(roster);
    const QList<LinkColumn> oldColumns = linkColumns(before);
    const QList<LinkColumn> newColumns = linkColumns(roster);
    // A newcomer who gives a shared label changes the wishes of all who gave it.
    const auto hasCircles = [](const LinkColumn& column) { return !column.circles.isEmpty(); };
    const bool cellsTellAll =
        before.columns == roster.columns && std::ranges::none_of(oldColumns + newColumns, hasCircles);
    QList<NewMention> added;
    QHash<std::pair<PlayerId, PlayerId>, LinkKind> droppedLinks;
    QSet<std::pair<PlayerId, QString>> droppedNames;
    for (qsizetype at = 0; at < roster.players.size(); ++at) {
        const Player& player = roster.players.at(at);
        const bool known = at < before.players.size();
        if (known && cellsTellAll && before.players[at].cells == player.cells)
            continue;
        for (const LinkKind kind : {LinkKind::Request, LinkKind::Friction}) {
            const QList<Mention> now = mentionsOf(newColumns, player, kind, newIndex);
            const QList<Mention> then =
                known ? mentionsOf(oldColumns, before.players[at], kind, oldIndex) : QList<Mention>();
            for (const Mention& mention : mentionsNotIn(now, then))
                added.append({player.id, mention, kind});
            for (const Mention& mention : mentionsNotIn(then, now)) {
                droppedNames.insert({player.id, mention.text});
                if (mention.match.player)
                    droppedLinks.insert({player.id, *mention.match.player}, kind);
            }
        }
    }
    roster.links.removeIf([&](const Link& link) {
        const auto dropped = droppedLinks.constFind({link.from, link.to});
        return dropped != droppedLinks.constEnd() && *dropped == link.kind;
    });

    const QList<UnresolvedName> waiting = std::exchange(roster.unresolved, {});
    for (const UnresolvedName& name : waiting) {
        if (droppedNames.contains({name.from, name.text}))
            continue;
        const QList<Mention> again = readMentions(name.text, newIndex, name.from, name.kind);
        const NameMatch match = again.size() == 1 ? again.front().match : NameMatch{.candidates = name.candidates};
        if (match.player && !before.indexOf(*match.player))
            added.append({name.from, again.front(), name.kind});
        else
            roster.unresolved.append(
                {name.from, name.text, name.kind, match.player ? name.candidates : match.candidates});
    }
    LinkCollector links(roster);
    for (const NewMention& news : std::as_const(added))
        links.addMention(news.from, news.mention, news.kind);
    return links.warnings();
}

} // namespace evensides
