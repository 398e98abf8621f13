#include "ui/pages/season/results_model.h"

#include "core/metrics/shown_figures.h"

#include <QLocale>

namespace evensides {

void ResultsModel::show(const Roster& roster, const Learning& learning) {
    QList<Row> rows;
    for (const Player& player : roster.players) {
        if (learning.ratings.contains(player.id)) {
            rows.append({player.name, player.ratings.count(Rating()) < player.ratings.size(),
                         learning.starts.value(player.id), learning.ratings.value(player.id)});
        }
    }
    if (rows == m_rows && learning.scale == m_scale)
        return;
    beginResetModel();
    m_rows = rows;
    m_scale = learning.scale;
    endResetModel();
}

int ResultsModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int ResultsModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : SectionCount;
}

double ResultsModel::figure(const Row& row, int section) {
    switch (section) {
    case Games:
        return row.learnt.games;
    case Typed:
        return row.start;
    case Difference:
        return row.learnt.change;
    case Learnt:
        return row.start + row.learnt.change;
    default:
        return row.learnt.uncertainty;
    }
}

QString ResultsModel::text(const Row& row, int section) const {
    if (section == Games)
        return QLocale().toString(row.learnt.games);
    if (section == Typed && !row.rated)
        return tr("none");
    if (section == Difference)
        return formatChange(row.start, row.learnt.change, m_scale);
    const QString number = formatAverage(figure(row, section), m_scale);
    return section == Uncertainty ? QStringLiteral("± ") + number : number;
}

QVariant ResultsModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Row& row = m_rows[index.row()];
    const int section = index.column();
    if (role == Qt::TextAlignmentRole && section != Name)
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    if (role != Qt::DisplayRole && role != sortRole)
        return {};
    if (section == Name)
        return row.name;
    return role == sortRole ? QVariant(figure(row, section)) : text(row, section);
}

QVariant ResultsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal)
        return {};
    if (role == Qt::DisplayRole) {
        return QStringList{tr("Player"), tr("Games"), tr("Typed"), tr("Change"), tr("With results"), tr("Give or take")}
            .value(section);
    }
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>((section == Name ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    if (role == Qt::ToolTipRole && section == Typed)
        return tr("The average of the ratings on the Players page, which results never change");
    if (role == Qt::ToolTipRole && section == Uncertainty)
        return tr("The true rating is within this much about two times in three");
    return {};
}

} // namespace evensides
