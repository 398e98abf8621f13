#include "core/support/collation.h"
#include "core/support/text.h"
#include "ui/report/sections.h"
#include "ui/report/table_blocks.h"

#include <algorithm>

namespace evensides {
namespace {

TeamCard namesCard(const QString& name, const QColor& colour, QStringList players) {
    const QCollator collator = nameCollator();
    // Ties are broken by the text alone, since the roster's order may be a ranking.
    players.sort();
    std::stable_sort(players.begin(), players.end(), collator);
    TeamCard card{name, Text::tr("%n player(s)", nullptr, static_cast<int>(players.size())), colour, {{TableColumn{}}}};
    for (const QString& player : std::as_const(players))
        card.table.rows.append({{player}});
    return card;
}

} // namespace

void addFamilySheet(PageFlow& flow, const Roster& roster, const Lineup& lineup, bool teamPerPage) {
    QList<QStringList> names(lineup.teams.size());
    QStringList unplaced;
    for (const Player& player : roster.players) {
        const std::optional<TeamId> team = lineup.teamOf(player.id);
        if (player.active)
            (team && team->value < names.size() ? names[team->value] : unplaced).append(player.name);
    }
    QList<TeamCard> cards;
    for (int team = 0; team < names.size(); ++team)
        cards.append(namesCard(lineup.teamName(TeamId{team}), teamColour(lineup, TeamId{team}), names[team]));
    if (!unplaced.isEmpty())
        cards.append(namesCard(Text::tr("Not on a team yet"), flow.look().tone(Tone::Muted), unplaced));

    if (!teamPerPage) {
        flow.addTitle(reportDate());
        addTeamCards(flow, cards, 1.6);
        return;
    }
    for (const TeamCard& card : std::as_const(cards)) {
        flow.startPage();
        flow.addTitle(reportDate());
        flow.addSpace(16);
        addTeamPage(flow, card, 1.7);
    }
}

} // namespace evensides
