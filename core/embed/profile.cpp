#include "core/embed/profile.h"

#include "core/embed/embedding_data.h"
#include "core/embed/learnt_changes.h"
#include "core/embed/rating_table.h"
#include "core/embed/reduction.h"
#include "core/embed/skill_regression.h"
#include "core/jobs/team_plan.h"

#include <algorithm>
#include <numeric>

namespace evensides {
namespace {

PlayerValues typedRatings(const Roster& roster, const CommonScale& scale, qsizetype skill,
                          const Eigen::VectorXd& values) {
    PlayerValues ratings;
    ratings.reserve(values.size());
    for (const Player& player : roster.players) {
        if (player.active)
            ratings.push_back(player.ratings[skill].value_or(scale.toTyped(skill, values[std::ssize(ratings)])));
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
                const int at = rowAmong(table.players, part.players[row]).value();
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

/// Never below 0, which Gini coefficients and norms rely on.
Eigen::MatrixXd withChanges(const Eigen::MatrixXd& skills, const PlayerValues& changes) {
    if (changes.empty() || skills.size() == 0)
        return skills;
    return (skills.colwise() + Eigen::Map<const Eigen::VectorXd>(changes.data(), skills.rows())).cwiseMax(0);
}

/// The networks learn from the typed ratings, so that a new score costs no training. Results are added to what they
/// give.
PlayerValues strengthOf(Reduction reduction, const Eigen::MatrixXd& typed, const std::vector<double>& weights,
                        const Eigen::VectorXd& code, const PlayerValues& changes) {
    if (reduction != Reduction::Autoencoder || code.size() == 0)
        return reduce(reduction, withChanges(typed, changes), weights, code);
    PlayerValues strength = reduce(reduction, typed, weights, code);
    for (std::size_t row = 0; row < std::min(changes.size(), strength.size()); ++row)
        strength[row] = std::max(0.0, strength[row] + changes[row]);
    return strength;
}

} // namespace

std::optional<int> Profile::rowOf(PlayerId player) const {
    return rowAmong(players, player);
}

Profile buildProfile(const Roster& roster, const Settings& settings, const EmbeddingPtr& embedding) {
    const Embedding nothing;
    const Embedding& learnt = embedding && isCurrent(*embedding, roster, settings) ? *embedding : nothing;
    const RatingTable table(roster);
    const Eigen::MatrixXd typed = completed(table, roster, settings, learnt);
    const PlayerValues changes = learntChanges(roster, settings, table.players);
    const Eigen::MatrixXd skills = withChanges(typed, changes);

    Profile profile{
        .players = table.players, .scale = table.scale.ends(), .weights = normalisedWeights(roster, settings)};
    profile.skills.resize(table.skills.size());
    profile.ratings.resize(table.skills.size());
    std::vector<double> weights;
    for (Eigen::Index k = 0; k < skills.cols(); ++k) {
        const qsizetype skill = table.skills[k];
        profile.skills[skill].assign(skills.col(k).data(), skills.col(k).data() + skills.rows());
        profile.ratings[skill] = typedRatings(roster, table.scale, skill, typed.col(k));
        weights.push_back(profile.weights[skill]);
    }
    for (Eigen::Index row = 0; row < skills.rows(); ++row) {
        const bool hasPlayed = !changes.empty() && roster.season.learnt.contains(table.players[row]);
        profile.unrated.push_back(!table.known.row(row).any() && !hasPlayed);
    }

    const Reduction reduction = settings.effectiveReduction();
    profile.strength = strengthOf(reduction, typed, weights, learnt.ratingCode, changes);
    for (std::size_t row = 0; row < changes.size() && roster.skills.isEmpty(); ++row)
        profile.strength[row] =
            std::max(0.0, std::midpoint(profile.scale.minimum, profile.scale.maximum) + changes[row]);
    PlayerValues embedded = strengthOf(reduction, learnt.skillChannels, weights, learnt.channelCode, changes);
    if (settings.method != Method::Paper) {
        profile.networkStrength = std::move(embedded);
        profile.circles = learnt.circles;
    } else if (!embedded.empty()) {
        profile.strength = std::move(embedded);
    }
    return profile;
}

} // namespace evensides
