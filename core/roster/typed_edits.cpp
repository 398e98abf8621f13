#include "core/roster/typed_edits.h"

#include "core/io/import/names/name_review.h"
#include "core/roster/edits.h"
#include "core/roster/typed_rating.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>

namespace evensides {

PlayerId addNumberedPlayer(Roster& roster) {
    const auto holdsNames = [](const Column& column) {
        return column.role == ColumnRole::Name || column.role == ColumnRole::FirstName;
    };
    if (roster.players.isEmpty() && std::ranges::none_of(std::as_const(roster.columns), holdsNames))
        addColumn(roster, Text::tr("Name"), ColumnRole::Name);
    for (qsizetype number = roster.players.size() + 1;; ++number) {
        const QString name = Text::tr("Player %1").arg(number);
        if (std::ranges::count(std::as_const(roster.players), name, &Player::name) == 0)
            return addPlayer(roster, name);
    }
}

QString typedName(const QString& text) {
    QString name = text.simplified();
    if (name.isEmpty())
        throw InputError(Text::tr("A player needs a name."));
    return name;
}

void setTypedName(Roster& roster, PlayerId player, const QString& text) {
    const QString name = typedName(text);
    if (name == roster.player(player).name)
        return;
    renamePlayer(roster, player, name);
    matchWaitingNames(roster, {player});
}

QString typedTitle(const Roster& roster, const QString& text, std::optional<ColumnId> own) {
    QString title = text.simplified();
    if (title.isEmpty())
        throw InputError(Text::tr("A column needs a name."));
    for (const Column& column : roster.columns) {
        if (column.id != own && categoryKey(column.title) == categoryKey(title))
            throw InputError(Text::tr("There is already a column named “%1”.").arg(column.title));
    }
    return title;
}

void retitleColumn(Roster& roster, ColumnId column, const QString& text) {
    if (text != roster.column(column).title)
        roster.columns[roster.indexOf(column).value()].title = typedTitle(roster, text, column);
}

void retitleSkill(Roster& roster, SkillId skill, const QString& text) {
    const Skill before = roster.skill(skill);
    if (text == before.name)
        return;
    const QString name = typedTitle(roster, text, before.columns.value(0));
    roster.skills[roster.indexOf(skill).value()].name = name;
    if (before.columns.size() == 1)
        retitleColumn(roster, before.columns.front(), name);
}

void changeScale(Roster& roster, SkillId skill, const Scale& scale, OldRatings ratings) {
    if (scale.minimum >= scale.maximum)
        throw InputError(Text::tr("The scale must end above where it starts."));
    const Skill before = roster.skill(skill);
    const qsizetype index = roster.indexOf(skill).value();
    const double oldSpan = before.scale.maximum - before.scale.minimum;
    const bool sameEnds = scale.minimum == before.scale.minimum && scale.maximum == before.scale.maximum;
    const QList<Player> players = roster.players;
    for (const Player& player : players) {
        const Rating rating = player.ratings[index];
        if (!rating || sameEnds)
            continue;
        if (ratings == OldRatings::Convert) {
            const double share = oldSpan > 0 ? (*rating - before.scale.minimum) / oldSpan : 0.5;
            const double converted = std::round(std::lerp(scale.minimum, scale.maximum, share) * 1e4) / 1e4;
            setRating(roster, player.id, skill, std::clamp(converted, scale.minimum, scale.maximum));
        } else if (*rating < scale.minimum || *rating > scale.maximum) {
            throw InputError(Text::tr("%1 is rated %2, which is off this scale. Widen it, or convert the ratings.")
                                 .arg(player.name, shownRating(before, rating)));
        }
    }
    roster.skills[index].scale = scale;
}

} // namespace evensides
