#include "core/roster/edits.h"

#include "core/rules/kinds.h"
#include "core/rules/setting_table.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace evensides {
namespace {

Player& editablePlayer(Roster& roster, PlayerId id) {
    return roster.players[roster.indexOf(id).value()];
}

/// A column that holds a part of a player's name; without an id, a part that the roster has no column for.
struct NamePart {
    std::optional<ColumnId> column;
    QStringList words;
};

/// Given names first. Spanish forms have two columns of surnames.
QList<NamePart> namePartsOf(const Roster& roster, const Player& player) {
    const bool hasWholeName = std::ranges::count(roster.columns, ColumnRole::Name, &Column::role) > 0;
    QList<NamePart> parts;
    for (const ColumnRole role : {ColumnRole::FirstName, ColumnRole::LastName}) {
        const qsizetype earlier = parts.size();
        for (qsizetype index = 0; index < roster.columns.size(); ++index) {
            if (roster.columns[index].role == role)
                parts.append(
                    {roster.columns[index].id, player.cells[index].simplified().split(u' ', Qt::SkipEmptyParts)});
        }
        if (parts.size() == earlier && hasWholeName)
            parts.emplaceBack();
    }
    return parts;
}

/// How many of the words each part takes. Parts that a correction leaves alone stay whole, so that "de la Cruz"
/// remains one surname; of a new name, every part but the first takes one word.
QList<qsizetype> wordsPerPart(const QList<NamePart>& parts, const QStringList& words) {
    QList<qsizetype> counts;
    counts.reserve(parts.size());
    for (const NamePart& part : parts)
        counts.append(part.words.size());
    qsizetype edited = parts.size() - 1;
    qsizetype end = words.size();
    while (edited > 0 && counts[edited] <= end &&
           words.mid(end - counts[edited], counts[edited]) == parts[edited].words)
        end -= counts[edited--];
    const qsizetype added = words.size() - std::reduce(counts.begin(), counts.end());
    const bool keepsFirst = counts.front() > 0 && words.mid(0, counts.front()) == parts.front().words;
    const bool corrected = added == 0 || end < words.size() || (keepsFirst && edited > 0);
    if (corrected && counts[edited] + added >= 0) {
        counts[edited] += added;
        return counts;
    }
    counts.front() = words.size();
    for (qsizetype part = 1; part < parts.size(); ++part) {
        counts[part] = part < words.size() ? 1 : 0;
        counts.front() -= counts[part];
    }
    return counts;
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

/// `mend` may change a rule's fields, and says whether the rule stays.
void keepRules(Project& project, const std::function<bool(const Fields&)>& mend) {
    QList<Rule> kept;
    for (Rule rule : std::as_const(project.rules)) {
        if (mend(fieldsOf(rule.terms)))
            kept.append(rule);
    }
    project.rules = kept;
}

/// What was played stays as it was, under the names that they had. Rounds to come go on without them.
void retireFromSeason(Roster& roster, const QSet<PlayerId>& players) {
    Season& season = roster.season;
    const auto gone = [&](PlayerId id) { return players.contains(id); };
    const auto retire = [&](QList<PlayerId>& listed, bool planned) {
        if (planned)
            listed.removeIf(gone);
        for (const PlayerId id : std::as_const(listed)) {
            if (gone(id) && roster.indexOf(id))
                season.formerPlayers.insert(id, roster.player(id).name);
        }
    };
    for (Round& round : season.rounds) {
        retire(round.bench, round.planned);
        for (Side& side : round.sides)
            retire(side.players, round.planned);
    }
    // Copies, so that a long log stays shared with the step before in the undo history.
    for (Game game : std::as_const(season.games)) {
        retire(game.first.players, false);
        retire(game.second.players, false);
    }
    for (const PlayerId id : players)
        season.learnt.remove(id);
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
    const QList<Column> columns = roster.columns;
    if (const auto whole = std::ranges::find(columns, ColumnRole::Name, &Column::role); whole != columns.end())
        setCell(roster, player, whole->id, name);
    const QList<NamePart> parts = namePartsOf(roster, roster.player(player));
    if (parts.isEmpty())
        return;
    const QStringList words = name.split(u' ', Qt::SkipEmptyParts);
    const QList<qsizetype> counts = wordsPerPart(parts, words);
    for (qsizetype part = 0, first = 0; part < parts.size(); first += counts[part++]) {
        if (const auto column = parts[part].column)
            setCell(roster, player, *column, words.mid(first, counts[part]).join(u' '));
    }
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

void ensureRule(Project& project, const RuleTerms& terms) {
    const auto same = std::ranges::find(project.rules, terms, &Rule::terms);
    if (same == project.rules.end())
        addRule(project, terms);
    else
        same->enabled = true;
}

void removeRule(Project& project, RuleId rule) {
    project.rules.removeIf([&](const Rule& candidate) { return candidate.id == rule; });
}

void removePlayers(Project& project, const QSet<PlayerId>& players) {
    const auto gone = [&](PlayerId id) { return players.contains(id); };
    Roster& roster = project.roster;
    retireFromSeason(roster, players);
    roster.players.removeIf([&](const Player& player) { return gone(player.id); });
    roster.links.removeIf([&](const Link& link) { return gone(link.from) || gone(link.to); });
    roster.unresolved.removeIf([&](const UnresolvedName& name) { return gone(name.from); });
    for (UnresolvedName& name : roster.unresolved)
        name.candidates.removeIf(gone);

    keepRules(project, [&](const Fields& fields) { return forgetPlayers(fields, players); });

    for (const PlayerId id : players) {
        project.lineup.places.remove(id);
        project.lineup.locked.remove(id);
        project.lineup.benched.remove(id);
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
    keepRules(project, [&](const Fields& fields) { return forgetColumn(fields, column); });
    forgetColumn(fieldsOf(project.settings), column);
}

} // namespace evensides
