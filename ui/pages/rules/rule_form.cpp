#include "ui/pages/rules/rule_form.h"

#include "core/advice/rule_advice.h"
#include "core/jobs/team_plan.h"
#include "core/support/overloaded.h"
#include "ui/pages/rules/player_picker.h"
#include "ui/pages/rules/tick_row_delegate.h"
#include "ui/widgets/labels.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QSpinBox>

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

QList<PlayerId> playersNamedIn(const RuleTerms& terms) {
    QList<PlayerId> players = referencesOf(terms).players;
    players.removeAll(PlayerId{});
    return players;
}

template <class Value>
bool hasField(RuleTerms terms) {
    return std::ranges::any_of(fieldsOf(terms),
                               [](const Field& field) { return std::holds_alternative<Value>(field.value); });
}

/// Group separators are refused, so that "3.500" is never thousands to one reader and a fraction to another.
QLocale ungrouped(QLocale locale) {
    locale.setNumberOptions(QLocale::OmitGroupSeparator | QLocale::RejectGroupSeparator);
    return locale;
}

std::optional<double> boundIn(const QLineEdit* field) {
    for (const QLocale& locale : {QLocale(), QLocale::c()}) {
        bool valid = false;
        const double number = ungrouped(locale).toDouble(field->text(), &valid);
        if (valid && std::isfinite(number) && number >= 0)
            return number;
    }
    return {};
}

void showNumber(QLineEdit* field, std::optional<double> number) {
    field->setText(number ? ungrouped(QLocale()).toString(*number, 'f', QLocale::FloatingPointShortest) : QString());
}

/// A box's lowest value stands for no limit.
std::optional<int> limitIn(const QSpinBox* box) {
    return box->value() == box->minimum() ? std::nullopt : std::optional(box->value());
}

} // namespace

RuleForm::RuleForm(const Project& project, const RuleTerms& start, double averageTotal, QWidget* parent)
    : QWidget(parent), m_project(project), m_layout(new QFormLayout(this)), m_kind(new QComboBox),
      m_players(new PlayerPicker(project, playersNamedIn(start))), m_team(new QComboBox), m_teams(new QListWidget),
      m_column(new QComboBox), m_value(new QComboBox), m_fewest(new QSpinBox), m_most(new QSpinBox),
      m_scope(new QComboBox), m_weakest(new QLineEdit), m_strongest(new QLineEdit),
      m_strengthHint(hintLabel(tr("A team’s total is the sum of its players’ strengths. An average team has %1.")
                                   .arg(QLocale().toString(averageTotal, 'f', 1)))) {
    m_layout->setContentsMargins({});
    m_layout->setSpacing(10);
    m_layout->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    const auto addField = [this](const QString& label, QWidget* field, const char* name) {
        field->setObjectName(QLatin1String(name));
        field->setAccessibleName(QString(label).remove(u'&'));
        m_layout->addRow(label, field);
    };
    addField(tr("&Rule"), m_kind, "kind");
    addField(tr("&Who"), m_players, "players");
    addField(tr("&Team"), m_team, "team");
    addField(tr("&Teams"), m_teams, "teams");
    addField(tr("&Column"), m_column, "column");
    addField(tr("&Value"), m_value, "value");
    addField(tr("At &least"), m_fewest, "fewest");
    addField(tr("At &most"), m_most, "most");
    addField(tr("&Team"), m_scope, "scope");
    addField(tr("At &least"), m_weakest, "weakest");
    addField(tr("At &most"), m_strongest, "strongest");
    m_layout->addRow(QString(), m_strengthHint);
    m_teams->setMaximumHeight(fontMetrics().height() * 3 + 36);
    m_teams->setItemDelegate(new TickRowDelegate(m_teams));
    m_teams->setFlow(QListView::LeftToRight);
    m_teams->setWrapping(true);
    m_teams->setResizeMode(QListView::Adjust);
    m_teams->setGridSize({fontMetrics().height() * 7, fontMetrics().height() + 10});

    constexpr int largestQuota = 99999;
    m_fewest->setRange(0, largestQuota);
    m_most->setRange(-1, largestQuota);
    fillChoices(start);
    load(start);
    showFieldsOfKind();

    connect(m_kind, &QComboBox::currentIndexChanged, this, &RuleForm::showFieldsOfKind);
    connect(m_column, &QComboBox::currentIndexChanged, this, &RuleForm::fillValues);
    for (QComboBox* box : {m_kind, m_team, m_column, m_value, m_scope}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(box, &QComboBox::currentIndexChanged, this, &RuleForm::changed);
    }
    for (QSpinBox* box : {m_fewest, m_most}) {
        box->setSpecialValueText(tr("No limit"));
        connect(box, &QSpinBox::valueChanged, this, &RuleForm::changed);
    }
    for (QLineEdit* field : {m_weakest, m_strongest}) {
        field->setPlaceholderText(tr("No limit"));
        connect(field, &QLineEdit::textChanged, this, &RuleForm::changed);
    }
    connect(m_teams, &QListWidget::itemChanged, this, &RuleForm::changed);
    connect(&m_players->model(), &PlayerChoiceModel::chosenChanged, this, &RuleForm::changed);
    if (m_layout->isRowVisible(m_players))
        m_players->setFocus();
}

RuleTerms RuleForm::blank() const {
    return blankRules().at(m_kind->currentIndex());
}

QList<QWidget*> RuleForm::controlsFor(const Field& field) const {
    using Controls = QList<QWidget*>;
    return std::visit(
        Overloaded{[this](PlayerId*) { return Controls{m_players}; },
                   [this](QList<PlayerId>*) { return Controls{m_players}; },
                   [this](TeamId*) { return Controls{m_team}; }, [this](QList<TeamId>*) { return Controls{m_teams}; },
                   [this](std::optional<TeamId>*) { return Controls{m_scope}; },
                   [this](ColumnId*) { return Controls{m_column}; }, [this](QString*) { return Controls{m_value}; },
                   [this](Limits<int>) {
                       return Controls{m_fewest, m_most};
                   },
                   [this](Limits<double>) {
                       return Controls{m_weakest, m_strongest, m_strengthHint};
                   },
                   [](const auto& /*only in settings*/) { return Controls(); }},
        field.value);
}

void RuleForm::fillChoices(const RuleTerms& start) {
    for (const RuleTerms& kind : blankRules())
        m_kind->addItem(requirementOf(kind)->title());

    // A rule may speak of a team that the setup no longer has; opening it must not change it.
    int teamCount = std::max(plannedTeamCount(m_project), 2);
    for (const TeamId team : referencesOf(start).teams)
        teamCount = std::max(teamCount, team.value + 1);
    QStringList names;
    // A rule speaks of the teams that are to be formed, which need not be those on show.
    const Lineup planned = plannedLineup(m_project);
    const Lineup& teams =
        planned.isEmpty() || planned.teams.size() == m_project.lineup.teams.size() ? m_project.lineup : planned;
    for (int team = 0; team < teamCount; ++team)
        names.append(teams.teamName(TeamId{team}));
    m_team->addItems(names);
    m_scope->addItems(QStringList{tr("Each team")} + names);
    m_teams->addItems(names);
    for (int team = 0; team < teamCount; ++team)
        m_teams->item(team)->setCheckState(Qt::Unchecked);

    for (const ColumnRole role : {ColumnRole::Category, ColumnRole::Other, ColumnRole::Skill}) {
        for (const Column& column : m_project.roster.columns) {
            if (column.role == role)
                m_column->addItem(column.title, column.id.value);
        }
    }
    if (const ColumnId named = columnNamedIn(start).value_or(ColumnId{}); named != ColumnId{}) {
        if (m_column->findData(named.value) < 0)
            m_column->addItem(m_project.roster.column(named).title, named.value);
        m_column->setCurrentIndex(m_column->findData(named.value));
    }
    fillValues();
}

void RuleForm::fillValues() {
    m_value->clear();
    if (m_column->count() == 0)
        return;
    for (const CategoryGroup& group : categoryGroups(m_project.roster, ColumnId{m_column->currentData().toInt()})) {
        m_value->addItem(tr("%1 (%n player(s))", nullptr, static_cast<int>(group.players.size())).arg(group.value),
                         group.value);
    }
}

void RuleForm::load(RuleTerms start) {
    m_kind->setCurrentIndex(static_cast<int>(start.index()));
    m_fewest->setValue(1);
    m_most->setValue(m_most->minimum());
    const Overloaded show{
        [this](TeamId* team) { m_team->setCurrentIndex(team->value); },
        [this](QList<TeamId>* teams) {
            for (const TeamId team : std::as_const(*teams))
                m_teams->item(team.value)->setCheckState(Qt::Checked);
        },
        [this](std::optional<TeamId>* team) { m_scope->setCurrentIndex(*team ? (*team)->value + 1 : 0); },
        [this](QString* value) {
            if (value->isEmpty())
                return;
            if (m_value->findData(*value) < 0)
                m_value->addItem(*value, *value);
            m_value->setCurrentIndex(m_value->findData(*value));
        },
        [this](Limits<int> limits) {
            if (!*limits.minimum && !*limits.maximum)
                return;
            m_fewest->setValue(limits.minimum->value_or(m_fewest->minimum()));
            m_most->setValue(limits.maximum->value_or(m_most->minimum()));
        },
        [this](Limits<double> limits) {
            showNumber(m_weakest, *limits.minimum);
            showNumber(m_strongest, *limits.maximum);
        },
        [](const auto& /*chosen with its list*/) {}};
    for (const Field& field : fieldsOf(start))
        std::visit(show, field.value);
}

void RuleForm::showFieldsOfKind() {
    RuleTerms kind = blank();
    QList<QWidget*> shown{m_kind};
    for (const Field& field : fieldsOf(kind))
        shown += controlsFor(field);
    for (int row = 0; row < m_layout->rowCount(); ++row)
        m_layout->setRowVisible(row, shown.contains(m_layout->itemAt(row, QFormLayout::FieldRole)->widget()));
    // The dialog must fit a screen of 540 lines with any kind.
    m_players->setFixedHeight(fontMetrics().height() * (shown.contains(m_teams) ? 8 : 12));
    m_layout->activate();
    m_players->model().setSingle(hasField<PlayerId*>(kind));
}

RuleTerms RuleForm::terms() const {
    const Overloaded read{[this](PlayerId* player) { *player = m_players->model().chosen().value(0); },
                          [this](QList<PlayerId>* players) { *players = m_players->model().chosen(); },
                          [this](TeamId* team) { team->value = m_team->currentIndex(); },
                          [this](QList<TeamId>* teams) {
                              for (int team = 0; team < m_teams->count(); ++team) {
                                  if (m_teams->item(team)->checkState() == Qt::Checked)
                                      teams->append(TeamId{team});
                              }
                          },
                          [this](std::optional<TeamId>* team) {
                              if (const int scope = m_scope->currentIndex(); scope > 0)
                                  *team = TeamId{scope - 1};
                          },
                          [this](ColumnId* column) { column->value = m_column->currentData().toInt(); },
                          [this](QString* value) { *value = m_value->currentData().toString(); },
                          [this](Limits<int> limits) {
                              *limits.minimum = limitIn(m_fewest);
                              *limits.maximum = limitIn(m_most);
                          },
                          [this](Limits<double> limits) {
                              *limits.minimum = boundIn(m_weakest);
                              *limits.maximum = boundIn(m_strongest);
                          },
                          [](const auto& /*only in settings*/) {}};
    RuleTerms filled = blank();
    for (const Field& field : fieldsOf(filled))
        std::visit(read, field.value);
    return filled;
}

QString RuleForm::typingMistake() const {
    for (const QLineEdit* field : {m_weakest, m_strongest}) {
        if (hasField<Limits<double>>(blank()) && !field->text().trimmed().isEmpty() && !boundIn(field))
            return tr("“%1” is not a number of 0 or more.").arg(field->text());
    }
    return {};
}

} // namespace evensides
