#pragma once

#include "ui/pages/relationships/graph_picture.h"

#include <QAbstractTableModel>

namespace evensides {

/// The ties as rows, in the roster's order of their first players.
class TiesModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Section { From, Kind, To, Weight, SectionCount };

    using QAbstractTableModel::QAbstractTableModel;

    /// The ties that touch these players, or all if there are none.
    void show(const GraphPicture& picture, const QSet<PlayerId>& players);
    const Tie& tieAt(int row) const { return m_picture.ties[m_rows[row]]; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void chooseRows();
    QString text(const Tie& tie, int section) const;

    GraphPicture m_picture;
    QSet<PlayerId> m_players;
    QList<int> m_rows;
};

} // namespace evensides
