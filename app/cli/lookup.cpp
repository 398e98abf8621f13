#include "app/cli/lookup.h"

#include "core/io/import/names/name_index.h"
#include "core/io/import/words/folding.h"
#include "core/io/list_some.h"
#include "core/jobs/column_values.h"
#include "core/jobs/team_plan.h"

#include <QRegularExpression>

#include <algorithm>

namespace evensides::cli {
namespace {

constexpr int mostChoices = 12;

/// Without case, accents and punctuation, and sorted, so that "Öst, Åsa" equals "asa ost".
QStringList nameWords(const QString& name) {
    QStringList words = foldText(name).split(u' ', Qt::SkipEmptyParts);
    words.sort();
    return words;
}

template <class Test>
QList<PlayerId> playersWhoseName(const Roster& roster, Test fits) {
    QList<PlayerId> found;
    for (const Player& player : roster.players) {
        if (fits(player.name))
            found.append(player.id);
    }
    return found;
}

/// Those who fit in the strictest way in which anyone does.
QList<PlayerId> playersCalled(const Roster& roster, const QString& typed) {
    QList<PlayerId> found = playersWhoseName(roster, [&](const QString& name) { return name == typed; });
    const QStringList words = nameWords(typed);
    if (!found.isEmpty() || words.isEmpty())
        return found;
    found = playersWhoseName(roster, [&](const QString& name) { return nameWords(name) == words; });
    if (!found.isEmpty())
        return found;
    return playersWhoseName(roster, [&](const QString& name) { return std::ranges::includes(nameWords(name), words); });
}

/// Nicknames and slips are only suggested: a hard rule must not land on the wrong player.
QList<PlayerId> playersResembling(const Roster& roster, const QString& typed) {
    const NameMatch match = NameIndex(roster).match(typed);
    return match.player ? QList{*match.player} : match.candidates;
}

/// What to type for each of them.
QString spellOut(const Roster& roster, const QList<PlayerId>& players) {
    QStringList spellings;
    for (const PlayerId player : players.mid(0, mostChoices + 1)) {
        const QString& name = roster.player(player).name;
        const QList<PlayerId> namesakes = playersCalled(roster, name);
        spellings.append(namesakes.size() > 1 ? name + u'#' + QString::number(namesakes.indexOf(player) + 1) : name);
    }
    return listSome(spellings, mostChoices);
}

/// The one title that equals the flag's text, exactly or else in any case.
std::optional<qsizetype> positionOfTitle(const QStringList& titles, const Flag& flag) {
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        const auto same = [&](const QString& title) {
            return title.simplified().compare(flag.text().simplified(), sensitivity) == 0;
        };
        const auto count = std::ranges::count_if(titles, same);
        if (count > 1)
            flag.refuse(Text::tr("Several are called “%1”. Give its number, counted from 1.").arg(flag.text()));
        if (count == 1)
            return std::ranges::find_if(titles, same) - titles.begin();
    }
    const int number = flag.text().toInt();
    return number >= 1 && number <= titles.size() ? std::optional<qsizetype>(number - 1) : std::nullopt;
}

} // namespace

PlayerId findPlayer(const Roster& roster, const Flag& name, QStringList& warnings) {
    static const QRegularExpression numbered(QStringLiteral("^(.*\\S)\\s*#([0-9]+)$"));
    const QString& typed = name.text();
    if (const auto match = numbered.match(typed);
        match.hasMatch() && std::ranges::count(roster.players, typed, &Player::name) == 0) {
        const QList<PlayerId> namesakes = playersCalled(roster, match.captured(1));
        if (const int number = match.captured(2).toInt(); number >= 1 && number <= namesakes.size())
            return namesakes[number - 1];
    }
    const QList<PlayerId> found = playersCalled(roster, typed);
    if (found.size() > 1)
        name.refuse(Text::tr("“%1” fits several players. Write one of: %2").arg(typed, spellOut(roster, found)));
    if (found.isEmpty()) {
        const QList<PlayerId> similar = playersResembling(roster, typed);
        name.refuse(
            similar.isEmpty()
                ? Text::tr("No player is called “%1”.").arg(typed)
                : Text::tr("No player is called “%1”. Similar names: %2").arg(typed, spellOut(roster, similar)));
    }
    if (const QString& full = roster.player(found.front()).name; nameWords(full) != nameWords(typed))
        warnings.append(Text::tr("“%1” is taken to be %2.").arg(typed, full));
    return found.front();
}

ColumnId findColumn(const Roster& roster, const Flag& title) {
    QStringList titles;
    for (const Column& column : roster.columns)
        titles.append(column.title);
    const auto position = positionOfTitle(titles, title);
    if (!position)
        title.refuse(
            Text::tr("There is no column “%1”. The columns are: %2").arg(title.text(), listSome(titles, mostChoices)));
    return roster.columns[*position].id;
}

SkillId findSkill(const Roster& roster, const Flag& name) {
    QStringList names;
    for (const Skill& skill : roster.skills)
        names.append(skill.name);
    const auto position = positionOfTitle(names, name);
    if (!position)
        name.refuse(
            Text::tr("There is no skill “%1”. The skills are: %2").arg(name.text(), listSome(names, mostChoices)));
    return roster.skills[*position].id;
}

TeamId findTeam(const Project& project, const Flag& name) {
    const int count = static_cast<int>(teamSizes(project).size());
    if (const int number = name.text().toInt(); number >= 1 && number <= count)
        return TeamId{number - 1};
    const Lineup planned = plannedLineup(project);
    for (int team = 0; team < count; ++team) {
        if (categoryKey(planned.teamName(TeamId{team})) == categoryKey(name.text()))
            return TeamId{team};
    }
    name.refuse(
        Text::tr("There is no team “%1”. The teams count from 1 to %2.").arg(name.text(), QString::number(count)));
}

QString findValue(const Roster& roster, ColumnId column, const Flag& value) {
    const qsizetype index = roster.indexOf(column).value();
    const QString key = categoryKey(value.text());
    for (const Player& player : roster.players) {
        if (categoryKey(player.cells[index]) == key)
            return player.cells[index].simplified();
    }
    if (const CategoryGroup group = categoryGroup(roster, column, value.text()); !group.players.isEmpty())
        return group.value;
    for (const QStringList& cell : valuesByPlayer(roster, column, {value.text()})) {
        for (const QString& part : cell) {
            if (categoryKey(part) == key)
                return part;
        }
    }
    QStringList values;
    for (const CategoryGroup& group : categoryGroups(roster, column))
        values.append(group.value);
    value.refuse(Text::tr("Nobody has “%1” in the column %2. Its values are: %3")
                     .arg(value.text(), roster.column(column).title, listSome(values, mostChoices)));
}

} // namespace evensides::cli
