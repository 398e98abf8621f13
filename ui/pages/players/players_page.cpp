#include "ui/pages/players/players_page.h"

#include "core/io/import/open_questions.h"
#include "ui/document/view_refresher.h"
#include "ui/import/import_flows.h"
#include "ui/import/question_list.h"
#include "ui/pages/players/sheet_actions.h"
#include "ui/style/style.h"
#include "ui/widgets/action_buttons.h"
#include "ui/widgets/find_box.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tool_row.h"
#include "ui/widgets/unresolved_notice.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

#include <algorithm>

namespace evensides {
namespace {

/// A menu with every column's commands: the route for those who do not think of a right click on a title.
QPushButton* columnsButton(const QString& text, SheetActions& actions, const PlayersModel& model) {
    auto* button = new QPushButton(themedIcon("columns"), text);
    button->setFlat(true);
    button->setFocusPolicy(Qt::TabFocus);
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    QObject::connect(menu, &QMenu::aboutToShow, &actions, [menu, &actions, &model] {
        qDeleteAll(menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        for (int column = 0; column < model.columnCount(); ++column) {
            const QString title = menu->fontMetrics().elidedText(model.title(column), Qt::ElideRight, 300);
            actions.addColumnActions(*menu->addMenu(plainActionText(title)), column);
        }
    });
    return button;
}

} // namespace

PlayersPage::PlayersPage(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_model(new PlayersModel(document, this)), m_counts(hintLabel({})) {
    auto* table = new PlayersTable(document, *m_model);
    auto* actions = new SheetActions(document, *m_model, *table);
    QWidget* notice = unresolvedNotice(document, this, [this] { Q_EMIT reviewNamesRequested(); });
    auto* questions = new QuestionList(1, this);
    QLineEdit* search = findBox(tr("Search players"), this);
    m_counts->setObjectName("counts");

    auto* attendance = new QAction(themedIcon("file-paste"), tr("Paste who is coming"), this);
    connect(attendance, &QAction::triggered, this, &PlayersPage::attendancePasteRequested);
    connect(actions, &SheetActions::attendancePasted, attendance, &QAction::trigger);

    auto* tools = new ToolRow;
    tools->row().addWidget(search, 1);
    tools->row().addSpacing(6);
    tools->addShrinking(actionButton(actions->addPlayerAction()));
    tools->addShrinking(actionButton(actions->removePlayersAction()));
    tools->addShrinking(actionButton(attendance));
    tools->row().addStretch();
    tools->row().addWidget(actionButton(actions->addColumnAction()));
    tools->row().addWidget(columnsButton(tr("Columns"), *actions, *m_model));

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 10, 12, 8);
    column->addWidget(questions);
    column->addWidget(notice);
    column->addWidget(tools);
    column->addWidget(table, 1);
    column->addWidget(m_counts);
    setFocusProxy(table);

    connect(search, &QLineEdit::textChanged, this, [this](const QString& text) {
        m_model->search(text);
        showCounts();
    });
    connect(search, &QLineEdit::returnPressed, this, [this, table] {
        table->setCurrentIndex(m_model->index(0, PlayersModel::nameColumn));
        table->setFocus();
    });
    connect(&document, &Document::changed, this, [search, table](Changes changes) {
        if (!changes.testFlag(Change::Replaced))
            return;
        search->clear();
        table->sortBy(-1, Qt::AscendingOrder);
    });
    const auto showQuestions = [this, questions] { questions->setQuestions(openQuestions(m_document.roster())); };
    showQuestions();
    connect(&document, &Document::changed, this, showQuestions);
    connect(questions, &QuestionList::answered, this, [this](const ImportQuestion& question, qsizetype answer) {
        answerImportQuestion(this, m_document, ImportQuestion(question), answer);
    });
    new ViewRefresher(this, document, Change::Profile | Change::Teams, [this, table] {
        table->refresh();
        showCounts();
    });
}

void PlayersPage::showCounts() {
    const Roster& roster = m_document.roster();
    const int players = static_cast<int>(roster.players.size());
    if (players == 0) {
        m_counts->setText(
            tr("Type a name, Tab to each rating, and Enter for the next player. Or paste from a spreadsheet."));
        return;
    }
    QStringList sentences{tr("%Ln player(s).", nullptr, players)};
    if (const int out = players - roster.activeCount(); out > 0)
        sentences.append(tr("%Ln not playing today.", nullptr, out));
    if (m_model->emptyRow() < players)
        sentences.append(tr("%Ln found.", nullptr, m_model->emptyRow()));
    const auto hasBlank = [](const Player& player) { return player.active && player.ratings.contains(Rating()); };
    if (roster.skills.isEmpty())
        sentences.append(tr("Add a skill to balance the teams by."));
    else if (std::ranges::any_of(roster.players, hasBlank))
        sentences.append(tr("Ratings in italics are estimates for blanks."));
    m_counts->setText(sentences.join(u' '));
}

} // namespace evensides
