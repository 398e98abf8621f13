#include "ui/import/doubtful_names_model.h"

#include "core/io/import/names/name_review.h"
#include "ui/widgets/labels.h"

#include <algorithm>

namespace evensides {

void DoubtfulNamesModel::setRoster(const Roster& roster) {
    beginResetModel();
    m_roster = roster;
    m_names = roster.unresolved;
    std::stable_partition(m_names.begin(), m_names.end(),
                          [&](const UnresolvedName& name) { return bestGuess(roster, name).has_value(); });
    endResetModel();
}

int DoubtfulNamesModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_names.size());
}

int DoubtfulNamesModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : 3;
}

QVariant DoubtfulNamesModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole))
        return {};
    const UnresolvedName& name = m_names[index.row()];
    const auto guess = bestGuess(m_roster, name);
    const QStringList cells{m_roster.player(name.from).name, name.text.left(300),
                            guess ? m_roster.player(*guess).name : QString()};
    return role == Qt::DisplayRole ? cells[index.column()] : plainTooltip(cells[index.column()]);
}

QVariant DoubtfulNamesModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Player"), tr("Wrote"), tr("Best guess")}.value(section);
}

} // namespace evensides
