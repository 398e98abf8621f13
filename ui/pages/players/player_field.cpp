#include "ui/pages/players/player_field.h"

#include "core/support/text.h"

#include <algorithm>

namespace evensides {

std::optional<LinkKind> PlayerField::linkKind() const {
    if (kind == Kind::Requests)
        return LinkKind::Request;
    return kind == Kind::Friction ? std::optional(LinkKind::Friction) : std::nullopt;
}

QString PlayerField::title(const Roster& roster) const {
    switch (kind) {
    case Kind::Plays:
        return Text::tr("Plays");
    case Kind::Name:
        return Text::tr("Name");
    case Kind::Skill:
        return roster.skill(skill).name;
    case Kind::Strength:
        return Text::tr("Strength");
    case Kind::Team:
        return Text::tr("Team");
    case Kind::Text:
        return roster.column(column).title;
    case Kind::Requests:
        return Text::tr("Requests");
    case Kind::Friction:
        return Text::tr("Friction");
    }
    return {};
}

QList<PlayerField> playerFields(const Roster& roster, bool withTeams) {
    QList<PlayerField> fields{{PlayerField::Kind::Plays}, {PlayerField::Kind::Name}};
    for (const Skill& skill : roster.skills)
        fields.append({.kind = PlayerField::Kind::Skill, .skill = skill.id});
    if (!roster.skills.isEmpty())
        fields.append({PlayerField::Kind::Strength});
    if (withTeams)
        fields.append({PlayerField::Kind::Team});
    for (const Column& column : roster.columns) {
        if (column.role == ColumnRole::Category || column.role == ColumnRole::Other)
            fields.append({.kind = PlayerField::Kind::Text, .column = column.id});
    }
    const auto inUse = [&](ColumnRole role, LinkKind kind) {
        return std::ranges::count(roster.columns, role, &Column::role) > 0 ||
               std::ranges::count(roster.links, kind, &Link::kind) > 0;
    };
    if (inUse(ColumnRole::Requests, LinkKind::Request))
        fields.append({PlayerField::Kind::Requests});
    if (inUse(ColumnRole::Avoid, LinkKind::Friction))
        fields.append({PlayerField::Kind::Friction});
    return fields;
}

} // namespace evensides
