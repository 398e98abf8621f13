#include "core/io/import/update/column_rereading.h"

#include "core/io/import/build_project.h"
#include "core/io/import/columns/questions.h"
#include "core/io/import/update/request_update.h"

#include <algorithm>

namespace evensides {
namespace {

const Skill* skillOfColumn(const Roster& roster, ColumnId column) {
    const auto found =
        std::ranges::find_if(roster.skills, [&](const Skill& skill) { return skill.columns.contains(column); });
    return found == roster.skills.end() ? nullptr : &*found;
}

ImportPlan planOfCells(const Roster& roster, const ImportOptions& inForce, const ImportOptions& change) {
    ImportPlan plan{.headerRow = 1, .decimalMark = change.decimalMark.value_or(inForce.decimalMark.value_or(u'.'))};
    ImportOptions options{.settled = inForce.settled};
    for (const Column& column : roster.columns) {
        plan.columns.append({.source = plan.columns.size(), .title = column.title});
        const ColumnChoice remembered = inForce.columns.value(column.title);
        const ColumnChoice wanted = change.columns.value(column.title);
        ColumnChoice choice =
            withChange(choiceInForce(roster, column), {.blanks = remembered.blanks, .plays = remembered.plays});
        // A scale is found afresh where other ratings may have to fit it.
        if (const Skill* skill = skillOfColumn(roster, column.id);
            skill && skill->levels.isEmpty() && !wanted.blanks && !change.decimalMark)
            choice = withChange(choice, {.minimum = skill->scale.minimum, .maximum = skill->scale.maximum});
        if (!wanted.role && !wanted.levels.isEmpty())
            choice.role = ColumnRole::Skill;
        options.columns.insert(column.title, withChange(choice, wanted));
    }
    for (const Player& player : roster.players) {
        plan.players.append({static_cast<int>(plan.players.size()) + 2, player.cells});
        options.playerRows.insert(plan.players.back().number, true);
    }
    planColumns(plan, options);
    return plan;
}

qsizetype skillNamed(const Roster& roster, const QString& name) {
    return std::ranges::find(roster.skills, name, &Skill::name) - roster.skills.begin();
}

void takeSkills(Project& project, const Roster& before, const Roster& after) {
    const Roster old = project.roster;
    Roster& roster = project.roster;
    roster.skills.clear();
    for (Player& player : roster.players)
        player.ratings.clear();
    for (qsizetype at = 0; at < after.skills.size(); ++at) {
        Skill skill = after.skills[at];
        const qsizetype kept = skillNamed(old, skill.name);
        const qsizetype read = skillNamed(before, skill.name);
        const bool known = kept < old.skills.size() && read < before.skills.size();
        skill.id = known ? old.skills[kept].id : roster.newId<SkillId>();
        for (ColumnId& column : skill.columns)
            column = old.columns[after.indexOf(column).value()].id;
        const bool sameScale =
            known && before.skills[read].scale == skill.scale && before.skills[read].levels == skill.levels;
        if (sameScale)
            skill.scale = old.skills[kept].scale;
        for (qsizetype row = 0; row < roster.players.size(); ++row) {
            const Rating rating = after.players[row].ratings[at];
            roster.players[row].ratings << (sameScale && before.players[row].ratings[read] == rating
                                                ? old.players[row].ratings[kept]
                                                : rating);
        }
        roster.skills << skill;
    }
    for (const Skill& skill : old.skills) {
        if (!roster.indexOf(skill.id))
            project.settings.weights.remove(skill.id);
    }
}

void takeLineup(Project& project, const Project& after) {
    project.lineup = {};
    project.verdict.reset();
    project.lineup.teams = after.lineup.teams;
    for (qsizetype row = 0; row < after.roster.players.size(); ++row) {
        if (const auto team = after.lineup.teamOf(after.roster.players[row].id))
            project.lineup.places.insert(project.roster.players.at(row).id, *team);
    }
    project.settings.sizing = after.settings.sizing;
}

} // namespace

ColumnChoice choiceInForce(const Roster& roster, const Column& column) {
    const Skill* skill = skillOfColumn(roster, column.id);
    if (!skill)
        return {.role = column.role == ColumnRole::Skill ? ColumnRole::Other : column.role};
    return {.role = ColumnRole::Skill,
            .lowerIsBetter = skill->scale.lowerIsBetter,
            .levels = skill->levels,
            .skillName = skill->name};
}

QList<ImportQuestion> rereadColumns(Project& project, const ImportOptions& inForce, const ImportOptions& change) {
    const Roster old = project.roster;
    const Project before = buildProject(planOfCells(old, inForce, {}), RequestCells::LeaveUnread).project;
    const ImportPlan plan = planOfCells(old, inForce, change);
    const Project after = buildProject(plan, RequestCells::LeaveUnread).project;

    Roster& roster = project.roster;
    for (qsizetype at = 0; at < roster.columns.size(); ++at)
        roster.columns[at].role = after.roster.columns[at].role;
    takeSkills(project, before.roster, after.roster);
    for (qsizetype row = 0; row < roster.players.size(); ++row) {
        const Player& then = before.roster.players[row];
        const Player& now = after.roster.players[row];
        if (then.name != now.name)
            roster.players[row].name = now.name;
        if (then.active != now.active)
            roster.players[row].active = now.active;
    }
    if (before.lineup.teams != after.lineup.teams)
        takeLineup(project, after);
    updateRequests(roster, old);
    return plan.questions;
}

} // namespace evensides
