#pragma once

#include "ui/network/embedded_player.h"

#include <QAbstractTableModel>

namespace evensides {

/// Each player's own strength beside their network strength.
class StrengthModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Section { Name, TeamName, Own, Network, SectionCount };
    static constexpr int sortRole = Qt::UserRole;

    using QAbstractTableModel::QAbstractTableModel;

    void setPlayers(const QList<EmbeddedPlayer>& players, int decimals);
    const QList<EmbeddedPlayer>& players() const { return m_players; }
    /// One plain sentence with the player's two strengths.
    QString describe(int row) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QList<EmbeddedPlayer> m_players;
    int m_decimals = 2;
};

} // namespace evensides
