#pragma once

#include "core/roster/ids.h"
#include "core/roster/season.h"

#include <QJsonObject>
#include <QList>
#include <QMap>
#include <QStringList>

#include <optional>

namespace evensides {

enum class ColumnRole { Name, FirstName, LastName, Skill, Category, Requests, Avoid, PlaysToday, Team, Other };

/// A column of the organiser's spreadsheet. All are kept, so that an export is their own file plus the teams.
struct Column {
    ColumnId id;
    QString title;
    ColumnRole role = ColumnRole::Other;

    bool operator==(const Column&) const = default;
};

struct Scale {
    double minimum = 1;
    double maximum = 5;
    bool lowerIsBetter = false;

    bool operator==(const Scale&) const = default;
};

struct Skill {
    SkillId id;
    QString name;
    Scale scale;
    /// Where its ratings are written: one column, or several raters' columns that are averaged.
    QList<ColumnId> columns;
    /// For ratings given in words: the words from rating 1 upwards.
    QStringList levels;

    bool operator==(const Skill&) const = default;
};

/// As typed, on the skill's own scale; empty for a blank.
using Rating = std::optional<double>;

struct Player {
    PlayerId id;
    QString name;
    /// Plays today. The others stay in the roster but get no team.
    bool active = true;
    /// One per skill.
    QList<Rating> ratings;
    /// One per column, edits included.
    QStringList cells;
    /// One per column, as last read from a file, so that an update can tell edits from news. Empty if typed in.
    QStringList fileCells;

    bool operator==(const Player&) const = default;
};

enum class LinkKind { Request, Friction };

/// A soft wish of one player about another. A roster has at most one link from one player to another.
struct Link {
    PlayerId from;
    PlayerId to;
    LinkKind kind = LinkKind::Request;
    /// Above 0.
    double weight = 1;

    bool operator==(const Link&) const = default;
};

/// A name in a request that could not be linked with certainty, and waits for the user.
struct UnresolvedName {
    PlayerId from;
    QString text;
    LinkKind kind = LinkKind::Request;
    /// Best first.
    QList<PlayerId> candidates;

    bool operator==(const UnresolvedName&) const = default;
};

/// Copies are cheap: the lists are shared until one side changes. Change it through `edits.h`, which keeps it whole.
struct Roster {
    QList<Column> columns;
    QList<Skill> skills;
    /// In file order, which is also the order of their ids.
    QList<Player> players;
    QList<Link> links;
    QList<UnresolvedName> unresolved;
    /// Ids of players, columns, skills and rules are drawn from this counter and never used twice.
    int lastId = 0;
    /// The importer's record of how the file was read, and of its open questions. Only the importer looks inside.
    QJsonObject reading;
    Season season;

    template <class AnyId>
    AnyId newId() {
        return AnyId{++lastId};
    }

    std::optional<qsizetype> indexOf(PlayerId id) const;
    std::optional<qsizetype> indexOf(ColumnId id) const;
    std::optional<qsizetype> indexOf(SkillId id) const;
    /// These throw std::bad_optional_access for an id that is not in the roster.
    const Player& player(PlayerId id) const { return players[indexOf(id).value()]; }
    const Column& column(ColumnId id) const { return columns[indexOf(id).value()]; }
    const Skill& skill(SkillId id) const { return skills[indexOf(id).value()]; }

    int activeCount() const;

    bool operator==(const Roster&) const = default;
};

/// Cells that differ only in case or spacing are one value of a category.
QString categoryKey(const QString& cell);

/// The players of today who share a value of a column.
struct CategoryGroup {
    /// As first written in the roster.
    QString value;
    QList<PlayerId> players;
};

/// The column's values among today's players, by `categoryKey`. A blank is not a value, and a cell such as "GK/DEF" has
/// two if the rest of the column bears that out.
QMap<QString, CategoryGroup> categoryGroups(const Roster& roster, ColumnId column);
/// The one of them that this value, however it is spelt, belongs to. It has no players if there is none.
CategoryGroup categoryGroup(const Roster& roster, ColumnId column, const QString& value);

} // namespace evensides
