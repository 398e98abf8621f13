#include "ui/pages/rules/player_picker.h"

#include "core/roster/player_search.h"
#include "ui/pages/rules/tick_row_delegate.h"
#include "ui/style/style.h"

#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTreeView>
#include <QVBoxLayout>

namespace evensides {

PlayerChoiceModel::PlayerChoiceModel(Project project, QObject* parent)
    : QAbstractTableModel(parent), m_project(std::move(project)) {}

void PlayerChoiceModel::setChosen(const QList<PlayerId>& players) {
    m_chosen = m_single ? players.mid(0, 1) : players;
    if (rowCount() > 0)
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, 0), {Qt::CheckStateRole});
    Q_EMIT chosenChanged();
}

void PlayerChoiceModel::setSingle(bool single) {
    m_single = single;
    setChosen(m_chosen);
}

void PlayerChoiceModel::search(const QString& typed) {
    const NameQuery query(typed);
    const QSet<PlayerId> chosen(m_chosen.cbegin(), m_chosen.cend());
    QList<PlayerId> first;
    QList<PlayerId> rest;
    for (const Player& player : m_project.roster.players) {
        if (query.matches(player.name))
            (chosen.contains(player.id) ? first : rest).append(player.id);
    }
    beginResetModel();
    m_rows = first + rest;
    endResetModel();
}

int PlayerChoiceModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int PlayerChoiceModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : 2;
}

QVariant PlayerChoiceModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Player& player = m_project.roster.player(m_rows[index.row()]);
    if (role == Qt::DisplayRole)
        return index.column() == 0 ? player.name : details(player);
    if (role == Qt::CheckStateRole && index.column() == 0)
        return m_chosen.contains(player.id) ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::ForegroundRole && (index.column() == 1 || !player.active))
        return toneColour(Tone::Muted, QGuiApplication::palette());
    return {};
}

QString PlayerChoiceModel::details(const Player& player) const {
    QStringList parts;
    if (!player.active)
        parts.append(tr("Not playing today"));
    else if (const auto team = m_project.lineup.teamOf(player.id))
        parts.append(m_project.lineup.teamName(*team));
    for (qsizetype column = 0; column < player.cells.size(); ++column) {
        const Column& shown = m_project.roster.columns[column];
        if (shown.role == ColumnRole::Category && !player.cells[column].isEmpty())
            parts.append(tr("%1: %2").arg(shown.title, player.cells[column]).simplified());
    }
    return parts.join(u" · ");
}

Qt::ItemFlags PlayerChoiceModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsUserCheckable, index.column() == 0);
}

bool PlayerChoiceModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::CheckStateRole || index.column() != 0)
        return false;
    const PlayerId player = m_rows[index.row()];
    QList<PlayerId> players = m_chosen;
    players.removeAll(player);
    if (value.toInt() == Qt::Checked)
        players.insert(m_single ? 0 : players.size(), player);
    setChosen(players);
    return true;
}

PlayerPicker::PlayerPicker(const Project& project, const QList<PlayerId>& chosen, QWidget* parent)
    : QWidget(parent), m_model(new PlayerChoiceModel(project, this)), m_search(new QLineEdit), m_list(new QTreeView) {
    m_model->setChosen(chosen);
    m_model->search({});

    m_search->setPlaceholderText(tr("Type a name, then press Enter"));
    m_search->setAccessibleName(tr("Find a player"));
    m_search->setClearButtonEnabled(true);
    m_search->addAction(themedIcon(QStringLiteral("search")), QLineEdit::LeadingPosition);
    m_list->setAccessibleName(tr("Players"));
    m_list->setModel(m_model);
    m_list->setItemDelegate(new TickRowDelegate(m_list));
    m_list->setUniformRowHeights(true);
    m_list->setRootIsDecorated(false);
    m_list->setAllColumnsShowFocus(true);
    m_list->setHeaderHidden(true);
    m_list->header()->resizeSection(0, fontMetrics().height() * 13);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_search);
    layout->addWidget(m_list);
    setFocusProxy(m_search);

    m_search->installEventFilter(this);

    connect(m_search, &QLineEdit::textChanged, this, [this](const QString& typed) {
        m_model->search(typed);
        if (!typed.isEmpty())
            m_list->setCurrentIndex(m_model->index(0, 0));
    });
}

bool PlayerPicker::eventFilter(QObject* watched, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key == Qt::Key_Up || key == Qt::Key_Down)
        return QCoreApplication::sendEvent(m_list, event);
    // With nothing typed or marked, Enter goes on to the dialog's button.
    if ((key == Qt::Key_Return || key == Qt::Key_Enter) &&
        (!m_search->text().isEmpty() || m_list->selectionModel()->hasSelection())) {
        if (m_model->setData(m_list->currentIndex().siblingAtColumn(0), Qt::Checked, Qt::CheckStateRole)) {
            m_list->clearSelection();
            m_search->clear();
        }
        return true;
    }
    return QWidget::eventFilter(watched, event);
}

} // namespace evensides
