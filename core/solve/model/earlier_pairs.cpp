#include "core/solve/model/earlier_pairs.h"

#include "core/solve/model/hard_rules.h"
#include "core/solve/model/weights.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace evensides::solve {
namespace {

struct EarlierTeam {
    std::vector<int> rows;
    /// Up to `Meetings::once`.
    int weight = 0;
};

/// Latest first.
std::vector<EarlierTeam> earlierTeams(const Season& season, const Profile& profile) {
    // Far beyond any season, and it keeps the weights of a pair within what `Meetings` can hold.
    constexpr int longestMemory = 10'000;
    std::vector<EarlierTeam> teams;
    int age = 0;
    for (auto round = season.rounds.rbegin(); round != season.rounds.rend() && age < longestMemory; ++round) {
        if (round->planned)
            continue;
        const auto weight = static_cast<int>(std::ceil(Meetings::once * weights::recency(age++)));
        for (const Side& side : round->sides) {
            if (std::vector<int> rows = rowsOf(side.players, profile); rows.size() > 1)
                teams.push_back({std::move(rows), weight});
        }
    }
    return teams;
}

void addAsBonds(Problem& problem, const std::vector<EarlierTeam>& teams, double costPerWeight) {
    std::map<std::pair<int, int>, int> pairs;
    for (const auto& [rows, weight] : teams) {
        for (std::size_t second = 0; second < rows.size(); ++second) {
            for (std::size_t first = 0; first < second; ++first)
                pairs[{rows[first], rows[second]}] += weight;
        }
    }
    // Once everyone has met, only what a pair has beyond the others tells teams apart.
    const std::int64_t players = problem.playerCount();
    const int common = std::ssize(pairs) == players * (players - 1) / 2
                           ? std::ranges::min_element(pairs, {}, [](const auto& pair) { return pair.second; })->second
                           : 0;
    for (const auto& [pair, weight] : pairs) {
        if (weight > common)
            problem.addBond(pair.first, pair.second, {.pull = -costPerWeight * (weight - common)});
    }
}

} // namespace

Meetings earlierMeetings(const Season& season, const Profile& profile) {
    Meetings meetings(static_cast<int>(profile.players.size()));
    for (const auto& [rows, weight] : earlierTeams(season, profile))
        meetings.addTeam(rows, weight);
    return meetings;
}

double repeatCost(const Problem& problem) {
    return weights::repeatedPairAmong(1.0 * problem.playerCount() / problem.teamCount());
}

void addHistoryCosts(Problem& problem, const Season& season, const Profile& profile) {
    const std::vector<EarlierTeam> teams = earlierTeams(season, profile);
    if (teams.empty())
        return;
    const double costPerWeight = repeatCost(problem) * problem.softUnit() / Meetings::once;
    // A tally for each earlier team, or a bond for each pair: the same costs, at whichever is less work to keep.
    double seats = 0;
    double mates = 0;
    for (const EarlierTeam& team : teams) {
        const auto size = static_cast<double>(team.rows.size());
        seats += size;
        mates += size * (size - 1);
    }
    constexpr double bondsPerTally = 3;
    constexpr double mostCounters = 1 << 23;
    const double bonds = std::min(mates, std::pow(problem.playerCount(), 2));
    if (bonds <= bondsPerTally * seats || static_cast<double>(teams.size()) * problem.teamCount() > mostCounters) {
        addAsBonds(problem, teams, costPerWeight);
        return;
    }
    for (const auto& [rows, weight] : teams)
        problem.addTally(rows, {.maximum = problem.playerCount(), .pairCost = costPerWeight * weight});
}

} // namespace evensides::solve
