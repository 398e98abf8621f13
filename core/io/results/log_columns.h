#pragma once

#include <QStringList>

#include <array>
#include <optional>

namespace evensides::results {

/// What the columns of a log hold. Positions count from 0.
struct LogColumns {
    using Position = std::optional<qsizetype>;

    struct OfSide {
        /// What its titles call it, folded: "a", "home", "red".
        QString tag;
        QList<qsizetype> players;
        Position name;
        Position score;
    };

    QStringList titles;
    Position date;
    Position game;
    /// A player's own score, or both scores of a game, as in "3-2".
    Position score;
    /// Names the winner, or says "won" or "lost".
    Position outcome;

    /// With a row per player.
    Position player;
    Position side;

    /// With a row per game.
    std::array<OfSide, 2> sides;
    /// The side whose titles call it the winner.
    std::optional<int> winningSide;

    QStringList unusedTitles() const;
};

/// Empty unless these are the titles of a log. Throws InputError where they could be read in more than one way.
std::optional<LogColumns> findLogColumns(const QStringList& titles);

/// A side's title or label without its words for "team", folded: "Team A" gives "a".
QString sideTag(const QString& label);
/// 0 for a tag such as "a", "1" or "home", and 1 for its opposite.
std::optional<int> usualPlace(const QString& tag);

} // namespace evensides::results
