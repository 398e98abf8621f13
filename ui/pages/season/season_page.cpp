#include "ui/pages/season/season_page.h"

#include "core/season/history.h"
#include "core/season/team_mates.h"
#include "ui/charts/chart_view.h"
#include "ui/document/view_refresher.h"
#include "ui/pages/season/mates_chart.h"
#include "ui/pages/season/plan_dialog.h"
#include "ui/pages/season/plan_job.h"
#include "ui/pages/season/results_panel.h"
#include "ui/pages/season/rounds_export_menu.h"
#include "ui/pages/season/rounds_view.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/notice.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>
#include <QStackedLayout>
#include <QTabBar>

namespace evensides {

SeasonPage::SeasonPage(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_job(new PlanJob(document, this)), m_summary(headingLabel({})),
      m_plan(new QPushButton(tr("Plan rounds…"))),
      m_export(new QPushButton(themedIcon(QStringLiteral("file-export")), tr("Export rounds"))),
      m_progress(new QProgressBar), m_stop(new QPushButton(themedIcon(QStringLiteral("run-stop")), tr("Stop"))),
      m_notice(new Notice(Tone::Warning, tr("Close"))), m_views(new QTabBar), m_rounds(new RoundsView(document)),
      m_chart(new ChartView) {
    m_summary->setObjectName(QStringLiteral("seasonSummary"));
    m_summary->setWordWrap(true);
    m_plan->setObjectName(QStringLiteral("planButton"));
    m_stop->setObjectName(QStringLiteral("stopPlanning"));
    m_stop->setToolTip(tr("Stop, and keep the best plan so far"));
    m_progress->setAccessibleName(tr("Planning"));
    m_progress->setTextVisible(false);
    m_progress->setMaximumWidth(10 * fontMetrics().height());
    m_notice->hide();
    auto* exports = new RoundsExportMenu(document, this);
    m_export->setMenu(exports);
    m_export->setToolTip(tr("Names and teams of the planned rounds, or of the kept ones if none is planned"));

    auto* tools = new QHBoxLayout;
    tools->addWidget(m_views);
    tools->addStretch();
    for (QWidget* tool : std::initializer_list<QWidget*>{m_progress, m_stop, m_plan, m_export})
        tools->addWidget(tool);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 8, 14, 8);
    column->addWidget(m_summary);
    column->addWidget(m_notice);
    column->addLayout(tools);
    column->addLayout(buildViews(), 1);
    setFocusProxy(m_rounds->scores());

    connect(m_plan, &QPushButton::clicked, this, &SeasonPage::askForPlan);
    connect(m_stop, &QPushButton::clicked, m_job, &PlanJob::stop);
    connect(m_notice->button(), &QPushButton::clicked, this, [this] { showProblem({}); });
    connect(m_job, &PlanJob::progressed, this,
            [this](double fraction) { m_progress->setValue(qRound(fraction * m_progress->maximum())); });
    connect(m_job, &PlanJob::finished, m_rounds, &RoundsView::chooseNext);
    connect(m_job, &PlanJob::finished, this, &SeasonPage::showProblem);
    connect(m_rounds, &RoundsView::played, this, &SeasonPage::teamsChosen);
    connect(exports, &RoundsExportMenu::done, this, &SeasonPage::hintChanged);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Season) && !m_notice->isHidden())
            showProblem({});
    });
    new ViewRefresher(this, document, Change::Season, [this] { refresh(); });
    new ViewRefresher(m_chart, document, Change::Season | Change::Players,
                      [this] { m_chart->setChart(matesChart(m_document.roster())); });
}

QLayout* SeasonPage::buildViews() {
    auto* chart = new QScrollArea;
    chart->setFrameShape(QFrame::NoFrame);
    chart->setWidgetResizable(true);
    chart->setWidget(m_chart);
    chart->setAccessibleName(tr("Team-mates"));
    auto* stack = new QStackedLayout;
    const auto add = [&](const QString& title, QWidget* view) {
        m_views->addTab(title);
        view->setParent(this);
        stack->addWidget(view);
    };
    add(tr("Rounds"), m_rounds);
    add(tr("Team-mates"), chart);
    auto* results = new ResultsPanel(m_document);
    add(tr("Results"), results);
    connect(results, &ResultsPanel::importRequested, this, &SeasonPage::resultsImportRequested);
    m_views->setObjectName(QStringLiteral("seasonViews"));
    m_views->setAccessibleName(tr("Views of the season"));
    m_views->setDrawBase(false);
    m_views->setExpanding(false);
    connect(m_views, &QTabBar::currentChanged, stack, &QStackedLayout::setCurrentIndex);
    if (m_document.roster().season.rounds.isEmpty())
        m_views->setCurrentIndex(stack->indexOf(results));
    return stack;
}

void SeasonPage::plan(int rounds) {
    m_progress->setValue(0);
    m_views->setCurrentIndex(0);
    m_job->start(rounds);
    showProblem({});
}

bool SeasonPage::isPlanning() const {
    return m_job->isRunning();
}

bool SeasonPage::hasNews() const {
    return isPlanning() || !m_notice->isHidden();
}

void SeasonPage::askForPlan() {
    const Project project = m_document.project();
    if (const auto rounds = askRoundCount(this, project))
        plan(*rounds);
}

void SeasonPage::showProblem(const QString& problem) {
    m_notice->setText(problem);
    refresh();
    Q_EMIT newsChanged();
}

void SeasonPage::refresh() {
    const Season& season = m_document.roster().season;
    QStringList sentences;
    if (const int kept = keptCount(season); kept > 0)
        sentences.append(tr("%n round(s) kept.", nullptr, kept));
    if (const int planned = plannedCount(season); planned > 0)
        sentences.append(tr("%n round(s) planned.", nullptr, planned));
    if (season.rounds.size() > 1)
        sentences.append(TeamMates(season.rounds).summary());
    if (!season.games.isEmpty())
        sentences.append(tr("%n game(s) imported.", nullptr, static_cast<int>(season.games.size())));
    m_summary->setText(isPlanning() ? tr("Planning…") : sentences.join(u' '));
    m_progress->setVisible(isPlanning());
    m_stop->setVisible(isPlanning());
    m_plan->setVisible(!isPlanning());
    m_export->setEnabled(!season.rounds.isEmpty());
    Q_EMIT hintChanged(tr("New teams avoid the pairs of the kept rounds, the latest most."));
}

} // namespace evensides
