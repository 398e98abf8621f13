#pragma once

#include "core/roster/project.h"

#include <memory>
#include <stop_token>

namespace evensides {

/// How the predictions of decided games between two sides turned out.
struct TrackRecord {
    int games = 0;
    int favouriteWon = 0;
    /// The mean of -ln(the chance that was given to the winner). A coin has 0.693.
    double logLoss = 0;
};

/// All that a season's results say. Copies are cheap.
struct Learning {
    /// Of everyone who has played, former players included.
    QHash<PlayerId, LearntRating> ratings;
    /// What each change is added to: the weighted mean of the typed ratings on the common scale, blanks estimated.
    QHash<PlayerId, double> starts;
    Scale scale;
    /// For each of `Season::games`: that its first side wins if it is decided, from earlier games only.
    QList<double> chances;
    /// Games, and rounds with scores.
    int results = 0;
    TrackRecord record;
    /// See `learningFingerprint`.
    std::uint64_t inputs = 0;

    struct Model;
    std::shared_ptr<const Model> model;

    /// That the first side wins, if the game is decided. Empty without results, or with a side of nobody known.
    std::optional<double> chance(const QList<PlayerId>& first, const QList<PlayerId>& second) const;
};

bool hasResults(const Season& season);

/// Goes through the results by date, starting from the typed ratings. Who plays today makes no difference. Takes about
/// a second for 6,000 games; once stopped, it returns nothing learnt.
Learning learnFromResults(const Roster& roster, const Settings& settings, const std::stop_token& stop = {});

/// Changes whenever `learnFromResults` would give something else.
std::uint64_t learningFingerprint(const Roster& roster, const Settings& settings);

/// The value for `Season::learnt`.
QHash<PlayerId, LearntRating> learntInRoster(const Learning& learning, const Roster& roster);

/// That the first team wins. Empty unless there are just two, and the ratings follow results.
std::optional<double> chanceOfFirstTeam(const Learning& learning, const Project& project, const Lineup& lineup);

/// With its sign, and rounded so that it leads from the start that is shown to the rating that is shown.
QString formatChange(double start, double change, const Scale& scale);
/// As in "Chance of winning: Reds 54%, Blues 46%".
QString describeChance(double chanceOfFirst, const Lineup& lineup);
/// A sentence on how far the results can be trusted.
QString describeRecord(const TrackRecord& record);

} // namespace evensides
