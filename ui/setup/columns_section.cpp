#include "ui/setup/columns_section.h"

#include "core/jobs/job_edits.h"
#include "core/jobs/job_kinds.h"
#include "ui/setup/dial_sections.h"
#include "ui/setup/times_section.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tone_label.h"

#include <QBoxLayout>
#include <QToolButton>

#include <algorithm>

namespace evensides {
namespace {

bool samePlan(const Settings& a, const Settings& b) {
    return a.jobs == b.jobs && a.diversityColumns == b.diversityColumns && a.sizing == b.sizing &&
           a.teamNames == b.teamNames && a.teamTimes == b.teamTimes && a.method == b.method && a.bench == b.bench;
}

/// Controls that are made late would otherwise come last in the window. Returns the last of them.
QWidget* chainTabStops(QWidget* previous, const QLayout& layout) {
    for (int index = 0; index < layout.count(); ++index) {
        QLayoutItem* item = layout.itemAt(index);
        QWidget* widget = item->widget();
        if (widget && (widget->focusPolicy() & Qt::TabFocus) != 0)
            QWidget::setTabOrder(std::exchange(previous, widget), widget);
        else if (const QLayout* inner = widget ? widget->layout() : item->layout())
            previous = chainTabStops(previous, *inner);
    }
    return previous;
}

/// Both kinds of times are one job in this respect.
bool isTaken(const Settings& settings, Job job) {
    if (job == Job::Available || job == Job::Unavailable)
        return hasTimes(settings);
    return jobKinds().at(static_cast<qsizetype>(job)).once && findJob(settings, job);
}

} // namespace

ColumnsSection::ColumnsSection(Document& document, QWidget* parent)
    : SetupSection(document, parent), m_takeAll(new QToolButton), m_rowLayout(new QVBoxLayout),
      m_times(new TimesSection(document, this)), m_wishes(new WishesSection(document, this)),
      m_warnings(new ToneLabel) {
    m_takeAll->setFixedHeight(fontMetrics().height() + 6);
    m_takeAll->setToolTip(tr("Give each column the job that is suggested beneath it"));
    addHeading(tr("Columns"))->addWidget(m_takeAll);
    column()->addLayout(m_rowLayout);
    column()->addWidget(m_warnings);
    m_times->hide();
    m_wishes->hide();
    m_wishes->setContentsMargins(0, 5, 0, 0);
    connect(m_takeAll, &QToolButton::clicked, this, &ColumnsSection::takeSuggestions);
    onRefresh([this] { refresh(); });
}

bool ColumnsSection::hasColumns() {
    study();
    return !m_columns.isEmpty();
}

void ColumnsSection::study() {
    const bool sameRoster =
        m_studied && m_studied->roster.columns == roster().columns && m_studied->roster.players == roster().players;
    if (sameRoster && samePlan(m_studied->settings, settings()))
        return;
    m_studied = project();
    m_shown = false;
    const QList<ColumnId> before = std::exchange(m_columns, columnsForJobs(project()));
    if (sameRoster) {
        // A column that is listed only for its job stays when that is taken away, so that it can have another.
        for (const ColumnId id : before) {
            if (!m_columns.contains(id))
                m_columns.append(id);
        }
        std::ranges::sort(m_columns, {}, [this](ColumnId id) { return roster().indexOf(id); });
    } else {
        m_suggestions.clear();
    }
    for (const ColumnId id : std::as_const(m_columns)) {
        if (!m_suggestions.contains(id))
            m_suggestions.insert(id, suggestedJob(roster(), id));
    }
}

QList<ColumnJob> ColumnsSection::openSuggestions() const {
    QList<ColumnJob> open;
    for (const ColumnId id : m_columns) {
        const std::optional<Job> job = m_suggestions.value(id);
        if (job && !isTaken(settings(), *job) && std::ranges::count(settings().jobs, id, &ColumnJob::column) == 0)
            open.append({id, *job});
    }
    return open;
}

void ColumnsSection::refresh() {
    study();
    if (std::exchange(m_shown, true))
        return;
    arrangeRows();
    const QList<ColumnJob> open = openSuggestions();
    for (ColumnRow* row : std::as_const(m_rows)) {
        const auto suggested = std::ranges::find(open, row->column(), &ColumnJob::column);
        row->showProject(project(), suggested == open.end() ? std::nullopt : std::optional(suggested->job));
    }
    m_takeAll->setText(tr("Take %n suggestion(s)", nullptr, static_cast<int>(open.size())));
    m_takeAll->setVisible(open.size() > 1);
    placeUnderLast(m_times, {Job::Available, Job::Unavailable});
    placeUnderLast(m_wishes, {Job::Wishes});
    const QStringList warnings = jobWarnings(project());
    m_warnings->say(Tone::Warning, warnings.join(u'\n'));
    m_warnings->setVisible(!warnings.isEmpty());
    chainTabStops(m_takeAll, *m_rowLayout);
}

void ColumnsSection::arrangeRows() {
    if (std::ranges::equal(m_rows, m_columns, {}, &ColumnRow::column))
        return;
    for (QWidget* shared : {m_times, m_wishes})
        shared->setParent(this);
    for (ColumnRow* row : std::exchange(m_rows, {})) {
        m_rowLayout->removeWidget(row);
        row->hide();
        row->deleteLater();
    }
    for (const ColumnId id : std::as_const(m_columns)) {
        auto* row = new ColumnRow(id);
        connect(row, &ColumnRow::useChosen, this, [this, id](ColumnRow::Use use) { choose(id, use); });
        connect(row, &ColumnRow::jobEdited, this, &ColumnsSection::editJob);
        m_rowLayout->addWidget(row);
        row->show();
        m_rows.append(row);
    }
}

void ColumnsSection::placeUnderLast(QWidget* detail, const QList<Job>& jobs) {
    ColumnRow* last = nullptr;
    for (ColumnRow* row : std::as_const(m_rows)) {
        const auto isItsJob = [&](const ColumnJob& job) {
            return job.column == row->column() && jobs.contains(job.job);
        };
        if (std::ranges::any_of(settings().jobs, isItsJob))
            last = row;
    }
    if (last && detail->parentWidget() != last)
        last->details().addWidget(detail);
    detail->setVisible(last != nullptr);
}

void ColumnsSection::choose(ColumnId id, ColumnRow::Use use) {
    // The arrow keys pass through other jobs, which may name the teams or take a job from another column. So each
    // choice in a row starts from what there was before the first.
    if (!m_browsing || m_browsing->column != id || m_browsing->after != project())
        m_browsing = Browsing{id, project(), {}};
    const auto give = [&](Project& edited) {
        edited = m_browsing->before;
        const auto own = std::ranges::find(std::as_const(edited.settings.jobs), id, &ColumnJob::column);
        if (use.job && own != edited.settings.jobs.cend() && own->job == *use.job)
            return;
        if (use.job)
            return chooseJob(edited, id, *use.job);
        clearJobs(edited.settings, id);
        if (use.mixed) {
            edited.settings.diversityColumns.append(id);
            std::ranges::sort(edited.settings.diversityColumns);
        }
    };
    document().edit(tr("Change the job of “%1”").arg(roster().column(id).title), give,
                    QStringLiteral("job %1").arg(id.value));
    m_browsing->after = project();
}

void ColumnsSection::takeSuggestions() {
    const QList<ColumnJob> open = openSuggestions();
    // The button is about to go.
    focusNextChild();
    document().edit(tr("Take the suggested jobs"), [&](Project& edited) {
        for (const ColumnJob& suggestion : open) {
            if (!isTaken(edited.settings, suggestion.job))
                chooseJob(edited, suggestion.column, suggestion.job);
        }
    });
}

void ColumnsSection::editJob(const ColumnJob& job, const QString& value) {
    change(
        tr("%1: %2").arg(roster().column(job.column).title, value),
        [&](Settings& edited) { *std::ranges::find(edited.jobs, job.column, &ColumnJob::column) = job; }, true);
}

} // namespace evensides
