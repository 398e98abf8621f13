#pragma once

#include <QTableView>

namespace evensides {

class PreviewModel;

/// Shows under each column's title what it is read as. The column of the current cell is the chosen one.
class PreviewTable : public QTableView {
    Q_OBJECT

public:
    explicit PreviewTable(PreviewModel& model, QWidget* parent = nullptr);

    /// In the plan's columns.
    qsizetype chosenColumn() const { return m_chosen; }
    void chooseColumn(qsizetype column);

Q_SIGNALS:
    void columnChosen();

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;

private:
    void fitColumns(bool widenOnly);

    qsizetype m_chosen = 0;
};

} // namespace evensides
