#pragma once

#include "ui/document/document.h"
#include "ui/pages/players/player_field.h"

#include <QPalette>
#include <QVariant>

namespace evensides {

/// What each cell of the players table says. It keeps a copy of the document's state, so that a table that is hidden
/// or halfway through an update never reads a player who is gone.
class CellReader {
public:
    CellReader() = default;
    explicit CellReader(const Document& document);

    const Roster& roster() const { return m_roster; }

    /// What is edited and copied: never an estimate.
    QString typedText(const Player& player, const PlayerField& field) const;
    QString shownText(const Player& player, const PlayerField& field) const;
    /// For fields that sort as numbers.
    std::optional<double> number(const Player& player, const PlayerField& field) const;
    /// For a role of `QAbstractItemModel::data`.
    QVariant data(const Player& player, const PlayerField& field, int role, const QPalette& palette) const;

private:
    std::optional<double> estimate(const Player& player, const PlayerField& field) const;
    std::optional<TeamId> team(const Player& player) const;
    QString tooltip(const Player& player, const PlayerField& field) const;
    QVariant shade(const Player& player, const PlayerField& field, const QPalette& palette) const;

    Roster m_roster;
    Lineup m_lineup;
    Profile m_profile;
    /// Places in the roster's links, by who asks.
    QHash<PlayerId, QList<qsizetype>> m_links;
};

} // namespace evensides
