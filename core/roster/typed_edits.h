#pragma once

#include "core/roster/roster.h"

/// Edits whose values come straight from the user. Each throws InputError with the reason if it refuses.
namespace evensides {

/// Adds "Player N", with a number that nobody has. A roster with no players is given a name column if it lacks one.
PlayerId addNumberedPlayer(Roster& roster);
/// The name without stray spaces. It must not be empty.
QString typedName(const QString& text);
/// Requests that wait for review, and can only mean the player by this name, are linked.
void setTypedName(Roster& roster, PlayerId player, const QString& text);

/// The title without stray spaces. It must not be empty, nor that of another column than `own`.
QString typedTitle(const Roster& roster, const QString& text, std::optional<ColumnId> own = {});
void retitleColumn(Roster& roster, ColumnId column, const QString& text);
/// Retitles its column too, if it has only one.
void retitleSkill(Roster& roster, SkillId skill, const QString& text);

enum class OldRatings {
    /// They must fit the new scale.
    Keep,
    /// Mapped linearly from the old scale's ends to the new one's.
    Convert
};
void changeScale(Roster& roster, SkillId skill, const Scale& scale, OldRatings ratings);

} // namespace evensides
