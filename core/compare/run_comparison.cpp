#include "core/compare/run_comparison.h"

#include "core/compare/measures.h"
#include "core/metrics/team_matching.h"

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

double tolerance(double objective) {
    return 1e-9 * std::max(1.0, std::abs(objective));
}

/// The teams that each run found by itself, and what they cost under each run's objective.
class TeamExchange {
public:
    explicit TeamExchange(Comparison& comparison) : m_comparison(comparison), m_prices(comparison.runs.size()) {}

    const QList<Lineup>& found() const { return m_found; }

    /// Offers these teams, found by the run, to every run that has finished.
    void add(qsizetype finder, const Lineup& lineup) {
        m_found.append(lineup);
        m_finders.append(finder);
        for (qsizetype run = 0; run < m_comparison.runs.size() && m_comparison.runs.at(run).finished; ++run) {
            const Method method = m_comparison.runs.at(run).settings.method;
            if (method == Method::Hybrid || method == Method::Paper)
                takeBest(m_comparison.runs[run], m_prices[run]);
        }
    }

    /// Of the unproved runs that found nothing as good as another run's teams, the one that has searched least.
    std::optional<qsizetype> outdoneRun() const {
        std::optional<qsizetype> outdone;
        for (qsizetype run = 0; run < m_prices.size(); ++run) {
            const FormResult& result = m_comparison.runs.at(run).result;
            bool beaten = !m_prices[run].isEmpty() && result.verdict.status == Status::Feasible;
            for (qsizetype source = 0; source < m_prices[run].size() && beaten; ++source) {
                const std::optional<double> price = m_prices[run][source];
                beaten = m_finders[source] != run || !price || *price > result.verdict.objective + tolerance(*price);
            }
            if (beaten && (!outdone || m_finders.count(run) < m_finders.count(*outdone)))
                outdone = run;
        }
        return outdone;
    }

private:
    void takeBest(ComparisonRun& run, QList<std::optional<double>>& prices) const {
        FormResult& result = run.result;
        if (result.verdict.status == Status::Infeasible)
            return;
        Project project = m_comparison.project;
        project.settings = run.settings;
        for (const Lineup& lineup : m_found.sliced(prices.size()))
            prices.append(lineup.isEmpty() ? std::nullopt : priceLineup(project, result.profile, lineup));

        // The earliest of equally good teams, so that runs differ only where their objectives do.
        std::optional<qsizetype> best;
        for (qsizetype source = 0; source < prices.size(); ++source) {
            if (prices[source] && (!best || *prices[source] < *prices[*best] - tolerance(*prices[*best])))
                best = source;
        }
        if (!best || m_found[*best] == result.lineup)
            return;

        const double price = *prices[*best];
        Verdict& verdict = result.verdict;
        // A proof of optimality carries over only to teams of the same price.
        if (verdict.status != Status::Optimal || price < verdict.objective - 1000 * tolerance(price))
            verdict.status = Status::Feasible;
        verdict.objective = price;
        verdict.bound = std::min(verdict.bound, price);
        verdict.inputs = inputFingerprint(project);
        verdict.places = placesFingerprint(m_found[*best]);
        verdict.repeatable = verdict.repeatable && sameTeams(result.lineup, m_found[*best]);
        result.lineup = m_found[*best];
        result.assessment = assess(project, result.profile, result.lineup);
    }

    Comparison& m_comparison;
    QList<Lineup> m_found;
    QList<qsizetype> m_finders;
    /// By the run that judges, then as `m_found`.
    QList<QList<std::optional<double>>> m_prices;
};

/// Numbers the teams like those of the reference, so that heatmaps can be read row by row and adopted teams keep
/// their names. Not where a rule, a size or a lock depends on the numbers.
void renumberLike(const Lineup& reference, const Project& project, FormResult& result) {
    if (!result.hasTeams() || reference.teams.size() != result.lineup.teams.size())
        return;
    const QList<TeamId> matches = matchTeams(reference, result.lineup);
    Lineup lineup = result.lineup;
    for (TeamId& team : lineup.places)
        team = matches[team.value];
    const Assessment assessment = assess(project, result.profile, lineup);
    const auto stays = [&](PlayerId player) { return lineup.teamOf(player) == result.lineup.teamOf(player); };
    if (!assessment.isLegal() || !std::ranges::all_of(std::as_const(lineup.locked), stays))
        return;
    result.lineup = lineup;
    result.assessment = assessment;
    result.verdict.places = placesFingerprint(lineup);
}

EmbeddingPtr currentEmbedding(const QList<EmbeddingPtr>& trained, const Project& project) {
    const auto found = std::ranges::find_if(trained, [&](const EmbeddingPtr& embedding) {
        return embedding && isCurrent(*embedding, project.roster, project.settings);
    });
    return found == trained.end() ? nullptr : *found;
}

} // namespace

Comparison runComparison(const CompareRequest& request, const std::stop_token& stop, const CompareObserver& observer) {
    Comparison comparison = request.plan;
    const Project& base = request.plan.project;
    const int count = static_cast<int>(comparison.runs.size());
    TeamExchange exchange(comparison);
    QList<EmbeddingPtr> trained{request.embedding};
    Lineup reference = base.lineup;
    const auto search = [&](qsizetype index, FormRequest form, double doneFrom, double doneTo) {
        form.threads = request.threads;
        form.project.settings = comparison.runs.at(index).settings;
        form.embedding = currentEmbedding(trained, form.project);
        FormResult result = formTeams(form, stop, [&](const Progress& progress) {
            if (observer.progressed)
                observer.progressed(static_cast<int>(index), std::lerp(doneFrom, doneTo, progress.fraction));
        });
        renumberLike(reference, form.project, result);
        return result;
    };
    const auto publish = [&](qsizetype index, const Lineup& lineup) {
        exchange.add(index, lineup);
        comparison.profile = buildProfile(base.roster, base.settings, currentEmbedding(trained, base));
        measureRuns(comparison);
        if (observer.updated)
            observer.updated(comparison);
    };
    // A run that was outdone may just have been unlucky, and would then hide what its setting does. A short comparison
    // has the time to let such runs search again.
    constexpr int longComparison = 5;
    const int searches = count + (base.settings.timeLimit ? 0 : 2 * std::clamp(longComparison - count, 0, 2));
    for (int turn = 0; turn < searches && !stop.stop_requested(); ++turn) {
        const double doneFrom = 1.0 * turn / searches;
        const double doneTo = (turn + 1.0) / searches;
        if (turn < count) {
            const FormResult result = search(turn, {.project = base}, doneFrom, doneTo);
            if (result.stopped && !result.hasTeams())
                break;
            if (reference.teams.size() != result.lineup.teams.size() && result.hasTeams())
                reference = result.lineup;
            trained.append(result.embedding);
            comparison.runs[turn].result = result;
            comparison.runs[turn].finished = true;
            publish(turn, result.lineup);
        } else if (const auto outdone = exchange.outdoneRun()) {
            FormRequest again{.project = base, .goal = Goal::Alternative, .seen = exchange.found()};
            again.project.lineup = comparison.runs.at(*outdone).result.lineup;
            const FormResult result = search(*outdone, again, doneFrom, doneTo);
            publish(*outdone, result.noAlternative ? Lineup() : result.lineup);
        }
    }
    return comparison;
}

} // namespace evensides
