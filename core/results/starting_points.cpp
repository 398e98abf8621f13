#include "core/results/starting_points.h"

#include "core/embed/profile.h"
#include "core/metrics/statistics.h"

#include <algorithm>

namespace evensides::results {
namespace {

/// The correlation of typed ratings with real strength that is assumed.
constexpr double coachsEye = 0.8;
/// As shares of the scale: the deviation of strength where no ratings show it, and the least that they may claim.
constexpr double usualDeviation = 0.15;
constexpr double leastDeviation = 0.05;

Profile typedProfile(Roster roster, const Settings& settings) {
    roster.season = {};
    for (Player& player : roster.players)
        player.active = true;
    return buildProfile(roster, {.weights = settings.weights, .reduction = Reduction::Mean});
}

} // namespace

StartingPoints startingPoints(const Roster& roster, const Settings& settings, const std::vector<Result>& results) {
    const Profile typed = typedProfile(roster, settings);
    PlayerValues rated;
    for (std::size_t row = 0; row < typed.players.size(); ++row) {
        if (!typed.unrated[row])
            rated.push_back(typed.strength[row]);
    }
    const double span = std::max(typed.scale.maximum - typed.scale.minimum, 1e-6);
    const bool differ = !rated.empty() && std::ranges::min(rated) < std::ranges::max(rated);
    StartingPoints start{.average = rated.empty() ? typed.scale.minimum + span / 2 : statistics::mean(rated),
                         .unit = differ ? std::max(statistics::deviation(rated) / coachsEye, leastDeviation * span)
                                        : usualDeviation * span,
                         .scale = typed.scale};

    const auto add = [&](PlayerId player, Normal prior) {
        if (start.positions.contains(player))
            return;
        start.positions.insert(player, static_cast<int>(start.priors.size()));
        start.priors.push_back(prior);
    };
    for (std::size_t row = 0; row < typed.players.size(); ++row) {
        add(typed.players[row],
            differ && !typed.unrated[row]
                ? Normal{(typed.strength[row] - start.average) / start.unit, 1 - coachsEye * coachsEye}
                : Normal());
    }
    for (const Result& result : results) {
        for (const Side* side : result.sides) {
            for (const PlayerId player : side->players)
                add(player, {});
        }
    }
    return start;
}

} // namespace evensides::results
