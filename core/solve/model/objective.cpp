#include "core/solve/model/objective.h"

#include "core/embed/learnt_changes.h"
#include "core/metrics/tiers.h"
#include "core/season/history.h"
#include "core/solve/model/columns.h"
#include "core/solve/model/earlier_pairs.h"
#include "core/solve/model/job_costs.h"
#include "core/solve/model/weights.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>

namespace evensides::solve {
namespace {

void addTier(Problem& problem, const Tier& tier, double weight) {
    const auto& [beyond, reaching] = tier;
    const double cost = weight * problem.softUnit();
    if (std::ssize(reaching) == problem.teamCount()) {
        problem.addTally(reaching, {.minimum = 1, .maximum = 1, .outsideCost = cost / 2});
        return;
    }
    problem.addTally(beyond, {.maximum = 1, .outsideCost = cost});
    if (std::ssize(reaching) < problem.playerCount())
        problem.addTally(reaching, {.minimum = 1, .maximum = problem.playerCount(), .outsideCost = cost});
}

void addEvenSpread(Problem& problem, const std::vector<int>& players, double weight) {
    const SizeRange share = evenShare(std::ssize(players), problem.teamCount());
    problem.addTally(players,
                     {.minimum = share.minimum, .maximum = share.maximum, .outsideCost = weight * problem.softUnit()});
}

/// Where sizes differ, each of these stars counts as two heads, which leaves them room only on a smaller team.
void addShortSides(Problem& problem, const std::vector<int>& stars, int largest, double fade) {
    std::vector<int> heads(problem.unitOfPlayer.size());
    std::iota(heads.begin(), heads.end(), 0);
    heads.insert(heads.end(), stars.begin(), stars.end());
    problem.addTally(heads, {.maximum = largest, .outsideCost = weights::starOnLargerTeam * fade * problem.scale});
}

void addTiers(Problem& problem, const Settings& settings, const Profile& profile) {
    const double fade = hasStrengths(profile) ? 1 - settings.graded : 1;
    const std::vector<int> sizes = problem.plannedSizes();
    const std::vector<int> stars =
        settings.basis == Basis::Average ? outsizedStars(profile, sizes) : std::vector<int>();
    addEvenSpread(problem, unratedRows(profile), weights::tier);
    if (fade <= 0)
        return;
    if (const auto strongest = tierAt(TierEnd::Strongest, profile, problem.teamCount()))
        addTier(problem, *strongest, weights::tier * fade);
    // Such a star's team needs more than its share of the weakest.
    if (!stars.empty())
        addShortSides(problem, stars, std::ranges::max(sizes), fade);
    else if (const auto weakest = tierAt(TierEnd::Weakest, profile, problem.teamCount()))
        addTier(problem, *weakest, weights::tier * fade);
}

void addChemistry(Problem& problem, const Project& project, const Profile& profile) {
    const double factor = weights::chemistryFactor(project.settings.chemistry) * problem.softUnit();
    std::vector<std::map<int, double>> wishes(profile.players.size());
    std::map<std::pair<int, int>, double> frictions;
    for (const Link& link : project.roster.links) {
        const auto from = profile.rowOf(link.from);
        const auto to = profile.rowOf(link.to);
        if (!from || !to || from == to)
            continue;
        if (link.kind == LinkKind::Friction)
            frictions[{*from, *to}] = link.weight;
        else
            wishes[*from][*to] = link.weight;
    }
    for (const auto& [pair, weight] : frictions)
        problem.addBond(pair.first, pair.second, {.pull = -factor * weights::friction * weight});
    for (int from = 0; from < problem.playerCount(); ++from) {
        std::map<int, double> counted = wishes[from];
        if (project.settings.mutualOnly)
            std::erase_if(counted, [&](const auto& wish) { return !wishes[wish.first].contains(from); });
        Asker asker{.unit = problem.unitOfPlayer[from]};
        for (const auto& [to, weight] : counted) {
            asker.wishes.push_back(problem.unitOfPlayer[to]);
            asker.lonelyCost = std::max(asker.lonelyCost, factor * weights::noRequestGranted * weight);
        }
        const bool canBeLonely = !counted.empty() && std::ranges::count(asker.wishes, asker.unit) == 0;
        const int index = canBeLonely ? static_cast<int>(problem.askers.size()) : -1;
        for (const auto& [to, weight] : counted)
            problem.addBond(from, to,
                            {.pull = factor * weights::refusedRequest * weight, .isRequest = true, .asker = index});
        if (canBeLonely)
            problem.askers.push_back(std::move(asker));
    }
    problem.friends = FriendTable(problem);
}

double askingShare(const Project& project, const Profile& profile) {
    QSet<PlayerId> askers;
    for (const Link& link : project.roster.links) {
        if (link.kind == LinkKind::Request && profile.rowOf(link.from) && profile.rowOf(link.to))
            askers.insert(link.from);
    }
    return static_cast<double>(askers.size()) / std::max(1.0, static_cast<double>(profile.players.size()));
}

void addCostsOfOneRound(Problem& problem, const Project& project, const Profile& profile, bool amongRounds) {
    const Settings& settings = project.settings;
    addColumns(problem, settings, profile,
               (amongRounds ? weights::spreadAmongRounds : 1) *
                   weights::spreadBeside(settings.chemistry, askingShare(project, profile),
                                         1.0 * problem.playerCount() / problem.teamCount()));
    addJobCosts(problem, project, profile);
    if (settings.method == Method::Paper)
        return;
    if (settings.tiers)
        addTiers(problem, settings, profile);
    // Sorted, so that the order of the spreadsheet's columns has no say.
    std::multiset<std::vector<int>> mixed;
    for (const ColumnId column : settings.diversityColumns) {
        for (const CategoryGroup& group : categoryGroups(project.roster, column))
            mixed.insert(rowsOf(group.players, profile));
    }
    for (const std::vector<int>& group : mixed)
        addEvenSpread(problem, group, weights::diversity);
    if (settings.chemistry > 0)
        addChemistry(problem, project, profile);
}

} // namespace

void addObjective(Problem& problem, const Project& project, const Profile& profile) {
    addCostsOfOneRound(problem, project, profile, keptCount(project.roster.season) > 0);
    addHistoryCosts(problem, project.roster.season, profile);
}

void addMoveCosts(Problem& problem, const Lineup& earlier, const Profile& profile) {
    problem.moveCost = weights::movedPlayer * problem.softUnit();
    setHomes(problem, earlier.places, profile);
}

void addRepeatCosts(Problem& problem, const Lineup& earlier, const Profile& profile) {
    std::map<TeamId, std::vector<int>> teams;
    for (int row = 0; row < problem.playerCount(); ++row) {
        if (const auto team = earlier.teamOf(profile.players[row]))
            teams[*team].push_back(row);
    }
    for (const auto& [team, mates] : teams)
        problem.addTally(mates,
                         {.maximum = problem.playerCount(), .pairCost = weights::repeatedPair * problem.softUnit()});
}

Problem buildProblem(const Project& project, const Profile& profile) {
    Problem problem = constrain(rulesOf(project), profile);
    addObjective(problem, project, profile);
    return problem;
}

Problem buildRoundProblem(const Project& project, const Profile& profile) {
    Problem problem = constrain(rulesOf(project), profile);
    addCostsOfOneRound(problem, project, profile, true);
    return problem;
}

} // namespace evensides::solve
