#include "core/roster/edits.h"

#include "core/support/overloaded.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

Player& editablePlayer(Roster& roster, PlayerId id) {
    return roster.players[roster.indexOf(id).value()];
}

void writeCell(Roster& roster, PlayerId player, ColumnRole role, const QString& text) {
    const QList<Column>& columns = roster.columns;
    const auto column = std::ranges::find(columns, role, &Column::role);
    if (column != columns.end())
        setCell(roster, player, column->id, text);
}

QString ratingCell(const Skill& skill, Rating rating) {
    if (!rating)
        return {};
    if (*rating == std::floor(*rating) && *rating >= 1 && *rating <= static_cast<double>(skill.levels.size()))
        return skill.levels[static_cast<qsizetype>(*rating) - 1];
    return QString::number(*rating, 'g', 12);
}

/// The file's own word for playing or not playing, so that an export stays in one language.
QString attendanceCell(const Roster& roster, qsizetype column, bool active) {
    const auto other = std::ranges::find(roster.players, active, &Player::active);
    if (other != roster.players.end())
        return other->cells[column];
    return active ? Text::tr("yes") : Text::tr("no");
}

} // namespace

PlayerId addPlayer(Roster& roster, const QString& name) {
    const auto id = roster.newId<PlayerId>();
    // Starts out absent, so that becoming present fills in the attendance cell.
    roster.players.append(Player{.id = id,
                                 .active = false,
                                 .ratings = QList<Rating>(roster.skills.size()),
                                 .cells = QStringList(roster.columns.size())});
    renamePlayer(roster, id, name);
    setActive(roster, id, true);
    return id;
}

void renamePlayer(Roster& roster, PlayerId player, const QString& name) {
    editablePlayer(roster, player).name = name;
    const qsizetype space = name.lastIndexOf(u' ');
    writeCell(roster, player, ColumnRole::Name, name);
    writeCell(roster, player, ColumnRole::FirstName, space < 0 ? name : name.left(space));
    writeCell(roster, player, ColumnRole::LastName, space < 0 ? QString() : name.mid(space + 1));
}

void setActive(Roster& roster, PlayerId player, bool active) {
    if (roster.player(player).active == active)
        return;
    for (qsizetype column = 0; column < roster.columns.size(); ++column) {
        if (roster.columns.at(column).role == ColumnRole::PlaysToday)
            setCell(roster, player, roster.columns.at(column).id, attendanceCell(roster, column, active));
    }
    editablePlayer(roster, player).active = active;
}

void setRating(Roster& roster, PlayerId player, SkillId skill, Rating rating) {
    editablePlayer(roster, player).ratings[roster.indexOf(skill).value()] = rating;
    const Skill& rated = roster.skill(skill);
    if (rated.columns.size() == 1)
        setCell(roster, player, rated.columns.front(), ratingCell(rated, rating));
}

void setCell(Roster& roster, PlayerId player, ColumnId column, const QString& text) {
    editablePlayer(roster, player).cells[roster.indexOf(column).value()] = text;
}

ColumnId addColumn(Roster& roster, const QString& title, ColumnRole role) {
    const auto id = roster.newId<ColumnId>();
    roster.columns.append({id, title, role});
    for (Player& player : roster.players) {
        player.cells.append(QString());
        if (!player.fileCells.isEmpty())
            player.fileCells.append(QString());
    }
    return id;
}

SkillId addSkill(Roster& roster, const QString& name, Scale scale) {
    const ColumnId column = addColumn(roster, name, ColumnRole::Skill);
    const auto id = roster.newId<SkillId>();
    roster.skills.append({.id = id, .name = name, .scale = scale, .columns = {column}});
    for (Player& player : roster.players)
        player.ratings.append(std::nullopt);
    return id;
}

void setLink(Roster& roster, const Link& link) {
    for (Link& existing : roster.links) {
        if (existing.from == link.from && existing.to == link.to) {
            existing = link;
            return;
        }
    }
    roster.links.append(link);
}

void removeLink(Roster& roster, PlayerId from, PlayerId to) {
    roster.links.removeIf([&](const Link& link) { return link.from == from && link.to == to; });
}

RuleId addRule(Project& project, const RuleTerms& terms) {
    const auto id = project.roster.newId<RuleId>();
    project.rules.append({id, terms});
    return id;
}

void removeRule(Project& project, RuleId rule) {
    project.rules.removeIf([&](const Rule& candidate) { return candidate.id == rule; });
}

void removePlayers(Project& project, const QSet<PlayerId>& players) {
    const auto gone = [&](PlayerId id) { return players.contains(id); };
    Roster& roster = project.roster;
    roster.players.removeIf([&](const Player& player) { return gone(player.id); });
    roster.links.removeIf([&](const Link& link) { return gone(link.from) || gone(link.to); });
    roster.unresolved.removeIf([&](const UnresolvedName& name) { return gone(name.from); });
    for (UnresolvedName& name : roster.unresolved)
        name.candidates.removeIf(gone);

    const auto survives = [&](auto& terms) {
        if constexpr (requires { terms.players; })
            return terms.players.removeIf(gone) == 0 || terms.players.size() >= 2;
        else if constexpr (requires { terms.player; })
            return !gone(terms.player);
        else
            return true;
    };
    QList<Rule> rules;
    for (Rule rule : std::as_const(project.rules)) {
        if (std::visit(survives, rule.terms))
            rules.append(rule);
    }
    project.rules = rules;

    for (const PlayerId id : players) {
        project.lineup.places.remove(id);
        project.lineup.locked.remove(id);
        project.nodePositions.remove(id);
    }
}

void removeColumn(Project& project, ColumnId column) {
    Roster& roster = project.roster;
    const qsizetype index = roster.indexOf(column).value();
    roster.columns.removeAt(index);
    for (Player& player : roster.players) {
        player.cells.removeAt(index);
        if (!player.fileCells.isEmpty())
            player.fileCells.removeAt(index);
    }
    for (qsizetype skill = roster.skills.size() - 1; skill >= 0; --skill) {
        if (!roster.skills[skill].columns.removeOne(column) || !roster.skills[skill].columns.isEmpty())
            continue;
        project.settings.weights.remove(roster.skills.takeAt(skill).id);
        for (Player& player : roster.players)
            player.ratings.removeAt(skill);
    }
    project.rules.removeIf([&](const Rule& rule) {
        return std::visit(Overloaded{[&](const Quota& quota) { return quota.column == column; },
                                     [&](const Spread& spread) { return spread.column == column; },
                                     [](const auto&) { return false; }},
                          rule.terms);
    });
    project.settings.featureColumns.removeAll(column);
    project.settings.diversityColumns.removeAll(column);
}

} // namespace evensides
