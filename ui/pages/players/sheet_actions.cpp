#include "ui/pages/players/sheet_actions.h"

#include "core/io/attendance/attendance_list.h"
#include "core/io/formula_guard.h"
#include "core/roster/edits.h"
#include "core/roster/typed_rating.h"
#include "ui/import/import_flows.h"
#include "ui/pages/players/attendance_flow.h"
#include "ui/pages/players/column_dialog.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QMimeData>

#include <algorithm>

namespace evensides {
namespace {

/// Marks cells copied from this table, whose strengths and teams are passed over when they are pasted.
constexpr auto ownCellsType = "application/x-evensides-cells";

QMenu* passingMenu(QWidget* parent) {
    auto* menu = new QMenu(parent);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    return menu;
}

} // namespace

SheetActions::SheetActions(Document& document, PlayersModel& model, PlayersTable& table)
    : QObject(&table), m_document(document), m_model(model), m_table(table) {
    m_addPlayer = tableAction(tr("Add player"), {Qt::Key_Insert}, [this] { m_table.startNewPlayer(); });
    m_addPlayer->setIcon(themedIcon("add"));
    m_removePlayers = tableAction(tr("Remove players"), {QKeySequence(QKeyCombination(Qt::CTRL, Qt::Key_Delete))},
                                  [this] { removeSelectedPlayers(); });
    m_removePlayers->setIcon(themedIcon("remove"));
    m_removePlayers->setEnabled(!document.selection().isEmpty());
    m_addColumn = tableAction(tr("Add skill or column…"), {}, [this] { editField({}); });
    m_addColumn->setIcon(themedIcon("column-add"));
    const auto cut = [this] {
        copy();
        clear();
    };
    m_cellActions = {tableAction(tr("Cut"), QKeySequence::keyBindings(QKeySequence::Cut), cut),
                     tableAction(tr("Copy"), QKeySequence::keyBindings(QKeySequence::Copy), [this] { copy(); }),
                     tableAction(tr("Paste"), QKeySequence::keyBindings(QKeySequence::Paste), [this] { paste(); }),
                     tableAction(tr("Clear"), {Qt::Key_Delete, Qt::Key_Backspace}, [this] { clear(); }),
                     tableAction(tr("Tick or untick for today"), {Qt::Key_Space}, [this] { toggleAttendance(); })};

    table.installEventFilter(this);
    table.setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&table, &QWidget::customContextMenuRequested, this, &SheetActions::showCellMenu);
    QHeaderView* header = table.horizontalHeader();
    header->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(header, &QWidget::customContextMenuRequested, this, [this, header](const QPoint& position) {
        QMenu* menu = passingMenu(header);
        addColumnActions(*menu, m_table.shownColumnAt(position.x()));
        menu->addAction(m_addColumn);
        menu->popup(header->mapToGlobal(position));
    });
    connect(&document, &Document::selectionChanged, this,
            [this] { m_removePlayers->setEnabled(!m_document.selection().isEmpty()); });
}

QAction* SheetActions::tableAction(const QString& text, const QList<QKeySequence>& keys,
                                   const std::function<void()>& act) {
    auto* action = new QAction(text, this);
    action->setShortcuts(keys);
    action->setShortcutContext(Qt::WidgetShortcut);
    connect(action, &QAction::triggered, this, act);
    return action;
}

bool SheetActions::eventFilter(QObject* watched, QEvent* event) {
    // The keys are taken here and not as shortcuts, which would be ambiguous with the window's own Paste.
    const bool pressed = event->type() == QEvent::KeyPress;
    if (!pressed && event->type() != QEvent::ShortcutOverride)
        return QObject::eventFilter(watched, event);
    const auto* key = static_cast<QKeyEvent*>(event);
    const QKeySequence keys(QKeyCombination(key->modifiers() & ~Qt::KeypadModifier, Qt::Key(key->key())));
    for (QAction* action : findChildren<QAction*>()) {
        if (!action->shortcuts().contains(keys) || m_table.indexWidget(m_table.currentIndex()))
            continue;
        event->accept();
        if (pressed)
            action->trigger();
        return true;
    }
    return false;
}

void SheetActions::addColumnActions(QMenu& menu, int column) {
    if (column < 0)
        return;
    const PlayerField field = m_model.field(column);
    const QString title = plainActionText(menu.fontMetrics().elidedText(m_model.title(column), Qt::ElideRight, 200));
    menu.addAction(tr("Sort by %1, lowest first").arg(title), this,
                   [this, column] { m_table.sortBy(column, Qt::AscendingOrder); });
    menu.addAction(tr("Sort by %1, highest first").arg(title), this,
                   [this, column] { m_table.sortBy(column, Qt::DescendingOrder); });
    menu.addAction(tr("Original order"), this, [this] { m_table.sortBy(-1, Qt::AscendingOrder); });
    menu.addSeparator();
    if (!field.isUsersOwn())
        return;
    const QString edit = field.kind == PlayerField::Kind::Skill ? tr("Name and scale of %1…") : tr("Edit column %1…");
    menu.addAction(edit.arg(title), this, [this, field] { editField(field); });
    menu.addAction(tr("Remove column %1").arg(title), this, [this, field] { removeField(field); });
}

void SheetActions::showCellMenu(const QPoint& position) {
    QMenu* menu = passingMenu(&m_table);
    menu->addActions(m_cellActions);
    menu->addSeparator();
    menu->addActions({m_addPlayer, m_removePlayers});
    menu->addSeparator();
    addColumnActions(*menu, m_table.currentIndex().column());
    menu->addAction(m_addColumn);
    menu->popup(m_table.viewport()->mapToGlobal(position));
}

QList<CellEntry> SheetActions::selectedCells(const QString& text) const {
    QList<CellEntry> cells;
    for (const QItemSelectionRange& range : m_table.selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom() && row < m_model.emptyRow(); ++row) {
            for (int column = range.left(); column <= range.right(); ++column)
                cells.append({row, column, text});
        }
    }
    return cells;
}

void SheetActions::copy() {
    const QList<int> columns = m_table.selectedColumns();
    CellBlock block;
    for (const int row : m_table.selectedRows()) {
        block.append(QStringList());
        for (const int column : columns) {
            const QString cell = m_model.index(row, column).data(Qt::EditRole).toString();
            block.back().append(typedNumber(cell) ? cell : guardFormulas(cell));
        }
    }
    if (block.isEmpty())
        return;
    auto* cells = new QMimeData;
    cells->setText(blockToClipboardText(block));
    cells->setData(ownCellsType, "1");
    QGuiApplication::clipboard()->setMimeData(cells);
}

void SheetActions::paste() {
    const QString text = QGuiApplication::clipboard()->text();
    CellBlock block = blockFromClipboardText(text);
    const QModelIndex current = m_table.currentIndex();
    if (block.isEmpty() || !current.isValid())
        return;
    const bool ownCells = QGuiApplication::clipboard()->mimeData()->hasFormat(ownCellsType);
    const int top = m_table.selectedRows().value(0, current.row());
    const int left = m_table.selectedColumns().value(0, current.column());
    if (!ownCells && mayBeAttendance(text, block, top, left)) {
        const ListPaste choice = askAboutPastedNames(&m_table);
        if (choice == ListPaste::AsAttendance)
            Q_EMIT attendancePasted();
        if (choice != ListPaste::IntoCells)
            return;
    }
    const auto isTitle = [&](int column, const QString& cell) {
        return column < m_model.columnCount() && categoryKey(cell) == categoryKey(m_model.title(column));
    };
    bool titles = block.size() > 1;
    for (int offset = 0; offset < block.front().size(); ++offset)
        titles = titles && isTitle(left + offset, block.front()[offset]);
    if (titles)
        block.removeFirst();

    QList<CellEntry> entries;
    std::optional<CellRefusal> refusal;
    for (int row = 0; row < block.size(); ++row) {
        for (int offset = 0; offset < block[row].size(); ++offset) {
            const CellEntry entry{top + row, left + offset, unguardFormulas(block[row][offset])};
            if (entry.column < m_model.columnCount())
                entries.append(entry);
            else if (!refusal && !entry.text.trimmed().isEmpty())
                refusal = CellRefusal{entry, tr("There is no column for “%1”. Add one first.").arg(entry.text)};
        }
    }
    const bool oneValue = block.size() == 1 && block.front().size() == 1;
    if (oneValue && top < m_model.emptyRow())
        entries += selectedCells(unguardFormulas(block.front().front()));
    entries.removeIf([&](const CellEntry& entry) {
        return m_model.field(entry.column).isWorkedOut() && !oneValue && (ownCells || titles || entry.text.isEmpty());
    });
    if (!refusal)
        refusal = m_model.enter(tr("Paste"), entries);
    if (!refusal)
        return;
    if (m_document.roster().players.isEmpty() && block.size() > 1) {
        // A whole sheet with columns of its own, and nothing here to lose.
        if (const auto imported = importPastedText(&m_table, text))
            m_document.edit(tr("Paste"), [&](Project& project) { project = *imported; });
        return;
    }
    const QLocale locale;
    m_table.showRefusal(current, oneValue
                                     ? refusal->reason
                                     : tr("Nothing was pasted. Row %1, column %2 of what you copied: %3")
                                           .arg(locale.toString(refusal->entry.row - top + (titles ? 2 : 1)),
                                                locale.toString(refusal->entry.column - left + 1), refusal->reason));
}

/// Names pasted over names would leave each beside someone else's ratings.
bool SheetActions::mayBeAttendance(const QString& text, const CellBlock& block, int top, int left) const {
    const bool isOneColumn = std::ranges::all_of(block, [](const QStringList& row) { return row.size() <= 1; });
    if (!isOneColumn || m_model.field(left).linkKind())
        return false;
    const bool replacesNames = left == PlayersModel::nameColumn && top < m_model.emptyRow() && block.size() > 1;
    return replacesNames || looksLikeAttendance(m_document.roster(), text);
}

void SheetActions::clear() {
    const QItemSelection selection = m_table.selectionModel()->selection();
    const auto wholeRows = [&](const QItemSelectionRange& range) { return range.width() == m_model.columnCount(); };
    if (std::ranges::all_of(selection, wholeRows)) {
        removeSelectedPlayers();
        return;
    }
    QList<CellEntry> cells = selectedCells({});
    const bool any = !cells.isEmpty();
    cells.removeIf([&](const CellEntry& cell) {
        return cell.column == PlayersModel::nameColumn || !m_model.field(cell.column).takesTyping();
    });
    if (any && cells.isEmpty() && m_table.selectedColumns().contains(PlayersModel::nameColumn)) {
        m_table.showRefusal(m_table.currentIndex(),
                            tr("A player needs a name. To remove the player, press %1.")
                                .arg(m_removePlayers->shortcut().toString(QKeySequence::NativeText)));
    }
    m_model.enter(tr("Clear cells"), cells);
}

void SheetActions::toggleAttendance() {
    const QSet<PlayerId> players = m_table.selectedPlayers();
    const bool allPlay =
        std::ranges::all_of(players, [&](PlayerId id) { return m_document.roster().player(id).active; });
    m_document.edit(tr("Change who plays"), [&](Project& project) {
        for (const int row : m_table.selectedRows())
            setActive(project.roster, m_model.playerAt(row), !allPlay);
    });
}

void SheetActions::removeSelectedPlayers() {
    const QSet<PlayerId> players = m_table.selectedPlayers();
    m_document.edit(tr("Remove %n player(s)", nullptr, static_cast<int>(players.size())),
                    [&](Project& project) { removePlayers(project, players); });
}

void SheetActions::editField(const std::optional<PlayerField>& field) {
    auto* dialog = new ColumnDialog(m_document, field, &m_table);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

void SheetActions::removeField(const PlayerField& field) {
    const QList<ColumnId> columns =
        field.kind == PlayerField::Kind::Skill ? m_document.roster().skill(field.skill).columns : QList{field.column};
    m_document.edit(tr("Remove column"), [&](Project& project) {
        for (const ColumnId column : columns)
            removeColumn(project, column);
    });
}

} // namespace evensides
