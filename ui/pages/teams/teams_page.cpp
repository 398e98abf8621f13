#include "ui/pages/teams/teams_page.h"

#include "core/advice/verdict_text.h"
#include "core/results/learning.h"
#include "core/roster/rule_text.h"
#include "core/support/error.h"
#include "ui/document/view_refresher.h"
#include "ui/pages/teams/board_gestures.h"
#include "ui/pages/teams/board_menu.h"
#include "ui/pages/teams/request_panel.h"
#include "ui/pages/teams/swap_bar.h"
#include "ui/pages/teams/teams_review.h"
#include "ui/pages/teams/teams_toolbar.h"
#include "ui/pages/teams/trust_badge.h"
#include "ui/style/buttons.h"
#include "ui/style/style.h"
#include "ui/widgets/blank_page.h"
#include "ui/widgets/find_box.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/notice.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QShortcut>

namespace evensides {

TeamsPage::TeamsPage(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_advice(new Advice(document, this)),
      m_form(new QPushButton(tr("Form teams"))), m_blank(new BlankPage(QStringLiteral("team-cards"), m_form)),
      m_workbench(new QWidget), m_summary(headingLabel({})), m_chance(hintLabel({})), m_badge(new TrustBadge),
      m_review(new TeamsReview(document, *m_advice, m_workbench)), m_tools(new TeamsToolBar(document)),
      m_matches(plainLabel()), m_search(findBox(tr("Find a player"), this)), m_notice(new Notice(Tone::Warning, {})),
      m_board(new TeamBoard(document)), m_swaps(new SwapBar(*m_board, *m_advice)),
      m_requests(new RequestPanel(document, *m_advice)) {
    m_summary->setObjectName(QStringLiteral("summary"));
    m_summary->setWordWrap(true);
    makePrimary(m_form);
    arrange();
    setUpSearch();
    setFocusProxy(m_board);

    const auto* gestures = new BoardGestures(*m_board);
    connect(gestures, &BoardGestures::pointedAt, m_swaps, &SwapBar::openFor);
    connect(gestures, &BoardGestures::menuRequested, this, [this](Seat seat, QPoint position) {
        if (!m_board->content().readOnly)
            (new BoardMenu(*m_board, *m_advice, seat))->popup(position);
    });
    connect(m_form, &QPushButton::clicked, this, [this] { Q_EMIT formRequested(Goal::Fresh); });
    connect(m_notice->button(), &QPushButton::clicked, this, [this] { Q_EMIT formRequested(Goal::Keep); });
    connect(m_tools, &TeamsToolBar::formRequested, this, &TeamsPage::formRequested);
    connect(m_board, &TeamBoard::divisionRequested, this, &TeamsPage::divisionRequested);
    connect(m_review, &TeamsReview::reformRequested, this, &TeamsPage::reformRequested);
    connect(m_review, &TeamsReview::reviewNamesRequested, this, &TeamsPage::reviewNamesRequested);
    connect(m_review, &TeamsReview::mostRequestsFound, this, &TeamsPage::showRequestBound);
    connect(m_tools, &TeamsToolBar::viewChanged, this, &TeamsPage::refresh);
    connect(&document, &Document::conflictChanged, this, &TeamsPage::refreshBlankPage);
    new ViewRefresher(this, document, Change::Replaced, [this] { m_search->clear(); });
    new ViewRefresher(this, document, Change::Assessment, [this] { refresh(); });
}

void TeamsPage::arrange() {
    auto* heading = new QHBoxLayout;
    heading->setSpacing(16);
    heading->addWidget(m_summary, 1);
    heading->addWidget(m_badge);

    auto* tools = new QHBoxLayout;
    tools->addWidget(m_tools, 1);
    tools->addWidget(m_matches);
    tools->addWidget(m_search);

    auto* cards = new QVBoxLayout;
    cards->addWidget(m_board, 1);
    cards->addWidget(m_swaps);
    auto* body = new QHBoxLayout;
    body->setSpacing(10);
    cards->setSpacing(6);
    body->addLayout(cards, 3);
    body->addWidget(m_requests, 2);

    auto* workbench = new QVBoxLayout(m_workbench);
    workbench->setContentsMargins({});
    workbench->setSpacing(6);
    workbench->addLayout(heading);
    workbench->addWidget(m_chance);
    for (QWidget* list : m_review->lists())
        workbench->addWidget(list);
    workbench->addLayout(tools);
    workbench->addWidget(m_notice);
    workbench->addLayout(body, 1);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 8, 14, 6);
    layout->addWidget(m_workbench);
    layout->addWidget(m_blank);
    m_workbench->hide();
    m_requests->hide();
}

void TeamsPage::setUpSearch() {
    m_search->setFixedWidth(fontMetrics().height() * 10);
    m_matches->setForegroundRole(QPalette::PlaceholderText);
    m_matches->hide();
    connect(m_search, &QLineEdit::textChanged, this, [this] { search(false); });
    connect(m_search, &QLineEdit::returnPressed, this, [this] { search(true); });

    const auto goToBoard = [this] {
        m_search->clear();
        m_board->setFocus(Qt::TabFocusReason);
    };
    new QShortcut(Qt::Key_Down, m_search, this, goToBoard, Qt::WidgetShortcut);
}

void TeamsPage::search(bool next) {
    const int matches = m_board->search(m_search->text(), next);
    m_matches->setText(matches > 0 ? tr("%n found", nullptr, matches) : tr("Not on a team"));
    m_matches->setVisible(!m_search->text().trimmed().isEmpty());
}

void TeamsPage::refresh() {
    const bool hasTeams = !m_document.shownLineup().isEmpty();
    m_board->refresh(m_tools->options());
    m_blank->setVisible(!hasTeams);
    if (hasTeams) {
        refreshHeading();
        showChance();
        m_tools->refresh();
        m_requests->setVisible(m_tools->wantsRequests());
    } else {
        refreshBlankPage();
    }
    m_review->refresh(m_tools->options().hideRatings);
    m_workbench->setVisible(hasTeams);
    Q_EMIT hintChanged(hasTeams ? hint() : QString());
}

void TeamsPage::offerFurtherMoves() {
    m_review->offerFurtherMoves();
}

void TeamsPage::showRequestBound(std::optional<int> mostRequests) {
    const Metrics& metrics = m_document.assessment().metrics;
    const int possible = mostRequests.value_or(metrics.requests);
    m_tools->setUnavoidableRefusals(metrics.requests - possible);
    m_requests->setBound(describeRequestBound(possible, metrics));
}

QString TeamsPage::hint() const {
    if (m_board->content().readOnly)
        return tr("You can change the teams when the search has ended.");
    return tr("Drag a player onto another to swap, or onto a team’s name to move. Right-click for more.");
}

void TeamsPage::refreshBlankPage() {
    m_form->hide();
    if (m_document.roster().players.isEmpty()) {
        m_blank->setText(tr("No players yet"), tr("Open a file, or type in names on the Players page."));
    } else if (!m_document.conflict().isEmpty()) {
        m_blank->setText(tr("The rules cannot all be met"), tr("The Rules page shows which ones are in conflict."));
    } else {
        try {
            m_blank->setText(tr("Ready to form teams"),
                             tr("%1 You can move players by hand afterwards, and undo anything.")
                                 .arg(describeSizes(m_document.project())));
            m_form->show();
        } catch (const InputError& error) {
            m_blank->setText(tr("No teams yet"), error.message());
        }
    }
}

void TeamsPage::showChance() {
    const auto learning = m_document.learning();
    const Lineup& lineup = m_document.shownLineup();
    const auto chance = learning ? chanceOfFirstTeam(*learning, m_document.project(), lineup) : std::nullopt;
    m_chance->setText(chance ? describeChance(*chance, lineup) : QString());
    m_chance->setToolTip(chance ? plainTooltip(describeRecord(learning->record)) : QString());
    m_chance->setVisible(chance && !m_tools->options().hideRatings);
}

void TeamsPage::refreshHeading() {
    const Assessment& assessment = m_document.assessment();
    m_summary->setText(summarize(assessment));

    const TrustNote note = trustNoteFor(m_document);
    m_badge->setNote(note);

    const int unplaced = static_cast<int>(assessment.unplaced.size());
    if (m_document.showsPreview()) {
        m_notice->setText({});
    } else if (unplaced > 0) {
        m_notice->setText(
            tr("%n player(s) without a team. Drag them onto one, or have them placed.", nullptr, unplaced));
        m_notice->button()->setText(tr("Place with fewest moves"));
    } else {
        m_notice->setText(note.tone == Tone::Warning ? note.explanation : QString());
        m_notice->button()->setText(tr("Update with fewest moves"));
    }
}

} // namespace evensides
