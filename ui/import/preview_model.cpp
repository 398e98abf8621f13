#include "ui/import/preview_model.h"

#include "core/support/text.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"

#include <QGuiApplication>
#include <QLocale>

#include <algorithm>

namespace evensides {

QString roleLabel(ColumnRole role) {
    switch (role) {
    case ColumnRole::Name:
        return Text::tr("Name");
    case ColumnRole::FirstName:
        return Text::tr("First name");
    case ColumnRole::LastName:
        return Text::tr("Last name");
    case ColumnRole::Skill:
        return Text::tr("Skill");
    case ColumnRole::Category:
        return Text::tr("Category");
    case ColumnRole::Requests:
        return Text::tr("Requests");
    case ColumnRole::Avoid:
        return Text::tr("Avoid");
    case ColumnRole::PlaysToday:
        return Text::tr("Plays today");
    case ColumnRole::Team:
        return Text::tr("Team");
    case ColumnRole::Other:
        break;
    }
    return Text::tr("Keep as is");
}

void PreviewModel::setPlan(const ImportPlan& plan) {
    QList<Line> lines;
    qsizetype skipped = 0;
    for (qsizetype player = 0; player < plan.players.size(); ++player) {
        while (skipped < plan.skipped.size() && plan.skipped[skipped].row.number < plan.players[player].number)
            lines.append({false, skipped++});
        lines.append({true, player});
    }
    while (skipped < plan.skipped.size())
        lines.append({false, skipped++});

    const bool same =
        !lines.isEmpty() && lines.size() == m_lines.size() &&
        std::ranges::equal(plan.columns, m_plan.columns, {}, &PlannedColumn::title, &PlannedColumn::title);
    if (!same)
        beginResetModel();
    m_plan = plan;
    m_lines = lines;
    if (!same) {
        endResetModel();
        return;
    }
    Q_EMIT headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

int PreviewModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_lines.size());
}

int PreviewModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_plan.columns.size()) + 1;
}

const SourceRow& PreviewModel::rowAt(int line) const {
    const Line& found = m_lines[line];
    return found.player ? m_plan.players[found.position] : m_plan.skipped[found.position].row;
}

QVariant PreviewModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Line& line = m_lines[index.row()];
    const SourceRow& row = rowAt(index.row());
    const auto text = [&] {
        if (index.column() > 0)
            return row.cells[index.column() - 1].left(300);
        const QString number = QString::number(row.number);
        return line.player ? number : number + " · " + m_plan.skipped[line.position].reason;
    };
    switch (role) {
    case Qt::DisplayRole:
        return text().simplified();
    case Qt::ToolTipRole:
        return text().size() > 15 ? plainTooltip(text()) : QVariant();
    case Qt::CheckStateRole:
        return index.column() == 0 ? QVariant(line.player ? Qt::Checked : Qt::Unchecked) : QVariant();
    case Qt::ForegroundRole:
        return !line.player || index.column() == 0 ? toneColour(Tone::Muted, QGuiApplication::palette()) : QVariant();
    case Qt::FontRole: {
        QFont font;
        font.setStrikeOut(true);
        return !line.player && index.column() > 0 ? font : QVariant();
    }
    default:
        return {};
    }
}

QString PreviewModel::reading(const PlannedColumn& column) const {
    if (column.role != ColumnRole::Skill)
        return roleLabel(column.role);
    const QLocale locale;
    QString text =
        column.levels.isEmpty()
            ? tr("Skill, %1 to %2").arg(locale.toString(column.scale.minimum), locale.toString(column.scale.maximum))
            : tr("Skill, in words");
    if (column.scale.lowerIsBetter)
        text = tr("%1, lower is better").arg(text);
    return column.skillName == column.title ? text : text + " → " + column.skillName.left(30);
}

QVariant PreviewModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical || section < 0 || section > m_plan.columns.size())
        return {};
    if (section == 0)
        return role == Qt::DisplayRole ? tr("Row") : QVariant();
    const PlannedColumn& column = m_plan.columns[section - 1];
    switch (role) {
    case Qt::DisplayRole:
        return column.title.left(300);
    case Qt::ToolTipRole:
        return plainTooltip((column.title.left(300) + u'\n' + column.note).trimmed());
    case Qt::AccessibleTextRole:
        return QString(column.title + ": " + reading(column));
    case Reading:
        return reading(column);
    case Counts:
        return column.role != ColumnRole::Other;
    default:
        return {};
    }
}

Qt::ItemFlags PreviewModel::flags(const QModelIndex& index) const {
    const Qt::ItemFlags usual = QAbstractTableModel::flags(index);
    return index.column() == 0 ? usual | Qt::ItemIsUserCheckable : usual;
}

bool PreviewModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::CheckStateRole || index.column() != 0)
        return false;
    Q_EMIT rowChosen(rowAt(index.row()).number, value.toInt() == Qt::Checked);
    return true;
}

} // namespace evensides
