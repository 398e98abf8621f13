#include "ui/pages/relationships/ties_model.h"

#include "ui/language/text_direction.h"
#include "ui/pages/relationships/tie_look.h"
#include "ui/widgets/labels.h"

#include <QLocale>

#include <algorithm>

namespace evensides {

void TiesModel::show(const GraphPicture& picture, const QSet<PlayerId>& players) {
    const bool sameRows = picture.ties.isSharedWith(m_picture.ties) && players == m_players;
    beginResetModel();
    m_picture = picture;
    m_players = players;
    if (!sameRows)
        chooseRows();
    endResetModel();
}

void TiesModel::chooseRows() {
    std::vector<std::pair<int, int>> sorted;
    for (int tie = 0; tie < m_picture.ties.size(); ++tie) {
        const QList<PlayerId>& members = m_picture.ties.at(tie).players;
        if (m_players.isEmpty() || std::ranges::any_of(members, [&](PlayerId id) { return m_players.contains(id); }))
            sorted.emplace_back(members.front().value, tie);
    }
    std::ranges::sort(sorted);
    m_rows.clear();
    for (const auto& entry : sorted)
        m_rows.append(entry.second);
}

int TiesModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int TiesModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : SectionCount;
}

QString TiesModel::text(const Tie& tie, int section) const {
    const auto name = [&](qsizetype member) {
        return isolated(m_picture.shortNames[m_picture.nodeOf(tie.players[member])]);
    };
    switch (section) {
    case From:
        return name(0);
    case Kind:
        return QStringList{tr("asks for"), tr("avoids"), tr("must join"), tr("must avoid")}.at(
            static_cast<int>(tie.kind));
    case To:
        return tie.players.size() == 2 ? name(1) : tr("%n other(s)", nullptr, static_cast<int>(tie.players.size()) - 1);
    default:
        if (isRuleKind(tie.kind))
            return tie.enabled ? QString() : tr("off");
        return QLocale().toString(tie.weight, 'g', 3);
    }
}

QVariant TiesModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const int place = m_rows[index.row()];
    const Tie& tie = m_picture.ties[place];
    switch (role) {
    case Qt::DisplayRole:
        return text(tie, index.column());
    case Qt::DecorationRole:
        return index.column() == Kind ? QVariant(tieIcon({tie.kind, m_picture.cut[place], 1, !tie.enabled}))
                                      : QVariant();
    case Qt::TextAlignmentRole:
        return headerData(index.column(), Qt::Horizontal, role);
    case Qt::ToolTipRole:
        return plainTooltip(m_picture.describeTie(place));
    case Qt::AccessibleDescriptionRole:
        return m_picture.describeTie(place);
    default:
        return {};
    }
}

QVariant TiesModel::headerData(int section, Qt::Orientation orientation, int role) const {
    // The weight's title would take the room that the names need.
    if (section == Weight && role == Qt::DisplayRole)
        return QStringLiteral("×");
    if (orientation == Qt::Horizontal &&
        (role == Qt::DisplayRole || role == Qt::ToolTipRole || role == Qt::AccessibleTextRole))
        return QStringList{tr("From"), tr("Link"), tr("To"), tr("Weight")}.value(section);
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter | (section == Weight ? Qt::AlignHCenter : Qt::AlignLeading));
    return {};
}

} // namespace evensides
