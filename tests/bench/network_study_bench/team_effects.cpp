#include "core/metrics/placement.h"
#include "core/metrics/statistics.h"
#include "core/pipeline/form_teams.h"
#include "tests/bench/network_study_bench/study.h"

#include <cmath>

namespace evensides::study {
namespace {

FormResult formWith(Project project, EmbeddingKind kind, const Study& study) {
    project.settings.embedding = kind;
    return formTeams({.project = project, .embedding = trainFor(project, study.recipe), .effort = study.effort});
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
        for (const EmbeddingKind kind : {EmbeddingKind::None, EmbeddingKind::Gcn, EmbeddingKind::Gat})
            recordFriends(results, nameOf(kind), formWith(project, kind, study), hidden);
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
            const FormResult formed = formWith(project, kind, study);
            results.add(nameOf(kind), "Skill gap", formed.assessment.metrics.skillGap);
            results.add(nameOf(kind), "Gap in the GCN's strength", gapIn(yardstick, formed));
        }
    }
    results.print("Network strength");
}

} // namespace evensides::study
