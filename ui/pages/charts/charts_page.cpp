#include "ui/pages/charts/charts_page.h"

#include "ui/charts/chart_view.h"
#include "ui/charts/figure_tables.h"
#include "ui/charts/team_charts.h"
#include "ui/document/view_refresher.h"
#include "ui/style/buttons.h"
#include "ui/style/style.h"
#include "ui/widgets/blank_page.h"
#include "ui/widgets/choice_list.h"
#include "ui/widgets/division_box.h"
#include "ui/widgets/labels.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QStackedLayout>

#include <algorithm>
#include <array>

namespace evensides {
namespace {

/// More teams than this are shown a part at a time.
constexpr int mostTeamsInView = 100;

/// Which teams a chart lets the user choose.
enum class Choice { Nothing, Range, Highlight };

/// What a roster must have for a chart to be on offer.
enum class Needs { Ratings, Categories, Requests, RatingsOrRequests, Wishes };

struct ChartEntry {
    const char* name;
    const char* icon;
    ChartPtr (*make)(const TeamsInView&);
    Choice choice;
    Needs needs = Needs::Ratings;
};

constexpr std::array chartEntries{
    ChartEntry{QT_TRANSLATE_NOOP("evensides::ChartsPage", "Skills by team"), "chart-heatmap", skillHeatmap,
               Choice::Range},
    ChartEntry{QT_TRANSLATE_NOOP("evensides::ChartsPage", "Strength by team"), "chart-dots", strengthChart,
               Choice::Range},
    ChartEntry{QT_TRANSLATE_NOOP("evensides::ChartsPage", "Skill profiles"), "chart-radar", skillRadar,
               Choice::Highlight},
    ChartEntry{QT_TRANSLATE_NOOP("evensides::ChartsPage", "Inequality (Gini)"), "chart-bars", giniChart, Choice::Range},
    ChartEntry{QT_TRANSLATE_NOOP("evensides::ChartsPage", "Lorenz curves"), "chart-curve", lorenzChart,
               Choice::Highlight},
    ChartEntry{QT_TRANSLATE_NOOP("evensides::ChartsPage", "Categories by team"), "chart-groups", categoryTable,
               Choice::Range, Needs::Categories},
    ChartEntry{QT_TRANSLATE_NOOP("evensides::ChartsPage", "Friendship"), "chart-friends", cohesionChart, Choice::Range,
               Needs::Requests},
    ChartEntry{QT_TRANSLATE_NOOP("evensides::ChartsPage", "Wishes granted"), "chart-wishes", wishChart, Choice::Nothing,
               Needs::Wishes},
    ChartEntry{QT_TRANSLATE_NOOP("evensides::ChartsPage", "Fairness in figures"), "chart-measures", metricsTable,
               Choice::Nothing, Needs::RatingsOrRequests},
    ChartEntry{QT_TRANSLATE_NOOP("evensides::ChartsPage", "Figures by team"), "chart-table", teamFiguresTable,
               Choice::Range},
    ChartEntry{QT_TRANSLATE_NOOP("evensides::ChartsPage", "Statistics"), "chart-table", statisticsTable,
               Choice::Nothing}};

/// Keeps the choice if it is still on offer.
void refill(QComboBox& box, const QStringList& items) {
    const QSignalBlocker quiet(box);
    const int chosen = box.currentIndex();
    box.clear();
    box.addItems(items);
    box.setCurrentIndex(chosen > 0 && chosen < items.size() ? chosen : 0);
}

QPushButton* buttonFor(QAction* action) {
    auto* button = new QPushButton(action->text());
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    return button;
}

} // namespace

ChartsPage::ChartsPage(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_states(new QStackedLayout(this)) {
    m_states->addWidget(createEmptyState());
    m_states->addWidget(createCharts());
    // Connected before the refresher, so that it never draws an outdated yardstick.
    connect(&document, &Document::changed, this, [this](Changes changes) {
        // A move by hand may bring a player into another division.
        if (changes.testAnyFlags(~(Change::Teams | Change::Assessment | Change::Layout)) || !m_snakeDivision.isEmpty())
            m_snake.reset();
        if (changes.testAnyFlags(Change::Columns | Change::Players))
            m_hasCategories.reset();
    });
    new ViewRefresher(this, document, ~Changes(Change::Layout), [this] { refresh(); });
}

QWidget* ChartsPage::createEmptyState() {
    m_form = new QPushButton(tr("Form teams"));
    m_form->setObjectName(QStringLiteral("form"));
    connect(m_form, &QPushButton::clicked, this, [this] { Q_EMIT formRequested(Goal::Fresh); });
    makePrimary(m_form);
    m_blank = new BlankPage(QStringLiteral("chart-bars"), m_form);
    return m_blank;
}

QWidget* ChartsPage::createCharts() {
    auto* charts = new QWidget;
    auto* side = new QVBoxLayout;
    auto* layout = new QHBoxLayout(charts);
    layout->setContentsMargins(14, 12, 14, 12);
    layout->setSpacing(10);
    layout->addLayout(side);
    side->setSpacing(6);

    m_division = new DivisionBox(DivisionBox::Scope::OneAtATime);
    side->addWidget(m_division);
    connect(m_division, &QComboBox::currentIndexChanged, this, &ChartsPage::refresh);

    m_list = new ChoiceList;
    m_list->setAccessibleName(tr("Charts"));
    m_list->setSpacing(2);
    m_list->setIconSize({18, 18});
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (const ChartEntry& entry : chartEntries)
        new QListWidgetItem(themedIcon(QLatin1String(entry.icon)), tr(entry.name), m_list);
    const QSize row(m_list->sizeHintForColumn(0) + 24, fontMetrics().height() + 12);
    for (int i = 0; i < m_list->count(); ++i)
        m_list->item(i)->setSizeHint({0, row.height()});
    m_list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    m_list->setCurrentRow(0);
    side->addStrut(row.width());
    side->addWidget(m_list);
    connect(m_list, &QListWidget::currentRowChanged, this, [this] {
        m_scroll->verticalScrollBar()->setValue(0);
        refresh();
    });

    const auto addChoice = [this, side](QLabel*& label, const QString& text, const QString& name) {
        auto* box = new QComboBox;
        box->setObjectName(name);
        box->setAccessibleName(text);
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        label = plainLabel(text);
        label->setBuddy(box);
        side->addWidget(label);
        side->addWidget(box);
        connect(box, &QComboBox::currentIndexChanged, this, &ChartsPage::refresh);
        return box;
    };
    m_range = addChoice(m_rangeLabel, tr("Teams in view"), QStringLiteral("range"));
    m_highlight = addChoice(m_highlightLabel, tr("Highlight"), QStringLiteral("highlight"));

    m_view = new ChartView;
    m_formAgain = new QPushButton(tr("Update teams"));
    m_formAgain->setObjectName(QStringLiteral("update"));
    m_formAgain->setToolTip(tr("Make the teams fair again with as few moves as possible"));
    connect(m_formAgain, &QPushButton::clicked, this, [this] { Q_EMIT formRequested(Goal::Keep); });
    side->addWidget(m_formAgain);
    side->addWidget(buttonFor(m_view->copyAction()));
    side->addWidget(buttonFor(m_view->saveAction()));

    m_scroll = new QScrollArea;
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setWidgetResizable(true);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    m_scroll->setWidget(m_view);
    layout->addWidget(m_scroll, 1);
    return charts;
}

void ChartsPage::offerTeams(const Lineup& lineup) {
    const auto count = static_cast<int>(lineup.teams.size());
    QStringList names{tr("No team")};
    for (int team = 0; team < count; ++team)
        names.append(lineup.teamName(TeamId{team}));
    if (std::exchange(m_offeredTeams, names) == names)
        return;
    QStringList ranges;
    for (int first = 0; first < count; first += mostTeamsInView)
        ranges.append(
            tr("%1 to %2").arg(formatNumber(first + 1), formatNumber(std::min(first + mostTeamsInView, count))));
    refill(*m_range, ranges);
    refill(*m_highlight, names);
}

bool ChartsPage::offerCharts() {
    if (!m_hasCategories)
        m_hasCategories = !groupingColumns(m_document.roster()).isEmpty();
    const bool ratings = !m_document.roster().skills.isEmpty();
    const bool requests = m_document.assessment().metrics.requests > 0;
    // In the order of `Needs`.
    const std::array met{ratings, *m_hasCategories, requests, ratings || requests, hasWishes(m_document.assessment())};
    QList<int> offered;
    for (int row = 0; row < m_list->count(); ++row) {
        const bool shown = met[static_cast<std::size_t>(chartEntries[row].needs)];
        m_list->setRowHidden(row, !shown);
        if (shown)
            offered.append(row);
    }
    if (!offered.isEmpty() && !offered.contains(m_list->currentRow())) {
        const QSignalBlocker quiet(m_list);
        m_list->setCurrentRow(offered.front());
    }
    return !offered.isEmpty();
}

void ChartsPage::refresh() {
    const Lineup& lineup = m_document.shownLineup();
    const bool hasPlayers = m_document.roster().activeCount() > 0;
    const bool hasTeams = hasPlayers && !lineup.isEmpty();
    if (!hasTeams || !offerCharts()) {
        if (hasTeams)
            m_blank->setText(tr("Nothing to chart"),
                             tr("Charts need ratings, categories or requests. Add a skill on the Players page."));
        else
            m_blank->setText(tr("No teams yet"), tr("Once there are teams, the charts here show how fair they are."));
        m_form->setVisible(hasPlayers && !hasTeams);
        m_states->setCurrentWidget(m_blank);
        m_view->setChart({});
        return;
    }
    m_states->setCurrentIndex(1);

    const Project& project = m_document.project();
    m_division->offerFor(project);
    const DivisionPart part = divisionView(project, m_document.profile(), lineup, m_division->division());
    const ChartPtr chart = makeChart(part);
    // These are part of the chart, so that a saved picture carries them too.
    if (!part.name.isEmpty())
        chart->setTitle(tr("%1: %2").arg(part.name, chart->caption().title));
    chart->setWarning(lineupWarning(!m_document.showsPreview() && isStale(project), m_document.assessment()));
    m_formAgain->setVisible(!chart->caption().warning.isEmpty());
    m_view->setChart(chart);
}

ChartPtr ChartsPage::makeChart(const DivisionPart& part) {
    const ChartEntry& entry = chartEntries[std::max(0, m_list->currentRow())];
    const Lineup& lineup = part.project.lineup;
    offerTeams(lineup);
    for (QWidget* widget : QWidgetList{m_rangeLabel, m_range})
        widget->setVisible(entry.choice == Choice::Range && m_range->count() > 1);
    for (QWidget* widget : QWidgetList{m_highlightLabel, m_highlight})
        widget->setVisible(entry.choice == Choice::Highlight);

    if (lineup.isEmpty() || part.profile.players.empty())
        return messageChart(tr(entry.name), tr("This division has no teams yet."));
    const auto count = static_cast<int>(lineup.teams.size());
    if (std::exchange(m_snakeDivision, part.name) != part.name || !m_snake ||
        std::ssize(m_snake->assessment().teams) != count)
        m_snake.emplace(part.project, part.profile, count);
    const Assessment figures =
        part.name.isEmpty() ? m_document.assessment() : assess(part.project, part.profile, lineup);
    const int first = m_range->currentIndex() * mostTeamsInView;
    TeamsInView teams{part.project, part.profile, lineup,
                      figures,      *m_snake,     {first, std::min(mostTeamsInView, count - first)}};
    if (m_highlight->currentIndex() > 0)
        teams.highlighted = TeamId{m_highlight->currentIndex() - 1};
    return entry.make(teams);
}

} // namespace evensides
