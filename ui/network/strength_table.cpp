#include "ui/network/strength_table.h"

#include <QHeaderView>
#include <QScopedValueRollback>
#include <QSortFilterProxyModel>

namespace evensides {

StrengthTable::StrengthTable(StrengthModel& model, QWidget* parent)
    : QTableView(parent), m_sorted(new QSortFilterProxyModel(this)) {
    m_sorted->setSourceModel(&model);
    m_sorted->setSortRole(StrengthModel::sortRole);
    m_sorted->setSortLocaleAware(true);
    setModel(m_sorted);
    setAccessibleName(tr("Own and network strength"));
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    setIconSize({10, 10});
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);

    QHeaderView& header = *horizontalHeader();
    header.setHighlightSections(false);
    header.setSortIndicator(-1, Qt::AscendingOrder);
    setSortingEnabled(true);
    header.setSectionResizeMode(StrengthModel::Name, QHeaderView::Stretch);
    header.resizeSection(StrengthModel::TeamName, 5 * fontMetrics().height());
    for (const int section : {StrengthModel::Own, StrengthModel::Network})
        header.resizeSection(section, header.sectionSizeHint(section));
}

void StrengthTable::setSelected(std::optional<int> row) {
    const QScopedValueRollback following(m_following, true);
    if (!row) {
        clearSelection();
        return;
    }
    const QModelIndex index = m_sorted->mapFromSource(m_sorted->sourceModel()->index(*row, 0));
    if (!selectionModel()->isSelected(index))
        selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

void StrengthTable::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    if (!m_following && !selected.isEmpty())
        Q_EMIT picked(m_sorted->mapToSource(selected.first().topLeft()).row());
}

} // namespace evensides
