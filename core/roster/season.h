#pragma once

#include "core/roster/ids.h"

#include <QDate>
#include <QHash>
#include <QList>
#include <QMap>
#include <QString>

#include <optional>

namespace evensides {

/// One team of a round or a game, as it was that day.
struct Side {
    QString name;
    QList<PlayerId> players;
    std::optional<double> score;

    bool operator==(const Side&) const = default;
};

/// Teams that were kept, or are planned.
struct Round {
    /// Null where it is not known.
    QDate date;
    QList<Side> sides;
    /// Those who came and sat out.
    QList<PlayerId> bench;
    /// Still to come, so no part of the history yet.
    bool planned = false;

    bool operator==(const Round&) const = default;
};

/// A result. Higher scores win.
struct Game {
    /// Null where it is not known.
    QDate date;
    Side first;
    Side second;

    bool operator==(const Game&) const = default;
};

/// What the results say of one player.
struct LearntRating {
    /// Added to their typed ratings, in rating points of the common scale.
    double change = 0;
    /// A standard deviation, in the same points.
    double uncertainty = 0;
    int games = 0;

    bool operator==(const LearntRating&) const = default;
};

/// What happened from week to week.
struct Season {
    /// Oldest first.
    QList<Round> rounds;
    /// Results from a log, beside the scores of the rounds.
    QList<Game> games;
    /// The names of those in rounds and games who are not in the roster.
    QMap<PlayerId, QString> formerPlayers;
    /// Worked out from all results whenever they change, since that can take seconds.
    QHash<PlayerId, LearntRating> learnt;

    bool operator==(const Season&) const = default;
};

} // namespace evensides
