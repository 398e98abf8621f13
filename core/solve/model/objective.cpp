#include "core/solve/model/objective.h"

#include "core/metrics/statistics.h"
#include "core/metrics/tiers.h"
#include "core/solve/model/weights.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace evensides::solve {
namespace {

double softUnit(const Problem& problem) {
    return problem.scale / problem.teamCount();
}

void addColumn(Problem& problem, const PlayerValues& values, double factor, bool levelTotals) {
    const double mean = statistics::mean(values);
    const double share = 1.0 * problem.playerCount() / problem.teamCount();
    std::vector<double> column;
    for (const double value : values)
        column.push_back(factor * (levelTotals ? value : value - mean));
    problem.columns.push_back(std::move(column));
    problem.targets.push_back(levelTotals ? factor * mean * share : 0);
}

void addColumns(Problem& problem, const Settings& settings, const Profile& profile) {
    const bool sizesDiffer = std::ranges::any_of(
        problem.teams, [&](const TeamLimits& team) { return team.size.maximum != problem.teams.front().size.minimum; });
    const bool levelTotals = settings.basis == Basis::Total && sizesDiffer;
    const double alpha = settings.alpha;
    const double teams = problem.teamCount();
    if (settings.method == Method::Paper) {
        problem.shape = {alpha, 1 - alpha, 0};
        problem.scale = problem.strengthStep * (alpha * teams + 1 - alpha);
        addColumn(problem, profile.strength, 1, levelTotals);
    } else {
        problem.shape = {alpha / teams, (1 - alpha) / 2, (1 - alpha) / 2};
        const auto addStandardised = [&](const PlayerValues& values, double weight) {
            const double deviation = statistics::deviation(values);
            if (deviation > 0 && weight > 0)
                addColumn(problem, values, weight / deviation, levelTotals);
        };
        addStandardised(profile.strength, weights::strength);
        for (std::size_t skill = 0; skill < profile.skills.size(); ++skill)
            addStandardised(profile.skills[skill], profile.weights[skill]);
        addStandardised(profile.networkStrength, weights::networkStrength);
    }
    for (const Unit& unit : problem.units) {
        for (const std::vector<double>& column : problem.columns) {
            double sum = 0;
            for (const int player : unit.players)
                sum += column[player];
            problem.unitValues.push_back(sum);
        }
    }
}

void addTier(Problem& problem, const Tier& tier) {
    const auto& [beyond, reaching] = tier;
    const double cost = weights::tier * softUnit(problem);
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
                     {.minimum = share.minimum, .maximum = share.maximum, .outsideCost = weight * softUnit(problem)});
}

void addTiers(Problem& problem, const Profile& profile) {
    for (const TierEnd end : {TierEnd::Strongest, TierEnd::Weakest}) {
        if (const auto tier = tierAt(end, profile, problem.teamCount()))
            addTier(problem, *tier);
    }
    addEvenSpread(problem, unratedRows(profile), weights::tier);
}

void addBond(Problem& problem, int firstPlayer, int secondPlayer, Bond bond) {
    const UnitIndex first = problem.unitOfPlayer[firstPlayer];
    const UnitIndex second = problem.unitOfPlayer[secondPlayer];
    if (first == second) {
        problem.fixedCost += std::max(0.0, -bond.pull);
        return;
    }
    bond.other = second;
    problem.units[first].bonds.push_back(bond);
    bond.other = first;
    problem.units[second].bonds.push_back(bond);
}

void addChemistry(Problem& problem, const Project& project, const Profile& profile) {
    const double factor = weights::chemistryFactor(project.settings.chemistry) * softUnit(problem);
    std::vector<std::map<int, double>> wishes(profile.players.size());
    for (const Link& link : project.roster.links) {
        const auto from = profile.rowOf(link.from);
        const auto to = profile.rowOf(link.to);
        if (!from || !to || from == to)
            continue;
        if (link.kind == LinkKind::Friction)
            addBond(problem, *from, *to, {.pull = -factor * weights::friction * link.weight});
        else
            wishes[*from][*to] = link.weight;
    }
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
            addBond(problem, from, to,
                    {.pull = factor * weights::refusedRequest * weight, .isRequest = true, .asker = index});
        if (canBeLonely)
            problem.askers.push_back(std::move(asker));
    }
    for (Unit& unit : problem.units) {
        for (const Bond& bond : unit.bonds) {
            if (bond.isRequest)
                unit.friends.push_back(bond.other);
        }
        std::ranges::sort(unit.friends);
        unit.friends.erase(std::unique(unit.friends.begin(), unit.friends.end()), unit.friends.end());
    }
    for (const Circle& circle : profile.circles)
        addBond(problem, circle.first, circle.second, {.pull = factor * weights::circle * circle.closeness});
}

} // namespace

void addObjective(Problem& problem, const Project& project, const Profile& profile) {
    const Settings& settings = project.settings;
    addColumns(problem, settings, profile);
    if (settings.method == Method::Paper)
        return;
    if (settings.tiers)
        addTiers(problem, profile);
    for (const ColumnId column : settings.diversityColumns) {
        for (const CategoryGroup& group : categoryGroups(project.roster, column))
            addEvenSpread(problem, rowsOf(group.players, profile), weights::diversity);
    }
    if (settings.chemistry > 0)
        addChemistry(problem, project, profile);
}

void addMoveCosts(Problem& problem, const Lineup& earlier, const Profile& profile) {
    problem.moveCost = weights::movedPlayer * softUnit(problem);
    for (int row = 0; row < problem.playerCount(); ++row) {
        const auto team = earlier.teamOf(profile.players[row]);
        if (team && team->value < problem.teamCount())
            problem.units[problem.unitOfPlayer[row]].homes.push_back(team->value);
    }
}

void addRepeatCosts(Problem& problem, const Lineup& earlier, const Profile& profile) {
    std::map<TeamId, std::vector<int>> teams;
    for (int row = 0; row < problem.playerCount(); ++row) {
        if (const auto team = earlier.teamOf(profile.players[row]))
            teams[*team].push_back(row);
    }
    for (const auto& [team, mates] : teams)
        problem.addTally(mates,
                         {.maximum = problem.playerCount(), .pairCost = weights::repeatedPair * softUnit(problem)});
}

Problem buildProblem(const Project& project, const Profile& profile) {
    Problem problem = constrain(rulesOf(project), profile);
    addObjective(problem, project, profile);
    return problem;
}

} // namespace evensides::solve
