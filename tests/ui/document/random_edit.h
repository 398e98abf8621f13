#pragma once

#include "core/jobs/job_edits.h"
#include "core/jobs/job_kinds.h"
#include "core/roster/edits.h"
#include "core/season/round_edits.h"
#include "core/support/random.h"
#include "tests/support/made_up.h"

#include <functional>

namespace evensides::test {

/// One edit of any kind that the pages make. Needs players, and leaves at least six.
inline void editAtRandom(Project& project, Random& random) {
    Roster& roster = project.roster;
    const PlayerId one = random.pick(roster.players).id;
    const PlayerId other = random.pick(roster.players).id;
    const ColumnId column = random.pick(roster.columns).id;
    const int teams = static_cast<int>(project.lineup.teams.size());
    const TeamId team{random.below(std::max(1, teams))};
    const QString word = QStringLiteral("<b>&%1").arg(random.below(1000));
    const std::vector<std::function<void()>> edits{
        [&] { addPlayer(roster, word); },
        [&] { renamePlayer(roster, one, word); },
        [&] { setActive(roster, one, random.chance(0.7)); },
        [&] { addColumn(roster, word, ColumnRole::Category); },
        [&] {
            addSkill(roster, word, {1, 5});
        },
        [&] { removeLink(roster, one, other); },
        [&] { addRule(project, Spread{column}); },
        [&] {
            addRule(project, Pin{one, team});
        },
        [&] {
            if (teams > 0)
                keepTeams(project, QDate(2026, 3, 1 + random.below(28)));
        },
        [&] {
            if (roster.season.rounds.isEmpty() || roster.season.rounds.last().planned)
                return;
            for (Side& side : roster.season.rounds.last().sides)
                side.score = random.below(5);
        },
        [&] {
            if (!roster.season.rounds.isEmpty())
                removeRound(project, 0);
        },
        [&] {
            if (const QList<ColumnId> columns = columnsForJobs(project); !columns.isEmpty()) {
                const ColumnId chosen = random.pick(columns);
                chooseJob(project, chosen, static_cast<Job>(random.below(static_cast<int>(jobKinds().size()))));
            }
        },
        [&] { clearJobs(project.settings, column); },
        [&] { project.settings.graded = random.below(3) / 2.0; },
        [&] { project.settings.alpha = random.uniform(); },
        [&] { project.settings.sizing = TeamCount{2 + random.below(3)}; },
        [&] { project.settings.diversityColumns = {column}; },
        [&] { project.lineup = dealtLineup(roster, 2 + random.below(3)); },
        [&] {
            project.nodePositions.insert(one, {500 * random.normal(), 500 * random.normal()});
        },
        [&] {
            if (roster.players.size() > 6)
                removePlayers(project, {one});
        },
        [&] {
            if (roster.column(column).role != ColumnRole::Name)
                removeColumn(project, column);
        },
        [&] {
            if (roster.skills.isEmpty())
                return;
            const SkillId skill = random.pick(roster.skills).id;
            setRating(roster, one, skill, random.chance(0.2) ? Rating() : 1 + random.below(5));
            project.settings.weights.insert(skill, random.below(4));
        },
        [&] {
            if (one != other)
                setLink(roster, {one, other, random.chance(0.8) ? LinkKind::Request : LinkKind::Friction});
        },
        [&] {
            if (one != other)
                addRule(project, random.chance(0.5) ? RuleTerms(Together{{one, other}}) : Apart{{one, other}});
        },
        [&] {
            if (!project.rules.isEmpty())
                removeRule(project, random.pick(project.rules).id);
        },
        [&] {
            if (teams == 0)
                return;
            project.lineup.places.insert(one, team);
            project.lineup.teams[team.value].name = word;
            if (random.chance(0.3))
                project.lineup.locked.insert(one);
        }};
    random.pick(edits)();
}

} // namespace evensides::test
