#pragma once

#include "core/io/import/names/request_cells.h"

namespace evensides {

/// The kind of link that a column of this role holds, if any.
std::optional<LinkKind> linkKindOf(ColumnRole role);

/// A column of requests or of players to avoid, or two that a form made of one name: "Friend's first name" and the
/// last.
struct LinkColumn {
    LinkKind kind = LinkKind::Request;
    qsizetype position = 0;
    bool hasSurnameNext = false;
    /// Remarks of any kind, of which only those that name a player are wishes.
    bool isRemarks = false;
    /// Where friends give a label that they share: those who gave each, by its `categoryKey`.
    QHash<QString, QList<Mention>> circles;

    QList<Mention> mentionsOf(const Player& player, const NameIndex& index) const;
    QString textOf(const Player& player) const;
    /// Leaves the cells as they are if they say this already.
    void setText(Player& player, const QString& text) const;
};

QList<LinkColumn> linkColumns(const Roster& roster);

} // namespace evensides
