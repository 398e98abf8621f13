#include "ui/pages/compare/moves_view.h"

#include "core/metrics/team_matching.h"
#include "core/roster/player_search.h"
#include "core/support/text.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"

#include <QAbstractTableModel>
#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QTreeView>

#include <algorithm>

namespace evensides {

class MovesModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    /// Each of `moves` starts from a team of `start`, and ends in the team of `start` that matches its new one.
    void setMoves(const Roster& roster, const Lineup& start, const QList<PlayerMove>& moves) {
        beginResetModel();
        m_roster = roster;
        m_start = start;
        m_moves = moves;
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_moves.size());
    }
    int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : 3; }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
            return {};
        return QStringList{Text::tr("Player"), Text::tr("Leaves"), Text::tr("Joins")}.value(section);
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (!index.isValid())
            return {};
        const PlayerMove& move = m_moves[index.row()];
        if (index.column() == 0)
            return role == Qt::DisplayRole ? m_roster.player(move.player).name : QVariant();
        const TeamId team = index.column() == 1 ? *move.from : move.to;
        if (role == Qt::DecorationRole)
            return teamColour(m_start, team);
        return role == Qt::DisplayRole ? m_start.teamName(team) : QVariant();
    }

private:
    Roster m_roster;
    Lineup m_start;
    QList<PlayerMove> m_moves;
};

MovesView::MovesView(QWidget* parent)
    : QWidget(parent), m_start(new QComboBox), m_reading(hintLabel({})), m_model(new MovesModel(this)) {
    m_start->setObjectName(QStringLiteral("start"));
    m_start->setAccessibleName(tr("Starting from"));
    m_start->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_start->setMinimumContentsLength(18);
    m_reading->setObjectName(QStringLiteral("reading"));
    QLabel* label = plainLabel(tr("Starting from"));
    label->setBuddy(m_start);
    auto* top = new QHBoxLayout;
    top->addWidget(label);
    top->addWidget(m_start);
    top->addWidget(m_reading, 1);

    auto* table = new QTreeView;
    table->setAccessibleName(tr("Players who change teams"));
    table->setModel(m_model);
    table->setRootIsDecorated(false);
    table->setUniformRowHeights(true);
    table->setAlternatingRowColors(true);
    table->setIconSize({10, 10});
    table->header()->setSectionResizeMode(QHeaderView::Stretch);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(top);
    layout->addWidget(table);
    connect(m_start, &QComboBox::currentIndexChanged, this, &MovesView::listMoves);
}

void MovesView::showMoves(const Comparison& comparison, const ComparisonCard& card, const QString& division) {
    m_roster = withDistinctNames(comparison.project).roster;
    m_end = comparison.at(card.lead).result.lineup;
    m_endTitle = card.title;
    m_division = division;
    const QString chosen = m_start->currentText();
    const QSignalBlocker quiet(m_start);
    m_start->clear();
    m_starts.clear();
    for (const ComparisonCard& other : comparisonCards(comparison)) {
        if (other.runs != card.runs && comparison.at(other.lead).hasTeams()) {
            m_start->addItem(other.title);
            m_starts.append(comparison.at(other.lead).result.lineup);
        }
    }
    m_start->setCurrentIndex(std::max(0, m_start->findText(chosen)));
    listMoves();
}

void MovesView::listMoves() {
    const Lineup start = m_starts.value(m_start->currentIndex());
    if (start.isEmpty() || m_end.isEmpty()) {
        m_model->setMoves({}, {}, {});
        m_reading->setText(tr("This takes two sets of teams."));
        return;
    }
    const QList<TeamId> matches = matchTeams(start, m_end);
    QList<PlayerMove> moves;
    for (const Player& player : std::as_const(m_roster.players)) {
        const auto from = start.teamOf(player.id);
        const auto to = m_end.teamOf(player.id);
        if (from && to && *from != matches[to->value] &&
            (m_division.isEmpty() || m_end.teams[to->value].division == m_division))
            moves.append({player.id, from, matches[to->value]});
    }
    std::ranges::stable_sort(moves, {},
                             [](const PlayerMove& move) { return std::pair(move.from->value, move.to.value); });
    m_model->setMoves(m_roster, start, moves);
    if (!m_division.isEmpty()) {
        m_reading->setText(
            tr("%1 moves %n player(s) in %2.", nullptr, static_cast<int>(moves.size())).arg(m_endTitle, m_division));
        return;
    }
    m_reading->setText(moves.isEmpty()
                           ? tr("Nobody moves: %1 has the same teams.").arg(m_endTitle)
                           : tr("%1 moves %n player(s).", nullptr, static_cast<int>(moves.size())).arg(m_endTitle));
}

} // namespace evensides
