#include "ui/pages/rules/rules_page.h"

#include "core/advice/rule_advice.h"
#include "core/roster/edits.h"
#include "ui/document/view_refresher.h"
#include "ui/pages/rules/conflict_panel.h"
#include "ui/pages/rules/job_list.h"
#include "ui/pages/rules/rule_dialog.h"
#include "ui/pages/rules/rule_list_model.h"
#include "ui/style/style.h"
#include "ui/widgets/action_buttons.h"
#include "ui/widgets/blank_page.h"
#include "ui/widgets/labels.h"

#include <QAction>
#include <QBoxLayout>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QToolButton>
#include <QTreeView>

namespace evensides {
namespace {

/// Roomy rows with a line between them, and a selection light enough to keep the states' colours.
class RuleRowDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return {QStyledItemDelegate::sizeHint(option, index).width() + 28, option.fontMetrics.height() + 22};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const QVariant background = index.data(Qt::BackgroundRole);
        QColor fill = background.isValid() ? background.value<QColor>() : option.palette.color(QPalette::Base);
        if (option.state.testFlag(QStyle::State_Selected))
            fill = blend(fill, option.palette.color(QPalette::Highlight), 0.18);
        painter->fillRect(option.rect, fill);
        painter->fillRect(option.rect.adjusted(0, option.rect.height() - 1, 0, 0), borderColour(option.palette));
        QStyledItemDelegate::paint(painter, inset(option), index);
    }

    bool editorEvent(QEvent* event, QAbstractItemModel* model, const QStyleOptionViewItem& option,
                     const QModelIndex& index) override {
        return QStyledItemDelegate::editorEvent(event, model, inset(option), index);
    }

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        option->backgroundBrush = QBrush();
    }

private:
    static QStyleOptionViewItem inset(QStyleOptionViewItem option) {
        option.rect.adjust(10, 0, -10, -1);
        option.state &= ~(QStyle::State_Selected | QStyle::State_HasFocus | QStyle::State_MouseOver);
        return option;
    }
};

} // namespace

RulesPage::RulesPage(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_model(new RuleListModel(document, this)), m_tally(headingLabel({})),
      m_conflict(new ConflictPanel(document)), m_formAgain(new Notice(Tone::Muted, tr("Form teams"))),
      m_jobs(new JobList(document)), m_list(new QTreeView), m_firstSteps(new QWidget), m_nextSteps(new QWidget),
      m_blank(new BlankPage(QStringLiteral("rule-list"), m_firstSteps)) {
    (new QGridLayout(m_firstSteps))->setContentsMargins({});
    (new QGridLayout(m_nextSteps))->setContentsMargins({});
    m_nextSteps->layout()->setAlignment(Qt::AlignLeading);
    setUpList();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 12, 14, 12);
    layout->setSpacing(10);
    layout->addLayout(createHeading());
    layout->addWidget(m_conflict);
    layout->addWidget(m_formAgain);
    layout->addWidget(m_jobs);
    layout->addWidget(m_list, 1);
    layout->addWidget(m_nextSteps);
    layout->addWidget(m_blank, 1);
    setFocusProxy(m_list);

    connect(m_formAgain->button(), &QPushButton::clicked, this, [this] { Q_EMIT formRequested(Goal::Fresh); });
    connect(m_conflict, &ConflictPanel::resolved, this, [this] {
        m_formAgain->setText(tr("That conflict is out of the way."));
        m_formAgain->button()->setFocus();
    });
    connect(&document, &Document::conflictChanged, this, [this] {
        m_conflict->refresh();
        refresh();
    });
    new ViewRefresher(this, document, Change::Assessment, [this] { refresh(); });
    new ViewRefresher(this, document, Change::Columns | Change::Players | Change::Rules | Change::Settings,
                      [this] { refreshSuggestions(); });
    m_conflict->refresh();
}

void RulesPage::setUpList() {
    m_list->setAccessibleName(tr("Rules"));
    m_list->setModel(m_model);
    m_list->setItemDelegate(new RuleRowDelegate(m_list));
    m_list->setUniformRowHeights(true);
    m_list->setRootIsDecorated(false);
    m_list->setHeaderHidden(true);
    m_list->setTextElideMode(Qt::ElideMiddle);
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(RuleListModel::SentenceColumn, QHeaderView::Stretch);
    m_list->header()->setSectionResizeMode(RuleListModel::StateColumn, QHeaderView::ResizeToContents);
    m_list->header()->setResizeContentsPrecision(50);

    const auto addListAction = [this](const QString& text, const QList<QKeySequence>& keys, void (RulesPage::*slot)()) {
        QAction* action = m_list->addAction(text, this, slot);
        action->setShortcuts(keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        return action;
    };
    m_edit = addListAction(tr("Edit…"), {Qt::Key_Return, Qt::Key_Enter, Qt::Key_F2}, &RulesPage::editCurrent);
    m_edit->setIcon(themedIcon(QStringLiteral("rule-edit")));
    m_switch = addListAction(tr("Switch on or off"), {Qt::Key_Space}, &RulesPage::switchSelected);
    m_remove = addListAction(tr("Remove"), {QKeySequence::Delete}, &RulesPage::removeSelected);
    m_remove->setIcon(themedIcon(QStringLiteral("remove")));
    connect(m_list, &QTreeView::doubleClicked, this, &RulesPage::editCurrent);
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this, &RulesPage::updateActions);
}

QBoxLayout* RulesPage::createHeading() {
    auto* row = new QHBoxLayout;
    row->addWidget(m_tally, 1);
    for (QAction* action : {m_edit, m_remove}) {
        QToolButton* button = actionButton(action);
        connect(m_model, &RuleListModel::modelReset, button,
                [this, button] { button->setVisible(m_model->rowCount() > 0); });
        row->addWidget(button);
        button->hide();
    }
    auto* add = new QPushButton(themedIcon(QStringLiteral("add")), tr("Add a rule…"));
    add->setShortcut(Qt::Key_Insert);
    connect(add, &QPushButton::clicked, this, [this] { openDialog(Together{selectedPlayers()}); });
    row->addWidget(add);
    return row;
}

void RulesPage::refresh() {
    const int rowsBefore = m_model->rowCount();
    const int current = m_list->currentIndex().row();
    m_model->refresh();
    const int rows = m_model->rowCount();
    if (rows == rowsBefore + 1)
        m_list->setCurrentIndex(m_model->index(rows - 1, 0));
    else if (rows < rowsBefore && current >= 0)
        m_list->setCurrentIndex(m_model->index(std::min(current, rows - 1), 0));

    m_tally->setText(rows > 0 ? m_model->tally() : QString());
    m_jobs->refresh();
    m_blank->setText(m_document.project().settings.jobs.isEmpty() ? tr("No rules yet") : tr("No rules of your own yet"),
                     tr("A rule always holds, even where it costs some fairness: siblings on one team, a goalkeeper "
                        "for everyone, a coach’s child on the coach’s team."));
    m_formAgain->setText({});
    m_list->setVisible(rows > 0);
    m_nextSteps->setVisible(rows > 0);
    m_blank->setVisible(rows == 0);
    updateActions();
}

void RulesPage::refreshSuggestions() {
    for (QPushButton* old : m_firstSteps->findChildren<QPushButton*>() + m_nextSteps->findChildren<QPushButton*>()) {
        old->hide();
        old->deleteLater();
    }
    const bool first = m_document.project().rules.isEmpty();
    QList<QPushButton*> buttons;
    const auto suggest = [&](const QString& text, const std::function<void()>& act) {
        buttons.append(new QPushButton(themedIcon(QStringLiteral("add")), plainActionText(text)));
        connect(buttons.last(), &QPushButton::clicked, this, act);
    };
    if (first) {
        suggest(tr("Keep players together…"), [this] { openDialog(Together{selectedPlayers()}); });
        suggest(tr("Keep players apart…"), [this] { openDialog(Apart{selectedPlayers()}); });
    }
    // More side by side would not fit a small window.
    constexpr int perRow = 2;
    for (const ColumnId column : columnsWorthSpreading(m_document.project()).mid(0, perRow)) {
        const QString title = fontMetrics().elidedText(m_document.roster().column(column).title.simplified(),
                                                       Qt::ElideRight, fontMetrics().height() * 6);
        suggest(tr("Spread “%1” evenly").arg(title), [this, column] {
            m_document.edit(tr("Add rule"), [column](Project& project) { addRule(project, Spread{column}); });
            // The button is gone now, and has passed the focus to whatever came next in the window.
            m_list->setFocus();
        });
    }
    auto* grid = static_cast<QGridLayout*>((first ? m_firstSteps : m_nextSteps)->layout());
    for (int index = 0; index < buttons.size(); ++index) {
        const bool alone = first && index % perRow == 0 && index == buttons.size() - 1;
        grid->addWidget(buttons[index], index / perRow, index % perRow, 1, alone ? perRow : 1);
    }
}

void RulesPage::updateActions() {
    const qsizetype selected = selectedRules().size();
    m_edit->setEnabled(selected == 1);
    m_switch->setEnabled(selected > 0);
    m_remove->setEnabled(selected > 0);
}

QSet<RuleId> RulesPage::selectedRules() const {
    QSet<RuleId> rules;
    for (const QModelIndex& index : m_list->selectionModel()->selectedRows())
        rules.insert(m_model->rule(index.row()).id);
    return rules;
}

QList<PlayerId> RulesPage::selectedPlayers() const {
    QList<PlayerId> players = m_document.selection().values();
    std::sort(players.begin(), players.end());
    return players;
}

void RulesPage::openDialog(const RuleTerms& start, std::optional<RuleId> edited) {
    auto* dialog = new RuleDialog(m_document, start, edited, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

void RulesPage::editCurrent() {
    const QModelIndexList rows = m_list->selectionModel()->selectedRows();
    if (rows.size() == 1) {
        const Rule& rule = m_model->rule(rows.front().row());
        openDialog(rule.terms, rule.id);
    }
}

void RulesPage::switchSelected() {
    const QSet<RuleId> rules = selectedRules();
    const bool anyOff = std::ranges::any_of(m_document.project().rules,
                                            [&](const Rule& rule) { return !rule.enabled && rules.contains(rule.id); });
    switchRules(m_document, rules, anyOff);
}

void RulesPage::removeSelected() {
    const QSet<RuleId> rules = selectedRules();
    m_document.edit(tr("Remove %n rule(s)", nullptr, static_cast<int>(rules.size())), [&](Project& project) {
        project.rules.removeIf([&](const Rule& rule) { return rules.contains(rule.id); });
    });
}

} // namespace evensides
