#include "core/season/bench_choice.h"

#include "core/season/bench.h"
#include "core/season/bench_turns.h"
#include "core/season/history.h"
#include "core/season/round_edits.h"
#include "core/solve/legal/legal_teams.h"
#include "core/solve/model/hard_rules.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

namespace evensides {
namespace {

/// Looks for the bench nearest to the head of the queue with which the rules can be met. It exchanges one player at a
/// time, and goes on from whichever bench has come closest to legal teams.
class BenchSearch {
public:
    /// Positions in the queue, ascending.
    using Bench = std::vector<int>;

    /// `rules` is the problem of everyone, and `queue` its rows.
    BenchSearch(const DivisionPart& part, const solve::Problem& rules, std::vector<int> queue, const StopSignal& stop)
        : m_part(part), m_queue(std::move(queue)), m_stop(stop) {
        using Traits = std::tuple<std::vector<solve::TallyShare>, std::vector<solve::TeamIndex>, bool, int>;
        std::map<Traits, int> kinds;
        const bool strengthMatters = rules.hasStrengthLimits();
        for (const int row : m_queue) {
            const solve::Unit& unit = rules.units[rules.unitOfPlayer[row]];
            const Traits traits{unit.tallies, unit.allowed, unit.restricted,
                                unit.size > 1 || strengthMatters ? row : -1};
            const int kind = kinds.try_emplace(traits, static_cast<int>(kinds.size())).first->second;
            m_kinds.push_back(part.project.lineup.locked.contains(part.profile.players[row]) ? locked : kind);
        }
    }

    QSet<PlayerId> run(int size) {
        constexpr int patientRounds = 2;
        Bench first(size);
        std::iota(first.begin(), first.end(), 0);
        if (solve::findLegalTeams(problemWith(first), m_part.project.settings.seed, patientRounds, m_stop).status ==
            Status::Feasible)
            return playersOf(first);
        const std::size_t mostTrials = std::clamp<std::size_t>(40'000 / m_queue.size(), 40, 1000);
        std::set<Bench> tried{first};
        std::set<std::pair<solve::Violation, Bench>> open{{violationWith(first), first}};
        while (!open.empty() && open.begin()->first > 0 && tried.size() < mostTrials && !m_stop.raised()) {
            const auto [violation, bench] = *open.begin();
            bool gained = false;
            for (const Bench& next : neighboursOf(bench, mostTrials)) {
                if (gained || tried.size() >= mostTrials || m_stop.raised())
                    break;
                if (tried.insert(next).second)
                    gained = open.emplace(violationWith(next), next).first->first < violation;
            }
            if (!gained)
                open.erase({violation, bench});
        }
        return playersOf(!open.empty() && open.begin()->first == 0 ? open.begin()->second : first);
    }

private:
    static constexpr int locked = -1;

    QSet<PlayerId> playersOf(const Bench& bench) const {
        QSet<PlayerId> players;
        for (const int position : bench)
            players.insert(m_part.profile.players[m_queue[position]]);
        return players;
    }

    solve::Problem problemWith(const Bench& bench) const {
        const DivisionPart playing = withoutBench(m_part, playersOf(bench));
        return solve::constrain(solve::rulesOf(playing.project), playing.profile);
    }

    solve::Violation violationWith(const Bench& bench) const {
        const solve::Problem problem = problemWith(bench);
        Random random(m_part.project.settings.seed);
        solve::Evaluator state(problem, solve::deal(problem, random));
        solve::repair(state, 2e5 + 3e4 * problem.unitCount(), random, m_stop);
        return state.violation();
    }

    /// Those that pass over the fewest turns first. Of players whom the rules cannot tell apart, only the least due one
    /// leaves the bench, and only the most due one joins it.
    std::vector<Bench> neighboursOf(const Bench& bench, std::size_t most) const {
        std::map<int, int> leaving;
        std::map<int, int> joining;
        for (int position = 0; position < std::ssize(m_queue); ++position) {
            if (std::ranges::binary_search(bench, position))
                leaving[m_kinds[position]] = position;
            else if (m_kinds[position] != locked)
                joining.try_emplace(m_kinds[position], position);
        }
        std::vector<std::tuple<int, int, int>> exchanges;
        for (const auto& [leavingKind, leaver] : leaving) {
            for (const auto& [joiningKind, joiner] : joining) {
                if (leavingKind != joiningKind)
                    exchanges.emplace_back(joiner - leaver, leaver, joiner);
            }
        }
        std::ranges::sort(exchanges);
        exchanges.resize(std::min(exchanges.size(), most));
        std::vector<Bench> benches;
        for (const auto& [passed, leaver, joiner] : exchanges) {
            Bench& next = benches.emplace_back(bench);
            std::ranges::replace(next, leaver, joiner);
            std::ranges::sort(next);
        }
        return benches;
    }

    const DivisionPart& m_part;
    std::vector<int> m_queue;
    const StopSignal& m_stop;
    /// By position in the queue.
    std::vector<int> m_kinds;
};

} // namespace

QSet<PlayerId> chooseBench(const DivisionPart& part, Goal goal, const StopSignal& stop) {
    const Project& project = part.project;
    const int players = project.roster.activeCount();
    BenchWishes wishes{.size = players - playingCount(project.settings.sizing, project.settings.bench, players),
                       .spared = project.lineup.locked};
    if (wishes.size == 0)
        return {};
    Season season = project.roster.season;
    if (goal == Goal::Mix && !roundOnShow(project))
        addKeptRound(season, roundOf(project.roster, project.lineup));
    if (goal == Goal::Keep || goal == Goal::Alternative)
        wishes.spared += QSet<PlayerId>(project.lineup.places.keyBegin(), project.lineup.places.keyEnd());
    const solve::Problem rules = solve::constrain(solve::rulesOf(project), part.profile);
    for (const solve::Unit& unit : rules.units) {
        if (unit.size > 1)
            wishes.groups.push_back(unit.players);
    }
    Random random(project.settings.seed, keptCount(season));
    std::vector<int> queue = benchOrder(season, part.profile, wishes, random);
    // A lock is a rule, where having a team is only a reason.
    std::stable_partition(queue.begin(), queue.end(),
                          [&](int row) { return !project.lineup.locked.contains(part.profile.players[row]); });
    return BenchSearch(part, rules, std::move(queue), stop).run(wishes.size);
}

} // namespace evensides
