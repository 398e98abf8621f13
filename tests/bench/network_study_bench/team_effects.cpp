#include "core/metrics/placement.h"
#include "core/metrics/statistics.h"
#include "core/pipeline/form_teams.h"
#include "core/solve/model/weights.h"
#include "tests/bench/network_study_bench/study.h"

#include <cmath>
#include <ctime>

namespace evensides::study {
namespace {

FormResult formWith(Project project, EmbeddingKind kind, const Recipe& recipe) {
    project.settings.embedding = kind;
    return formTeams({.project = project, .embedding = trainFor(project, recipe), .threads = 1});
}

/// As if the objective gave circles this weight.
EmbeddingPtr withCircleWeight(Embedding embedding, double weight) {
    for (Circle& circle : embedding.circles)
        circle.closeness *= weight / solve::weights::circle;
    return std::make_shared<Embedding>(std::move(embedding));
}

void recordFriends(Results& results, const QString& row, const FormResult& formed,
                   const std::vector<std::pair<int, int>>& hidden) {
    std::vector<double> together;
    for (const auto& [a, b] : hidden) {
        const std::vector<PlayerId>& players = formed.profile.players;
        together.push_back(formed.lineup.teamOf(players[a]) == formed.lineup.teamOf(players[b]) ? 1 : 0);
    }
    const Metrics& metrics = formed.assessment.metrics;
    results.add(row, "Hidden pairs together", statistics::mean(together));
    results.add(row, "Seen requests granted", metrics.requestsGranted / std::max(1.0, 1.0 * metrics.requests));
    results.add(row, "Skill gap", metrics.skillGap);
}

/// Highest team average - lowest, in standard deviations.
double gapIn(const PlayerValues& values, const FormResult& formed) {
    const Placement placement(formed.profile, formed.lineup);
    std::vector<double> means;
    means.reserve(placement.teamCount());
    for (int team = 0; team < placement.teamCount(); ++team)
        means.push_back(statistics::mean(placement.valuesOf(TeamId{team}, values)));
    return statistics::range(means) / std::sqrt(statistics::variance(values));
}

} // namespace

void studyHiddenFriendsOnTeams(const Study& study) {
    Results results;
    for (const int seed : study.seeds) {
        Project project = seeded(study, seed);
        const std::vector<std::pair<int, int>> hidden = hideLinks(project);
        project.settings.timeLimit = study.timeLimit;
        for (const EmbeddingKind kind : networkKinds) {
            project.settings.embedding = kind;
            const EmbeddingPtr embedding = trainFor(project, study.recipe);
            for (const double weight : {0.01, 0.2}) {
                const FormRequest request{
                    .project = project, .embedding = withCircleWeight(*embedding, weight), .threads = 1};
                recordFriends(results, QString("%1, circles at %2").arg(nameOf(kind)).arg(weight), formTeams(request),
                              hidden);
            }
        }
        // Turning the dial up also keeps more friends together, so the network must beat that at the same skill gap.
        for (const double chemistry : {0.5, 0.6}) {
            project.settings.chemistry = chemistry;
            recordFriends(results, QString("No network, dial at %1").arg(chemistry),
                          formWith(project, EmbeddingKind::None, study.recipe), hidden);
        }
    }
    results.print("Hidden friends");
}

void studyNetworkStrength(const Study& study) {
    Results results;
    for (const int seed : study.seeds) {
        Project project = seeded(study, seed);
        // Circles count for nothing then, and network strength is the only difference.
        project.settings.chemistry = 0;
        const PlayerValues yardstick =
            buildProfile(project.roster, project.settings, trainFor(project, study.recipe)).networkStrength;
        for (const EmbeddingKind kind : {EmbeddingKind::None, EmbeddingKind::Gcn, EmbeddingKind::Gat}) {
            const std::clock_t start = std::clock();
            const FormResult formed = formWith(project, kind, study.recipe);
            results.add(nameOf(kind), "Skill gap", formed.assessment.metrics.skillGap);
            results.add(nameOf(kind), "Gap in the GCN's strength", gapIn(yardstick, formed));
            results.add(nameOf(kind), "CPU seconds", static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
        }
    }
    results.print("Network strength");
}

} // namespace evensides::study
