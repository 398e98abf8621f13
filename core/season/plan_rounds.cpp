#include "core/season/plan_rounds.h"

#include "core/rules/wording.h"
#include "core/season/bench.h"
#include "core/season/bench_choice.h"
#include "core/season/history.h"
#include "core/season/round_edits.h"
#include "core/solve/legal/legal_teams.h"
#include "core/solve/model/earlier_pairs.h"
#include "core/solve/model/lineups.h"
#include "core/solve/model/objective.h"
#include "core/solve/rounds/search_plan.h"
#include "core/support/error.h"
#include "core/support/parallel.h"
#include "core/support/text.h"

#include <QElapsedTimer>

namespace evensides {
namespace {

/// The rounds of one division, whose players never meet those of another.
struct DivisionPlan {
    solve::RoundsProblem problem;
    /// By round, each without its bench.
    QList<DivisionPart> parts;
    solve::Plan plan;
};

class Planner {
public:
    Planner(const PlanRequest& request, const std::stop_token& token, const std::function<void(double)>& progress)
        : m_request(request), m_project(request.project), m_token(token),
          m_stop(token, request.project.settings.timeLimit), m_progress(progress) {}

    PlanResult run() {
        embed();
        const QList<DivisionPart> divisions = partsAsPlanned(m_project, m_profile);
        m_plans.resize(divisions.size());
        bool legal = true;
        for (qsizetype division = 0; division < divisions.size() && legal; ++division)
            legal = prepare(divisions[division], m_plans[division]);
        if (legal)
            search();
        for (int round = 0; round < m_request.rounds && legal; ++round)
            legal = addRound(round);
        if (!legal)
            explainFailure();
        m_result.stopped = m_stop.requested();
        return std::move(m_result);
    }

private:
    void embed() {
        const Roster& roster = m_project.roster;
        const Settings& settings = m_project.settings;
        if (m_request.embedding && isCurrent(*m_request.embedding, roster, settings)) {
            m_embedding = m_request.embedding;
        } else if (needsEmbedding(roster, settings)) {
            const EmbeddingResult trained = trainEmbedding(roster, settings, m_stop.share(0.5));
            m_embedding = trained.embedding;
            if (!trained.failure.isEmpty() && settings.method == Method::Paper)
                throw InputError(trained.failure);
            if (!trained.failure.isEmpty())
                m_result.warnings.append(trained.failure);
        }
        m_profile = buildProfile(roster, settings, m_embedding);
    }

    /// Gives every round its bench, its problem and legal teams to start from. Says whether all have them.
    bool prepare(DivisionPart division, DivisionPlan& plan) const {
        constexpr int patientRounds = 4;
        // A time limit may cut the search short, but a plan needs every round.
        const StopSignal onlyByHand(m_token);
        Season& season = division.project.roster.season;
        plan.problem.earlier = solve::earlierMeetings(season, division.profile);
        for (int index = 0; index < m_request.rounds; ++index) {
            const DivisionPart part = withoutBench(division, chooseBench(division, Goal::Fresh, onlyByHand));
            solve::RoundProblem round{solve::buildRoundProblem(part.project, part.profile)};
            for (const PlayerId player : part.profile.players)
                round.numbers.push_back(division.profile.rowOf(player).value());
            const std::uint64_t seed = Random(m_project.settings.seed, index).next();
            const bool sameAsBefore = index > 0 && round.numbers == plan.problem.rounds.back().numbers;
            round.start =
                solve::findLegalTeams(round.problem, seed, sameAsBefore ? 1 : patientRounds, onlyByHand).assignment;
            if (round.start.empty() && sameAsBefore)
                round.start = plan.problem.rounds.back().start;
            if (round.start.empty())
                return false;
            plan.problem.repeatCost = solve::repeatCost(round.problem);
            // Only the bench of this round matters to the next one's.
            if (!part.project.lineup.benched.isEmpty())
                addKeptRound(season, roundOf(division.project.roster, lineupOf(part, round.problem, round.start)));
            plan.problem.rounds.push_back(std::move(round));
            plan.parts.append(part);
        }
        return true;
    }

    static Lineup lineupOf(const DivisionPart& part, const solve::Problem& problem, const solve::Assignment& teams) {
        return labelTeams(solve::toLineup(problem, teams, part.profile, part.project.lineup), part, false);
    }

    void search() {
        QElapsedTimer timer;
        timer.start();
        const auto count = static_cast<double>(m_plans.size());
        double done = 0;
        for (DivisionPlan& division : m_plans) {
            const auto report = [&](double share) {
                if (m_progress)
                    m_progress((done + share) / count);
            };
            division.plan =
                solve::searchPlan(division.problem, {m_project.settings.seed, threadCount(m_request.threads), report},
                                  m_stop.share(1 / (count - done)));
            ++done;
        }
        m_searchSeconds = static_cast<double>(timer.nsecsElapsed()) * 1e-9;
    }

    /// Says whether it passes the check of the rules, which is independent of the search.
    bool addRound(int round) {
        FormResult result{.verdict = {Status::Feasible}, .profile = m_profile, .embedding = m_embedding};
        QList<DivisionPart> parts;
        for (const DivisionPlan& division : m_plans) {
            const solve::Problem& problem = division.problem.rounds[round].problem;
            parts.append(division.parts[round]);
            parts.back().project.lineup = lineupOf(division.parts[round], problem, division.plan[round]);
            result.verdict.objective += solve::Evaluator(problem, division.plan[round]).objective();
        }
        result.lineup = joinLineups(parts);
        result.verdict.inputs = inputFingerprint(m_project);
        result.verdict.places = placesFingerprint(result.lineup);
        result.assessment = assess(m_project, m_profile, result.lineup);
        result.stopped = m_stop.requested();
        result.stages = {{QStringLiteral("search"), m_searchSeconds / m_request.rounds}};

        Round planned = roundOf(m_project.roster, result.lineup);
        planned.planned = true;
        m_result.rounds.append(planned);
        m_result.teams.append(result);
        return result.assessment.isLegal();
    }

    /// A single run names the rules that conflict.
    void explainFailure() {
        m_result.rounds.clear();
        m_result.teams.clear();
        FormRequest single{.project = m_project, .embedding = m_embedding, .threads = m_request.threads};
        FormResult failure = formTeams(single, m_token);
        if (failure.hasTeams())
            failure = {.profile = m_profile, .stopped = failure.stopped};
        m_result.failure = failure;
    }

    const PlanRequest& m_request;
    const Project& m_project;
    std::stop_token m_token;
    StopSignal m_stop;
    const std::function<void(double)>& m_progress;
    EmbeddingPtr m_embedding;
    Profile m_profile;
    std::vector<DivisionPlan> m_plans;
    double m_searchSeconds = 0;
    PlanResult m_result;
};

} // namespace

void checkPlan(const Project& project, int rounds) {
    const int players = project.roster.activeCount();
    if (rounds < 1 || rounds > mostPlannedRounds)
        throw InputError(Text::tr("A plan has from 1 to %n round(s).", nullptr, mostPlannedRounds));
    if (players > mostPlannedPlayers)
        throw InputError(Text::tr("Rounds can be planned for %n player(s) at most.", nullptr, mostPlannedPlayers));
    if (players * rounds > mostPlannedPlaces) {
        throw InputError(Text::tr("For %1 players, %n round(s) at most can be planned at once.", nullptr,
                                  mostPlannedPlaces / players)
                             .arg(wording::number(players)));
    }
    if (const Method method = project.settings.method; method != Method::Hybrid && method != Method::Paper)
        throw InputError(Text::tr("A yardstick forms one round at a time. Choose the hybrid method or the paper’s."));
    checkSettings(project);
}

PlanResult planRounds(const PlanRequest& request, const std::stop_token& stop,
                      const std::function<void(double)>& progress) {
    checkPlan(request.project, request.rounds);
    return Planner(request, stop, progress).run();
}

} // namespace evensides
