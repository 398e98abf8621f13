#include "ui/setup/column_row.h"

#include "core/jobs/column_values.h"
#include "core/jobs/job_kinds.h"
#include "core/jobs/team_plan.h"
#include "ui/setup/setup_section.h"
#include "ui/setup/value_grid.h"
#include "ui/style/style.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/labels.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QComboBox>
#include <QToolButton>

#include <algorithm>

namespace evensides {
namespace {

/// The drop-down's entries; the jobs follow in their own order.
enum UseEntry { Ignored, Mixed, FirstJob };

/// Beyond this, a column is not what the job was made for, and its controls would bury the panel.
constexpr qsizetype mostValuesShown = 40;

/// Its position among the job's values, or their number.
qsizetype positionIn(const ColumnJob& job, const QString& value) {
    const auto isIt = [&](const JobValue& given) {
        return job.job == Job::Divide ? isSameDivision(given.value, value)
                                      : categoryKey(given.value) == categoryKey(value);
    };
    return std::ranges::find_if(job.values, isIt) - job.values.begin();
}

/// -1 for a value that the job does not name.
int countIn(const ColumnJob& job, const QString& value) {
    return job.values.value(positionIn(job, value), {{}, -1}).count;
}

/// Those that the job names, then the others that at least so many players have.
QStringList valuesFor(const ColumnJob& job, const Roster& roster, qsizetype leastPlayers) {
    QStringList values;
    for (const CategoryGroup& group : categoryGroups(roster, job.column)) {
        const bool isValue = job.job != Job::Positions || !(isNoAnswer(group.value) || meansAny(group.value));
        if ((isValue && group.players.size() >= leastPlayers) || countIn(job, group.value) >= 0)
            values.append(group.value);
    }
    for (const JobValue& given : job.values) {
        if (std::ranges::count(values, categoryKey(given.value), categoryKey) == 0)
            values.append(given.value);
    }
    return values;
}

QList<ValueGrid::Entry> divisionEntries(const ColumnJob& job, const Project& project) {
    const QList<PlannedTeam> teams = planTeamsIfPossible(project);
    QList<ValueGrid::Entry> entries;
    for (const Division& division : divisionsOf(project).mid(0, mostValuesShown)) {
        entries.append({division.name, ColumnRow::tr("Teams in %1").arg(division.name),
                        std::max(countIn(job, division.name), 0),
                        static_cast<int>(std::ranges::count(teams, division.name, &PlannedTeam::division))});
    }
    return entries;
}

} // namespace

ColumnRow::ColumnRow(ColumnId column, QWidget* parent)
    : QWidget(parent), m_column(column), m_title(new ElidedLabel), m_use(new QComboBox), m_suggest(new QToolButton),
      m_note(hintLabel({})), m_values(new ValueGrid), m_line(new QHBoxLayout), m_details(new QVBoxLayout) {
    const auto addUse = [this](const QString& title, const QString& meaning) {
        m_use->addItem(title);
        m_use->setItemData(m_use->count() - 1, plainTooltip(meaning), Qt::ToolTipRole);
    };
    addUse(tr("Ignore"), tr("The column has no say in the teams."));
    addUse(tr("Mix evenly"), tr("Each team gets its share of each value: a wish, not a rule."));
    for (const JobKind& kind : jobKinds())
        addUse(kind.title, kind.meaning);
    m_use->setMaxVisibleItems(m_use->count());
    m_use->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_use->setMinimumContentsLength(8);
    m_use->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_use->view()->setMinimumWidth(m_use->view()->sizeHintForColumn(0) + fontMetrics().height());
    letWheelPass(m_use);
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_suggest->setIcon(themedIcon(QStringLiteral("suggestion")));
    m_suggest->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_suggest->setAutoRaise(true);
    m_suggest->setFixedHeight(fontMetrics().height() + 6);

    m_line->addWidget(m_title, 3);
    m_line->addWidget(m_use, 5);
    m_details->setSpacing(3);
    m_details->addWidget(m_suggest, 0, Qt::AlignTrailing);
    m_details->addWidget(m_note);
    m_details->addWidget(m_values);
    auto* indented = new QHBoxLayout;
    indented->setSpacing(0);
    indented->addSpacing(10);
    indented->addLayout(m_details, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(m_line);
    layout->addLayout(indented);

    connect(m_use, &QComboBox::currentIndexChanged, this, [this](int entry) {
        Q_EMIT useChosen(entry >= FirstJob ? Use{static_cast<Job>(entry - FirstJob)} : Use{{}, entry == Mixed});
    });
    connect(m_suggest, &QToolButton::clicked, this, [this] {
        // The button is about to go.
        m_use->setFocus();
        Q_EMIT useChosen({m_suggestion});
    });
    connect(m_values, &ValueGrid::edited, this, &ColumnRow::editValue);
}

void ColumnRow::showProject(const Project& project, std::optional<Job> suggestion) {
    const QString title = project.roster.column(m_column).title.simplified();
    QList<ColumnJob> jobs = project.settings.jobs;
    jobs.removeIf([this](const ColumnJob& job) { return job.column != m_column; });
    const bool mixed = project.settings.diversityColumns.contains(m_column);
    m_job = jobs.isEmpty() ? std::nullopt : std::optional(jobs.takeFirst());
    m_title->setText(title);
    // A form's titles are whole questions, which differ only at their ends.
    const bool fitsBeside = fontMetrics().horizontalAdvance(title) <= 5 * fontMetrics().height();
    m_line->setDirection(fitsBeside ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    m_use->setAccessibleName(tr("Job of %1").arg(title));
    {
        const QSignalBlocker quiet(m_use);
        m_use->setCurrentIndex(m_job ? FirstJob + static_cast<int>(m_job->job) : mixed ? Mixed : Ignored);
    }
    m_use->setToolTip(m_use->currentData(Qt::ToolTipRole).toString());

    m_suggestion = suggestion;
    m_suggest->setVisible(suggestion && !m_job);
    if (suggestion) {
        const JobKind kind = jobKinds().at(static_cast<qsizetype>(*suggestion));
        //: A button that gives a column the job that it most likely has, such as "Line-up".
        m_suggest->setText(plainActionText(tr("%1?").arg(kind.title)));
        m_suggest->setAccessibleName(tr("Suggested for %1: %2").arg(title, kind.title));
        m_suggest->setToolTip(plainTooltip(kind.meaning));
    }

    showValues(project);
    // The command line can give a column several jobs, and none may work unseen.
    QStringList notes;
    for (const ColumnJob& other : std::as_const(jobs))
        notes.append(tr("Also: %1").arg(describeJob(other, project)));
    if (m_job && m_job->job == Job::Divide)
        notes.append(tr("Teams in each:"));
    if (m_job && m_job->job == Job::Positions)
        notes.append(tr("Every team fields:"));
    if (m_job && m_job->job == Job::NeverAlone)
        notes.append(mixed ? tr("Mixed, but never just one:") : tr("Never just one:"));
    else if (m_job && mixed)
        notes.prepend(tr("Also mixed evenly."));
    m_note->setText(notes.join(u'\n'));
    m_note->setVisible(!notes.isEmpty());
}

void ColumnRow::showValues(const Project& project) {
    using Kind = ValueGrid::Kind;
    QList<ValueGrid::Entry> entries;
    Kind kind = Kind::Ticks;
    if (m_job && m_job->job == Job::Divide) {
        kind = Kind::CountsOrAutomatic;
        entries = divisionEntries(*m_job, project);
    } else if (m_job && m_job->job == Job::Positions) {
        kind = Kind::Counts;
        for (const QString& value : valuesFor(*m_job, project.roster, 1).mid(0, mostValuesShown))
            entries.append({value, tr("%1 in each team").arg(value), std::max(countIn(*m_job, value), 0)});
    } else if (m_job && m_job->job == Job::NeverAlone) {
        const QStringList values = valuesFor(*m_job, project.roster, 2);
        m_tickCount = values.size();
        for (const QString& value : m_job->values.isEmpty() ? values : QStringList())
            m_job->values.append({value});
        for (const QString& value : values.mid(0, mostValuesShown))
            entries.append({value, tr("Nobody is the only %1").arg(value), countIn(*m_job, value) >= 0 ? 1 : 0});
    }
    m_values->showEntries(kind, entries);
}

void ColumnRow::editValue(const QString& value, int count) {
    ColumnJob job = m_job.value();
    const bool ticks = job.job == Job::NeverAlone;
    const auto given = job.values.begin() + positionIn(m_job.value(), value);
    if (given == job.values.end() && count > 0)
        job.values.append({value, ticks ? 0 : count});
    else if (given != job.values.end() && count > 0)
        given->count = ticks ? 0 : count;
    else if (given != job.values.end())
        job.values.erase(given);
    // No values would mean all of them, so without its last tick the job ends.
    if (ticks && job.values.isEmpty()) {
        m_use->setFocus();
        Q_EMIT useChosen({{}, true});
        return;
    }
    if (ticks && job.values.size() == m_tickCount)
        job.values.clear();
    Q_EMIT jobEdited(job, value);
}

} // namespace evensides
