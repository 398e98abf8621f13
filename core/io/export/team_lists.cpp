#include "core/io/export/team_lists.h"

#include "core/io/formula_guard.h"
#include "core/season/bench.h"
#include "core/support/collation.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides {

QList<PlayerId> playersByName(const Roster& roster) {
    const QCollator collator = nameCollator();
    QList<PlayerId> players;
    for (const Player& player : roster.players) {
        if (player.active)
            players.append(player.id);
    }
    std::ranges::stable_sort(players, collator, [&](PlayerId id) -> const QString& { return roster.player(id).name; });
    return players;
}

QList<QStringList> namesByTeam(const Project& project) {
    QList<QStringList> names(project.lineup.teams.size());
    for (const PlayerId player : playersByName(project.roster)) {
        if (const auto team = project.lineup.teamOf(player))
            names[team->value].append(project.roster.player(player).name);
    }
    return names;
}

QString teamTitle(const Lineup& lineup, TeamId team) {
    const Team& own = lineup.teams[team.value];
    QString name = lineup.teamName(team);
    QStringList facts;
    if (!own.division.isEmpty() && !name.startsWith(own.division + u' '))
        facts.append(own.division.simplified());
    if (!own.time.isEmpty())
        facts.append(own.time.simplified());
    return facts.isEmpty() ? name : Text::tr("%1 (%2)").arg(name, facts.join(u", "));
}

QString teamsAsText(const Project& project) {
    QStringList blocks;
    const auto add = [&](const QString& title, const QStringList& names) {
        QString block = title + u'\n';
        for (const QString& name : names)
            block += QStringLiteral("• ") + name.simplified() + u'\n';
        blocks.append(block);
    };
    const QList<QStringList> teams = namesByTeam(project);
    for (int team = 0; team < teams.size(); ++team)
        add(teamTitle(project.lineup, TeamId{team}), teams[team]);
    QStringList waiting;
    QStringList bench;
    for (const PlayerId player : playersByName(project.roster)) {
        if (!project.lineup.teamOf(player))
            (isBenched(project, player) ? bench : waiting).append(project.roster.player(player).name);
    }
    if (!bench.isEmpty())
        add(Text::tr("Bench"), bench);
    if (!waiting.isEmpty())
        add(Text::tr("No team yet"), waiting);
    return guardFormulas(blocks.join(u'\n'));
}

} // namespace evensides
