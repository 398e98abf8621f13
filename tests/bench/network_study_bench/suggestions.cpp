#include "core/embed/acquaintance/link_model.h"
#include "core/pipeline/form_teams.h"
#include "core/support/random.h"
#include "tests/bench/network_study_bench/study.h"

namespace evensides::study {
namespace {

/// Each player's hidden friends.
using HiddenFriends = QMultiHash<PlayerId, PlayerId>;

LinkModelPtr alwaysTrusted(LinkModel model) {
    const Trial won{0, 1};
    model.trials = {won, won, won};
    return std::make_shared<const LinkModel>(std::move(model));
}

void recordTeams(Results& results, const QString& row, const Acquaintances& guide, const FormResult& formed,
                 const HiddenFriends& hidden) {
    double suggested = 0;
    double right = 0;
    for (const PlayerId player : formed.profile.players) {
        const auto familiar = guide.familiarTeam(player, formed.lineup);
        const auto isThere = [&](PlayerId mate) { return familiar && formed.lineup.teamOf(mate) == familiar->team; };
        suggested += familiar ? 1 : 0;
        right += std::ranges::any_of(hidden.values(player), isThere) ? 1 : 0;
    }
    results.add(row, "Teams suggested", suggested);
    results.add(row, "with a hidden friend", right);
}

void recordLinks(Results& results, const QString& row, const Acquaintances& guide, const HiddenFriends& hidden) {
    constexpr int offered = 8;
    const auto isHidden = [&](const LikelyLink& link) { return hidden.contains(link.first, link.second); };
    results.add(row, "Hidden links in the first 8",
                static_cast<double>(std::ranges::count_if(guide.likelyLinks({}, offered), isHidden)));
}

/// The hidden friend stands among two namesakes who are drawn at random.
void recordNames(Results& results, const QString& row, const Acquaintances& guide, const std::vector<PlayerId>& players,
                 const std::vector<std::pair<int, int>>& hidden, Random random) {
    double first = 0;
    for (const auto& [asker, meant] : hidden) {
        QList<PlayerId> candidates{players[meant], random.pick(players), random.pick(players)};
        random.shuffle(candidates);
        first += guide.inCircleOf(players[asker], candidates).value(0, candidates.front()) == players[meant] ? 1 : 0;
    }
    results.add(row, "Right name first of 3", first / static_cast<double>(hidden.size()));
}

} // namespace

void studySuggestions(const Study& study) {
    Results results;
    for (const int seed : study.seeds) {
        Project project = seeded(study, seed);
        const std::vector<std::pair<int, int>> pairs = hideLinks(project);
        const LinkModelPtr model = learnLinks(project.roster, project.settings, {});
        if (!model)
            return;
        project.settings.embedding = EmbeddingKind::None;
        const FormResult formed = formTeams({.project = project, .effort = study.effort});
        const std::vector<PlayerId>& players = formed.profile.players;
        HiddenFriends hidden;
        for (const auto& [a, b] : pairs) {
            hidden.insert(players[a], players[b]);
            hidden.insert(players[b], players[a]);
        }
        for (const auto& [row, used] : {std::pair<QString, LinkModelPtr>("Common friends", nullptr),
                                        std::pair<QString, LinkModelPtr>("GCN", alwaysTrusted(*model)),
                                        std::pair<QString, LinkModelPtr>("As shipped", model)}) {
            const Acquaintances guide(project.roster, used);
            recordTeams(results, row, guide, formed, hidden);
            recordLinks(results, row, guide, hidden);
            recordNames(results, row, guide, players, pairs, Random(seed, 4));
        }
        const Trials trials = trialsOf(*model);
        for (const auto& [column, trial] : {std::pair("with a hidden friend", trials.familiarTeams),
                                            std::pair("Hidden links in the first 8", trials.likelyLinks),
                                            std::pair("Right name first of 3", trials.names)})
            results.add("Trials won by the GCN", column, trial.networkWins() ? 1 : 0);
    }
    results.print("Suggestions");
}

} // namespace evensides::study
