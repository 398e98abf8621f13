#include "core/embed/embedding_view.h"

#include "core/embed/embedding_data.h"
#include "core/embed/principal_components.h"
#include "core/embed/reduction.h"

namespace evensides {
namespace {

EmbeddingMap mapOf(const Eigen::MatrixXd& channels) {
    const PrincipalComponents components = principalComponents(channels, 2);
    EmbeddingMap map{.shares = {components.shares[0], components.shares[1]}};
    for (Eigen::Index row = 0; row < channels.rows(); ++row)
        map.points.append({components.scores(row, 0), components.scores(row, 1)});
    return map;
}

} // namespace

std::optional<EmbeddingView> viewEmbedding(const Roster& roster, const Settings& settings, const Profile& profile,
                                           const EmbeddingPtr& embedding) {
    if (!embedding || embedding->skillChannels.size() == 0 || !isCurrent(*embedding, roster, settings))
        return {};
    Eigen::MatrixXd skills(profile.players.size(), profile.skills.size());
    for (Eigen::Index k = 0; k < skills.cols(); ++k)
        skills.col(k) = Eigen::Map<const Eigen::VectorXd>(profile.skills[k].data(), skills.rows());
    return EmbeddingView{
        .bySkills = mapOf(embedding->skillChannels),
        .byLinks = mapOf(embedding->linkChannels),
        .ownStrength = reduce(settings.effectiveReduction(), skills, profile.weights, embedding->ratingCode),
        .networkStrength = settings.method == Method::Paper ? profile.strength : profile.networkStrength,
        .skillLoss = embedding->skillLoss,
        .linkLoss = embedding->linkLoss,
        .estimatesBlanks = embedding->completedRatings.size() > 0,
        .circles = static_cast<int>(embedding->circles.size())};
}

} // namespace evensides
