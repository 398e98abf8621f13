#include "ui/pages/teams/swap_bar.h"

#include "core/rules/wording.h"
#include "ui/pages/teams/lettering.h"
#include "ui/pages/teams/team_edits.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>

namespace evensides {

SwapTile::SwapTile(QWidget* parent) : QAbstractButton(parent) {
    setAttribute(Qt::WA_Hover);
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void SwapTile::setProposal(const Proposal& proposal, const Project& project) {
    m_proposal = proposal;
    m_partner = project.roster.player(proposal.move.partner.value()).name;
    m_team = project.lineup.teamName(proposal.move.to.value());
    setAccessibleName(describeMove(proposal.move, project));
    setAccessibleDescription(effectText(m_team, proposal.effect));
    setToolTip(plainTooltip(effectText(accessibleName(), proposal.effect)));
    update();
}

QSize SwapTile::sizeHint() const {
    return {fontMetrics().height() * 15, fontMetrics().height() + effectHeight(font()) + 14};
}

void SwapTile::paintEvent(QPaintEvent* /*event*/) {
    const QColor accent = palette().color(QPalette::Link);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(underMouse() || hasFocus() ? accent : borderColour(palette()), hasFocus() ? 2 : 1));
    painter.setBrush(blend(palette().color(QPalette::Base), accent, isDown() ? 0.18 : underMouse() ? 0.06 : 0));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);

    const QRect room = rect().adjusted(10, 6, -10, -6);
    const QRect title(room.topLeft(), QSize(room.width(), fontMetrics().height()));
    const int teamWidth = std::min(fontMetrics().horizontalAdvance(m_team) + 6, room.width() / 2);
    const auto part = [&](int start, int end) {
        return isRightToLeft() ? title.adjusted(end, 0, -start, 0) : title.adjusted(start, 0, -end, 0);
    };
    writeElided(painter, part(room.width() - teamWidth, 0), m_team, toneColour(Tone::Muted, palette()),
                Qt::AlignTrailing);
    writeEffect(painter, room.adjusted(0, title.height() + 2, 0, 0), m_proposal.effect, palette());
    painter.setFont(strongFont(font()));
    writeElided(painter, part(0, teamWidth), m_partner, palette().color(QPalette::Text));
}

SwapBar::SwapBar(TeamBoard& board, Advice& advice, QWidget* parent)
    : QWidget(parent), m_board(board), m_advice(advice), m_caption(hintLabel({})) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(m_caption);
    auto* row = new QHBoxLayout;
    row->setSpacing(10);
    layout->addLayout(row);
    constexpr int mostTiles = 4;
    while (m_tiles.size() < mostTiles) {
        SwapTile* tile = m_tiles.emplace_back(new SwapTile);
        row->addWidget(tile, 1);
        tile->hide();
        connect(tile, &SwapTile::clicked, this, [this, tile] {
            if (!m_outdated)
                applyMove(m_board.document(), tile->proposedMove());
        });
    }
    hide();
    m_pause.setSingleShot(true);
    m_pause.setInterval(80);
    connect(&m_pause, &QTimer::timeout, this, &SwapBar::suggest);
    connect(&board, &TeamBoard::refreshed, this, &SwapBar::postpone);
    connect(&board.document(), &Document::selectionChanged, this, &SwapBar::postpone);
}

void SwapBar::openFor(PlayerId player) {
    m_player = player;
    m_places = m_board.content().project.lineup.places;
    postpone();
}

bool SwapBar::isStillWanted() const {
    const BoardContent& content = m_board.content();
    return m_player && m_board.document().selection() == QSet{*m_player} && content.offersSwaps() &&
           content.project.lineup.places == m_places;
}

void SwapBar::postpone() {
    m_task.abandon();
    m_outdated = true;
    if (!isStillWanted())
        m_player.reset();
    // Closing waits too, or the cards would jump at each step from one player to the next.
    m_pause.start();
}

void SwapBar::suggest() {
    if (!m_player)
        return offer({});
    const qsizetype fitting =
        std::clamp<qsizetype>(m_board.width() / m_tiles.front()->sizeHint().width(), 1, m_tiles.size());
    m_advice.findSwaps(m_task, *m_player, static_cast<int>(fitting),
                       [this](const Advice::Swaps& swaps) { offer(swaps); });
}

void SwapBar::offer(const Advice::Swaps& found) {
    const QList<Proposal>& swaps = found.proposals;
    const BoardContent& content = m_board.content();
    m_outdated = false;
    if (swaps.isEmpty() && isAncestorOf(window()->focusWidget()))
        m_board.setFocus();
    setVisible(!swaps.isEmpty());
    if (swaps.isEmpty())
        return;
    for (qsizetype index = 0; index < m_tiles.size(); ++index) {
        if (index < swaps.size())
            m_tiles[index]->setProposal(swaps[index], content.project);
        m_tiles[index]->setVisible(index < swaps.size());
    }
    const Project& project = content.project;
    const QString name = project.roster.player(swaps.front().move.players.front()).name;
    QString caption =
        (content.showsRatings ? tr("Best swaps for %1, with gaps in rating points:") : tr("Best swaps for %1:"))
            .arg(name);
    if (found.familiar) {
        caption.prepend(tr("%1 probably knows most people on %2 (%3), and the first swap goes there.")
                            .arg(name, project.lineup.teamName(found.familiar->team),
                                 wording::firstNames(project.roster, found.familiar->known)) +
                        u' ');
    }
    m_caption->setText(caption);
}

} // namespace evensides
