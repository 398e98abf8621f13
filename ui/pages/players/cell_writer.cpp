#include "ui/pages/players/cell_writer.h"

#include "core/io/import/names/name_review.h"
#include "core/roster/edits.h"
#include "core/roster/typed_edits.h"
#include "core/roster/typed_rating.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides {
namespace {

bool typedAttendance(const QString& text) {
    const QString word = text.simplified();
    if (QStringList{Text::tr("yes"), "yes", "y", "true", "1", "x"}.contains(word, Qt::CaseInsensitive))
        return true;
    if (QStringList{Text::tr("no"), "no", "n", "false", "0", ""}.contains(word, Qt::CaseInsensitive))
        return false;
    throw InputError(Text::tr("“%1” does not say whether someone plays. Use “yes” or “no”.").arg(word));
}

} // namespace

void CellWriter::write(PlayerId player, const PlayerField& field, const QString& text) {
    switch (field.kind) {
    case PlayerField::Kind::Plays:
        return setActive(m_roster, player, typedAttendance(text));
    case PlayerField::Kind::Name:
        if (const QString name = typedName(text); name != m_roster.player(player).name) {
            renamePlayer(m_roster, player, name);
            m_named.insert(player);
        }
        return;
    case PlayerField::Kind::Skill:
        return setRating(m_roster, player, field.skill, typedRating(m_roster.skill(field.skill), text));
    case PlayerField::Kind::Text:
        return setCell(m_roster, player, field.column, text.trimmed());
    case PlayerField::Kind::Requests:
    case PlayerField::Kind::Friction:
        return writeLinks(player, *field.linkKind(), text);
    case PlayerField::Kind::Strength:
        throw InputError(Text::tr("Strength is worked out from the ratings, so “%1” cannot go here.").arg(text));
    case PlayerField::Kind::Team:
        throw InputError(Text::tr("Teams are changed on the Teams page, so “%1” cannot go here.").arg(text));
    }
}

void CellWriter::writeLinks(PlayerId player, LinkKind kind, const QString& text) {
    if (m_byName.isEmpty()) {
        for (const Player& other : std::as_const(m_roster.players)) {
            const QString key = categoryKey(other.name);
            m_byName.insert(key, other.id);
            m_byFirstName.insert(key.section(u' ', 0, 0), other.id);
        }
        for (const Link& link : std::as_const(m_roster.links))
            m_linksFrom[link.from].append(link);
    }
    // A comma separates names too, unless it is part of one ("Last, First").
    QStringList names;
    for (const QString& part : text.split(u';'))
        names += m_byName.contains(categoryKey(part)) ? QStringList{part} : part.split(u',');

    QList<Link> before = m_linksFrom.value(player);
    QList<Link> after = before;
    after.removeIf([&](const Link& link) { return link.kind == kind; });
    for (const QString& name : std::as_const(names)) {
        if (name.trimmed().isEmpty())
            continue;
        Link link{player, playerNamed(name.simplified(), before), kind};
        if (link.to == player)
            throw InputError(Text::tr("%1 cannot be linked to themselves.").arg(m_roster.player(player).name));
        const auto sameTarget = [&](const Link& other) { return other.to == link.to; };
        if (const auto old = std::ranges::find_if(before, sameTarget); old != before.end())
            link.weight = old->weight;
        before.removeIf(sameTarget);
        after.removeIf(sameTarget);
        after.append(link);
    }
    m_linksFrom[player] = after;
}

PlayerId CellWriter::playerNamed(const QString& name, const QList<Link>& current) {
    const QString key = categoryKey(name);
    const QList<PlayerId> found = m_byName.contains(key) ? m_byName.values(key) : m_byFirstName.values(key);
    if (found.isEmpty())
        throw InputError(Text::tr("Nobody in the roster is named “%1”.").arg(name));
    if (found.size() == 1)
        return found.front();
    for (const Link& link : current) {
        if (categoryKey(m_roster.player(link.to).name) == key)
            return link.to;
    }
    throw InputError(Text::tr("Several players are named “%1”. Type the whole name, or link them on the "
                              "Relationships page.")
                         .arg(name));
}

void CellWriter::finish() {
    finishLinks();
    matchWaitingNames(m_roster, m_named);
}

void CellWriter::finishLinks() {
    if (m_byName.isEmpty())
        return;
    // Links that stay keep their places in the list, and new ones follow in roster order.
    QList<Link> links;
    for (const Link& link : std::as_const(m_roster.links)) {
        if (m_linksFrom[link.from].removeOne(link))
            links.append(link);
    }
    for (const Player& player : std::as_const(m_roster.players))
        links += m_linksFrom.value(player.id);
    m_roster.links = links;
}

} // namespace evensides
