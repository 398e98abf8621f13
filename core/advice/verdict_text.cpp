#include "core/advice/verdict_text.h"

#include "core/metrics/shown_figures.h"
#include "core/pipeline/form_teams.h"
#include "core/support/text.h"

#include <QLocale>

#include <cmath>

namespace evensides {
namespace {

QString proofSentence(const Verdict& verdict) {
    if (verdict.status == Status::Optimal)
        return Text::tr("Proved best: no teams score better under these rules, locks and settings.");
    if (const auto percent = percentFromBest(verdict))
        return Text::tr("Not proved best, but no teams score more than %1% better.").arg(QLocale().toString(*percent));
    return Text::tr("Not proved best: better teams have not been ruled out.");
}

QString yardstickSentence(const Project& project, const Profile& profile, const Assessment& assessment) {
    Project sameTeams = project;
    sameTeams.lineup.teams.resize(std::ssize(assessment.teams));
    const Assessment draft = assess(project, profile, snakeDraft(sameTeams, profile));
    const auto gapOf = [&](const Assessment& teams) {
        return formatAverage(shownSkillGap(teams, profile.scale), profile.scale);
    };
    return (profile.skills.size() > 1
                ? Text::tr("In a typical skill, the best and the worst team are %1 rating points apart; a snake draft "
                           "leaves %2.")
                : Text::tr("The best and the worst team are %1 rating points apart; a snake draft leaves %2."))
        .arg(gapOf(assessment), gapOf(draft));
}

} // namespace

std::optional<int> percentFromBest(const Verdict& verdict) {
    constexpr double widestTellingGap = 0.25;
    const double gap = verdict.bound > 0 ? (verdict.objective - verdict.bound) / verdict.bound : 1;
    return gap > widestTellingGap ? std::nullopt : std::optional(std::max(static_cast<int>(std::ceil(100 * gap)), 1));
}

QStringList describeVerdict(const Verdict& verdict, const Project& project, const Profile& profile,
                            const Assessment& assessment) {
    if (project.settings.method == Method::Snake)
        return {Text::tr("A plain draft by strength, which ignores rules and requests.")};
    QStringList sentences{proofSentence(verdict)};
    // A draft does not try for graded aims, so beating it would say nothing.
    if (!profile.skills.empty() && assessment.teams.size() > 1 && !assessment.graded)
        sentences.append(yardstickSentence(project, profile, assessment));
    return sentences;
}

QString describeRequestBound(int possible, const Metrics& metrics) {
    if (possible >= metrics.requests)
        return {};
    if (possible == metrics.requestsGranted)
        return Text::tr("No teams of these sizes can grant more requests than these do.");
    return Text::tr("No teams of these sizes can grant more than %1 of the %n request(s).", nullptr, metrics.requests)
        .arg(QLocale().toString(possible));
}

} // namespace evensides
