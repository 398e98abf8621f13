#include "core/embed/profile.h"

#include "core/embed/embedding_data.h"
#include "core/embed/reduction.h"
#include "core/embed/skill_regression.h"
#include "core/jobs/team_plan.h"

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

/// An unrated child of the youngest division is not as good as the club's average.
Eigen::MatrixXd estimatedByDivision(const RatingTable& table, const Roster& roster, const QList<Division>& divisions) {
    Eigen::MatrixXd values = withPlainEstimates(table);
    for (const Division& division : divisions) {
        Roster own = roster;
        for (Player& player : own.players)
            player.active = std::ranges::binary_search(division.players, player.id);
        const RatingTable part(own);
        const Eigen::MatrixXd estimates = withPlainEstimates(part);
        for (Eigen::Index k = 0; k < estimates.cols(); ++k) {
            const qsizetype skill = part.skills[k];
            const auto column = std::ranges::find(table.skills, skill) - table.skills.begin();
            for (Eigen::Index row = 0; row < estimates.rows(); ++row) {
                const auto at = std::ranges::lower_bound(table.players, part.players[row]) - table.players.begin();
                if (!part.known(row, k))
                    values(at, column) = table.scale.fromTyped(skill, part.scale.toTyped(skill, estimates(row, k)));
            }
        }
    }
    return values;
}

Eigen::MatrixXd completed(const RatingTable& table, const Roster& roster, const Settings& settings,
                          const Embedding& learnt) {
    const QList<Division> divisions =
        table.known.all() ? QList<Division>() : divisionsOf({.roster = roster, .settings = settings});
    if (!divisions.isEmpty() && divisions.size() <= mostDivisions)
        return estimatedByDivision(table, roster, divisions);
    return learnt.completedRatings.size() > 0 ? learnt.completedRatings : withPlainEstimates(table);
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
    const Eigen::MatrixXd skills = completed(table, roster, settings, learnt);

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
