#include "core/embed/training/heads.h"

namespace evensides {
namespace {

/// Links to be recognised, and about as many pairs of strangers.
network::Pairs samplePairs(const FriendGraph& graph, Random& random) {
    constexpr std::size_t mostLinks = 8000;
    const std::vector<FriendGraph::Edge>& edges = graph.edges();
    const std::size_t count = std::min(edges.size(), mostLinks);
    const double weight = 0.5 / static_cast<double>(count);
    network::Pairs pairs;
    for (std::size_t i = 0; i < count; ++i) {
        const FriendGraph::Edge edge = count == edges.size() ? edges[i] : random.pick(edges);
        pairs.add(edge.first, edge.second, weight);
        const int player = random.below(graph.rows());
        const int stranger = random.below(graph.rows());
        if (stranger != player && !graph.areFriends(player, stranger))
            pairs.add(player, stranger, -weight);
    }
    return pairs;
}

} // namespace

Learnt learnLinkChannels(Workshop& workshop, const TrainingData& data) {
    if (data.graph.edges().empty())
        return {};
    const Recipe& recipe = workshop.recipe;
    Random random(workshop.seed, static_cast<int>(Stream::Links));
    // Ratings cannot tell two circles of friends apart, so this head also gets each player's identity. The skill head
    // does not: it would learn the ratings by heart.
    std::vector<network::Layer> layers = data.layers(data.skills(), recipe.linkHidden, recipe.linkChannels);
    layers.front().identities = data.rows();
    Learner learner(workshop, layers, random);

    const RowMatrix features = data.featuresWith(data.scores * recipe.ratingsInLinks);
    network::Pairs visible;
    network::Pairs pairs;
    const auto nextBatch = [&] {
        std::vector<FriendGraph::Edge> edges = data.graph.edges();
        std::erase_if(edges, [&](const FriendGraph::Edge&) { return random.chance(recipe.maskedLinks); });
        visible = data.graph.adjacency(edges);
        pairs = samplePairs(data.graph, random);
        return Learner::Batch{{data.rows(), cellsOf(features), &visible},
                              {.pairs = &pairs, .sharpness = recipe.sharpness, .threshold = recipe.threshold}};
    };
    Learnt learnt{.loss = learner.fit(recipe.links, nextBatch)};
    if (learnt.loss.empty())
        return learnt;
    learnt.channels = learner.output(data.inputOf(features));
    for (int row = 0; row < data.rows(); ++row)
        learnt.channels.row(row) /= std::sqrt(learnt.channels.row(row).squaredNorm() + 1);
    return learnt;
}

} // namespace evensides
