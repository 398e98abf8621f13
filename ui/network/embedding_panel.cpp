#include "ui/network/embedding_panel.h"

#include "ui/charts/chart_view.h"
#include "ui/network/player_map.h"
#include "ui/network/strength_table.h"
#include "ui/network/training_chart.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

#include <algorithm>

namespace evensides {

EmbeddingPanel::EmbeddingPanel(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_model(new StrengthModel(this)), m_channels(new QComboBox),
      m_map(new PlayerMap(*m_model)), m_selected(plainLabel()), m_table(new StrengthTable(*m_model)),
      m_training(new ChartView) {
    m_channels->addItems({tr("Ratings"), tr("Requests")});
    m_channels->setAccessibleName(tr("What the map shows"));
    QLabel* channelsLabel = plainLabel(tr("&Map of"));
    channelsLabel->setBuddy(m_channels);
    m_selected->setObjectName("selectedPlayer");
    m_selected->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_selected->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_training->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    m_training->setMinimumHeight(14 * fontMetrics().height());

    auto* top = new QHBoxLayout;
    top->addWidget(channelsLabel);
    top->addWidget(m_channels);
    top->addWidget(m_selected, 1);
    auto* side = new QVBoxLayout;
    side->addWidget(m_table, 1);
    side->addWidget(m_training, 1);
    auto* body = new QHBoxLayout;
    body->addWidget(m_map, 1);
    body->addLayout(side, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(top);
    layout->addLayout(body, 1);
    setFocusProxy(m_channels);

    connect(m_channels, &QComboBox::activated, this, &EmbeddingPanel::showMap);
    connect(m_map, &PlayerMap::picked, this, &EmbeddingPanel::pick);
    connect(m_table, &StrengthTable::picked, this, &EmbeddingPanel::pick);
    connect(&document, &Document::selectionChanged, this, [this] {
        if (isVisible())
            showSelection();
    });
}

void EmbeddingPanel::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    showSelection();
}

void EmbeddingPanel::setView(const EmbeddingView& view) {
    m_view = view;
    m_channels->setEnabled(!view.byLinks.points.isEmpty());
    if (view.byLinks.points.isEmpty())
        m_channels->setCurrentIndex(0);
    m_training->setChart(trainingChart(view));
    showPlayers();
}

void EmbeddingPanel::showPlayers() {
    const Profile& profile = m_document.profile();
    const Lineup& lineup = m_document.shownLineup();
    QList<EmbeddedPlayer> ofTeam;
    for (int team = 0; team < lineup.teams.size(); ++team) {
        const TeamId id{team};
        ofTeam.append({.team = id, .teamName = lineup.teamName(id), .colour = teamColour(lineup, id)});
    }
    QList<EmbeddedPlayer> players;
    for (const PlayerId id : profile.players) {
        EmbeddedPlayer player = ofTeam.value(lineup.teamOf(id).value_or(TeamId{-1}).value);
        player.id = id;
        player.name = m_document.roster().player(id).name;
        player.ownStrength = m_view.ownStrength[players.size()];
        player.networkStrength = m_view.networkStrength[players.size()];
        players.append(player);
    }
    m_model->setPlayers(players, decimalsFor(profile.scale.maximum));
    m_table->setColumnHidden(StrengthModel::TeamName, lineup.isEmpty());
    showMap();
}

void EmbeddingPanel::showMap() {
    if (m_channels->currentIndex() == 0) {
        m_map->setMap(m_view.bySkills, tr("Players by ratings"),
                      tr("Close players are rated alike, friends included. Fair teams are spread all over the map."));
    } else {
        m_map->setMap(m_view.byLinks, tr("Players by requests"),
                      tr("Close players move in the same circles. Teams that keep friends together form clusters."));
    }
    showSelection();
}

void EmbeddingPanel::showSelection() {
    const QSet<PlayerId>& selection = m_document.selection();
    const std::optional<int> row = selection.size() == 1 ? rowOf(*selection.begin()) : std::nullopt;
    QList<int> friends;
    for (const Link& link : m_document.roster().links) {
        if (!row || link.kind != LinkKind::Request || selection.contains(link.from) == selection.contains(link.to))
            continue;
        if (const std::optional<int> other = rowOf(selection.contains(link.from) ? link.to : link.from))
            friends.append(*other);
    }
    m_map->setSelected(row, friends);
    m_table->setSelected(row);
    m_selected->setText(row ? m_model->describe(*row) : tr("Select a player to see their friends and both strengths."));
}

void EmbeddingPanel::pick(std::optional<int> row) {
    m_document.setSelection(row ? QSet{m_model->players()[*row].id} : QSet<PlayerId>());
}

/// By the rows on show, which lag behind the document while this panel is hidden.
std::optional<int> EmbeddingPanel::rowOf(PlayerId player) const {
    const QList<EmbeddedPlayer>& players = m_model->players();
    const auto found = std::ranges::lower_bound(players, player, {}, &EmbeddedPlayer::id);
    if (found == players.end() || found->id != player)
        return {};
    return static_cast<int>(found - players.begin());
}

} // namespace evensides
