#include "ui/pages/rules/rule_form.h"

#include "core/advice/rule_advice.h"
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
    return std::visit(
        [](const auto& rule) -> QList<PlayerId> {
            if constexpr (requires { rule.players; })
                return rule.players;
            else if constexpr (requires { rule.player; })
                return rule.player == PlayerId{} ? QList<PlayerId>() : QList{rule.player};
            else
                return {};
        },
        terms);
}

QList<TeamId> teamsNamedIn(const RuleTerms& terms) {
    return std::visit(Overloaded{[](const Pin& rule) { return QList{rule.team}; },
                                 [](const Allow& rule) { return rule.teams; },
                                 [](const StrengthRange& rule) { return QList{rule.team.value_or(TeamId{})}; },
                                 [](const auto&) { return QList<TeamId>(); }},
                      terms);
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
    if (kind() <= Kind::Allow)
        m_players->setFocus();
}

RuleForm::Kind RuleForm::kind() const {
    return static_cast<Kind>(m_kind->currentIndex());
}

void RuleForm::fillChoices(const RuleTerms& start) {
    m_kind->addItems({tr("Keep players together"), tr("Keep players apart"), tr("Put a player on a team"),
                      tr("Limit a player to some teams"), tr("Set a number per team"), tr("Spread a column evenly"),
                      tr("Limit team strength")});

    // A rule may speak of a team that the setup no longer has; opening it must not change it.
    int teamCount = std::max(plannedTeamCount(m_project), 2);
    for (const TeamId team : teamsNamedIn(start))
        teamCount = std::max(teamCount, team.value + 1);
    QStringList names;
    for (int team = 0; team < teamCount; ++team)
        names.append(m_project.lineup.teamName(TeamId{team}));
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

void RuleForm::load(const RuleTerms& start) {
    m_kind->setCurrentIndex(static_cast<int>(start.index()));
    m_fewest->setValue(1);
    m_most->setValue(m_most->minimum());
    std::visit(Overloaded{[this](const Pin& rule) { m_team->setCurrentIndex(rule.team.value); },
                          [this](const Allow& rule) {
                              for (const TeamId team : rule.teams)
                                  m_teams->item(team.value)->setCheckState(Qt::Checked);
                          },
                          [this](const Quota& rule) {
                              if (rule.value.isEmpty())
                                  return;
                              if (m_value->findData(rule.value) < 0)
                                  m_value->addItem(rule.value, rule.value);
                              m_value->setCurrentIndex(m_value->findData(rule.value));
                              m_fewest->setValue(rule.minimum.value_or(m_fewest->minimum()));
                              m_most->setValue(rule.maximum.value_or(m_most->minimum()));
                          },
                          [this](const StrengthRange& rule) {
                              m_scope->setCurrentIndex(rule.team ? rule.team->value + 1 : 0);
                              showNumber(m_weakest, rule.minimum);
                              showNumber(m_strongest, rule.maximum);
                          },
                          [](const auto&) {}},
               start);
}

void RuleForm::showFieldsOfKind() {
    const auto showRows = [this](std::initializer_list<QWidget*> fields, bool visible) {
        for (QWidget* field : fields)
            m_layout->setRowVisible(field, visible);
    };
    showRows({m_players}, kind() <= Kind::Allow);
    showRows({m_team}, kind() == Kind::Pin);
    showRows({m_teams}, kind() == Kind::Allow);
    showRows({m_column}, kind() == Kind::Quota || kind() == Kind::Spread);
    showRows({m_value, m_fewest, m_most}, kind() == Kind::Quota);
    showRows({m_scope, m_weakest, m_strongest, m_strengthHint}, kind() == Kind::StrengthRange);
    // The dialog must fit a screen of 540 lines with any kind.
    m_players->setFixedHeight(fontMetrics().height() * (kind() == Kind::Allow ? 8 : 12));
    m_layout->activate();
    m_players->model().setSingle(kind() == Kind::Pin || kind() == Kind::Allow);
}

RuleTerms RuleForm::terms() const {
    const QList<PlayerId>& players = m_players->model().chosen();
    const ColumnId column{m_column->currentData().toInt()};
    switch (kind()) {
    case Kind::Together:
        return Together{players};
    case Kind::Apart:
        return Apart{players};
    case Kind::Pin:
        return Pin{players.value(0), TeamId{m_team->currentIndex()}};
    case Kind::Allow: {
        Allow rule{players.value(0)};
        for (int team = 0; team < m_teams->count(); ++team) {
            if (m_teams->item(team)->checkState() == Qt::Checked)
                rule.teams.append(TeamId{team});
        }
        return rule;
    }
    case Kind::Quota:
        return Quota{column, m_value->currentData().toString(), limitIn(m_fewest), limitIn(m_most)};
    case Kind::Spread:
        return Spread{column};
    case Kind::StrengthRange:
        break;
    }
    const int scope = m_scope->currentIndex();
    return StrengthRange{scope > 0 ? std::optional(TeamId{scope - 1}) : std::nullopt, boundIn(m_weakest),
                         boundIn(m_strongest)};
}

QString RuleForm::typingMistake() const {
    for (const QLineEdit* field : {m_weakest, m_strongest}) {
        if (kind() == Kind::StrengthRange && !field->text().trimmed().isEmpty() && !boundIn(field))
            return tr("“%1” is not a number of 0 or more.").arg(field->text());
    }
    return {};
}

} // namespace evensides
