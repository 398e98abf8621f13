#pragma once

#include "core/roster/roster.h"

#include <QAbstractTableModel>

namespace evensides {

/// The names that wait for review, those with a likely player first.
class DoubtfulNamesModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    void setRoster(const Roster& roster);
    const UnresolvedName& nameAt(int row) const { return m_names[row]; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    Roster m_roster;
    QList<UnresolvedName> m_names;
};

} // namespace evensides
