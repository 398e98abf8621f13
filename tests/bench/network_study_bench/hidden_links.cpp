#include "core/embed/training/heads.h"
#include "core/embed/training/network_library.h"
#include "tests/bench/network_study_bench/study.h"

namespace evensides::study {
namespace {

using RowPairs = std::vector<std::pair<int, int>>;

RowPairs strangersOf(const FriendGraph& graph, Random& random) {
    RowPairs pairs;
    for (int attempt = 0; attempt < 20'000; ++attempt) {
        const int a = random.below(graph.rows());
        const int b = random.below(graph.rows());
        if (a != b && !graph.areFriends(a, b))
            pairs.emplace_back(a, b);
    }
    return pairs;
}

/// The chance that a hidden link scores above a pair of strangers; a tie counts half.
double areaUnderCurve(const RowPairs& hidden, const RowPairs& strangers, const std::function<double(int, int)>& score) {
    std::vector<double> others;
    for (const auto& [a, b] : strangers)
        others.push_back(score(a, b));
    std::ranges::sort(others);
    double wins = 0;
    for (const auto& [a, b] : hidden) {
        const auto [below, upTo] = std::equal_range(others.begin(), others.end(), score(a, b));
        wins += static_cast<double>((below - others.begin()) + (upTo - others.begin())) / 2;
    }
    return wins / static_cast<double>(hidden.size() * others.size());
}

/// Walks of three links break the ties between counts of common friends.
double localPaths(const FriendGraph& graph, int a, int b) {
    double longer = 0;
    for (const int other : graph.neighbours(a))
        longer += graph.commonFriends(other, b);
    return graph.commonFriends(a, b) + 0.001 * longer;
}

} // namespace

RowPairs hideLinks(Project& project) {
    const std::vector<PlayerId> players = RatingTable(project.roster).players;
    std::vector<FriendGraph::Edge> edges = FriendGraph(project.roster, players).edges();
    Random(project.settings.seed, 2).shuffle(edges);
    edges.resize((edges.size() + 4) / 5);
    RowPairs hidden;
    for (const FriendGraph::Edge& edge : edges)
        hidden.emplace_back(edge.first, edge.second);
    project.roster = withoutLinks(project.roster, players, hidden);
    return hidden;
}

void studyHiddenLinks(const Study& study) {
    Results results;
    const TrainingData whole(study.project.roster, study.project.settings);
    for (const int seed : study.seeds) {
        Project project = seeded(study, seed);
        const RowPairs hidden = hideLinks(project);
        Random random(seed, 3);
        const RowPairs strangers = strangersOf(whole.graph, random);
        const auto record = [&](const QString& method, const std::function<double(int, int)>& score) {
            results.add(method, "AUC", areaUnderCurve(hidden, strangers, score));
        };
        const FriendGraph seen(project.roster, whole.table.players);
        record("Common friends", [&](int a, int b) { return seen.commonFriends(a, b); });
        record("Paths of two and three", [&](int a, int b) { return localPaths(seen, a, b); });
        for (const EmbeddingKind kind : networkKinds) {
            project.settings.embedding = kind;
            Workshop workshop{NetworkLibrary::installed().wait({}), study.recipe, project.settings.seed};
            const Eigen::MatrixXd channels = learnLinkChannels(workshop, {project.roster, project.settings}).channels;
            if (channels.size() > 0)
                record(nameOf(kind), [&](int a, int b) { return channels.row(a).dot(channels.row(b)); });
        }
    }
    results.print("Hidden links");
}

} // namespace evensides::study
