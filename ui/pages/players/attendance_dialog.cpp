#include "ui/pages/players/attendance_dialog.h"

#include "core/io/list_some.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/small_screens.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QPushButton>

#include <algorithm>

namespace evensides {
namespace {

/// The data of the two choices that are not players, whose ids start at 1.
constexpr int nobodyChoice = -1;
constexpr int newcomerChoice = 0;
/// A nickname may be like no name at all, so every player is offered while that makes a usable list.
constexpr qsizetype mostPlayersOffered = 200;

} // namespace

AttendanceDialog::AttendanceDialog(const Roster& roster, AttendanceList list, QWidget* parent)
    : QDialog(parent), m_roster(roster), m_list(std::move(list)),
      m_remember(new QCheckBox(tr("Remember these spellings as nicknames"))) {
    setWindowTitle(tr("Who is coming"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("Tick who is coming"));
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_remember->setChecked(true);

    auto* scroll = new QScrollArea;
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setWidgetResizable(true);
    scroll->setWidget(buildQuestions());
    auto* column = new QVBoxLayout(this);
    column->addWidget(headingLabel(tr("Who are these?")));
    if (!m_list.coming.isEmpty())
        column->addWidget(
            hintLabel(tr("%Ln other(s) were found in the roster.", nullptr, static_cast<int>(m_list.coming.size()))));
    column->addWidget(scroll, 1);
    column->addWidget(m_remember);
    column->addWidget(buttons);
    offerRemembering();
    const int line = fontMetrics().height();
    resizeWithinScreen(*this, {34 * line, 9 * line + std::min(scroll->widget()->sizeHint().height(), 22 * line)});
}

QWidget* AttendanceDialog::buildQuestions() {
    auto* questions = new QWidget;
    auto* grid = new QGridLayout(questions);
    grid->setContentsMargins({});
    grid->setColumnStretch(0, 1);
    int row = 0;
    for (const OpenName& open : std::as_const(m_list.open)) {
        QLabel* name = plainLabel(questionAbout(open));
        name->setWordWrap(true);
        name->setToolTip(plainTooltip(open.line.left(500)));
        m_choices << choicesFor(open);
        connect(m_choices.back(), &QComboBox::currentIndexChanged, this, &AttendanceDialog::offerRemembering);
        grid->addWidget(name, row, 0);
        grid->addWidget(m_choices.back(), row++, 1);
    }
    grid->setRowStretch(row, 1);
    return questions;
}

QString AttendanceDialog::questionAbout(const OpenName& open) const {
    if (open.kind == OpenName::Kind::UnclearAnswer || open.kind == OpenName::Kind::CallsOff)
        return open.line.left(200);
    if (open.kind == OpenName::Kind::Guest || open.candidates.isEmpty())
        return open.name;
    QStringList names;
    for (const PlayerId player : open.candidates)
        names << m_roster.player(player).name;
    return tr("%1 (could be %2)").arg(open.name, listSome(names, 3));
}

QComboBox* AttendanceDialog::choicesFor(const OpenName& open) const {
    auto* choices = new QComboBox;
    choices->setAccessibleName(open.name);
    choices->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choices->setMinimumContentsLength(22);
    const bool callsOff = open.kind == OpenName::Kind::CallsOff;
    const bool unclear = open.kind == OpenName::Kind::UnclearAnswer;
    for (const PlayerId player : open.candidates) {
        const QString& name = m_roster.player(player).name;
        choices->addItem(callsOff ? tr("%1 is out").arg(name) : unclear ? tr("Coming") : name, player.value);
    }
    if (!callsOff && !unclear)
        choices->addItem(tr("Add as a new player"), newcomerChoice);
    choices->addItem(callsOff ? tr("Someone else") : unclear ? tr("Not coming") : tr("Leave out"), nobodyChoice);
    if (!callsOff && !unclear && m_roster.players.size() <= mostPlayersOffered) {
        choices->insertSeparator(choices->count());
        for (const Player& player : m_roster.players) {
            if (!open.candidates.contains(player.id) && !m_list.coming.contains(player.id))
                choices->addItem(player.name, player.id.value);
        }
    }
    choices->setCurrentIndex(choices->findData(open.player  ? open.player->value
                                               : open.isNew ? newcomerChoice
                                                            : nobodyChoice));
    return choices;
}

void AttendanceDialog::offerRemembering() {
    const QList<OpenName> names = answered().open;
    m_remember->setVisible(
        std::ranges::any_of(names, [&](const OpenName& open) { return isWorthRemembering(m_roster, open); }));
}

AttendanceList AttendanceDialog::answered() const {
    AttendanceList list = m_list;
    for (qsizetype index = 0; index < m_choices.size(); ++index) {
        const int choice = m_choices[index]->currentData().toInt();
        list.open[index].player = choice > newcomerChoice ? std::optional(PlayerId{choice}) : std::nullopt;
        list.open[index].isNew = choice == newcomerChoice;
    }
    return list;
}

bool AttendanceDialog::remembersSpellings() const {
    return m_remember->isChecked();
}

} // namespace evensides
