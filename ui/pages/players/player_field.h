#pragma once

#include "core/roster/roster.h"

namespace evensides {

/// What a column of the players table shows. A skill is one field however many raters' columns it has.
struct PlayerField {
    enum class Kind { Plays, Name, Skill, Strength, Team, Text, Requests, Friction };

    Kind kind = Kind::Name;
    SkillId skill;
    ColumnId column;

    bool isWorkedOut() const { return kind == Kind::Strength || kind == Kind::Team; }
    bool takesTyping() const { return kind != Kind::Plays && !isWorkedOut(); }
    /// It can be renamed and removed.
    bool isUsersOwn() const { return kind == Kind::Skill || kind == Kind::Text; }
    std::optional<LinkKind> linkKind() const;
    QString title(const Roster& roster) const;

    bool operator==(const PlayerField&) const = default;
};

/// From left to right. No edit changes the order of the fields that it leaves.
QList<PlayerField> playerFields(const Roster& roster, bool withTeams);

} // namespace evensides
