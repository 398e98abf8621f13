#include "ui/pages/relationships/graph_actions.h"

#include "core/roster/edits.h"
#include "core/roster/typed_edits.h"
#include "ui/pages/relationships/tie_dialog.h"

#include <QLocale>
#include <QMenu>

#include <algorithm>

namespace evensides {

GraphActions::GraphActions(Document& document, GraphView& view) : QObject(&view), m_document(document), m_view(view) {}

QList<Tie> GraphActions::selectedTies() const {
    QList<Tie> ties = m_view.canvas().picture().ties;
    ties.removeIf([&](const Tie& tie) { return !m_view.selectedTies().contains(tie.key()); });
    return ties;
}

QList<PlayerId> GraphActions::selectedPlayers() const {
    QList<PlayerId> players = m_document.selection().values();
    std::ranges::sort(players);
    return players;
}

void GraphActions::put(const Tie& tie, const std::optional<TieKey>& old) {
    TieKey key;
    m_document.edit(old ? tr("Change link") : tr("Add link"),
                    [&](Project& project) { key = putTie(project, tie, old); });
    // A selection of other players would keep the tie out of the table.
    if (std::ranges::none_of(tie.players, [&](PlayerId player) { return m_document.selection().contains(player); }))
        m_document.setSelection({});
    m_view.selectTies({key});
}

void GraphActions::keepPlaces(Project& project) const {
    // Everyone's, as a place means little unless the neighbours are where they were when the project is opened again.
    const GraphCanvas& canvas = m_view.canvas();
    for (int node = 0; node < std::ssize(canvas.arrangement().points); ++node)
        project.nodePositions.insert(canvas.picture().nodes[node].player, canvas.arrangement().points[node]);
}

void GraphActions::moveSelectedPlayers(QPointF shift, const QString& mergeKey) {
    if (!m_view.canvas().isDrawn() || m_view.canvas().isGrouped() || m_document.selection().isEmpty())
        return;
    const auto move = [&](Project& project) {
        keepPlaces(project);
        for (const PlayerId player : m_document.selection())
            project.nodePositions[player] += shift;
    };
    m_document.edit(tr("Move in the graph"), move, mergeKey);
}

void GraphActions::addPlayer(std::optional<QPointF> place) {
    PlayerId added;
    m_document.edit(tr("Add player"), [&](Project& project) {
        added = addNumberedPlayer(project.roster);
        if (place && !m_view.canvas().isGrouped() && !m_view.isArranging()) {
            keepPlaces(project);
            project.nodePositions.insert(added, *place);
        }
    });
    m_document.setSelection({added});
    m_view.reveal({added});
    Q_EMIT renameRequested();
}

void GraphActions::removeSelectedTies() {
    const QSet<TieKey> ties = m_view.selectedTies();
    m_document.edit(tr("Remove %n link(s)", nullptr, static_cast<int>(ties.size())),
                    [&](Project& project) { removeTies(project, ties); });
}

void GraphActions::removeSelectedPlayers() {
    const QSet<PlayerId> players = m_document.selection();
    m_document.edit(tr("Remove %n player(s)", nullptr, static_cast<int>(players.size())),
                    [&](Project& project) { removePlayers(project, players); });
}

void GraphActions::ask(const Tie& tie, const std::optional<TieKey>& old) {
    auto* dialog = new TieDialog(m_document.roster(), tie, m_view.parentWidget());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(old ? tr("Change link") : tr("Add link"));
    connect(dialog, &QDialog::accepted, this, [this, dialog, old] { put(dialog->tie(), old); });
    dialog->open();
}

void GraphActions::askForNewTie() {
    Tie tie = m_drawn;
    tie.players = selectedPlayers().mid(0, 2);
    ask(tie, {});
}

void GraphActions::askToEditSelectedTie() {
    if (const QList<Tie> ties = selectedTies(); !ties.isEmpty())
        ask(ties.front(), ties.front().key());
}

void GraphActions::showMenu(QPoint globalPosition, std::optional<QPointF> place) {
    auto* menu = new QMenu(m_view.parentWidget());
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (!m_view.selectedTies().isEmpty())
        addTieActions(*menu);
    else if (!m_document.selection().isEmpty())
        addPlayerActions(*menu);
    menu->addSeparator();
    menu->addAction(tr("Add link…"), this, &GraphActions::askForNewTie)
        ->setEnabled(m_document.roster().players.size() >= 2);
    menu->addAction(tr("Add player"), this, [this, place] { addPlayer(place); });
    menu->popup(globalPosition);
}

void GraphActions::addTieActions(QMenu& menu) {
    const QList<Tie> ties = selectedTies();
    const auto changeAll = [this, ties](const std::function<void(Tie&)>& change) {
        QSet<TieKey> keys;
        m_document.edit(tr("Change link"), [&](Project& project) {
            for (Tie tie : ties) {
                const TieKey old = tie.key();
                change(tie);
                keys.insert(putTie(project, tie, old));
            }
        });
        m_view.selectTies(keys);
    };
    const bool pairs = std::ranges::all_of(ties, [](const Tie& tie) { return tie.players.size() == 2; });
    for (const TieKind kind : tieKinds) {
        QAction* action = menu.addAction(tieKindName(kind), this,
                                         [changeAll, kind] { changeAll([kind](Tie& tie) { tie.kind = kind; }); });
        action->setCheckable(true);
        action->setChecked(std::ranges::count(ties, kind, &Tie::kind) == ties.size());
        action->setEnabled(pairs || isRuleKind(kind));
    }
    menu.addSeparator();
    if (std::ranges::none_of(ties, isRuleKind, &Tie::kind)) {
        QMenu* weights = menu.addMenu(tr("Weight"));
        for (const double weight : {0.5, 1.0, 2.0, 3.0, 5.0}) {
            QAction* action = weights->addAction(QLocale().toString(weight), this, [changeAll, weight] {
                changeAll([weight](Tie& tie) { tie.weight = weight; });
            });
            action->setCheckable(true);
            action->setChecked(std::ranges::count(ties, weight, &Tie::weight) == ties.size());
        }
    }
    menu.addAction(tr("Change link…"), this, &GraphActions::askToEditSelectedTie)->setEnabled(ties.size() == 1);
    menu.addAction(tr("Remove %n link(s)", nullptr, static_cast<int>(ties.size())), this,
                   &GraphActions::removeSelectedTies);
}

void GraphActions::addPlayerActions(QMenu& menu) {
    const QList<PlayerId> players = selectedPlayers();
    if (players.size() == 1) {
        menu.addAction(tr("Edit player"), this, &GraphActions::renameRequested);
    } else {
        for (const TieKind kind : {TieKind::Together, TieKind::Apart})
            menu.addAction(tieKindName(kind), this, [this, kind, players] { put({kind, players}); });
    }
    menu.addAction(tr("Remove %n player(s)", nullptr, static_cast<int>(players.size())), this,
                   &GraphActions::removeSelectedPlayers);
}

} // namespace evensides
