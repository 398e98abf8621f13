#include "core/io/export/link_cells.h"

#include "core/io/import/names/link_columns.h"
#include "core/io/import/names/request_cells.h"

#include <algorithm>

namespace evensides {
namespace {

/// Whom one player names, in their cells or in the roster's links.
struct Wishes {
    QSet<PlayerId> linked;
    QStringList doubtful;
};

/// Works on one kind of link.
class LinkCellWriter {
public:
    LinkCellWriter(const Roster& roster, const NameIndex& index, LinkKind kind)
        : m_roster(roster), m_index(index), m_kind(kind) {
        for (const Link& link : roster.links) {
            if (link.kind == kind)
                m_wishes[link.from].linked.insert(link.to);
        }
        for (const UnresolvedName& name : roster.unresolved) {
            if (name.kind == kind)
                m_wishes[name.from].doubtful.append(name.text);
        }
    }

    /// `cells` are the player's, from every column of this kind.
    QStringList updated(PlayerId player, const QStringList& cells) const {
        const Wishes wishes = m_wishes.value(player);
        const Wishes typed = read(player, cells);
        if (typed.linked == wishes.linked)
            return cells;
        // Where links were only added, what was typed around the names is kept too.
        const auto isOpen = [&](const QString& text) { return wishes.doubtful.contains(text); };
        const bool onlyAdded = wishes.linked.contains(typed.linked) && std::ranges::all_of(typed.doubtful, isOpen) &&
                               !(typed.linked.isEmpty() && typed.doubtful.isEmpty());
        const QStringList written = onlyAdded
                                        ? filled(cells, namesOf(wishes.linked - typed.linked))
                                        : filled(QStringList(cells.size()), namesOf(wishes.linked) + wishes.doubtful);
        return read(player, written).linked == wishes.linked ? written : cells;
    }

private:
    Wishes read(PlayerId player, const QStringList& cells) const {
        Wishes wishes;
        for (const QString& cell : cells) {
            for (const Mention& mention : readMentions(cell, m_index, player, m_kind)) {
                if (mention.match.player)
                    wishes.linked.insert(*mention.match.player);
                else
                    wishes.doubtful.append(mention.text);
            }
        }
        wishes.linked.remove(player);
        return wishes;
    }

    QStringList namesOf(const QSet<PlayerId>& players) const {
        QList<PlayerId> ordered = players.values();
        std::ranges::sort(ordered);
        QStringList names;
        for (const PlayerId player : std::as_const(ordered))
            names.append(m_roster.player(player).name);
        return names;
    }

    /// A name into each empty cell, and the rest into the last.
    static QStringList filled(QStringList cells, const QStringList& names) {
        for (const QString& name : names) {
            if (const qsizetype empty = cells.indexOf(QString()); empty >= 0)
                cells[empty] = name;
            else
                cells.last() += QStringLiteral("; ") + name;
        }
        return cells;
    }

    const Roster& m_roster;
    const NameIndex& m_index;
    LinkKind m_kind;
    QHash<PlayerId, Wishes> m_wishes;
};

} // namespace

Roster withLinksInCells(Roster roster) {
    QMap<LinkKind, QList<LinkColumn>> columnsOfKind;
    for (const LinkColumn& column : linkColumns(roster)) {
        // A label that friends share is the organiser's own word, and is not replaced by their names.
        if (column.circles.isEmpty())
            columnsOfKind[column.kind].append(column);
    }
    if (columnsOfKind.isEmpty())
        return roster;
    const NameIndex index(roster);
    for (const auto [kind, columns] : columnsOfKind.asKeyValueRange()) {
        const LinkCellWriter writer(roster, index, kind);
        for (Player& player : roster.players) {
            QStringList cells;
            for (const LinkColumn& column : std::as_const(columns))
                cells.append(column.textOf(player));
            cells = writer.updated(player.id, cells);
            for (qsizetype at = 0; at < columns.size(); ++at)
                columns.at(at).setText(player, cells.at(at));
        }
    }
    return roster;
}

} // namespace evensides
