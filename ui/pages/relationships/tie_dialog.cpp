#include "ui/pages/relationships/tie_dialog.h"

#include "core/support/error.h"
#include "core/support/search_key.h"
#include "core/support/text.h"
#include "ui/pages/relationships/tie_look.h"
#include "ui/widgets/tone_label.h"

#include <QComboBox>
#include <QCompleter>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QListView>
#include <QScrollArea>
#include <QStringListModel>

namespace evensides {
namespace {

constexpr int mostFieldsInSight = 6;

/// For the players of a large rule, who would push the buttons off the screen.
QFormLayout* addScrollingRows(QFormLayout& form) {
    auto* area = new QScrollArea;
    auto* content = new QWidget;
    auto* rows = new QFormLayout(content);
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidget(content);
    area->setFixedSize(QSize(22, 2 * mostFieldsInSight) * area->fontMetrics().height());
    form.addRow(area);
    return rows;
}

} // namespace

QComboBox* tieKindBox(bool rulesOnly) {
    auto* box = new QComboBox;
    box->setObjectName("kind");
    box->setAccessibleName(Text::tr("Kind of link"));
    box->setIconSize(tieIconSize);
    for (const TieKind kind : tieKinds) {
        if (!rulesOnly || isRuleKind(kind))
            box->addItem(tieIcon({kind}), tieKindName(kind), static_cast<int>(kind));
    }
    return box;
}

QDoubleSpinBox* tieWeightBox() {
    auto* box = new QDoubleSpinBox;
    box->setObjectName("weight");
    box->setAccessibleName(Text::tr("Weight"));
    box->setToolTip(Text::tr("How much a request or friction counts. 2 counts twice as much as 1."));
    box->setDecimals(1);
    box->setRange(0.1, 99);
    box->setValue(1);
    return box;
}

TieDialog::TieDialog(const Roster& roster, const Tie& tie, QWidget* parent)
    : QDialog(parent), m_tie(tie), m_kind(tieKindBox(tie.players.size() > 2)), m_weight(tieWeightBox()),
      m_problem(problemLabel(this)) {
    QHash<QString, int> uses;
    for (const Player& player : roster.players)
        ++uses[player.name];
    QHash<QString, int> seen;
    for (const Player& player : roster.players) {
        m_ids.append(player.id);
        m_names.append(uses[player.name] > 1 ? tr("%1 (%2)").arg(player.name, QLocale().toString(++seen[player.name]))
                                             : player.name);
    }
    auto* choices = new QStringListModel(m_names, this);
    auto* form = new QFormLayout(this);
    form->setContentsMargins(16, 16, 16, 14);
    form->setSpacing(10);
    form->setSizeConstraint(QLayout::SetFixedSize);
    const bool isGroup = tie.players.size() > 2;
    QFormLayout* members = tie.players.size() > mostFieldsInSight ? addScrollingRows(*form) : form;
    for (qsizetype member = 0; member < std::max<qsizetype>(2, tie.players.size()); ++member) {
        m_players.append(playerBox(choices, roster.indexOf(tie.players.value(member))));
        const QString role = member == 0 ? tr("&From") : tr("&To");
        members->addRow(isGroup ? tr("Player %1").arg(QLocale().toString(member + 1)) : role, m_players.back());
    }
    if (isGroup)
        m_players.back()->setToolTip(tr("Empty a field to take that player out of the rule."));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(tr("&Kind"), m_kind);
    form->addRow(tr("&Weight"), m_weight);
    form->addRow(m_problem);
    form->addRow(buttons);

    const auto enableWeight = [this] {
        m_weight->setEnabled(!isRuleKind(static_cast<TieKind>(m_kind->currentData().toInt())));
    };
    m_kind->setCurrentIndex(m_kind->findData(static_cast<int>(tie.kind)));
    m_weight->setValue(tie.weight);
    enableWeight();
    connect(m_kind, &QComboBox::currentIndexChanged, this, enableWeight);
    // Only when touched, so that a weight from a file keeps its decimals.
    connect(m_weight, &QDoubleSpinBox::valueChanged, this, [this](double weight) { m_tie.weight = weight; });
    connect(buttons, &QDialogButtonBox::accepted, this, &TieDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_players.value(tie.players.size(), m_kind)->setFocus();
}

QComboBox* TieDialog::playerBox(QAbstractItemModel* choices, std::optional<qsizetype> chosen) {
    auto* box = new QComboBox;
    // Without these two, every name of a large roster would be measured.
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    static_cast<QListView*>(box->view())->setUniformItemSizes(true);
    box->setMinimumContentsLength(20);
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setModel(choices);
    box->completer()->setCompletionMode(QCompleter::PopupCompletion);
    box->completer()->setFilterMode(Qt::MatchContains);
    box->setCurrentIndex(static_cast<int>(chosen.value_or(-1)));
    return box;
}

QList<PlayerId> TieDialog::typedPlayers() const {
    QList<PlayerId> players;
    for (const QComboBox* box : m_players) {
        const QString typed = box->currentText();
        if (typed.trimmed().isEmpty())
            continue;
        const QStringList words = searchKey(typed).split(u' ', Qt::SkipEmptyParts);
        const qsizetype exact = m_names.indexOf(typed);
        QList<PlayerId> matches;
        for (qsizetype row = 0; row < m_names.size(); ++row) {
            if (exact >= 0 ? row == exact : hasEveryWord(searchKey(m_names[row]), words))
                matches.append(m_ids[row]);
        }
        if (matches.isEmpty())
            throw InputError(tr("Nobody in the roster is named “%1”.").arg(typed));
        if (matches.size() > 1)
            throw InputError(tr("“%1” fits several players. Pick one from the list.").arg(typed));
        if (!players.contains(matches.front()))
            players.append(matches.front());
    }
    if (players.size() < 2)
        throw InputError(tr("Choose two different players."));
    return players;
}

void TieDialog::accept() {
    try {
        m_tie.players = typedPlayers();
        m_tie.kind = static_cast<TieKind>(m_kind->currentData().toInt());
        QDialog::accept();
    } catch (const InputError& error) {
        m_problem->setText(error.message());
        m_problem->show();
    }
}

} // namespace evensides
