#pragma once

#include "core/roster/edits.h"
#include "core/support/random.h"

#include <numeric>

namespace evensides::test {

struct SeasonShape {
    int players = 20;
    int games = 150;
    int sideSize = 5;
    /// Goals for each deviation of strength; luck adds a deviation of 2. At 0, the games are coin tosses.
    double skill = 0.7;
    bool rated = true;
    std::uint32_t seed = 1;
};

struct MadeUpSeason {
    Project project;
    /// By player, in deviations. The typed ratings are 5 more, and off by another deviation.
    std::vector<double> truth;
};

/// Games between random sides, one a day.
inline MadeUpSeason madeUpSeason(const SeasonShape& shape) {
    Random random(shape.seed);
    MadeUpSeason made;
    Roster& roster = made.project.roster;
    addColumn(roster, "Name", ColumnRole::Name);
    const auto skill = shape.rated ? std::optional(addSkill(roster, "Rating", {0, 10})) : std::nullopt;
    for (int index = 0; index < shape.players; ++index) {
        const PlayerId player = addPlayer(roster, QString("Player %1").arg(index + 1));
        made.truth.push_back(random.normal());
        if (skill)
            setRating(roster, player, *skill, std::round(10 * (5 + made.truth.back() + random.normal())) / 10);
    }
    std::vector<int> order(shape.players);
    std::iota(order.begin(), order.end(), 0);
    for (int day = 0; day < shape.games; ++day) {
        Game game{QDate(2020, 1, 1).addDays(day)};
        double lead = 2 * random.normal();
        for (int place = 0; place < 2 * shape.sideSize; ++place) {
            std::swap(order[place], order[place + random.below(shape.players - place)]);
            (place % 2 == 0 ? game.first : game.second).players << roster.players.at(order[place]).id;
            lead += (place % 2 == 0 ? shape.skill : -shape.skill) * made.truth[order[place]];
        }
        game.first.score = std::max(0.0, std::round(lead));
        game.second.score = std::max(0.0, std::round(-lead));
        roster.season.games << game;
    }
    return made;
}

/// Pearson's.
inline double correlationOf(const std::vector<double>& first, const std::vector<double>& second) {
    const auto covariance = [](const std::vector<double>& a, const std::vector<double>& b) {
        return std::inner_product(a.begin(), a.end(), b.begin(), 0.0) -
               std::reduce(a.begin(), a.end()) * std::reduce(b.begin(), b.end()) / static_cast<double>(a.size());
    };
    return covariance(first, second) / std::sqrt(covariance(first, first) * covariance(second, second));
}

} // namespace evensides::test
