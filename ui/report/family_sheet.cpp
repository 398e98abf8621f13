#include "core/advice/division_teams.h"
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

/// Each division starts a page, so that its families can be given just that.
void addFamilyPages(PageFlow& flow, const QString& division, const QList<TeamCard>& cards, bool teamPerPage) {
    const auto startPage = [&] {
        flow.startPage();
        flow.addTitle(reportDate());
        if (!division.isEmpty())
            flow.addParagraph(division, flow.look().body().scaled(1.7).bold());
    };
    if (!teamPerPage) {
        startPage();
        addTeamCards(flow, cards, 1.6);
        return;
    }
    for (const TeamCard& card : cards) {
        startPage();
        flow.addSpace(16);
        addTeamPage(flow, card, 1.7);
    }
}

} // namespace

void addFamilySheet(PageFlow& flow, const Roster& roster, const Lineup& lineup, bool teamPerPage) {
    QList<QStringList> names(lineup.teams.size());
    QStringList bench;
    QStringList unplaced;
    for (const Player& player : roster.players) {
        const std::optional<TeamId> team = lineup.teamOf(player.id);
        QStringList& teamless = lineup.benched.contains(player.id) ? bench : unplaced;
        if (player.active)
            (team && team->value < names.size() ? names[team->value] : teamless).append(player.name);
    }
    QList<TeamCard> others;
    if (!bench.isEmpty())
        others.append(namesCard(Text::tr("Bench"), flow.look().tone(Tone::Muted), bench));
    if (!unplaced.isEmpty())
        others.append(namesCard(Text::tr("Not on a team yet"), flow.look().tone(Tone::Muted), unplaced));
    for (const DivisionTeams& division : teamsByDivision(lineup)) {
        QList<TeamCard> cards;
        for (const TeamId team : division.teams) {
            cards.append(namesCard(lineup.teamName(team), teamColour(lineup, team), names[team.value]));
            cards.last().time = lineup.teams[team.value].time;
            // Beside some names and beneath others, the count would put the times out of line.
            if (!cards.last().time.isEmpty())
                cards.last().note.clear();
        }
        if (division.name.isEmpty())
            cards += std::exchange(others, {});
        addFamilyPages(flow, division.name, cards, teamPerPage);
    }
    if (!others.isEmpty())
        addFamilyPages(flow, {}, others, teamPerPage);
}

} // namespace evensides
