#include "core/embed/rating_table.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace evensides {
namespace {

void describeColumn(RatingTable& table, Eigen::Index skill) {
    std::vector<double> given;
    for (Eigen::Index row = 0; row < table.values.rows(); ++row) {
        if (table.known(row, skill))
            given.push_back(table.values(row, skill));
    }
    if (given.empty())
        given.push_back((table.scale.ends().minimum + table.scale.ends().maximum) / 2);
    const Eigen::Map<const Eigen::ArrayXd> column(given.data(), std::ssize(given));
    table.lowest[skill] = column.minCoeff();
    table.highest[skill] = column.maxCoeff();
    const double mean = table.means[skill] = table.plausible(skill, column.mean());
    const double deviation = table.deviations[skill] = std::sqrt((column - mean).square().mean());
    for (Eigen::Index row = 0; row < table.values.rows(); ++row) {
        if (!table.known(row, skill))
            table.values(row, skill) = mean;
        table.scores(row, skill) = deviation > 0 ? (table.values(row, skill) - mean) / deviation : 0;
    }
}

std::vector<qsizetype> sortedByRatings(const Roster& roster, const CommonScale& scale) {
    std::vector<std::vector<Rating>> ratings(roster.skills.size());
    for (const Player& player : roster.players) {
        for (qsizetype skill = 0; skill < roster.skills.size() && player.active; ++skill) {
            const Rating typed = player.ratings[skill];
            ratings[skill].push_back(typed ? Rating(scale.fromTyped(skill, *typed)) : typed);
        }
    }
    std::vector<qsizetype> order(roster.skills.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, [&](qsizetype a, qsizetype b) { return ratings[a] < ratings[b]; });
    return order;
}

} // namespace

std::vector<PlayerId> playingIn(const Roster& roster) {
    std::vector<PlayerId> players;
    for (const Player& player : roster.players) {
        if (player.active)
            players.push_back(player.id);
    }
    return players;
}

std::optional<int> rowAmong(const std::vector<PlayerId>& players, PlayerId player) {
    const auto found = std::ranges::lower_bound(players, player);
    return found != players.end() && *found == player ? std::optional(static_cast<int>(found - players.begin()))
                                                      : std::nullopt;
}

RatingTable::RatingTable(const Roster& roster)
    : scale(roster), players(playingIn(roster)), skills(sortedByRatings(roster, scale)),
      values(roster.activeCount(), roster.skills.size()), known(values.rows(), values.cols()), means(values.cols()),
      deviations(values.cols()), lowest(values.cols()), highest(values.cols()), scores(values.rows(), values.cols()) {
    for (Eigen::Index row = 0; row < values.rows(); ++row) {
        const Player& player = roster.player(players[row]);
        for (Eigen::Index k = 0; k < values.cols(); ++k) {
            known(row, k) = player.ratings[skills[k]].has_value();
            values(row, k) = scale.fromTyped(skills[k], player.ratings[skills[k]].value_or(0));
        }
    }
    for (Eigen::Index k = 0; k < values.cols(); ++k)
        describeColumn(*this, k);
}

double RatingTable::plausible(Eigen::Index skill, double value) const {
    return std::clamp(value, lowest[skill], highest[skill]);
}

} // namespace evensides
