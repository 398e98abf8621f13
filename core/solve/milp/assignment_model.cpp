#include "core/solve/milp/assignment_model.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace evensides::solve {
namespace {

std::vector<TallyShare> hardShares(const Problem& problem, const Unit& unit) {
    std::vector<TallyShare> shares = unit.tallies;
    std::erase_if(shares, [&](TallyShare share) { return !problem.tallies[share.tally].hard; });
    return shares;
}

} // namespace

template <class Factor>
LinearModel::Terms AssignmentModel::sumOver(TeamIndex team, const Factor& factorOf) const {
    LinearModel::Terms terms;
    for (std::size_t kind = 0; kind < m_kinds.size(); ++kind)
        terms.push_back({variable(kind, team), static_cast<double>(factorOf(m_kinds[kind].front()))});
    return terms;
}

AssignmentModel::AssignmentModel(const Problem& problem, std::vector<Kind> kinds)
    : m_problem(&problem), m_kinds(std::move(kinds)) {
    for (const Kind& kind : m_kinds) {
        const Unit& unit = problem.units[kind.front()];
        const auto count = static_cast<double>(kind.size());
        LinearModel::Terms places;
        for (TeamIndex team = 0; team < problem.teamCount(); ++team) {
            const std::string name = "x_" + std::to_string(unit.players.front() + 1) + "_" + std::to_string(team + 1);
            places.push_back({m_model.add({.upper = unit.mayJoin(team) ? count : 0, .whole = true, .name = name}), 1});
        }
        m_model.require(places, count, count);
    }
    for (TeamIndex team = 0; team < problem.teamCount(); ++team) {
        const TeamLimits& limits = problem.teams[team];
        m_model.require(sumOver(team, [&](UnitIndex unit) { return problem.units[unit].size; }), limits.size.minimum,
                        limits.size.maximum);
        if (limits.leastStrength > -infinity || limits.mostStrength < infinity) {
            m_model.require(sumOver(team, [&](UnitIndex unit) { return problem.units[unit].strength; }),
                            limits.leastStrength, limits.mostStrength);
        }
    }
    addTallies(true);
    if (problem.limitsMoves())
        addMoveLimit();
}

void AssignmentModel::addMoveLimit() {
    LinearModel::Terms away;
    for (TeamIndex team = 0; team < m_problem->teamCount(); ++team) {
        const LinearModel::Terms here = sumOver(team, [&](UnitIndex unit) { return m_problem->awayCount(unit, team); });
        away.insert(away.end(), here.begin(), here.end());
    }
    m_model.require(away, -infinity, m_problem->mostAway);
}

void AssignmentModel::addTallies(bool hard) {
    std::vector<LinearModel::Terms> onFirstTeam(m_problem->tallies.size());
    for (std::size_t kind = 0; kind < m_kinds.size(); ++kind) {
        for (const TallyShare share : m_problem->units[m_kinds[kind].front()].tallies)
            onFirstTeam[share.tally].push_back({variable(kind, 0), 1.0 * share.count});
    }
    for (std::size_t index = 0; index < onFirstTeam.size(); ++index) {
        const Tally& tally = m_problem->tallies[index];
        for (TeamIndex team = 0; team < m_problem->teamCount() && tally.hard == hard; ++team) {
            LinearModel::Terms count = onFirstTeam[index];
            for (LinearModel::Term& term : count)
                term.variable += team;
            if (tally.gatherTo > 0) {
                priceEachCount(tally, team, count);
                continue;
            }
            if (tally.neverOne)
                forbidOne(team, count);
            if (!hard) {
                count.push_back({m_model.add({.cost = tally.outsideCost}), 1});
                count.push_back({m_model.add({.cost = tally.outsideCost}), -1});
            }
            m_model.require(count, tally.minimum, tally.maximum);
        }
    }
}

void AssignmentModel::forbidOne(TeamIndex team, LinearModel::Terms count) {
    const VariableIndex hasAny = m_model.add({.upper = 1, .whole = true});
    count.push_back({hasAny, -2});
    m_model.require(count, 0, infinity);
    count.back().factor = -m_problem->teams[team].size.maximum;
    m_model.require(count, -infinity, 0);
}

void AssignmentModel::priceEachCount(const Tally& tally, TeamIndex team, LinearModel::Terms count) {
    LinearModel::Terms choices;
    for (int heads = 1; heads <= std::min(tally.population, m_problem->teams[team].size.maximum); ++heads) {
        choices.push_back({m_model.add({.upper = 1, .cost = tally.cost(heads), .whole = true}), 1});
        count.push_back({choices.back().variable, -1.0 * heads});
    }
    m_model.require(choices, 0, 1);
    m_model.require(count, 0, 0);
}

void AssignmentModel::addWishesAndTimes() {
    const Problem& problem = *m_problem;
    for (TeamIndex team = 0; team < problem.teamCount(); ++team) {
        for (UnitIndex unit = 0; unit < problem.unitCount(); ++unit)
            m_model.variables[variable(unit, team)].cost = problem.units[unit].costOn(team);
        if (problem.timeCount == 0)
            continue;
        const VariableIndex clashes =
            m_model.add({.cost = problem.clashCost, .name = "clashes_" + std::to_string(team + 1)});
        const int given = problem.teams[team].time;
        const double size = problem.teams[team].size.maximum;
        LinearModel::Terms choices;
        for (int time = std::max(0, given); time < (given < 0 ? problem.timeChoices : given + 1); ++time) {
            choices.push_back(
                {m_model.add({.upper = 1,
                              .whole = true,
                              .name = "time_" + std::to_string(team + 1) + "_" + std::to_string(time + 1)}),
                 1});
            LinearModel::Terms misses = sumOver(team, [&](UnitIndex unit) {
                return problem.units[unit].misses.empty() ? 0 : problem.units[unit].misses[time];
            });
            // Only the chosen time binds.
            misses.push_back({choices.back().variable, size});
            m_model.requireAtLeast(clashes, misses, 1, -size);
        }
        m_model.require(choices, 1, 1);
    }
}

void AssignmentModel::breakSymmetry() {
    // Teams that are alike can be renumbered in the order in which units first join them.
    for (const std::vector<TeamIndex>& alike : m_problem->teamClasses()) {
        std::size_t open = 0;
        for (std::size_t kind = 0; kind < m_kinds.size() && open < alike.size(); ++kind) {
            if (m_problem->units[m_kinds[kind].front()].mayJoin(alike.front()))
                open += m_kinds[kind].size();
            for (std::size_t closed = open; closed < alike.size(); ++closed)
                m_model.variables[variable(kind, alike[closed])].upper = 0;
        }
    }
}

void AssignmentModel::addImbalance() {
    const Problem& problem = *m_problem;
    for (int column = 0; column < problem.columnCount(); ++column) {
        const VariableIndex highest =
            m_model.add({.cost = problem.shape.high, .name = "highest_" + std::to_string(column + 1)});
        const VariableIndex lowest =
            m_model.add({.cost = problem.shape.low, .name = "lowest_" + std::to_string(column + 1)});
        for (TeamIndex team = 0; team < problem.teamCount(); ++team) {
            const std::string suffix = std::to_string(column + 1) + "_" + std::to_string(team + 1);
            const VariableIndex above = m_model.add({.cost = problem.shape.sum, .name = "above_" + suffix});
            const VariableIndex below = m_model.add({.cost = problem.shape.sum, .name = "below_" + suffix});
            LinearModel::Terms total = sumOver(team, [&](UnitIndex unit) { return problem.valuesOf(unit)[column]; });
            total.insert(total.end(), {{above, -1}, {below, 1}});
            m_model.require(total, problem.targets[team][column], problem.targets[team][column]);
            m_model.requireAtLeast(highest, {{above, 1}}, 1);
            m_model.requireAtLeast(lowest, {{below, 1}}, 1);
        }
    }
}

void AssignmentModel::addBonds() {
    const Problem& problem = *m_problem;
    std::vector<LinearModel::Terms> refusals(problem.askers.size());
    for (UnitIndex unit = 0; unit < problem.unitCount(); ++unit) {
        for (const Bond& bond : problem.units[unit].bonds) {
            if (bond.other < unit)
                continue;
            // Split if one is on a team without the other; together if both are on one.
            const VariableIndex paid = m_model.add({.cost = std::abs(bond.pull)});
            for (TeamIndex team = 0; team < problem.teamCount(); ++team) {
                const bool friends = bond.pull > 0;
                m_model.requireAtLeast(paid,
                                       {{variable(unit, team), 1}, {variable(bond.other, team), friends ? -1.0 : 1.0}},
                                       1, friends ? 0 : -1);
            }
            if (bond.asker >= 0)
                refusals[bond.asker].push_back({paid, 1});
        }
    }
    for (std::size_t asker = 0; asker < refusals.size(); ++asker) {
        m_model.requireAtLeast(m_model.add({.cost = problem.askers[asker].lonelyCost}), refusals[asker], 1,
                               1 - static_cast<double>(refusals[asker].size()));
    }
    if (problem.fixedCost > 0)
        m_model.add({.lower = 1, .upper = 1, .cost = problem.fixedCost, .name = "fixed"});
}

std::optional<AssignmentModel> AssignmentModel::ofRules(const Problem& problem) {
    const bool strengthMatters = problem.hasStrengthLimits();
    using Traits =
        std::tuple<int, std::vector<TallyShare>, bool, std::vector<TeamIndex>, double, std::vector<TeamIndex>>;
    std::map<Traits, Kind> byTraits;
    for (UnitIndex index = 0; index < problem.unitCount(); ++index) {
        const Unit& unit = problem.units[index];
        byTraits[{unit.size, hardShares(problem, unit), unit.restricted, unit.allowed,
                  strengthMatters ? unit.strength : 0, problem.limitsMoves() ? unit.homes : std::vector<TeamIndex>()}]
            .push_back(index);
    }
    // Beyond this a single LP takes so long that Stop would have to wait.
    constexpr std::size_t mostEntries = 40'000;
    if ((byTraits.size() + problem.tallies.size()) * problem.teams.size() > mostEntries)
        return {};
    std::vector<Kind> kinds;
    kinds.reserve(byTraits.size());
    for (auto& [traits, kind] : byTraits)
        kinds.push_back(std::move(kind));
    std::ranges::stable_sort(kinds, std::greater(), [&](const Kind& kind) {
        const Unit& unit = problem.units[kind.front()];
        return std::ssize(hardShares(problem, unit)) + unit.size;
    });
    AssignmentModel model(problem, std::move(kinds));
    model.breakSymmetry();
    return model;
}

std::optional<AssignmentModel> AssignmentModel::ofObjective(const Problem& problem) {
    std::size_t entries = problem.tallies.size();
    std::vector<Kind> kinds;
    for (UnitIndex unit = 0; unit < problem.unitCount(); ++unit) {
        kinds.push_back({unit});
        entries += 2 + problem.columns.size() + problem.timeCount + problem.units[unit].tallies.size() +
                   2 * problem.units[unit].bonds.size();
    }
    constexpr std::size_t mostEntries = 5'000'000;
    if (entries * problem.teams.size() > mostEntries)
        return {};
    AssignmentModel model(problem, std::move(kinds));
    model.addTallies(false);
    model.addImbalance();
    model.addBonds();
    model.addWishesAndTimes();
    return model;
}

Assignment AssignmentModel::assignmentOf(const std::vector<double>& values) const {
    Assignment assignment(m_problem->units.size(), nowhere);
    for (std::size_t kind = 0; kind < m_kinds.size(); ++kind) {
        auto unit = m_kinds[kind].begin();
        for (TeamIndex team = 0; team < m_problem->teamCount(); ++team) {
            for (long count = std::lround(values[variable(kind, team)]); count > 0 && unit != m_kinds[kind].end();
                 --count)
                assignment[*unit++] = team;
        }
    }
    return assignment;
}

} // namespace evensides::solve
