#include "ui/pages/relationships/relationships_page.h"

#include "core/support/search_key.h"
#include "ui/document/view_refresher.h"
#include "ui/pages/relationships/graph_gestures.h"
#include "ui/pages/relationships/graph_legend.h"
#include "ui/pages/relationships/player_editor.h"
#include "ui/pages/relationships/tie_dialog.h"
#include "ui/pages/relationships/ties_panel.h"
#include "ui/style/style.h"
#include "ui/widgets/action_buttons.h"
#include "ui/widgets/division_box.h"
#include "ui/widgets/find_box.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tool_row.h"
#include "ui/widgets/unresolved_notice.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QSplitter>

namespace evensides {
namespace {

std::optional<int> cutRequestsIn(const GraphPicture& picture) {
    if (picture.project.lineup.isEmpty())
        return {};
    int count = 0;
    for (qsizetype tie = 0; tie < picture.ties.size(); ++tie)
        count += picture.cut[tie] && picture.ties[tie].kind == TieKind::Request ? 1 : 0;
    return count;
}

/// Names in which each word of the text starts a word; failing that, names that have the words anywhere.
QSet<PlayerId> playersFoundBy(const Roster& roster, const QString& text) {
    const QStringList words = searchKey(text).split(u' ', Qt::SkipEmptyParts);
    QStringList starts;
    for (const QString& word : words)
        starts.append(u' ' + word);
    QSet<PlayerId> starting;
    QSet<PlayerId> containing;
    for (const Player& player : words.isEmpty() ? QList<Player>() : roster.players) {
        const QString key = u' ' + searchKey(player.name);
        if (hasEveryWord(key, words))
            (hasEveryWord(key, starts) ? starting : containing).insert(player.id);
    }
    return starting.isEmpty() ? containing : starting;
}

} // namespace

RelationshipsPage::RelationshipsPage(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_view(new GraphView(document)),
      m_actions(new GraphActions(document, *m_view)), m_editor(new PlayerEditor(document)),
      m_division(new DivisionBox(DivisionBox::Scope::OneOrAll)), m_legend(new GraphLegend) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 10, 12, 6);
    column->addWidget(unresolvedNotice(document, this, [this] { Q_EMIT reviewNamesRequested(); }));
    auto* tools = new ToolRow;
    column->addWidget(tools);
    addFindBox(*tools);
    addDrawingTools(*tools);
    tools->row().addStretch();
    addViewTools(*tools);

    QLabel* help = hintLabel(tr("Drag a player onto another to link them, or to a free spot to move them. "
                                "Shift-drag selects several."));
    auto* side = new QWidget;
    auto* sideColumn = new QVBoxLayout(side);
    sideColumn->setContentsMargins({});
    sideColumn->addWidget(m_division);
    sideColumn->addWidget(m_editor);
    sideColumn->addWidget(new TiesPanel(document, *m_view, *m_actions), 1);
    sideColumn->addWidget(help);
    auto* splitter = new QSplitter;
    splitter->setHandleWidth(8);
    splitter->addWidget(m_view);
    splitter->addWidget(side);
    splitter->setCollapsible(0, false);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({1, 16 * fontMetrics().height()});
    column->addWidget(splitter, 1);
    column->addWidget(m_legend);
    setFocusProxy(m_view);

    connect(new GraphGestures(document, *m_view, *m_actions), &GraphGestures::hintChanged, m_legend,
            &GraphLegend::setHint);
    connect(m_actions, &GraphActions::renameRequested, m_editor, &PlayerEditor::startRenaming);
    connect(m_editor, &PlayerEditor::removeRequested, m_actions, &GraphActions::removeSelectedPlayers);
    // The two would leave the table no room on a low screen.
    connect(m_editor, &PlayerEditor::shownChanged, help, &QWidget::setHidden);
    connect(m_editor, &PlayerEditor::left, m_view, qOverload<>(&QWidget::setFocus));
    connect(&document, &Document::selectionChanged, this, [this] {
        if (isVisible())
            followSelection();
    });
    connect(m_division, &QComboBox::currentIndexChanged, this, [this] {
        if (!m_division->division().isEmpty())
            m_document.setSelection({});
        refresh();
    });
    new ViewRefresher(this, document, Change::Profile | Change::Rules | Change::Teams | Change::Layout,
                      [this] { refresh(); });
}

void RelationshipsPage::refresh() {
    m_division->offerFor(m_document.project());
    m_view->setDivision(m_division->division());
    m_view->refresh();
    m_editor->refresh();
    m_legend->setCutRequests(cutRequestsIn(m_view->canvas().picture()));
}

void RelationshipsPage::followSelection() {
    const QSet<PlayerId>& selection = m_document.selection();
    const auto isShown = [this](PlayerId player) { return m_view->canvas().picture().has(player); };
    if (!m_division->division().isEmpty() && !selection.isEmpty() && std::ranges::none_of(selection, isShown))
        m_division->setCurrentIndex(0);
    m_editor->refresh();
}

void RelationshipsPage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    // Another page may have changed the selection.
    followSelection();
    m_view->reveal(m_document.selection());
}

void RelationshipsPage::addFindBox(ToolRow& tools) {
    QLineEdit* box = findBox(tr("Find a player"), this);
    tools.row().addWidget(box, 1);
    connect(box, &QLineEdit::textChanged, this, [this, box](const QString& text) {
        m_document.setSelection(playersFoundBy(m_document.roster(), text));
        m_view->reveal(m_document.selection());
        QPalette colours;
        if (!text.trimmed().isEmpty() && m_document.selection().isEmpty())
            colours.setColor(QPalette::Text, toneColour(Tone::Bad, palette()));
        box->setPalette(colours);
    });
    connect(box, &QLineEdit::returnPressed, m_view, qOverload<>(&QWidget::setFocus));
}

void RelationshipsPage::addDrawingTools(ToolRow& tools) {
    QComboBox* kind = tieKindBox();
    QDoubleSpinBox* weight = tieWeightBox();
    // Inside the box, so that it stays when the row is too narrow for labels.
    weight->setPrefix(tr("Weight") + u' ');
    auto* addPlayer = new QAction(themedIcon("add"), tr("Add player"), this);
    kind->setToolTip(tr("Drag adds"));
    kind->setMinimumWidth(7 * fontMetrics().height());
    tools.row().addSpacing(8);
    tools.addOptional(plainLabel(tr("Drag adds")));
    tools.row().addWidget(kind);
    tools.row().addWidget(weight);
    tools.addShrinking(actionButton(addPlayer));

    const auto choose = [this, kind, weight] {
        const auto chosen = static_cast<TieKind>(kind->currentData().toInt());
        weight->setEnabled(!isRuleKind(chosen));
        m_actions->setDrawnTie(chosen, weight->value());
    };
    connect(kind, &QComboBox::currentIndexChanged, this, choose);
    connect(weight, &QDoubleSpinBox::valueChanged, this, choose);
    connect(addPlayer, &QAction::triggered, this, [this] { m_actions->addPlayer(); });
}

void RelationshipsPage::addViewTools(ToolRow& tools) {
    auto* grouped = new QCheckBox(tr("Group by team"));
    grouped->setObjectName("grouped");
    grouped->setToolTip(tr("Once there are teams, shows which requests they cut."));
    tools.row().addWidget(grouped);
    connect(grouped, &QCheckBox::toggled, m_view, &GraphView::setGroupedByTeam);
    connect(m_view, &GraphView::pictureChanged, grouped,
            [this, grouped] { grouped->setEnabled(!m_document.shownLineup().isEmpty()); });

    const auto tool = [this](const char* icon, const QString& text, const QKeySequence& keys,
                             const std::function<void()>& act) {
        auto* action = new QAction(themedIcon(icon), text, this);
        action->setObjectName(icon);
        action->setShortcut(keys);
        // So that the keys work while the button has given way.
        addAction(action);
        connect(action, &QAction::triggered, this, act);
        return actionButton(action, Qt::ToolButtonIconOnly);
    };
    const auto zoomBy = [this](double factor) {
        return [this, factor] { m_view->zoomBy(factor, m_view->rect().center()); };
    };
    tools.row().addWidget(tool("tidy", tr("Tidy up the graph"), {}, [this] { m_view->tidy(); }));
    tools.addOptional(tool("zoom-out", tr("Zoom out"), QKeySequence::ZoomOut, zoomBy(0.8)));
    tools.addOptional(tool("zoom-in", tr("Zoom in"), QKeySequence::ZoomIn, zoomBy(1.25)));
    tools.row().addWidget(
        tool("zoom-fit", tr("Show everyone"), QKeyCombination(Qt::CTRL, Qt::Key_0), [this] { m_view->fit(); }));
}

} // namespace evensides
