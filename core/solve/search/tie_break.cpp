#include "core/solve/search/tie_break.h"

#include "core/solve/model/evaluator.h"

#include <cmath>
#include <map>

namespace evensides::solve {
namespace {

class TieBreaker {
public:
    TieBreaker(const Problem& problem, const Assignment& legal, const Project& project, const Profile& profile)
        : m_problem(problem), m_profile(profile), m_state(problem, legal), m_linked(profile.players.size()),
          m_circles(profile.players.size()), m_teamSurplus(problem.teams.size()) {
        for (const Link& link : project.roster.links) {
            const auto from = profile.rowOf(link.from);
            if (const auto to = profile.rowOf(link.to); from && to) {
                m_linked[*from].push_back(*to);
                m_linked[*to].push_back(*from);
            }
        }
        for (const Circle& circle : project.settings.chemistry > 0 ? profile.circles : std::vector<Circle>()) {
            m_circles[circle.first].emplace_back(circle.second, circle.closeness);
            m_circles[circle.second].emplace_back(circle.first, circle.closeness);
        }
        for (int row = 0; row < problem.playerCount(); ++row)
            m_teamSurplus[teamOf(row)] += surplusOf(row);
    }

    Assignment run() {
        // Whole-number ratings can make thousands alike, and the work should stay linear.
        constexpr std::size_t mostPartners = 48;
        for (const auto& [ratings, rows] : alikeRows()) {
            for (std::size_t one = 0; one < rows.size(); ++one) {
                for (std::size_t other = one + 1; other < std::min(rows.size(), one + mostPartners); ++other)
                    swapIfBetter(rows[one], rows[other]);
            }
        }
        return m_state.assignment();
    }

private:
    TeamIndex teamOf(int row) const { return m_state.teamOf(m_problem.unitOfPlayer[row]); }
    double surplusOf(int row) const { return m_profile.networkStrength[row] - m_profile.strength[row]; }

    bool isLinkedTo(int row, TeamIndex team) const {
        return std::ranges::any_of(m_linked[row], [&](int other) { return teamOf(other) == team; });
    }

    std::map<std::vector<double>, std::vector<int>> alikeRows() const {
        std::map<std::vector<double>, std::vector<int>> alike;
        for (int row = 0; row < m_problem.playerCount(); ++row) {
            if (m_problem.units[m_problem.unitOfPlayer[row]].size > 1 || isLinkedTo(row, teamOf(row)))
                continue;
            std::vector<double> ratings{m_profile.strength[row]};
            for (const PlayerValues& skill : m_profile.skills)
                ratings.push_back(skill[row]);
            alike[ratings].push_back(row);
        }
        return alike;
    }

    /// Of the player's circle, by taking the other's place.
    double circleGain(int row, int replaced) const {
        double gain = 0;
        for (const auto& [mate, closeness] : m_circles[row]) {
            if (mate != replaced)
                gain += teamOf(mate) == teamOf(replaced) ? closeness : teamOf(mate) == teamOf(row) ? -closeness : 0;
        }
        return gain;
    }

    bool costsNothing(const Exchange& exchange) const {
        const double rounding = 1e-9 * m_problem.softUnit();
        const Evaluator::CountChange counted = m_state.countChange(exchange);
        return counted.violation == 0 && std::abs(counted.cost) <= rounding &&
               std::abs(m_state.bondChange(exchange)) <= rounding;
    }

    void swapIfBetter(int one, int other) {
        const TeamIndex first = teamOf(one);
        const TeamIndex second = teamOf(other);
        if (first == second || isLinkedTo(one, second) || isLinkedTo(other, first))
            return;
        const double circles = circleGain(one, other) + circleGain(other, one);
        const double flow = surplusOf(one) - surplusOf(other);
        const bool levels = flow * (m_teamSurplus[first] - m_teamSurplus[second] - flow) > 0;
        Exchange exchange;
        exchange.reset(first, second);
        exchange.fromFirst.add(m_problem.unitOfPlayer[one]);
        exchange.fromSecond.add(m_problem.unitOfPlayer[other]);
        if ((circles > 0 || (circles == 0 && levels)) && costsNothing(exchange)) {
            m_state.apply(exchange);
            m_teamSurplus[first] -= flow;
            m_teamSurplus[second] += flow;
        }
    }

    const Problem& m_problem;
    const Profile& m_profile;
    Evaluator m_state;
    /// By row: the other ends of requests and frictions, and the circle with its closeness.
    std::vector<std::vector<int>> m_linked;
    std::vector<std::vector<std::pair<int, double>>> m_circles;
    /// Network strength less strength.
    std::vector<double> m_teamSurplus;
};

} // namespace

Assignment breakTies(const Problem& problem, const Assignment& legal, const Project& project, const Profile& profile) {
    return profile.networkStrength.empty() ? legal : TieBreaker(problem, legal, project, profile).run();
}

} // namespace evensides::solve
