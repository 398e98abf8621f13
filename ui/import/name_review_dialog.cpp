#include "ui/import/name_review_dialog.h"

#include "core/io/import/names/name_review.h"
#include "ui/document/document.h"
#include "ui/import/doubtful_names_model.h"
#include "ui/language/text_direction.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/small_screens.h"

#include <QCheckBox>
#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTreeView>
#include <QVBoxLayout>

#include <algorithm>

namespace evensides {
namespace {

/// The name, and what tells the player from a namesake.
QString describeCandidate(const Roster& roster, PlayerId id, bool namesake) {
    const Player& player = roster.player(id);
    QStringList details;
    for (qsizetype column = 0; column < roster.columns.size() && details.size() < 4; ++column) {
        const ColumnRole role = roster.columns[column].role;
        const bool telling = role == ColumnRole::Other || role == ColumnRole::Skill || role == ColumnRole::Category;
        if (namesake && telling && !player.cells[column].isEmpty())
            details << player.cells[column].left(24).simplified();
    }
    if (namesake)
        details.prepend(QStringLiteral("#%1").arg(roster.indexOf(id).value() + 1));
    return details.isEmpty() ? player.name : player.name + "  ·  " + details.join(", ");
}

} // namespace

NameReviewDialog::NameReviewDialog(Document& document, QWidget* parent)
    : QDialog(parent), m_document(document), m_firstUndoStep(document.undoStack().index()),
      m_model(new DoubtfulNamesModel(this)), m_heading(headingLabel({})), m_names(new QTreeView), m_answer(new QWidget),
      m_question(plainLabel()), m_search(new QLineEdit), m_candidates(new QListWidget), m_forAll(new QCheckBox),
      m_link(new QPushButton(tr("&Link"))), m_nobody(new QPushButton(tr("&Not in the roster"))),
      m_undo(new QPushButton(tr("&Undo"))) {
    setWindowTitle(tr("Review names"));
    m_names->setModel(m_model);
    m_names->setAccessibleName(tr("Names to review"));
    m_names->setRootIsDecorated(false);
    m_names->setUniformRowHeights(true);
    m_names->setAllColumnsShowFocus(true);
    m_names->header()->setSectionResizeMode(QHeaderView::Stretch);
    m_question->setWordWrap(true);
    m_search->setPlaceholderText(tr("Find another player"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_search->addAction(themedIcon("search"), QLineEdit::LeadingPosition);
    m_search->installEventFilter(this);
    m_candidates->setAccessibleName(tr("Players who may be meant"));
    m_nobody->setAutoDefault(false);
    m_undo->setAutoDefault(false);
    buildLayout();
    m_link->setDefault(true);

    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testAnyFlags(Change::Links | Change::Players))
            showNames();
    });
    connect(m_names->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &NameReviewDialog::showName);
    connect(m_search, &QLineEdit::textEdited, this, &NameReviewDialog::showCandidates);
    connect(m_candidates, &QListWidget::itemSelectionChanged, this,
            [this] { m_link->setEnabled(!m_candidates->selectedItems().isEmpty()); });
    connect(m_candidates, &QListWidget::itemDoubleClicked, this, [this] { settle(true); });
    connect(m_link, &QPushButton::clicked, this, [this] { settle(true); });
    connect(m_nobody, &QPushButton::clicked, this, [this] { settle(false); });
    connect(m_undo, &QPushButton::clicked, &document.undoStack(), &QUndoStack::undo);
    connect(&document.undoStack(), &QUndoStack::indexChanged, this,
            [this](int step) { m_undo->setEnabled(step > m_firstUndoStep); });
    m_undo->setEnabled(false);
    showNames();
    m_search->setFocus();
    resizeWithinScreen(*this, {900, 500});
}

void NameReviewDialog::buildLayout() {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 14, 16, 14);
    layout->setSpacing(10);
    layout->addWidget(m_heading);
    layout->addWidget(hintLabel(tr("Only linked names count. You can close this list and finish it later.")));
    auto* middle = new QHBoxLayout;
    layout->addLayout(middle, 1);
    middle->addWidget(m_names, 3);
    middle->addWidget(m_answer, 2);

    auto* answer = new QVBoxLayout(m_answer);
    answer->setContentsMargins(6, 0, 0, 0);
    answer->addWidget(m_question);
    answer->addWidget(m_search);
    answer->addWidget(m_candidates, 1);
    answer->addWidget(m_forAll);
    auto* verdicts = new QHBoxLayout;
    answer->addLayout(verdicts);
    verdicts->addWidget(m_link);
    verdicts->addWidget(m_nobody);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);
    buttons->addButton(m_undo, QDialogButtonBox::ResetRole);
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

/// From the search box, the arrows choose a player and the page keys another name.
bool NameReviewDialog::eventFilter(QObject* watched, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key == Qt::Key_Up || key == Qt::Key_Down)
        return QCoreApplication::sendEvent(m_candidates, event);
    if (key != Qt::Key_PageUp && key != Qt::Key_PageDown)
        return QDialog::eventFilter(watched, event);
    const QModelIndex next = m_model->index(m_names->currentIndex().row() + (key == Qt::Key_PageUp ? -1 : 1), 0);
    if (next.isValid())
        m_names->setCurrentIndex(next);
    return true;
}

std::optional<UnresolvedName> NameReviewDialog::currentName() const {
    const QModelIndex current = m_names->currentIndex();
    return current.isValid() ? std::optional(m_model->nameAt(current.row())) : std::nullopt;
}

void NameReviewDialog::showNames() {
    const int row = std::max(m_names->currentIndex().row(), 0);
    m_model->setRoster(m_document.roster());
    const int count = m_model->rowCount();
    m_heading->setText(count == 0 ? tr("All names are settled") : tr("%n name(s) to review", nullptr, count));
    m_names->setCurrentIndex(m_model->index(std::min(row, count - 1), 0));
    m_answer->setEnabled(count > 0);
    showName();
}

void NameReviewDialog::showName() {
    const auto name = currentName();
    const Roster& roster = m_document.roster();
    const int others = name ? static_cast<int>(namesTypedAlike(roster, *name).size()) - 1 : 0;
    m_forAll->setText(tr("&Also for %n other(s) who wrote this", nullptr, others));
    m_forAll->setVisible(others > 0);
    m_question->clear();
    if (name) {
        const QString question = name->kind == LinkKind::Request ? tr("%1 asks for “%2”. Who is meant?")
                                                                 : tr("%1 wants to avoid “%2”. Who is meant?");
        m_question->setText(question.arg(isolated(roster.player(name->from).name), isolated(name->text.left(200))));
    }
    m_search->clear();
    showCandidates();
}

void NameReviewDialog::showCandidates() {
    m_candidates->clear();
    qsizetype chosen = -1;
    if (const auto name = currentName()) {
        const Roster& roster = m_document.roster();
        QList<PlayerId> players =
            m_search->text().isEmpty() ? name->candidates : searchPlayers(roster, m_search->text(), 50);
        players.removeAll(name->from);
        const auto guess = bestGuess(roster, *name);
        const QList<PlayerId> circle = m_document.acquaintances().inCircleOf(name->from, players);
        // Being in the circle says nothing of whom one would avoid, and never chooses for the user.
        const bool ranks = name->kind == LinkKind::Request;
        if (ranks) {
            std::ranges::stable_sort(players, {}, [&](PlayerId player) {
                return circle.contains(player) ? circle.indexOf(player) : circle.size();
            });
        }
        chosen = m_search->text().isEmpty() ? (guess ? players.indexOf(*guess) : -1) : 0;
        QStringList names{roster.player(name->from).name};
        for (const PlayerId player : std::as_const(players))
            names << roster.player(player).name;
        for (const PlayerId player : std::as_const(players)) {
            const bool namesake = names.count(roster.player(player).name) > 1;
            QString text = describeCandidate(roster, player, namesake);
            if (ranks && circle.contains(player))
                text = tr("%1 (same circle of friends)").arg(isolated(text));
            auto* item = new QListWidgetItem(text, m_candidates);
            item->setData(Qt::UserRole, player.value);
        }
    }
    m_candidates->setCurrentRow(static_cast<int>(chosen));
    m_link->setEnabled(!m_candidates->selectedItems().isEmpty());
}

void NameReviewDialog::settle(bool link) {
    const auto name = currentName();
    const QListWidgetItem* candidate = m_candidates->selectedItems().value(0);
    if (!name || (link && !candidate))
        return;
    const auto meant = link ? std::optional(PlayerId{candidate->data(Qt::UserRole).toInt()}) : std::nullopt;
    const auto names = m_forAll->isChecked() ? namesTypedAlike(m_document.roster(), *name) : QList{*name};
    m_document.edit(link ? tr("Link a name") : tr("Dismiss a name"),
                    [&](Project& project) { settleNames(project.roster, names, meant); });
    m_search->setFocus();
}

} // namespace evensides
