#include "core/compare/run_comparison.h"

#include "core/compare/measures.h"
#include "core/compare/options.h"
#include "core/compare/team_exchange.h"
#include "core/jobs/job_kinds.h"
#include "core/metrics/team_matching.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

/// Numbers the teams like those of the reference, so that heatmaps can be read row by row and adopted teams keep
/// their names. Not where a rule, a size, a lock, a grade, a wish or a time depends on the numbers.
void renumberLike(const Lineup& reference, const Project& project, FormResult& result) {
    const Settings& settings = project.settings;
    if (!result.hasTeams() || settings.graded > 0 || hasTimes(settings) || findJob(settings, Job::Wishes) ||
        reference.teams.size() != result.lineup.teams.size())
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

class Comparer {
public:
    Comparer(const CompareRequest& request, std::stop_token stop, const CompareObserver& observer)
        : m_base(request.plan.project), m_threads(request.threads), m_stop(std::move(stop)), m_observer(observer),
          m_comparison(request.plan), m_exchange(m_comparison), m_trained{request.embedding},
          m_reference(m_base.lineup) {}

    Comparison run() {
        const Varied varied = m_comparison.sweep.varied;
        // Methods are compared by what each finds, with no head start and no second try.
        const bool helps = varied != Varied::Method;
        if (helps)
            m_exchange.offer(m_base.lineup);
        formEachRun(helps ? refiningFrom : 1);
        if (helps)
            refineRuns();
        if (varied == Varied::Options)
            keepOptions();
        return m_comparison;
    }

private:
    /// As a share of the whole comparison.
    static constexpr double refiningFrom = 0.75;

    void report(int run, double fraction) const {
        if (m_observer.progressed)
            m_observer.progressed(run, fraction);
    }

    void measure() {
        m_comparison.profile = buildProfile(m_base.roster, m_base.settings, currentEmbedding(m_trained, m_base));
        measureRuns(m_comparison);
    }

    void publish() {
        measure();
        if (m_observer.updated)
            m_observer.updated(m_comparison);
    }

    /// The runs that options are chosen from are nobody's business.
    void publishRuns() { m_comparison.sweep.varied == Varied::Options ? measure() : publish(); }

    FormResult search(FormRequest form, const Settings& settings, const ProgressCallback& progress = {}) {
        form.threads = m_threads;
        form.project.settings = settings;
        form.embedding = currentEmbedding(m_trained, form.project);
        FormResult result = formTeams(form, m_stop, progress);
        renumberLike(m_reference, form.project, result);
        m_trained.append(result.embedding);
        return result;
    }

    /// Good teams at one alpha are good at all, and the runs share their teams. So only the run that is nearest to the
    /// project's own alpha searches in full, which keeps a comparison from being worse than one press of the button.
    double effortFor(int run) const {
        constexpr double besideFullSearch = 0.15;
        const auto distance = [&](const ComparisonRun& one) {
            return std::abs(one.settings.alpha - m_base.settings.alpha);
        };
        const QList<ComparisonRun>& runs = m_comparison.runs;
        const bool shares = m_comparison.sweep.varied == Varied::Alpha &&
                            (m_base.settings.method == Method::Hybrid || m_base.settings.method == Method::Paper);
        return shares && std::ranges::min_element(runs, {}, distance) != runs.begin() + run ? besideFullSearch : 1;
    }

    void formEachRun(double share) {
        const int count = static_cast<int>(m_comparison.runs.size());
        for (int index = 0; index < count && !m_stop.stop_requested(); ++index) {
            const FormResult result =
                search({.project = m_base, .effort = effortFor(index)}, m_comparison.at(index).settings,
                       [&](const Progress& progress) { report(index, share * (index + progress.fraction) / count); });
            if (result.stopped && !result.hasTeams())
                break;
            if (m_reference.teams.size() != result.lineup.teams.size() && result.hasTeams())
                m_reference = result.lineup;
            m_comparison.runs[index].result = result;
            m_comparison.runs[index].finished = true;
            m_exchange.join(index);
            m_exchange.offer(result.lineup);
            publishRuns();
        }
    }

    /// One lucky search can win every run, and so hide what the setting does. Each run therefore goes on from the
    /// teams that it holds, under its own objective. The cold rounds go on while runs take each other's teams.
    void refineRuns() {
        constexpr int warmRounds = 2;
        constexpr int rounds = 8;
        for (int round = 0; round < rounds && !m_stop.stop_requested(); ++round) {
            std::optional<double> seconds = m_base.settings.timeLimit;
            if (seconds)
                *seconds /= rounds;
            const solve::Warmth warmth = round < warmRounds ? solve::Warmth::Warm : solve::Warmth::Cold;
            if (!m_exchange.refine(warmth, m_threads, StopSignal(m_stop, seconds)))
                break;
            report(static_cast<int>(m_comparison.runs.size()) - 1, 1 - (1 - refiningFrom) * std::pow(0.6, round + 1));
        }
        publishRuns();
    }

    /// Where evenness and friends hardly conflict, the front is short, and other team-mates are the choice that is
    /// left.
    void addOtherMixes(QList<ComparisonRun>& options) {
        const ComparisonRun friendliest = options.last();
        FormRequest again{.project = m_base, .goal = Goal::Alternative};
        again.project.lineup = friendliest.result.lineup;
        for (const QString& name : {Text::tr("Another mix"), Text::tr("A third mix")}) {
            if (options.size() >= fewestOptions || m_stop.stop_requested())
                return;
            again.seen.clear();
            for (const ComparisonRun& option : std::as_const(options))
                again.seen.append(option.result.lineup);
            const FormResult result = search(again, friendliest.settings);
            if (result.noAlternative || !result.hasTeams())
                return;
            options.append({.label = name, .settings = friendliest.settings, .finished = true, .result = result});
        }
    }

    /// Without any teams, the first run stays to say why.
    void keepOptions() {
        QList<ComparisonRun> options = chooseOptions(m_comparison);
        if (options.isEmpty())
            options = m_comparison.runs.first(1);
        else
            addOtherMixes(options);
        m_comparison.runs = options;
        publish();
    }

    const Project& m_base;
    int m_threads;
    std::stop_token m_stop;
    const CompareObserver& m_observer;
    Comparison m_comparison;
    TeamExchange m_exchange;
    QList<EmbeddingPtr> m_trained;
    /// The teams whose numbers the runs follow.
    Lineup m_reference;
};

} // namespace

Comparison runComparison(const CompareRequest& request, const std::stop_token& stop, const CompareObserver& observer) {
    return Comparer(request, stop, observer).run();
}

} // namespace evensides
