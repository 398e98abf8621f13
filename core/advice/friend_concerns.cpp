#include "core/advice/concern_scene.h"
#include "core/rules/wording.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides::concerns {
namespace {

bool areKeptApart(const Scene& scene, PlayerId first, PlayerId second) {
    return (scene.project.lineup.locked.contains(first) && scene.project.lineup.locked.contains(second)) ||
           std::ranges::any_of(scene.project.rules, [&](const Rule& rule) {
               const auto* apart = std::get_if<Apart>(&rule.terms);
               return apart && rule.enabled && apart->players.contains(first) && apart->players.contains(second);
           });
}

void findLonelyAskers(Scene& scene) {
    QMap<PlayerId, QList<PlayerId>> wishes;
    for (const Link& request : scene.assessment.refusedRequests) {
        if (scene.placement.teamOf(request.from))
            wishes[request.from].append(request.to);
    }
    for (const Link& link : scene.roster.links) {
        const auto team = scene.placement.teamOf(link.from);
        if (link.kind == LinkKind::Request && link.from != link.to && team && team == scene.placement.teamOf(link.to))
            wishes.remove(link.from);
    }
    if (wishes.size() > mostOfAKind) {
        scene.add(Text::tr("%n player(s) got none of their requests: %1.", nullptr, static_cast<int>(wishes.size()))
                      .arg(scene.namesOf(wishes.keys())),
                  wishes.keys(), scene.turningFriendsDial(Text::tr("Give friends more weight"), 0.25));
        return;
    }
    for (auto asker = wishes.cbegin(); asker != wishes.cend(); ++asker) {
        const auto possible =
            std::ranges::find_if(*asker, [&](PlayerId mate) { return !areKeptApart(scene, asker.key(), mate); });
        std::optional<Remedy> remedy;
        if (possible != asker->end())
            remedy =
                byRules(Text::tr("Put with %1").arg(scene.nameOf(*possible)), {Together{{asker.key(), *possible}}});
        scene.add(Text::tr("%1 got none of their requests (%2).").arg(scene.nameOf(asker.key()), scene.namesOf(*asker)),
                  {asker.key()}, remedy);
    }
}

void findFrictions(Scene& scene) {
    QList<PlayerId> players;
    QStringList pairs;
    QList<RuleTerms> rules;
    QSet<std::pair<PlayerId, PlayerId>> seen;
    for (const Link& link : scene.roster.links) {
        const auto team = scene.placement.teamOf(link.from);
        if (link.kind != LinkKind::Friction || link.from == link.to || !team ||
            team != scene.placement.teamOf(link.to) || seen.contains({link.to, link.from}))
            continue;
        seen.insert({link.from, link.to});
        players << link.from << link.to;
        pairs.append(Text::tr("%1 on %2").arg(scene.namesOf({link.from, link.to}), scene.teamName(*team)));
        rules.append(Apart{{link.from, link.to}});
    }
    if (!pairs.isEmpty()) {
        scene.add(Text::tr("Players with friction share a team: %1.").arg(wording::firstFew(pairs)), players,
                  byRules(Text::tr("Keep them apart"), rules));
    }
}

} // namespace

void findUnmatchedNames(Scene& scene) {
    QStringList texts;
    QList<PlayerId> askers;
    for (const UnresolvedName& name : scene.roster.unresolved) {
        if (scene.placement.playsToday(name.from)) {
            texts.append(Text::tr("“%1”").arg(name.text.left(30)));
            askers.append(name.from);
        }
    }
    if (texts.isEmpty())
        return;
    scene.add(Text::tr("%n name(s) in requests matched no player, and did not count: %1.", nullptr,
                       static_cast<int>(texts.size()))
                  .arg(wording::firstFew(texts)),
              askers, Remedy{Text::tr("Review names"), {}, Remedy::Next::ReviewNames});
}

void findUnhappyPlayers(Scene& scene) {
    findLonelyAskers(scene);
    findFrictions(scene);
}

void findRequestsAcrossDivisions(Scene& scene) {
    QStringList pairs;
    QList<PlayerId> askers;
    for (const Link& request : scene.assessment.requestsAcrossDivisions) {
        pairs.append(Text::tr("%1 for %2").arg(scene.nameOf(request.from), scene.nameOf(request.to)));
        askers.append(request.from);
    }
    if (!pairs.isEmpty()) {
        scene.add(Text::tr("%n request(s) are for a player of another division, and do not count: %1.", nullptr,
                           static_cast<int>(pairs.size()))
                      .arg(wording::firstFew(pairs)),
                  askers, {});
    }
}

} // namespace evensides::concerns
