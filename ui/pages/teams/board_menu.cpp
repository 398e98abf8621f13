#include "ui/pages/teams/board_menu.h"

#include "ui/pages/teams/lettering.h"
#include "ui/pages/teams/team_edits.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"

#include <QColorDialog>
#include <QPainter>

namespace evensides {
namespace {

QIcon swatch(const QColor& colour) {
    QPixmap image(48, 48);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(blend(colour, Qt::gray, 0.5), 3));
    painter.setBrush(colour);
    painter.drawEllipse(8, 8, 32, 32);
    painter.end();
    return image;
}

/// A submenu that is filled when it first opens, since a large league has thousands of entries.
QMenu* addLazyMenu(QMenu& parent, const QString& title, const std::function<void(QMenu&)>& fill) {
    QMenu* menu = parent.addMenu(title);
    menu->setToolTipsVisible(true);
    QObject::connect(
        menu, &QMenu::aboutToShow, menu, [menu, fill] { fill(*menu); }, Qt::SingleShotConnection);
    return menu;
}

} // namespace

BoardMenu::BoardMenu(TeamBoard& board, Advice& advice, Seat seat)
    : QMenu(&board), m_board(board), m_document(board.document()) {
    connect(this, &QMenu::aboutToHide, this, &QObject::deleteLater);
    connect(this, &QMenu::hovered, this, &BoardMenu::explain);
    connect(&board, &TeamBoard::refreshed, this, &QMenu::close);
    if (!seat.isHeading())
        addPlayerActions(seat, advice);
    if (board.content().cards[seat.card].team)
        addTeamActions(seat.card);
}

void BoardMenu::addPlayerActions(Seat seat, Advice& advice) {
    const BoardContent& content = m_board.content();
    const QList<PlayerId> players = m_board.playersAt(seat);
    const int cards = static_cast<int>(content.cards.size());
    const bool placed = content.cards[seat.card].team.has_value();

    const CardFiller addTeam = [this, &content, players](QMenu& menu, int card) {
        if (const auto move = content.moveOnto(players, {card}); move && move->to)
            addMove(menu, content.cards[card].name, *move, swatch(content.cards[card].colour));
    };
    addLazyMenu(*this, tr("&Move to"), [this, cards, addTeam](QMenu& menu) { addCards(menu, 0, cards, addTeam); });

    if (players.size() == 1) {
        const CardFiller addPartners = [this, &content, players, seat](QMenu& menu, int card) {
            if (card == seat.card || content.cards[card].rows.isEmpty())
                return;
            addLazyMenu(menu, plainActionText(content.cards[card].name), [this, &content, players, card](QMenu& team) {
                for (int row = 0; row < content.cards[card].rows.size(); ++row)
                    addMove(team, content.rowAt({card, row})->name, content.moveOnto(players, {card, row}).value());
            });
        };
        QMenu* swaps = addLazyMenu(*this, tr("&Swap with"),
                                   [this, cards, addPartners](QMenu& menu) { addCards(menu, 0, cards, addPartners); });
        if (content.offersSwaps())
            addSuggestions(*swaps, players.front(), advice);
    }
    if (!placed)
        return;
    const bool locked = content.project.lineup.locked.contains(QSet(players.begin(), players.end()));
    addAction(themedIcon(locked ? QStringLiteral("team-unlock") : QStringLiteral("team-lock")),
              locked ? tr("Un&lock\tL") : tr("&Lock\tL"), this, [this, players] { toggleLocks(m_document, players); });
    addAction(tr("Take &off the team\tDel"), this, [this, players] { applyMove(m_document, {players}); });
    addSeparator();
}

void BoardMenu::addSuggestions(QMenu& menu, PlayerId player, Advice& advice) {
    constexpr int count = 5;
    QAction* divider = menu.addSeparator();
    advice.findSwaps(m_task, player, count, [this, &menu, divider](const Advice::Swaps& swaps) {
        const Project& project = m_board.content().project;
        for (const Proposal& swap : swaps.proposals) {
            const TeamId team = swap.move.to.value();
            const QString name = project.roster.player(swap.move.partner.value()).name;
            menu.insertAction(divider, addMove(menu, tr("%1 (%2)").arg(name, project.lineup.teamName(team)), swap.move,
                                               swatch(teamColour(project.lineup, team))));
        }
    });
}

void BoardMenu::addTeamActions(int card) {
    const Card& shown = m_board.content().cards[card];
    addAction(tr("&Rename team\tF2"), this, [this, card] { m_board.startRenaming(card); });
    addLazyMenu(*this, tr("Team &colour"), [this, team = *shown.team](QMenu& menu) {
        addColours(menu, team);
    })->setIcon(swatch(shown.colour));
    addAction(shown.locked ? tr("Unlock &team") : tr("Lock &team"), this, [this, players = shown.figures.members] {
        toggleLocks(m_document, players);
    })->setEnabled(!shown.rows.isEmpty());
    if (shown.figures.division.isEmpty())
        return;
    addSeparator();
    const auto addRun = [this, division = shown.figures.division](const QString& text, Goal goal) {
        addAction(text.arg(plainActionText(division.simplified())), this,
                  [this, goal, division] { Q_EMIT m_board.divisionRequested(goal, division); });
    };
    addRun(tr("Re-&form %1"), Goal::Fresh);
    addRun(tr("&Another option for %1"), Goal::Alternative);
}

void BoardMenu::addColours(QMenu& menu, TeamId team) {
    const QList<std::pair<QString, std::uint32_t>> shirts{
        {tr("Red"), 0xd03a2f},   {tr("Orange"), 0xee8420},     {tr("Yellow"), 0xf0c808}, {tr("Green"), 0x2e9a4e},
        {tr("Blue"), 0x1f63c6},  {tr("Light blue"), 0x62b6ec}, {tr("Purple"), 0x7d4cc0}, {tr("Pink"), 0xe673ac},
        {tr("Black"), 0x1a1a1a}, {tr("White"), 0xffffff}};
    for (const auto& shirt : shirts) {
        menu.addAction(swatch(QColor::fromRgb(shirt.second)), shirt.first, this,
                       [this, team, colour = shirt.second] { recolourTeam(m_document, team, colour); });
    }
    menu.addSeparator();
    menu.addAction(tr("Other…"), this, [this, team] {
        auto* dialog = new QColorDialog(teamColour(m_document.shownLineup(), team), &m_board);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        connect(dialog, &QColorDialog::colorSelected, &m_board, [&document = m_document, team](const QColor& colour) {
            recolourTeam(document, team, colour.rgb() & RGB_MASK);
        });
        dialog->open();
    });
    menu.addAction(tr("Automatic"), this, [this, team] { recolourTeam(m_document, team, {}); });
}

QAction* BoardMenu::addMove(QMenu& menu, const QString& text, const HandMove& move, const QIcon& icon) {
    QAction* action =
        menu.addAction(icon, plainActionText(text.simplified()), this, [this, move] { applyMove(m_document, move); });
    m_unexplained.insert(action, move);
    return action;
}

void BoardMenu::addCards(QMenu& menu, int first, int end, const CardFiller& addCard) {
    constexpr int longest = 20;
    int group = 1;
    while (end - first > group * longest)
        group *= 10;
    const QList<Card>& cards = m_board.content().cards;
    for (int card = first; card < end; card += group) {
        const int stop = std::min(card + group, end);
        if (stop - card == 1) {
            addCard(menu, card);
        } else {
            addLazyMenu(menu, plainActionText(tr("%1 to %2").arg(cards[card].name, cards[stop - 1].name)),
                        [this, card, stop, addCard](QMenu& part) { addCards(part, card, stop, addCard); });
        }
    }
}

void BoardMenu::explain(QAction* action) {
    const BoardContent& content = m_board.content();
    if (!m_unexplained.contains(action) || content.discreet)
        return;
    const HandMove move = m_unexplained.take(action);
    const MoveEffect effect = effectOf(move, content.project, m_document.profile(), m_document.assessment());
    action->setToolTip(plainTooltip(effectText(describeMove(move, content.project), effect)));
}

} // namespace evensides
