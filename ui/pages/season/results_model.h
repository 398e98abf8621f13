#pragma once

#include "core/results/learning.h"

#include <QAbstractTableModel>

namespace evensides {

/// For each player who has a result: the typed rating, and what the games make of it.
class ResultsModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Section { Name, Games, Typed, Difference, Learnt, Uncertainty, SectionCount };
    static constexpr int sortRole = Qt::UserRole;

    using QAbstractTableModel::QAbstractTableModel;

    void show(const Roster& roster, const Learning& learning);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Row {
        QString name;
        bool rated = false;
        double start = 0;
        LearntRating learnt;

        bool operator==(const Row&) const = default;
    };

    static double figure(const Row& row, int section);
    QString text(const Row& row, int section) const;

    QList<Row> m_rows;
    Scale m_scale;
};

} // namespace evensides
