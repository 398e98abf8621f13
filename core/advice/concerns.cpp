#include "core/advice/concern_scene.h"
#include "core/jobs/divisions.h"
#include "core/roster/edits.h"
#include "core/rules/wording.h"
#include "core/season/bench.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides {
namespace concerns {
namespace {

Remedy useHybrid() {
    return reforming(Text::tr("Use the Hybrid method"),
                     [](Project& project) { project.settings.method = Method::Hybrid; });
}

void findInTeams(Scene& scene) {
    if (scene.placement.teamCount() < 2 || scene.profile.players.empty())
        return;
    findUnfairTeams(scene);
    findUnhappyPlayers(scene);
    findLoneAlikes(scene);
}

} // namespace

Remedy reforming(const QString& label, std::function<void(Project&)> edit) {
    return {label, std::move(edit), Remedy::Next::FormTeams};
}

Remedy byRules(const QString& label, const QList<RuleTerms>& rules) {
    return reforming(label, [rules](Project& project) {
        for (const RuleTerms& terms : rules)
            ensureRule(project, terms);
    });
}

void Scene::add(const QString& text, const QList<PlayerId>& players, std::optional<Remedy> remedy) {
    // A snake draft heeds neither rules nor wishes.
    if (remedy && remedy->next == Remedy::Next::FormTeams && settings.method == Method::Snake)
        remedy = useHybrid();
    found.append({wording::inDivision(division, text), players, std::move(remedy)});
}

QString Scene::namesOf(const QList<PlayerId>& players) const {
    return wording::firstNames(roster, players);
}

std::optional<Remedy> Scene::turningFriendsDial(const QString& label, double by) const {
    const double dial = std::clamp(settings.chemistry + by, 0.0, 1.0);
    if (!weighsWishes())
        return useHybrid();
    if (dial == settings.chemistry || roster.links.isEmpty())
        return {};
    return reforming(label, [dial](Project& edited) { edited.settings.chemistry = dial; });
}

} // namespace concerns

QList<Concern> findConcerns(const Project& project, const Profile& profile, const Assessment& assessment) {
    if (project.lineup.isEmpty() || profile.players.empty())
        return {};
    const DivisionPart playing = withoutBench(DivisionPart{{}, project, profile});
    concerns::Scene whole{playing.project,
                          playing.profile,
                          assessment,
                          {},
                          project.verdict && !isStale(project) && !isChangedByHand(project)};
    findUnusedColumns(whole);
    findUnmatchedNames(whole);
    findMissedJobs(whole);
    if (!assessment.divided)
        concerns::findInTeams(whole);
    for (const DivisionPart& part : splitAsPlaced(playing.project, playing.profile)) {
        const Assessment own = assess(part.project, part.profile, part.project.lineup);
        concerns::Scene scene{part.project, part.profile, own, part.name, whole.formedSo};
        scene.unevenColumns = whole.unevenColumns;
        concerns::findInTeams(scene);
        whole.unevenColumns = scene.unevenColumns;
        whole.found += scene.found;
    }
    findRequestsAcrossDivisions(whole);
    return whole.found;
}

} // namespace evensides
