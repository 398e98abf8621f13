#include "ui/network/strength_model.h"

#include "ui/charts/look.h"
#include "ui/widgets/labels.h"

#include <algorithm>

namespace evensides {

void StrengthModel::setPlayers(const QList<EmbeddedPlayer>& players, int decimals) {
    m_decimals = decimals;
    // A run changes the teams many times a second, which must not throw the table back to its top.
    if (!players.isEmpty() && std::ranges::equal(players, m_players, {}, &EmbeddedPlayer::id, &EmbeddedPlayer::id)) {
        m_players = players;
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, SectionCount - 1));
        return;
    }
    beginResetModel();
    m_players = players;
    endResetModel();
}

QString StrengthModel::describe(int row) const {
    const EmbeddedPlayer& player = m_players[row];
    return tr("%1: own strength %2, network strength %3")
        .arg(player.name, formatNumber(player.ownStrength, m_decimals),
             formatNumber(player.networkStrength, m_decimals));
}

int StrengthModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_players.size());
}

int StrengthModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : SectionCount;
}

QVariant StrengthModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const EmbeddedPlayer& player = m_players[index.row()];
    const int section = index.column();
    if (role == Qt::TextAlignmentRole && section >= Own)
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    if (role == Qt::DecorationRole && section == TeamName && player.team)
        return player.colour;
    if (role == Qt::ToolTipRole)
        return plainTooltip(describe(index.row()));
    if (role != Qt::DisplayRole && role != sortRole)
        return {};
    if (section == Name)
        return player.name;
    if (section == TeamName)
        return role == sortRole ? QVariant(player.team.value_or(TeamId{-1}).value) : player.teamName;
    const double strength = section == Own ? player.ownStrength : player.networkStrength;
    return role == sortRole ? QVariant(strength) : formatNumber(strength, m_decimals);
}

QVariant StrengthModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal)
        return {};
    if (role == Qt::DisplayRole)
        return QStringList{tr("Player"), tr("Team"), tr("Own"), tr("Network")}.value(section);
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>((section >= Own ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
    if (role == Qt::ToolTipRole && section == Own)
        return tr("Strength from the player's own ratings");
    if (role == Qt::ToolTipRole && section == Network)
        return tr("Strength from the embedding, which mixes in the friends' ratings");
    return {};
}

} // namespace evensides
