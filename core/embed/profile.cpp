#include "core/embed/profile.h"

#include "core/embed/embedding_data.h"
#include "core/embed/reduction.h"
#include "core/embed/skill_regression.h"

#include <algorithm>

namespace evensides {
namespace {

PlayerValues typedRatings(const Roster& roster, const CommonScale& scale, qsizetype skill, const PlayerValues& values) {
    PlayerValues ratings;
    ratings.reserve(values.size());
    for (const Player& player : roster.players) {
        if (player.active)
            ratings.push_back(player.ratings[skill].value_or(scale.toTyped(skill, values[ratings.size()])));
    }
    return ratings;
}

} // namespace

std::optional<int> Profile::rowOf(PlayerId player) const {
    const auto found = std::ranges::lower_bound(players, player);
    if (found == players.end() || *found != player)
        return {};
    return static_cast<int>(found - players.begin());
}

Profile buildProfile(const Roster& roster, const Settings& settings, const EmbeddingPtr& embedding) {
    const Embedding nothing;
    const Embedding& learnt = embedding && isCurrent(*embedding, roster, settings) ? *embedding : nothing;
    const RatingTable table(roster);
    const Eigen::MatrixXd skills =
        learnt.completedRatings.size() > 0 ? learnt.completedRatings : withPlainEstimates(table);

    Profile profile{
        .players = table.players, .scale = table.scale.ends(), .weights = normalisedWeights(roster, settings)};
    profile.skills.resize(table.skills.size());
    profile.ratings.resize(table.skills.size());
    std::vector<double> weights;
    for (Eigen::Index k = 0; k < skills.cols(); ++k) {
        const qsizetype skill = table.skills[k];
        profile.skills[skill].assign(skills.col(k).data(), skills.col(k).data() + skills.rows());
        profile.ratings[skill] = typedRatings(roster, table.scale, skill, profile.skills[skill]);
        weights.push_back(profile.weights[skill]);
    }
    for (Eigen::Index row = 0; row < skills.rows(); ++row)
        profile.unrated.push_back(!table.known.row(row).any());

    const Reduction reduction = settings.effectiveReduction();
    profile.strength = reduce(reduction, skills, weights, learnt.ratingCode);
    PlayerValues embedded = reduce(reduction, learnt.skillChannels, weights, learnt.channelCode);
    if (settings.method != Method::Paper) {
        profile.networkStrength = std::move(embedded);
        profile.circles = learnt.circles;
    } else if (!embedded.empty()) {
        profile.strength = std::move(embedded);
    }
    return profile;
}

} // namespace evensides
