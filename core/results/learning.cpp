#include "core/results/learning.h"

#include "core/results/rating_filter.h"
#include "core/results/starting_points.h"
#include "core/results/timeline.h"
#include "core/support/fingerprint.h"

#include <algorithm>
#include <cmath>

namespace evensides {

struct Learning::Model {
    QHash<PlayerId, int> positions;
    results::RatingFilter filter;

    results::Players positionsOf(const QList<PlayerId>& players) const {
        results::Players known;
        for (const PlayerId player : players) {
            if (const auto found = positions.constFind(player); found != positions.constEnd())
                known.push_back(*found);
        }
        return known;
    }
};

namespace {

void addToRecord(TrackRecord& record, double chance, double lead) {
    if (lead == 0)
        return;
    const double ofWinner = lead > 0 ? chance : 1 - chance;
    ++record.games;
    record.favouriteWon += ofWinner > 0.5 ? 1 : 0;
    record.logLoss += (-std::log(ofWinner) - record.logLoss) / record.games;
}

void learnResult(Learning& learning, Learning::Model& model, const results::Result& result) {
    std::vector<results::ScoredSide> sides;
    sides.reserve(result.sides.size());
    for (const Side* side : result.sides)
        sides.push_back({model.positionsOf(side->players), side->score.value_or(0)});
    if (sides.size() == 2) {
        const double chance = model.filter.chance(sides[0].players, sides[1].players);
        addToRecord(learning.record, chance, sides[0].score - sides[1].score);
        if (result.game)
            learning.chances[*result.game] = chance;
    }
    model.filter.learn(sides);
    ++learning.results;
}

/// The last bits of exp and log differ between systems, and must not make saved teams look out of date.
double onGrid(double strength) {
    constexpr double steps = 4096;
    return std::round(strength * steps) / steps + 0.0;
}

} // namespace

std::optional<double> Learning::chance(const QList<PlayerId>& first, const QList<PlayerId>& second) const {
    if (!model)
        return {};
    const results::Players ahead = model->positionsOf(first);
    const results::Players behind = model->positionsOf(second);
    return ahead.empty() || behind.empty() ? std::nullopt : std::optional(model->filter.chance(ahead, behind));
}

bool hasResults(const Season& season) {
    return !results::timeline(season).empty();
}

Learning learnFromResults(const Roster& roster, const Settings& settings, const std::stop_token& stop) {
    Learning learning{.chances = QList<double>(roster.season.games.size(), 0.5),
                      .inputs = learningFingerprint(roster, settings)};
    const std::vector<results::Result> timeline = results::timeline(roster.season);
    if (timeline.empty())
        return learning;

    const results::StartingPoints start = results::startingPoints(roster, settings, timeline);
    const auto model =
        std::make_shared<Learning::Model>(Learning::Model{start.positions, results::RatingFilter(start.priors)});
    for (const results::Result& result : timeline) {
        if (stop.stop_requested())
            return {};
        learnResult(learning, *model, result);
    }

    const std::vector<results::Normal> strengths = model->filter.strengths();
    for (const auto& [player, position] : start.positions.asKeyValueRange()) {
        const double prior = start.priors[position].mean;
        learning.starts.insert(player, start.average + start.unit * prior);
        if (const int games = model->filter.gamesOf(position); games > 0) {
            learning.ratings.insert(player,
                                    {.change = start.unit * onGrid(strengths[position].mean - prior),
                                     .uncertainty = start.unit * onGrid(std::sqrt(strengths[position].variance)),
                                     .games = games});
        }
    }
    learning.scale = start.scale;
    learning.model = model;
    return learning;
}

std::uint64_t learningFingerprint(const Roster& roster, const Settings& settings) {
    const std::vector<results::Result> timeline = results::timeline(roster.season);
    if (timeline.empty())
        return 0;
    Fingerprint hash;
    for (const results::Result& result : timeline) {
        hash.add(result.game.value_or(-1)).add(result.sides.size());
        for (const Side* side : result.sides) {
            hash.add(side->score.value_or(0)).add(side->players.size());
            for (const PlayerId player : side->players)
                hash.add(player.value);
        }
    }
    for (const Skill& skill : roster.skills) {
        hash.add(skill.scale.minimum).add(skill.scale.maximum).add(skill.scale.lowerIsBetter);
        hash.add(settings.weightOf(skill.id));
    }
    for (const Player& player : roster.players) {
        hash.add(player.id.value);
        for (const Rating& rating : player.ratings)
            hash.add(rating.has_value()).add(rating.value_or(0));
    }
    return hash.value();
}

QHash<PlayerId, LearntRating> learntInRoster(const Learning& learning, const Roster& roster) {
    QHash<PlayerId, LearntRating> learnt = learning.ratings;
    learnt.removeIf([&](const auto& entry) { return !roster.indexOf(entry.key()); });
    return learnt;
}

std::optional<double> chanceOfFirstTeam(const Learning& learning, const Project& project, const Lineup& lineup) {
    if (lineup.teams.size() != 2 || !project.settings.followResults)
        return {};
    QList<PlayerId> first;
    QList<PlayerId> second;
    for (const Player& player : project.roster.players) {
        if (const auto team = lineup.teamOf(player.id); team && player.active)
            (team->value == 0 ? first : second).append(player.id);
    }
    return learning.chance(first, second);
}

} // namespace evensides
