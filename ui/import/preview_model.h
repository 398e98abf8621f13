#pragma once

#include "core/io/import/import_plan.h"

#include <QAbstractTableModel>

namespace evensides {

QString roleLabel(ColumnRole role);

/// A plan's rows in file order. The first column ticks the rows that are players, and says why others are not.
class PreviewModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// Of the horizontal header: what the column is read as, and whether it counts for more than its text.
    enum HeaderRole { Reading = Qt::UserRole, Counts };

    using QAbstractTableModel::QAbstractTableModel;

    const ImportPlan& plan() const { return m_plan; }
    /// Views keep their place if the rows and columns are the same ones.
    void setPlan(const ImportPlan& plan);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

Q_SIGNALS:
    void rowChosen(int number, bool isPlayer);

private:
    struct Line {
        bool player = false;
        /// In the plan's players or skipped rows.
        qsizetype position = 0;
    };

    const SourceRow& rowAt(int line) const;
    QString reading(const PlannedColumn& column) const;

    ImportPlan m_plan;
    QList<Line> m_lines;
};

} // namespace evensides
