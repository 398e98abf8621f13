#pragma once

#include "ui/network/strength_model.h"

#include <QTableView>

class QSortFilterProxyModel;

namespace evensides {

/// The players as a sortable list: the keyboard's way to what the map shows.
class StrengthTable : public QTableView {
    Q_OBJECT

public:
    explicit StrengthTable(StrengthModel& model, QWidget* parent = nullptr);

    /// A row of the model. Does not emit `picked`.
    void setSelected(std::optional<int> row);

Q_SIGNALS:
    void picked(int row);

protected:
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    QSortFilterProxyModel* m_sorted;
    bool m_following = false;
};

} // namespace evensides
