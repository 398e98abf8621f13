#include "ui/pages/players/players_table.h"

#include "ui/pages/players/cell_delegate.h"
#include "ui/pages/players/sheet_header.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"

#include <QAccessible>
#include <QKeyEvent>
#include <QLabel>
#include <QScopedValueRollback>
#include <QScrollBar>

#include <algorithm>

namespace evensides {
namespace {

QList<int> markedPlaces(const std::vector<bool>& marks) {
    QList<int> places;
    for (int place = 0; place < std::ssize(marks); ++place) {
        if (marks[place])
            places.append(place);
    }
    return places;
}

} // namespace

PlayersTable::PlayersTable(Document& document, PlayersModel& model, QWidget* parent)
    : FrozenColumnTable(PlayersModel::nameColumn, parent), m_document(document), m_model(model),
      m_refusal(plainLabel({}, this)) {
    setAccessibleName(tr("Players"));
    setVerticalHeader(new SheetHeader(Qt::Vertical, this));
    setModel(&model);
    auto* delegate = new CellDelegate(this);
    setItemDelegate(delegate);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setCornerButtonEnabled(false);
    setWordWrap(false);
    setIconSize({10, 10});
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    horizontalHeader()->setResizeContentsPrecision(60);
    horizontalHeader()->setSortIndicatorClearable(true);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    setSortingEnabled(true);
    fitColumns(0, model.columnCount() - 1);

    m_refusal->setObjectName("refusal");
    m_refusal->setWordWrap(true);
    m_refusal->setMargin(7);
    m_refusal->setAutoFillBackground(true);
    m_refusal->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_refusal->hide();
    m_refusalTimer.setSingleShot(true);
    // Its remaining time tells a fresh refusal from an old one, and a coarse timer is out by up to 5%.
    m_refusalTimer.setTimerType(Qt::PreciseTimer);
    m_refusalTimer.callOnTimeout(m_refusal, &QWidget::hide);

    connect(delegate, &CellDelegate::finishedWith, this, &PlayersTable::moveOn);
    connect(delegate, &CellDelegate::typing, m_refusal, &QWidget::hide);
    connect(&model, &PlayersModel::refused, this, &PlayersTable::showRefusal);
    connect(&model, &PlayersModel::modelAboutToBeReset, this, &PlayersTable::rememberPlace);
    connect(&model, &PlayersModel::modelReset, this, &PlayersTable::restorePlace);
    connect(&model, &PlayersModel::columnsInserted, this,
            [this](const QModelIndex&, int first, int last) { fitColumns(first, last); });
    connect(&document, &Document::selectionChanged, this, [this] {
        if (isVisible())
            adoptSelection();
    });
}

void PlayersTable::refresh() {
    const bool wasEmpty = m_model.emptyRow() == 0;
    const QPoint scroll(horizontalScrollBar()->value(), verticalScrollBar()->value());
    {
        const QScopedValueRollback following(m_following, true);
        m_model.refresh();
        if (wasEmpty && m_model.emptyRow() > 1)
            fitColumns(0, m_model.columnCount() - 1);
        if (!currentIndex().isValid())
            selectionModel()->setCurrentIndex(m_model.index(0, PlayersModel::nameColumn),
                                              QItemSelectionModel::NoUpdate);
    }
    horizontalScrollBar()->setValue(scroll.x());
    verticalScrollBar()->setValue(scroll.y());
    // The empty row, when selected, may just have become a player.
    if (hasFocus() || state() == EditingState)
        m_document.setSelection(selectedPlayers());
    else
        adoptSelection();
}

void PlayersTable::sortBy(int column, Qt::SortOrder order) {
    sortByColumn(column, order);
    horizontalHeader()->viewport()->update();
}

void PlayersTable::startNewPlayer() {
    setFocus();
    goTo(m_model.index(m_model.emptyRow(), PlayersModel::nameColumn));
    edit(currentIndex());
}

void PlayersTable::showRefusal(const QModelIndex& index, const QString& reason) {
    QPalette colours = palette();
    const QColor bad = toneColour(Tone::Bad, colours);
    colours.setColor(QPalette::Window, bad);
    colours.setColor(QPalette::WindowText, textColourOn(bad));
    m_refusal->setPalette(colours);
    m_refusal->setText(reason);
    const int wide = std::min({fontMetrics().horizontalAdvance(reason) + 24, 30 * fontMetrics().height(), width()});
    const int high = m_refusal->heightForWidth(wide);
    const QRect room = viewport()->geometry();
    const QRect cell = visualRect(index).translated(room.topLeft());
    const int left = isRightToLeft() ? cell.right() - wide : cell.left();
    const int top = cell.bottom() + 3 + high <= room.bottom() ? cell.bottom() + 3 : cell.top() - high - 2;
    m_refusal->setGeometry(std::max(0, std::min(left, room.right() - wide)),
                           std::max(0, std::min(top, room.bottom() - high)), wide, high);
    m_refusal->show();
    m_refusal->raise();
    m_refusalTimer.start(std::chrono::seconds(12));
    QAccessibleEvent alert(m_refusal, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

QList<int> PlayersTable::selectedRows() const {
    std::vector<bool> marks(m_model.rowCount());
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        if (range.isValid())
            std::fill_n(marks.begin() + range.top(), range.height(), true);
    }
    marks.pop_back();
    return markedPlaces(marks);
}

QList<int> PlayersTable::selectedColumns() const {
    std::vector<bool> marks(m_model.columnCount());
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        if (range.isValid())
            std::fill_n(marks.begin() + range.left(), range.width(), true);
    }
    return markedPlaces(marks);
}

QSet<PlayerId> PlayersTable::selectedPlayers() const {
    QSet<PlayerId> players;
    for (const int row : selectedRows())
        players.insert(m_model.playerAt(row));
    return players;
}

void PlayersTable::keyPressEvent(QKeyEvent* event) {
    m_refusal->hide();
    const int key = event->key();
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        moveOn(key);
        return;
    }
    if (event->text().isEmpty() && key != Qt::Key_Shift)
        m_homeColumn.reset();
    FrozenColumnTable::keyPressEvent(event);
}

bool PlayersTable::focusNextPrevChild(bool next) {
    // NOLINTNEXTLINE(bugprone-parent-virtual-call): the table's own version would walk every cell before it lets go.
    return (hasFocus() && moveOn(next ? Qt::Key_Tab : Qt::Key_Backtab)) || QWidget::focusNextPrevChild(next);
}

bool PlayersTable::moveOn(int key) {
    m_refusal->hide();
    const QModelIndex from = currentIndex();
    if (!from.isValid())
        return false;
    if (key != Qt::Key_Tab && key != Qt::Key_Backtab) {
        const bool enter = key == Qt::Key_Return || key == Qt::Key_Enter;
        const int row = std::clamp(from.row() + (key == Qt::Key_Up ? -1 : 1), 0, m_model.emptyRow());
        goTo(m_model.index(row, enter ? m_homeColumn.value_or(from.column()) : from.column()));
        m_homeColumn.reset();
        return true;
    }
    if (key == Qt::Key_Tab && from.row() == m_model.emptyRow())
        return false;
    const int columns = m_model.columnCount();
    const int step = key == Qt::Key_Tab ? 1 : -1;
    for (int cell = from.row() * columns + from.column() + step; cell >= 0; cell += step) {
        if (!m_model.field(cell % columns).takesTyping())
            continue;
        const bool sameRow = cell / columns == from.row();
        m_homeColumn = sameRow ? std::optional(m_homeColumn.value_or(from.column())) : std::nullopt;
        goTo(m_model.index(cell / columns, cell % columns));
        return true;
    }
    return false;
}

void PlayersTable::goTo(const QModelIndex& index) {
    // A row that was just added cannot be scrolled to before the view has made room for it.
    updateGeometries();
    selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect);
    scrollTo(index);
}

void PlayersTable::mousePressEvent(QMouseEvent* event) {
    m_homeColumn.reset();
    if (m_refusalTimer.remainingTime() < m_refusalTimer.interval() - 200)
        m_refusal->hide();
    FrozenColumnTable::mousePressEvent(event);
}

void PlayersTable::showEvent(QShowEvent* event) {
    FrozenColumnTable::showEvent(event);
    adoptSelection();
}

void PlayersTable::scrollContentsBy(int dx, int dy) {
    m_refusal->hide();
    FrozenColumnTable::scrollContentsBy(dx, dy);
}

void PlayersTable::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    FrozenColumnTable::selectionChanged(selected, deselected);
    if (m_following || !isVisible())
        return;
    const QScopedValueRollback following(m_following, true);
    m_document.setSelection(selectedPlayers());
}

void PlayersTable::adoptSelection() {
    const QSet<PlayerId>& players = m_document.selection();
    if (m_following || players == selectedPlayers())
        return;
    const QScopedValueRollback following(m_following, true);
    const auto wanted = [&](int row) { return row < m_model.emptyRow() && players.contains(m_model.playerAt(row)); };
    // Only the names: with whole rows selected, Delete would remove players whom the user did not pick here.
    QItemSelection selection;
    for (int row = 0; row < m_model.emptyRow(); ++row) {
        const int first = row;
        while (wanted(row))
            ++row;
        if (row > first)
            selection.select(m_model.index(first, PlayersModel::nameColumn),
                             m_model.index(row - 1, PlayersModel::nameColumn));
    }
    selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
    if (!selection.isEmpty() && !wanted(std::max(0, currentIndex().row()))) {
        selectionModel()->setCurrentIndex(selection.front().topLeft(), QItemSelectionModel::NoUpdate);
        scrollTo(currentIndex());
    }
}

void PlayersTable::fitColumns(int first, int last) {
    const int line = fontMetrics().height();
    for (int column = first; column <= last; ++column) {
        const PlayerField& field = m_model.field(column);
        const bool holdsNames = column == PlayersModel::nameColumn || field.linkKind();
        const int least = holdsNames                              ? 10 * line
                          : field.kind == PlayerField::Kind::Team ? 6 * line
                          : field.kind == PlayerField::Kind::Text ? 4 * line
                                                                  : 0;
        const int title = std::min(horizontalHeader()->sectionSizeHint(column), 9 * line);
        setColumnWidth(column, std::min(std::max({sizeHintForColumn(column) + 14, title, least}), 15 * line));
    }
}

void PlayersTable::rememberPlace() {
    const int row = currentIndex().row();
    const bool onPlayer = row >= 0 && row < m_model.emptyRow();
    m_place = {onPlayer ? std::optional(m_model.playerAt(row)) : std::nullopt, row, currentIndex().column(),
               verticalScrollBar()->value()};
}

void PlayersTable::restorePlace() {
    if (m_place.row < 0 || m_model.emptyRow() == 0)
        return;
    int row = std::min(m_place.row, m_model.emptyRow());
    for (int other = 0; other < m_model.emptyRow(); ++other) {
        if (m_model.playerAt(other) == m_place.player)
            row = other;
    }
    const int across = horizontalScrollBar()->value();
    selectionModel()->setCurrentIndex(m_model.index(row, m_place.column), QItemSelectionModel::NoUpdate);
    adoptSelection();
    updateGeometries();
    verticalScrollBar()->setValue(m_place.scroll);
    horizontalScrollBar()->setValue(across);
}

} // namespace evensides
