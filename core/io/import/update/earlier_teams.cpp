#include "core/io/import/update/earlier_teams.h"

#include "core/io/import/build_project.h"
#include "core/io/import/columns/team_column.h"
#include "core/io/import/shape/roster_table.h"
#include "core/io/import/update/player_matching.h"
#include "core/io/import/words/folding.h"
#include "core/io/list_some.h"
#include "core/support/text.h"
#include "core/support/vocabulary.h"

#include <algorithm>

namespace evensides {
namespace {

/// The file is known to hold teams, so a column that a roster would keep as a category will do.
void requireTeamColumn(ImportPlan& plan) {
    static const Topic title("earlier-team");
    if (std::ranges::find(plan.columns, ColumnRole::Team, &PlannedColumn::role) != plan.columns.end())
        return;
    const auto column = std::find_if(plan.columns.rbegin(), plan.columns.rend(), [](const PlannedColumn& candidate) {
        return title.fits(foldTitle(candidate.title));
    });
    if (column == plan.columns.rend())
        throw InputError(Text::tr("It has no column “Team”. Use a file that was exported with its teams."));
    column->role = ColumnRole::Team;
}

} // namespace

Project readEarlierTeams(const TableSource& source, QStringList& warnings) {
    ImportPlan plan = planImport(readRosterTable(source, {}, true), {});
    requireTeamColumn(plan);
    // A team beside a name says that the player played, whatever an attendance cell from before that says.
    for (PlannedColumn& column : plan.columns)
        column.role = column.role == ColumnRole::PlaysToday ? ColumnRole::Other : column.role;
    Project project = buildProject(plan, RequestCells::LeaveUnread).project;
    const auto teams = std::ranges::find(plan.columns, ColumnRole::Team, &PlannedColumn::role) - plan.columns.begin();
    project.lineup = lineupFromColumn(plan, project.roster, teams, warnings);
    return project;
}

Lineup placeEarlierTeams(const Roster& roster, const Project& earlier, QStringList& warnings) {
    Lineup lineup{.teams = earlier.lineup.teams};
    QStringList departed;
    const auto matches = matchPlayers(roster, earlier.roster);
    for (qsizetype at = 0; at < matches.size(); ++at) {
        const Player& player = earlier.roster.players[at];
        const auto team = player.active ? earlier.lineup.teamOf(player.id) : std::nullopt;
        if (const auto match = matches[at]; team && match)
            lineup.places.insert(roster.players[*match].id, *team);
        else if (match && earlier.lineup.benched.contains(player.id))
            lineup.benched.insert(roster.players[*match].id);
        else if (team)
            departed << player.name;
    }
    if (lineup.places.isEmpty())
        throw InputError(Text::tr("None of the roster's players has a team in it."));

    QStringList newcomers;
    for (const Player& player : roster.players) {
        if (player.active && !lineup.places.contains(player.id) && !lineup.benched.contains(player.id))
            newcomers << player.name;
    }
    if (!departed.isEmpty())
        warnings << Text::tr("In the earlier teams, but not in the roster: %1.").arg(listSome(departed, 10));
    if (!newcomers.isEmpty())
        warnings << Text::tr("Not in the earlier teams: %1.").arg(listSome(newcomers, 10));
    return lineup;
}

} // namespace evensides
