#include "core/solve/model/columns.h"

#include "core/embed/learnt_changes.h"
#include "core/metrics/bands.h"
#include "core/metrics/statistics.h"
#include "core/solve/model/weights.h"

#include <algorithm>
#include <numeric>

namespace evensides::solve {
namespace {

class ColumnAdder {
public:
    ColumnAdder(Problem& problem, double graded, const Profile& profile)
        : m_problem(problem), m_graded(graded), m_bands(problem.teams.size()) {
        if (graded > 0)
            m_bands = strengthBands(profile, problem.plannedSizes());
    }

    /// A team's target lies between the even share and what its band of players would give it.
    void add(const PlayerValues& values, double factor, Basis basis) {
        const bool totals = basis == Basis::Total;
        const double mean = statistics::mean(values);
        const double share = 1.0 * m_problem.playerCount() / m_problem.teamCount();
        const double even = totals ? factor * mean * share : 0;
        std::vector<double>& column = m_problem.columns.emplace_back();
        for (const double value : values)
            column.push_back(factor * (totals ? value : value - mean));
        for (TeamIndex team = 0; team < m_problem.teamCount(); ++team) {
            double band = 0;
            for (const int row : m_bands[team])
                band += column[row];
            m_problem.targets[team].push_back(even + m_graded * (band - even));
        }
    }

    void addStandardised(const PlayerValues& values, double weight, Basis basis) {
        if (const double deviation = statistics::deviation(values); deviation > 0 && weight > 0)
            add(values, weight / deviation, basis);
    }

    /// Graded targets are totals that suit a band's size, so a team that may choose its size is drawn to that one.
    void addHeadCounts(double factor) {
        m_problem.columns.emplace_back(m_problem.unitOfPlayer.size(), factor);
        for (TeamIndex team = 0; team < m_problem.teamCount(); ++team)
            m_problem.targets[team].push_back(factor * static_cast<double>(m_bands[team].size()));
    }

private:
    Problem& m_problem;
    double m_graded;
    std::vector<std::vector<int>> m_bands;
};

/// Teams that are level in this and in strength itself have the same variance of strength.
PlayerValues squaredScores(const PlayerValues& strength) {
    const double mean = statistics::mean(strength);
    const double deviation = statistics::deviation(strength);
    PlayerValues squares;
    for (const double value : strength) {
        const double score = deviation > 0 ? (value - mean) / deviation : 0;
        squares.push_back(score * score);
    }
    return squares;
}

/// The search is sensitive to the order of its columns, and the teams should not be to that of a spreadsheet's.
std::vector<std::size_t> skillsByValues(const Profile& profile) {
    std::vector<std::size_t> order(profile.skills.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order,
                             [&](std::size_t a, std::size_t b) { return profile.skills[a] < profile.skills[b]; });
    return order;
}

void sumByUnit(Problem& problem) {
    for (const Unit& unit : problem.units) {
        for (const std::vector<double>& column : problem.columns) {
            double sum = 0;
            for (const int player : unit.players)
                sum += column[player];
            problem.unitValues.push_back(sum);
        }
    }
}

} // namespace

void addColumns(Problem& problem, const Settings& settings, const Profile& profile, double spreadWeight) {
    const bool sizesDiffer = std::ranges::any_of(
        problem.teams, [&](const TeamLimits& team) { return team.size.maximum != problem.teams.front().size.minimum; });
    const Basis basis = sizesDiffer ? settings.basis : Basis::Average;
    const double alpha = settings.alpha;
    const double teams = problem.teamCount();
    const double graded = hasStrengths(profile) ? settings.graded : 0;
    const bool isPaper = settings.method == Method::Paper;
    ColumnAdder columns(problem, graded, profile);
    if (isPaper) {
        problem.shape = {alpha, 1 - alpha, 0};
        problem.scale = problem.strengthStep * (alpha * teams + 1 - alpha);
        columns.add(profile.strength, 1, basis);
    } else {
        problem.shape = {alpha / teams, (1 - alpha) / 2, (1 - alpha) / 2};
        // A strength from results alone also has the weight of the skills.
        columns.addStandardised(profile.strength, weights::strength + (profile.skills.empty() ? 1 : 0), basis);
        for (const std::size_t skill : skillsByValues(profile))
            columns.addStandardised(profile.skills[skill], profile.weights[skill], basis);
        if (settings.tiers)
            columns.addStandardised(squaredScores(profile.strength), spreadWeight * (1 - graded), Basis::Average);
    }
    const auto hasChoice = [](const TeamLimits& team) { return team.size.minimum < team.size.maximum; };
    if (graded > 0 && std::ranges::any_of(problem.teams, hasChoice))
        columns.addHeadCounts(weights::bandSize * graded * (isPaper ? problem.strengthStep : 1));
    sumByUnit(problem);
}

} // namespace evensides::solve
