#include "ui/pages/compare/compare_page.h"

#include "core/compare/measures.h"
#include "core/compare/sweep.h"
#include "core/support/error.h"
#include "ui/charts/glyph_watch.h"
#include "ui/document/failure_text.h"
#include "ui/document/view_refresher.h"
#include "ui/export/export_dialog.h"
#include "ui/pages/compare/compare_job.h"
#include "ui/pages/compare/comparison_views.h"
#include "ui/pages/compare/run_strip.h"
#include "ui/pages/compare/sweep_editor.h"
#include "ui/style/buttons.h"
#include "ui/style/style.h"
#include "ui/widgets/blank_page.h"
#include "ui/widgets/division_box.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tone_label.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>
#include <QStackedWidget>
#include <QTabBar>

#include <algorithm>

namespace evensides {
namespace {

QPushButton* namedButton(const char* name, const QString& text) {
    auto* button = new QPushButton(text);
    button->setObjectName(QLatin1String(name));
    return button;
}

} // namespace

ComparePage::ComparePage(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_job(new CompareJob(this)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 12, 14, 8);
    layout->setSpacing(8);
    layout->addLayout(createControls());
    m_notice = new ToneLabel;
    m_notice->setObjectName(QStringLiteral("notice"));
    layout->addWidget(m_notice);
    m_states = new QStackedWidget;
    layout->addWidget(m_states, 1);
    m_blank = new BlankPage(QStringLiteral("chart-heatmap"), new QWidget);
    m_states->addWidget(m_blank);
    m_states->addWidget(createResults());
    setFocusProxy(m_start);
    connectJob();

    connect(&document, &Document::changed, this, [this](Changes changes) {
        m_failure.clear();
        if (!changes.testFlag(Change::Replaced))
            return;
        m_job->abandon();
        m_comparison.reset();
    });
    new ViewRefresher(this, document, Change::Columns | Change::Links | Change::Settings,
                      [this] { m_editor->offerFor(m_document.project()); });
    new ViewRefresher(this, document, ~Changes(Change::Layout), [this] { refresh(); });
}

bool ComparePage::isRunning() const {
    return m_job->isRunning();
}

QLayout* ComparePage::createControls() {
    m_editor = new SweepEditor;
    connect(m_editor, &SweepEditor::submitted, this, &ComparePage::startSweep);
    m_start = namedButton("compare", tr("Compare"));
    makePrimary(m_start);
    m_start->setMinimumWidth(m_start->sizeHint().width());
    connect(m_start, &QPushButton::clicked, this, &ComparePage::startOrStop);
    m_options = namedButton("options", tr("Show me options"));
    m_options->setToolTip(tr("A few clearly different teams, from the most even to those with the most friends"));
    connect(m_options, &QPushButton::clicked, this,
            [this] { start([this] { return defaultSweep(m_document.project(), Varied::Options); }); });
    m_progress = new QProgressBar;
    m_progress->setAccessibleName(tr("Progress of the comparison"));
    m_progress->setRange(0, CompareJob::progressSteps);
    m_progress->setTextVisible(false);
    m_progress->setMaximumHeight(8);

    auto* controls = new QHBoxLayout;
    controls->addWidget(m_editor, 100);
    controls->addWidget(m_start);
    controls->addWidget(m_progress, 50);
    controls->addStretch(1);
    controls->addWidget(m_options);
    return controls;
}

QWidget* ComparePage::createResults() {
    m_runs = new RunStrip;
    connect(m_runs, &QListWidget::currentRowChanged, this, [this](int row) {
        refresh();
        if (static_cast<CompareView>(m_viewTabs->currentIndex()) == CompareView::Heatmaps)
            m_views->reveal(row);
    });
    m_viewTabs = new QTabBar;
    m_viewTabs->setAccessibleName(tr("Views of the comparison"));
    m_viewTabs->setDrawBase(false);
    m_viewTabs->setExpanding(false);
    for (const QString& title : {tr("Heatmaps"), tr("Measures"), tr("Trade-off"), tr("Who moves")})
        m_viewTabs->addTab(title);
    connect(m_viewTabs, &QTabBar::currentChanged, this, [this] {
        refresh();
        m_views->reveal(0);
    });
    m_division = new DivisionBox(DivisionBox::Scope::OneAtATime);
    connect(m_division, &QComboBox::currentIndexChanged, this, &ComparePage::refresh);
    m_adopt = namedButton("adopt", tr("Use these teams"));
    m_adopt->setToolTip(tr("Take over the chosen run's teams and its setting. This can be undone."));
    connect(m_adopt, &QPushButton::clicked, this, &ComparePage::adopt);
    m_export = namedButton("export", tr("Export comparison"));
    auto* menu = new QMenu(this);
    menu->addAction(tr("Charts as PDF…"), this, [this] { exportAs(ExportFormat::Pdf); });
    menu->addAction(tr("Figures as CSV…"), this, [this] { exportAs(ExportFormat::Csv); });
    m_export->setMenu(menu);
    m_views = new ComparisonViews;

    auto* results = new QWidget;
    auto* layout = new QVBoxLayout(results);
    layout->setContentsMargins({});
    layout->setSpacing(6);
    auto* row = new QHBoxLayout;
    layout->addWidget(m_runs);
    layout->addLayout(row);
    row->addWidget(m_viewTabs, 1);
    row->addWidget(m_division);
    row->addWidget(m_export);
    row->addWidget(m_adopt);
    layout->addWidget(m_views, 1);
    m_footnote = new ElidedLabel;
    m_footnote->setForegroundRole(QPalette::PlaceholderText);
    layout->addWidget(m_footnote);
    return results;
}

void ComparePage::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    m_runs->setCompact(height() < 27 * fontMetrics().height());
}

void ComparePage::connectJob() {
    connect(m_job, &CompareJob::progressed, m_progress, &QProgressBar::setValue);
    connect(m_job, &CompareJob::updated, this, [this](const Comparison& comparison) {
        m_comparison = comparison;
        refresh();
    });
    connect(m_job, &CompareJob::failed, this, [this](const QString& message) { m_failure = message; });
    connect(m_job, &CompareJob::finished, this, &ComparePage::refresh);
}

void ComparePage::startOrStop() {
    if (m_job->isRunning())
        m_job->stop();
    else
        startSweep();
}

void ComparePage::startSweep() {
    start([this] { return m_editor->sweep(); });
}

void ComparePage::start(const std::function<Sweep()>& sweep) {
    m_failure.clear();
    try {
        m_comparison = planComparison(m_document.project(), sweep());
        m_progress->setValue(0);
        m_job->start({.plan = *m_comparison, .embedding = m_document.embedding()});
    } catch (const InputError& error) {
        m_failure = error.message();
    }
    refresh();
}

void ComparePage::adopt() {
    const int run = m_runs->chosen().lead;
    // A copy, since the edit refreshes the page.
    const Comparison comparison = *m_comparison;
    m_document.edit(tr("Use the teams of %1").arg(runTitle(comparison, run)),
                    [&](Project& project) { adoptRun(project, comparison, run); });
    if (const EmbeddingPtr& embedding = comparison.runs[run].result.embedding)
        m_document.setEmbedding(embedding);
    m_runs->setFocus();
}

void ComparePage::exportAs(ExportFormat format) {
    const Comparison comparison = *m_comparison;
    //: A file name.
    const auto target = askExportTarget(this, format, {}, {}, tr("comparison"));
    try {
        const GlyphWatch glyphs;
        if (target)
            exportComparison(target->path, comparison, target->options);
        warnOfMissingGlyphs(this, glyphs);
    } catch (const std::exception& error) {
        showExportFailure(this, failureText(error));
    }
}

std::optional<int> ComparePage::runInUse() const {
    const Project& project = m_document.project();
    for (int run = 0; run < m_comparison->runs.size(); ++run) {
        const ComparisonRun& candidate = m_comparison->runs[run];
        if (candidate.hasTeams() && project.verdict && project.verdict->inputs == candidate.result.verdict.inputs &&
            project.lineup.places == candidate.result.lineup.places && !isStale(project))
            return run;
    }
    return {};
}

bool ComparePage::seeksOptions() const {
    return m_job->isRunning() && m_comparison && m_comparison->sweep.varied == Varied::Options;
}

void ComparePage::refreshPresentTeams() {
    const Project& project = m_document.project();
    const std::optional<ComparisonRun>& shown = m_comparison->present;
    const bool current = shown ? shown->result.lineup == project.lineup && shown->settings == project.settings
                               : project.lineup.places.isEmpty();
    if (!current)
        measurePresentTeams(*m_comparison, project);
}

void ComparePage::refresh() {
    const bool running = m_job->isRunning();
    const bool outdated = m_comparison && isOutdated(*m_comparison, m_document.project());
    m_start->setText(running ? tr("Stop") : tr("Compare"));
    const Roster& roster = m_document.roster();
    const bool comparable = roster.activeCount() > 0 && !(roster.skills.isEmpty() && roster.links.isEmpty());
    m_editor->setEnabled(comparable);
    m_start->setEnabled(running || comparable);
    m_options->setVisible(hasOptions(roster));
    m_options->setEnabled(comparable && !running);
    m_progress->setVisible(running);
    m_export->setEnabled(!running && m_comparison && std::ranges::any_of(m_comparison->runs, &ComparisonRun::hasTeams));
    const bool hasCards = m_comparison && !seeksOptions();
    m_states->setCurrentIndex(hasCards ? 1 : 0);
    refreshNotice(outdated);
    if (!hasCards) {
        refreshBlankPage(comparable);
        return;
    }
    if (!outdated)
        refreshPresentTeams();
    m_footnote->setText(repeatabilityNote(*m_comparison));
    m_footnote->setVisible(!m_footnote->text().isEmpty());
    m_viewTabs->setTabVisible(static_cast<int>(CompareView::Heatmaps), !m_comparison->profile.skills.empty());

    const std::optional<int> inUse = runInUse();
    {
        const QSignalBlocker quiet(m_runs);
        m_runs->showRuns(*m_comparison, inUse, running);
    }
    const ComparisonCard& chosen = m_runs->chosen();
    const bool isOwn = chosen.lead == presentTeams || (inUse && chosen.runs.contains(*inUse));
    m_adopt->setEnabled(m_comparison->at(chosen.lead).hasTeams() && !isOwn && !outdated && !m_document.showsPreview());
    refreshView();
}

void ComparePage::refreshBlankPage(bool comparable) {
    const QString promise = tr("Your own teams stay as they are until you choose others.");
    if (seeksOptions()) {
        m_blank->setText(tr("Looking for options…"), promise);
    } else if (comparable) {
        QStringList sentences{tr("Compare forms teams for each value above and shows them side by side."), promise};
        if (hasOptions(m_document.roster()))
            sentences.insert(1,
                             tr("“Show me options” finds a few, from the most even to those with the most friends."));
        m_blank->setText(tr("See what a setting changes"), sentences.join(u' '));
    } else {
        m_blank->setText(tr("Nothing to compare"),
                         tr("Settings make a difference only for players with ratings or requests."));
    }
}

void ComparePage::refreshNotice(bool outdated) {
    QString text = m_failure;
    if (text.isEmpty() && outdated) {
        text = tr("Players, rules or settings have changed since these runs. Compare again to use one.");
    } else if (text.isEmpty() && m_comparison) {
        for (const ComparisonRun& run : std::as_const(m_comparison->runs)) {
            if (run.result.conflict.isEmpty())
                continue;
            QStringList sentences{tr("These rules cannot all be met:")};
            for (const ConflictItem& item : run.result.conflict.mid(0, 6))
                sentences.append(item.text);
            text = sentences.join(u' ') + (run.result.conflict.size() > 6 ? QStringLiteral(" …") : QString());
        }
    }
    m_notice->say(m_failure.isEmpty() && outdated ? Tone::Warning : Tone::Bad, text);
    m_notice->setVisible(!text.isEmpty());
}

void ComparePage::refreshView() {
    if (!isVisible())
        return;
    const auto view = static_cast<CompareView>(m_viewTabs->currentIndex());
    m_division->offerFor(m_comparison->project);
    m_division->setEnabled(view == CompareView::Heatmaps || view == CompareView::Moves);
    m_views->showView(view, *m_comparison, m_runs->cards(), m_runs->chosen(), m_division->division());
}

} // namespace evensides
