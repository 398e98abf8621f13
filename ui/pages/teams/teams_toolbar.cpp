#include "ui/pages/teams/teams_toolbar.h"

#include "core/embed/learnt_changes.h"
#include "core/jobs/job_kinds.h"
#include "ui/document/keep_teams.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"

#include <QMenu>
#include <QToolButton>

namespace evensides {
namespace {

QList<Column> showableColumns(const Roster& roster) {
    QList<Column> columns;
    for (const ColumnRole role : {ColumnRole::Category, ColumnRole::Other}) {
        for (const Column& column : roster.columns) {
            if (column.role == role)
                columns.append(column);
        }
    }
    return columns;
}

bool hasSecrets(const Project& project) {
    return hasStrengths(project.roster, project.settings) || findJob(project.settings, Job::Wishes);
}

} // namespace

TeamsToolBar::TeamsToolBar(Document& document, QWidget* parent)
    : QToolBar(parent), m_document(document),
      m_another(addTool("team-another", tr("Another option"), tr("Teams about as fair that really differ"))),
      m_mix(addTool("team-mix", tr("Mix up"), tr("Mix up from these teams: new team-mates for everyone"))),
      m_reform(addTool("team-lock", tr("Re-form the rest"), tr("Locked players stay; all others are placed anew"))),
      m_unlock(addTool("team-unlock", tr("Unlock all"), tr("Unlock all"))),
      m_requests(addTool("team-requests", QString(), tr("The refused requests, and what granting each would cost"))),
      m_hideRatings(addTool("team-hide", tr("Hide ratings"), tr("For when the players are watching"))),
      m_category(addTool("team-label", tr("Show…"), tr("The column to show beside the names"))) {
    setAccessibleName(tr("Team tools"));
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setIconSize({16, 16});
    // The style's own sign for the overflow is black, whatever the palette.
    if (auto* overflow = findChild<QToolButton*>(QStringLiteral("qt_toolbar_ext_button"))) {
        overflow->setIcon(themedIcon(QStringLiteral("team-more")));
        overflow->setAccessibleName(tr("More tools"));
        overflow->setFocusPolicy(Qt::TabFocus);
    }
    auto* keep = new KeepTeamsAction(document, this);
    insertAction(m_another, keep);
    widgetForAction(keep)->setFocusPolicy(Qt::TabFocus);
    m_divider = insertSeparator(m_requests);
    m_requests->setCheckable(true);
    m_hideRatings->setCheckable(true);
    m_unlock->setPriority(QAction::LowPriority);

    connect(m_another, &QAction::triggered, this, [this] { Q_EMIT formRequested(Goal::Alternative); });
    connect(m_mix, &QAction::triggered, this, [this] { Q_EMIT formRequested(Goal::Mix); });
    connect(m_reform, &QAction::triggered, this, [this] { Q_EMIT formRequested(Goal::Fresh); });
    connect(m_unlock, &QAction::triggered, this,
            [this] { m_document.edit(tr("Unlock all"), [](Project& project) { project.lineup.locked.clear(); }); });
    connect(m_requests, &QAction::triggered, this, &TeamsToolBar::viewChanged);
    connect(m_hideRatings, &QAction::triggered, this, &TeamsToolBar::viewChanged);
    connect(m_category, &QAction::triggered, this, &TeamsToolBar::offerCategories);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Replaced))
            m_chosenCategory.reset();
        if (changes.testAnyFlags(Change::Players | Change::Links | Change::Settings))
            m_unavoidable = 0;
    });
}

QAction* TeamsToolBar::addTool(const char* name, const QString& text, const QString& tip) {
    QAction* action = addAction(themedIcon(QLatin1String(name)), text);
    action->setObjectName(QLatin1String(name));
    action->setToolTip(tip);
    widgetForAction(action)->setFocusPolicy(Qt::TabFocus);
    return action;
}

void TeamsToolBar::refresh() {
    const bool hasLocks = !m_document.shownLineup().locked.isEmpty();
    m_reform->setVisible(hasLocks);
    m_unlock->setVisible(hasLocks);
    for (QAction* action : {m_another, m_mix, m_reform, m_unlock})
        action->setEnabled(!m_document.showsPreview());

    const Assessment& assessment = m_document.assessment();
    const QString refused = tr("%n refused request(s)", nullptr, static_cast<int>(assessment.refusedRequests.size()));
    //: %1 is the count of refused requests, in words. No teams of these sizes could refuse fewer than %n.
    const QString withBound = tr("%1 (at least %n unavoidable)", nullptr, m_unavoidable).arg(refused);
    m_requests->setText(m_unavoidable > 0 ? withBound : refused);
    // Who asked for whom in vain is no more for the players' eyes than their ratings.
    m_requests->setVisible((assessment.metrics.requests > 0 || !assessment.requestsAcrossDivisions.isEmpty()) &&
                           !hidesRatings());
    m_hideRatings->setText(!hasStrengths(m_document.roster(), m_document.project().settings) &&
                                   hasSecrets(m_document.project())
                               ? tr("Hide wishes")
                               : tr("Hide ratings"));
    m_hideRatings->setVisible(hasSecrets(m_document.project()));
    m_category->setVisible(!showableColumns(m_document.roster()).isEmpty());
    m_divider->setVisible(m_requests->isVisible() || m_hideRatings->isVisible() || m_category->isVisible());
}

void TeamsToolBar::setUnavoidableRefusals(int count) {
    if (std::exchange(m_unavoidable, count) != count)
        refresh();
}

BoardOptions TeamsToolBar::options() const {
    return {hidesRatings(), m_chosenCategory ? m_chosenCategory : likeliestCategory(m_document.project())};
}

bool TeamsToolBar::hidesRatings() const {
    return m_hideRatings->isChecked() && hasSecrets(m_document.project());
}

bool TeamsToolBar::wantsRequests() const {
    return m_requests->isVisible() && m_requests->isChecked();
}

void TeamsToolBar::offerCategories() {
    auto* menu = new QMenu(this);
    connect(menu, &QMenu::aboutToHide, menu, &QObject::deleteLater);
    const ColumnId shown = options().category.value_or(ColumnId{});
    const auto offer = [&](const QString& title, ColumnId column) {
        QAction* action = menu->addAction(plainActionText(title.simplified()), this, [this, column] {
            m_chosenCategory = column;
            Q_EMIT viewChanged();
        });
        action->setCheckable(true);
        action->setChecked(column == shown);
    };
    offer(tr("Names only"), {});
    for (const Column& column : showableColumns(m_document.roster()))
        offer(column.title, column.id);
    menu->popup(mapToGlobal(actionGeometry(m_category).bottomLeft()));
}

} // namespace evensides
