#include "ui/shell/page_tabs.h"

#include "core/season/history.h"
#include "ui/pages/charts/charts_page.h"
#include "ui/pages/compare/compare_page.h"
#include "ui/pages/players/players_page.h"
#include "ui/pages/relationships/relationships_page.h"
#include "ui/pages/rules/rules_page.h"
#include "ui/pages/season/plan_dialog.h"
#include "ui/pages/season/season_page.h"
#include "ui/pages/teams/teams_page.h"
#include "ui/widgets/small_screens.h"
#include "ui/widgets/typing.h"

#include <QBoxLayout>
#include <QStackedLayout>
#include <QTabBar>

namespace evensides {

PageTabs::PageTabs(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_tabs(new QTabBar), m_stack(new QStackedLayout) {
    m_tabs->setAccessibleName(tr("Pages"));
    m_tabs->setExpanding(false);
    m_tabs->setDocumentMode(true);
    for (int page = 0; page < pageCount; ++page)
        m_tabs->addTab(title(static_cast<Page>(page)));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_tabs);
    column->addLayout(m_stack, 1);
    connect(m_tabs, &QTabBar::currentChanged, this, &PageTabs::showCurrent);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Season))
            offerSeason();
    });
    offerSeason();
}

void PageTabs::addBanner(QWidget* banner) {
    static_cast<QBoxLayout*>(layout())->insertWidget(1, banner);
}

QString PageTabs::title(Page page) {
    const std::array titles{tr("Players"), tr("Relationships"), tr("Rules"), tr("Teams"),
                            tr("Charts"),  tr("Compare"),       tr("Season")};
    return titles[static_cast<std::size_t>(page)];
}

Page PageTabs::current() const {
    return static_cast<Page>(m_tabs->currentIndex());
}

void PageTabs::turnTo(Page page) {
    m_tabs->setTabVisible(static_cast<int>(page), true);
    if (page == current())
        showCurrent();
    else
        m_tabs->setCurrentIndex(static_cast<int>(page));
}

void PageTabs::focusPage() {
    if (QWidget* control = m_mainControls[static_cast<std::size_t>(current())]; control && control->isVisibleTo(this))
        control->setFocus();
    else
        m_tabs->setFocus();
}

bool PageTabs::holdsComparison() const {
    const auto* page = findChild<ComparePage*>();
    return page && (page->comparison() || page->isRunning());
}

bool PageTabs::isComparing() const {
    const auto* page = findChild<ComparePage*>();
    return page && page->isRunning();
}

void PageTabs::planRounds() {
    if (const auto rounds = askRoundCount(this, Project(m_document.project()))) {
        turnTo(Page::Season);
        findChild<SeasonPage*>()->plan(*rounds);
    }
}

bool PageTabs::isPlanning() const {
    const auto* page = findChild<SeasonPage*>();
    return page && page->isPlanning();
}

void PageTabs::offerSeason() {
    const auto* page = findChild<SeasonPage*>();
    const bool offered = hasSeason(m_document.roster().season) || (page && page->hasNews());
    if (!offered && current() == Page::Season)
        turnTo(Page::Teams);
    m_tabs->setTabVisible(static_cast<int>(Page::Season), offered);
    Q_EMIT seasonOffered(offered);
}

void PageTabs::offerFurtherMoves() {
    if (auto* page = findChild<TeamsPage*>())
        page->offerFurtherMoves();
}

void PageTabs::showCurrent() {
    QWidget*& page = m_pages[static_cast<std::size_t>(current())];
    if (page != m_stack->currentWidget() && isAncestorOf(focusWidget()))
        commitTyping();
    if (!page) {
        QWidget* content = build(current());
        // Tab would jump to the proxy, past the controls above it.
        m_mainControls[static_cast<std::size_t>(current())] = content->focusProxy();
        content->setFocusProxy(nullptr);
        page = new ScrollWhenCramped(content, this);
        m_stack->addWidget(page);
    }
    m_stack->setCurrentWidget(page);
    Q_EMIT hintChanged(m_hints[static_cast<std::size_t>(current())]);
    Q_EMIT turned(current());
}

template <class PageWidget>
QWidget* PageTabs::build() {
    auto* page = new PageWidget(m_document, this);
    if constexpr (requires { &PageWidget::formRequested; })
        connect(page, &PageWidget::formRequested, this, &PageTabs::formRequested);
    if constexpr (requires { &PageWidget::reformRequested; })
        connect(page, &PageWidget::reformRequested, this, &PageTabs::reformRequested);
    if constexpr (requires { &PageWidget::divisionRequested; })
        connect(page, &PageWidget::divisionRequested, this, &PageTabs::divisionRequested);
    if constexpr (requires { &PageWidget::reviewNamesRequested; })
        connect(page, &PageWidget::reviewNamesRequested, this, &PageTabs::reviewNamesRequested);
    if constexpr (requires { &PageWidget::attendancePasteRequested; })
        connect(page, &PageWidget::attendancePasteRequested, this, &PageTabs::attendancePasteRequested);
    if constexpr (requires { &PageWidget::resultsImportRequested; })
        connect(page, &PageWidget::resultsImportRequested, this, &PageTabs::resultsImportRequested);
    if constexpr (std::is_same_v<PageWidget, SeasonPage>) {
        connect(page, &SeasonPage::newsChanged, this, &PageTabs::offerSeason);
        connect(page, &SeasonPage::teamsChosen, this, [this] { turnTo(Page::Teams); });
    }
    if constexpr (requires { &PageWidget::hintChanged; }) {
        connect(page, &PageWidget::hintChanged, this, [this, own = current()](const QString& hint) {
            m_hints[static_cast<std::size_t>(own)] = hint;
            if (own == current())
                Q_EMIT hintChanged(hint);
        });
    }
    return page;
}

QWidget* PageTabs::build(Page page) {
    switch (page) {
    case Page::Relationships:
        return build<RelationshipsPage>();
    case Page::Rules:
        return build<RulesPage>();
    case Page::Teams:
        return build<TeamsPage>();
    case Page::Charts:
        return build<ChartsPage>();
    case Page::Compare:
        return build<ComparePage>();
    case Page::Season:
        return build<SeasonPage>();
    case Page::Players:
        break;
    }
    return build<PlayersPage>();
}

} // namespace evensides
