#include "ui/pages/relationships/player_editor.h"

#include "core/roster/edits.h"
#include "core/roster/typed_edits.h"
#include "core/roster/typed_rating.h"
#include "core/support/error.h"
#include "ui/style/style.h"
#include "ui/widgets/action_buttons.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tone_label.h"
#include "ui/widgets/typing.h"

#include <QAction>
#include <QCheckBox>
#include <QGridLayout>
#include <QScrollArea>
#include <QShortcut>

#include <algorithm>

namespace evensides {

PlayerEditor::PlayerEditor(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_name(new CheckedField), m_plays(new QCheckBox(tr("Plays"))),
      m_ratingArea(new QScrollArea), m_problem(problemLabel(this)) {
    m_name->setObjectName("name");
    m_name->setAccessibleName(tr("Name"));
    m_plays->setToolTip(tr("Plays today"));
    m_ratingArea->setWidgetResizable(true);
    m_ratingArea->setFrameShape(QFrame::NoFrame);
    m_ratingArea->setFocusPolicy(Qt::NoFocus);
    m_ratingArea->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* remove = new QAction(themedIcon("remove"), tr("Remove player"), this);
    auto* top = new QHBoxLayout;
    top->addWidget(m_name, 1);
    top->addWidget(m_plays);
    top->addWidget(actionButton(remove, Qt::ToolButtonIconOnly));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 6);
    column->addLayout(top);
    column->addWidget(m_ratingArea);
    column->addWidget(m_problem);
    m_ratingArea->hide();
    hide();

    connect(remove, &QAction::triggered, this, &PlayerEditor::removeRequested);
    connect(m_name, &QLineEdit::editingFinished, this, [this] {
        commit(m_name, [this](Roster& roster, PlayerId player) { setTypedName(roster, player, m_name->text()); });
    });
    connect(m_plays, &QCheckBox::clicked, this, [this](bool plays) {
        m_document.edit(tr("Change who plays"), [&](Project& project) { setActive(project.roster, *m_player, plays); });
    });
    const auto leave = [this] {
        dropTyping();
        showValues();
        Q_EMIT left();
    };
    new QShortcut(Qt::Key_Escape, this, this, leave, Qt::WidgetWithChildrenShortcut);
}

void PlayerEditor::refresh() {
    const QSet<PlayerId>& selection = m_document.selection();
    const auto player = selection.size() == 1 ? std::optional(*selection.begin()) : std::nullopt;
    if (std::exchange(m_player, player) != player)
        dropTyping();
    if (m_player) {
        if (m_skills != m_document.roster().skills)
            buildRatingFields();
        showValues();
    }
    setVisible(m_player.has_value());
    Q_EMIT shownChanged(m_player.has_value());
}

void PlayerEditor::dropTyping() {
    for (CheckedField* field : m_ratings + QList{m_name}) {
        field->setModified(false);
        field->setRefused(false);
    }
    m_problem->hide();
}

void PlayerEditor::startRenaming() {
    if (!m_player)
        return;
    m_name->setFocus();
    m_name->selectAll();
}

void PlayerEditor::buildRatingFields() {
    for (QLineEdit* old : std::exchange(m_ratings, {}))
        old->disconnect(this);
    m_skills = m_document.roster().skills;
    const int line = fontMetrics().height();
    // Numbers sit two to a row; words need the whole width.
    const bool inWords =
        std::ranges::any_of(std::as_const(m_skills), [](const Skill& skill) { return !skill.levels.isEmpty(); });
    const int perRow = inWords ? 1 : 2;
    auto* fields = new QWidget;
    auto* grid = new QGridLayout(fields);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(4);
    for (const Skill& skill : std::as_const(m_skills)) {
        auto* field = new CheckedField;
        field->setObjectName("rating");
        field->setAccessibleName(skill.name);
        field->setToolTip(plainTooltip(
            tr("%1: %2").arg(skill.name, skill.levels.isEmpty() ? shownScale(skill.scale) : skill.levels.join(u", "))));
        field->setAlignment(Qt::AlignCenter);
        field->setFixedWidth(inWords ? 8 * line : 5 * line / 2);
        QLabel* label = plainLabel(fontMetrics().elidedText(skill.name, Qt::ElideRight, (inWords ? 14 : 9) * line / 2));
        const int place = static_cast<int>(m_ratings.size());
        grid->addWidget(label, place / perRow, 2 * (place % perRow));
        grid->addWidget(field, place / perRow, 2 * (place % perRow) + 1);
        m_ratings.append(field);
        connect(field, &QLineEdit::editingFinished, this, [this, field, skill] {
            commit(field, [&](Roster& roster, PlayerId player) {
                setRating(roster, player, skill.id, typedRating(skill, field->text()));
            });
        });
    }
    m_ratingArea->setWidget(fields);
    fields->setAutoFillBackground(false);
    m_ratingArea->viewport()->setAutoFillBackground(false);
    m_ratingArea->setMinimumHeight(std::min(fields->sizeHint().height(), 2 * line));
    m_ratingArea->setMaximumHeight(std::min(fields->sizeHint().height(), 9 * line));
    m_ratingArea->setVisible(!m_skills.isEmpty());
    QWidget* previous = m_plays;
    for (QLineEdit* field : std::as_const(m_ratings))
        setTabOrder(std::exchange(previous, field), field);
}

void PlayerEditor::showValues() {
    const auto fill = [](QLineEdit* field, const QString& text) {
        if (!field->isModified() && field->text() != text)
            field->setText(text);
    };
    const Player& player = m_document.roster().player(*m_player);
    const auto row = m_document.profile().rowOf(player.id);
    fill(m_name, player.name);
    m_plays->setChecked(player.active);
    for (qsizetype skill = 0; skill < m_ratings.size(); ++skill) {
        fill(m_ratings[skill], shownRating(m_skills.at(skill), player.ratings[skill]));
        m_ratings[skill]->setPlaceholderText(
            row ? shownEstimate(m_skills.at(skill), m_document.profile().ratings[skill][*row]) : QString());
    }
}

void PlayerEditor::commit(CheckedField* field, const std::function<void(Roster&, PlayerId)>& change) {
    if (!field->isModified() || !m_player)
        return;
    try {
        m_document.edit(tr("Edit player"), [&](Project& project) { change(project.roster, *m_player); });
        field->setModified(false);
        field->setRefused(false);
        m_problem->hide();
        showValues();
    } catch (const InputError& error) {
        field->setRefused(true);
        m_problem->setText(error.message());
        m_problem->show();
        if (field->hasFocus())
            field->selectAll();
    }
}

} // namespace evensides
