#include "core/pipeline/form_teams.h"

#include "core/pipeline/team_forming.h"
#include "core/support/error.h"
#include "core/support/parallel.h"
#include "core/support/text.h"

#include <QElapsedTimer>

#include <algorithm>
#include <future>

namespace evensides {
namespace {

using pipeline::TeamForming;

double secondsOn(const QElapsedTimer& timer) {
    return static_cast<double>(timer.nsecsElapsed()) * 1e-9;
}

bool hasBlankRatings(const Roster& roster) {
    return std::ranges::any_of(roster.players, [](const Player& player) {
        return player.active && std::ranges::count(player.ratings, Rating()) > 0;
    });
}

/// The search starts on the plain ratings while the network trains. Mostly the network then only breaks ties. Where it
/// changes the ratings, the search starts again, so the teams never depend on which of the two was quicker.
class Pipeline {
public:
    Pipeline(const FormRequest& request, const std::stop_token& token, const ProgressCallback& progress)
        : m_request(request), m_roster(request.project.roster), m_settings(request.project.settings),
          m_stop(token, m_settings.timeLimit), m_progress(progress), m_relay(token, [this] { endBoth(); }) {}

    ~Pipeline() { endBoth(); }

    FormResult run() {
        m_timer.start();
        const bool needed = needsEmbedding(m_roster, m_settings);
        const EmbeddingPtr& given = m_request.embedding;
        m_embedding = needed && given && isCurrent(*given, m_roster, m_settings) ? given : nullptr;
        m_profile = buildProfile(m_roster, m_settings, m_embedding);
        FormResult result = needed && !m_embedding ? formWhileTraining() : formOn(m_profile);

        const double milpSeconds = result.stages.isEmpty() ? 0 : result.stages.front().seconds;
        result.stages.prepend({QStringLiteral("search"), secondsOn(m_timer) - m_waitedSeconds - milpSeconds});
        if (m_trainedSeconds)
            result.stages.prepend({embeddingStageName(m_roster, m_settings), *m_trainedSeconds});
        result.embedding = m_embedding;
        result.warnings = m_warnings + result.warnings;
        result.stopped = m_stop.requested();
        result.verdict.repeatable &= !result.stopped;
        return result;
    }

private:
    struct Trained {
        EmbeddingResult result;
        Profile profile;
        bool changesRatings = false;
        double seconds = 0;
    };

    void endBoth() {
        m_plainStop.request_stop();
        m_trainingStop.request_stop();
    }

    FormResult formOn(const Profile& profile) {
        TeamForming teams(m_request, profile, m_stop, reporter());
        teams.form();
        return teams.finish(profile);
    }

    FormResult formWhileTraining() {
        const bool hasOneThread = threadCount(m_request.threads) == 1;
        const bool hasBlanks = hasBlankRatings(m_roster);
        // Under a time limit there is no second go, and on one thread no time for the network after the search.
        const bool waits = m_settings.method == Method::Paper ||
                           m_settings.effectiveReduction() == Reduction::Autoencoder ||
                           (m_settings.timeLimit && (hasBlanks || hasOneThread));
        const StopSignal trainingStop = m_stop.share(0.85).withToken(m_trainingStop.get_token());
        m_training = std::async(hasOneThread ? std::launch::deferred : std::launch::async,
                                [this, trainingStop] { return train(trainingStop); });

        TeamForming plain(m_request, m_profile, m_stop.withToken(m_plainStop.get_token()), reporter());
        const bool isWorthWaiting = waits ? plain.showFirstTeams() : plain.form() || hasBlanks;
        const std::optional<Trained> trained = isWorthWaiting ? awaitTraining() : std::nullopt;
        if (trained && trained->changesRatings) {
            FormResult again = formOn(trained->profile);
            if (again.hasTeams() || !m_stop.raised()) {
                m_embedding = trained->result.embedding;
                return again;
            }
        }
        const bool breaksTies = trained && !trained->changesRatings;
        m_embedding = breaksTies ? trained->result.embedding : nullptr;
        plain.form();
        return plain.finish(breaksTies ? trained->profile : m_profile);
    }

    /// On a thread of its own.
    Trained train(const StopSignal& stop) {
        QElapsedTimer timer;
        timer.start();
        Trained trained{trainEmbedding(m_roster, m_settings, stop)};
        trained.seconds = secondsOn(timer);
        if (!trained.result.embedding)
            return trained;
        trained.profile = buildProfile(m_roster, m_settings, trained.result.embedding);
        trained.changesRatings =
            trained.profile.skills != m_profile.skills || trained.profile.strength != m_profile.strength;
        if (trained.changesRatings)
            m_plainStop.request_stop();
        return trained;
    }

    /// Empty, with a warning, if nothing was learnt.
    std::optional<Trained> awaitTraining() {
        report({Stage::Network, m_reported});
        const double from = secondsOn(m_timer);
        Trained trained = m_training.get();
        m_waitedSeconds = secondsOn(m_timer) - from;
        const QString& failure = trained.result.failure;
        if (trained.result.embedding) {
            m_trainedSeconds = trained.seconds;
            return trained;
        }
        if (!failure.isEmpty() && m_settings.method == Method::Paper)
            throw InputError(failure);
        m_warnings.append(failure.isEmpty()
                              ? Text::tr("The network was not trained in time, so the teams rest on the ratings alone.")
                              : failure);
        return {};
    }

    /// For a forming that takes up what is left of the run.
    ProgressCallback reporter() {
        if (!m_progress)
            return {};
        return [this, from = m_reported](Progress progress) {
            progress.fraction = from + progress.fraction * (1 - from);
            report(std::move(progress));
        };
    }

    void report(Progress progress) {
        if (const auto left = m_stop.secondsLeft())
            progress.fraction = std::clamp(1 - *left / m_settings.timeLimit.value_or(1), 0.0, 1.0);
        progress.fraction = m_reported = std::max(m_reported, progress.fraction);
        if (m_progress)
            m_progress(progress);
    }

    const FormRequest& m_request;
    const Roster& m_roster;
    const Settings& m_settings;
    StopSignal m_stop;
    const ProgressCallback& m_progress;
    QElapsedTimer m_timer;
    EmbeddingPtr m_embedding;
    Profile m_profile;
    QStringList m_warnings;
    double m_reported = 0;
    double m_waitedSeconds = 0;
    std::optional<double> m_trainedSeconds;
    std::stop_source m_plainStop;
    std::stop_source m_trainingStop;
    std::stop_callback<std::function<void()>> m_relay;
    /// Last, since its destructor waits for the thread that uses the rest.
    std::future<Trained> m_training;
};

} // namespace

FormResult formTeams(const FormRequest& request, const std::stop_token& stop, const ProgressCallback& progress) {
    checkSettings(request.project);
    return Pipeline(request, stop, progress).run();
}

} // namespace evensides
