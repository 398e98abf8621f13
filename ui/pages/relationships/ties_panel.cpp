#include "ui/pages/relationships/ties_panel.h"

#include "ui/pages/relationships/likely_links_menu.h"
#include "ui/pages/relationships/tie_look.h"
#include "ui/style/style.h"
#include "ui/widgets/action_buttons.h"
#include "ui/widgets/labels.h"

#include <QAction>
#include <QBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTableView>

namespace evensides {

TiesPanel::TiesPanel(Document& document, GraphView& view, GraphActions& actions, QWidget* parent)
    : QWidget(parent), m_document(document), m_view(view), m_actions(actions), m_model(new TiesModel(this)),
      m_title(headingLabel({})), m_table(new QTableView), m_showAll(new QAction(tr("Show all"), this)),
      m_showAllButton(actionButton(m_showAll, Qt::ToolButtonTextOnly)),
      m_add(new QAction(themedIcon("add"), tr("Add link…"), this)),
      m_edit(new QAction(themedIcon("rule-edit"), tr("Change link…"), this)),
      m_remove(new QAction(themedIcon("remove"), tr("Remove link"), this)),
      m_likely(new QPushButton(tr("Add a likely link"))) {
    m_likely->setMenu(new LikelyLinksMenu(document, actions, m_likely));
    m_likely->setToolTip(tr("Players who share friends, and may have forgotten to ask for each other"));
    setUpTable();
    m_add->setShortcut(QKeyCombination(Qt::CTRL, Qt::Key_K));
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* top = new QHBoxLayout;
    top->setSpacing(0);
    top->addWidget(m_title, 1);
    top->addWidget(m_showAllButton);
    for (QAction* action : {m_add, m_edit, m_remove})
        top->addWidget(actionButton(action, Qt::ToolButtonIconOnly));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addLayout(top);
    column->addWidget(m_table);
    column->addWidget(m_likely);

    connect(m_showAll, &QAction::triggered, this, [this] { m_document.setSelection({}); });
    connect(m_add, &QAction::triggered, &actions, &GraphActions::askForNewTie);
    connect(m_edit, &QAction::triggered, &actions, &GraphActions::askToEditSelectedTie);
    connect(m_remove, &QAction::triggered, &actions, &GraphActions::removeSelectedTies);
    connect(m_table, &QTableView::doubleClicked, m_edit, &QAction::trigger);
    connect(m_table, &QWidget::customContextMenuRequested, this,
            [this](const QPoint& position) { m_actions.showMenu(m_table->viewport()->mapToGlobal(position)); });
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, &TiesPanel::leadGraph);
    connect(&view, &GraphView::pictureChanged, this, &TiesPanel::refill);
    connect(&view, &GraphView::selectedTiesChanged, this, &TiesPanel::followGraph);
    connect(&document, &Document::selectionChanged, this, [this] {
        if (isVisible())
            refill();
    });
}

void TiesPanel::setUpTable() {
    m_table->setModel(m_model);
    m_table->setAccessibleName(tr("Links"));
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setTabKeyNavigation(false);
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    m_table->setAlternatingRowColors(true);
    m_table->setIconSize({20, tieIconSize.height() - 2});
    m_table->setContextMenuPolicy(Qt::CustomContextMenu);
    m_table->installEventFilter(this);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    QHeaderView* header = m_table->horizontalHeader();
    header->setHighlightSections(false);
    header->setMinimumSectionSize(fontMetrics().height());
    header->setSectionsClickable(false);
    header->setResizeContentsPrecision(0);
    header->setSectionResizeMode(QHeaderView::Stretch);
    header->setSectionResizeMode(TiesModel::Kind, QHeaderView::ResizeToContents);
    header->setSectionResizeMode(TiesModel::Weight, QHeaderView::ResizeToContents);
}

void TiesPanel::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refill();
}

void TiesPanel::refill() {
    const int scroll = m_table->verticalScrollBar()->value();
    const int current = m_table->currentIndex().row();
    const bool hadSelection = m_table->selectionModel()->hasSelection();
    m_model->show(m_view.canvas().picture(), m_document.selection());
    m_table->doItemsLayout();
    m_table->verticalScrollBar()->setValue(scroll);
    m_title->setText(tr("%Ln link(s)", nullptr, m_model->rowCount()));
    m_showAllButton->setVisible(!m_document.selection().isEmpty());
    m_likely->setVisible(std::ranges::count(m_document.roster().links, LinkKind::Request, &Link::kind) > 1);
    m_add->setEnabled(m_view.canvas().picture().nodeCount() >= 2);
    followGraph();
    // After Delete the keyboard carries on from the next row.
    if (hadSelection && m_table->hasFocus() && m_view.selectedTies().isEmpty() && m_model->rowCount() > 0)
        m_table->setCurrentIndex(m_model->index(std::clamp(current, 0, m_model->rowCount() - 1), 0));
}

void TiesPanel::followGraph() {
    const QSet<TieKey>& ties = m_view.selectedTies();
    m_edit->setEnabled(ties.size() == 1);
    m_remove->setEnabled(!ties.isEmpty());
    if (m_copying)
        return;
    const QScopedValueRollback copying(m_copying, true);
    QItemSelection rows;
    for (int row = 0; row < m_model->rowCount() && !ties.isEmpty(); ++row) {
        const int first = row;
        while (row < m_model->rowCount() && ties.contains(m_model->tieAt(row).key()))
            ++row;
        if (row > first)
            rows.select(m_model->index(first, 0), m_model->index(row - 1, TiesModel::SectionCount - 1));
    }
    m_table->selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    if (!rows.isEmpty())
        m_table->selectionModel()->setCurrentIndex(rows.front().topLeft(), QItemSelectionModel::NoUpdate);
}

void TiesPanel::leadGraph() {
    if (m_copying)
        return;
    const QScopedValueRollback copying(m_copying, true);
    QSet<TieKey> ties;
    QSet<PlayerId> players;
    for (const QItemSelectionRange& range : m_table->selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            const Tie& tie = m_model->tieAt(row);
            ties.insert(tie.key());
            players.unite({tie.players.begin(), tie.players.end()});
        }
    }
    m_view.selectTies(ties);
    m_view.reveal(players);
}

bool TiesPanel::eventFilter(QObject* watched, QEvent* event) {
    switch (event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0) {
    case Qt::Key_Insert:
        m_add->trigger();
        return true;
    case Qt::Key_Return:
    case Qt::Key_Enter:
    case Qt::Key_F2:
        m_edit->trigger();
        return true;
    case Qt::Key_Delete:
    case Qt::Key_Backspace:
        m_remove->trigger();
        return true;
    case Qt::Key_Escape:
        m_showAll->trigger();
        return true;
    default:
        return QWidget::eventFilter(watched, event);
    }
}

} // namespace evensides
