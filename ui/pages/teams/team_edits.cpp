#include "ui/pages/teams/team_edits.h"

#include "core/jobs/job_edits.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides {
namespace {

void editLineup(Document& document, const QString& text, const std::function<void(Lineup&)>& change) {
    if (!document.showsPreview())
        document.edit(text, [&](Project& project) { change(project.lineup); });
}

} // namespace

void applyMove(Document& document, const HandMove& move) {
    editLineup(document, describeMove(move, document.project()),
               [&](Lineup& lineup) { lineup = withMove(lineup, move); });
    document.setSelection({move.players.begin(), move.players.end()});
}

void toggleLocks(Document& document, const QList<PlayerId>& players) {
    const Lineup& current = document.project().lineup;
    QSet<PlayerId> placed(players.begin(), players.end());
    placed.removeIf([&](PlayerId player) { return !current.teamOf(player); });
    const bool unlock = current.locked.contains(placed);
    editLineup(document, unlock ? Text::tr("Unlock") : Text::tr("Lock"),
               [&](Lineup& lineup) { lineup.locked = unlock ? lineup.locked - placed : lineup.locked + placed; });
}

bool renameTeam(Document& document, TeamId team, const QString& name) {
    const Lineup& current = document.project().lineup;
    Lineup unnamed = current;
    unnamed.teams[team.value].name.clear();
    const QString standard = unnamed.teamName(team);
    const QString wanted = name.simplified().isEmpty() ? standard : name.simplified();
    for (int other = 0; other < current.teams.size(); ++other) {
        if (other != team.value && categoryKey(current.teamName(TeamId{other})) == categoryKey(wanted))
            return false;
    }
    if (!document.showsPreview() && wanted != current.teamName(team)) {
        document.edit(Text::tr("Rename team"),
                      [&](Project& project) { renameTeam(project, team, wanted == standard ? QString() : wanted); });
    }
    return true;
}

void recolourTeam(Document& document, TeamId team, std::optional<std::uint32_t> colour) {
    editLineup(document, Text::tr("Change team colour"), [&](Lineup& lineup) {
        // A run may have ended with fewer teams while the colour was being chosen.
        if (team.value < lineup.teams.size())
            lineup.teams[team.value].colour = colour;
    });
}

} // namespace evensides
