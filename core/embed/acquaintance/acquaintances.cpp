#include "core/embed/acquaintance/link_model.h"
#include "core/embed/rating_table.h"

#include <algorithm>

namespace evensides {
namespace {

/// Those who came after the training are strangers to the network.
Eigen::MatrixXd channelsFor(const std::vector<PlayerId>& players, const LinkModel& model) {
    Eigen::MatrixXd channels = Eigen::MatrixXd::Zero(model.channels.rows(), std::ssize(players));
    for (int row = 0; row < std::ssize(players); ++row) {
        if (const auto trained = rowAmong(model.players, players[row]))
            channels.col(row) = model.channels.col(*trained);
    }
    return channels;
}

} // namespace

struct Acquaintances::Data {
    QList<Link> links;
    std::vector<PlayerId> players;
    FriendGraph graph;
    Eigen::MatrixXd channels;
    Eigen::MatrixXd noChannels;
    Trials trials;

    LinkJudge judge(const Trial& trial) const { return {graph, trial.networkWins() ? channels : noChannels}; }

    /// Each of the others whom this row knows, with how well; the closest first.
    std::vector<std::pair<double, PlayerId>> known(int row, const QList<PlayerId>& others, const Trial& trial) const {
        std::vector<std::pair<double, PlayerId>> found;
        for (const PlayerId player : others) {
            const auto other = rowAmong(players, player);
            if (!other || other == row || graph.clash(row, *other))
                continue;
            if (const double close = graph.areFriends(row, *other) ? 1 : judge(trial).closeness(row, *other); close > 0)
                found.emplace_back(close, player);
        }
        std::ranges::stable_sort(found, std::greater(), [](const auto& one) { return one.first; });
        return found;
    }
};

Acquaintances::Acquaintances(const Roster& roster, const LinkModelPtr& model) {
    const std::vector<PlayerId> players = playingIn(roster);
    m_data = std::make_shared<const Data>(Data{roster.links,
                                               players,
                                               FriendGraph(roster, players),
                                               model ? channelsFor(players, *model) : Eigen::MatrixXd(),
                                               {},
                                               model ? model->trials : Trials()});
}

QList<LikelyLink> Acquaintances::likelyLinks(const QSet<PlayerId>& of, int count) const {
    const std::vector<PlayerId>& players = m_data->players;
    std::vector<int> rows;
    for (int row = 0; row < std::ssize(players); ++row) {
        if (of.isEmpty() || of.contains(players[row]))
            rows.push_back(row);
    }
    QList<LikelyLink> links;
    for (const auto& [a, b] : m_data->judge(m_data->trials.likelyLinks).likeliest(rows, count))
        links.append({players[a], players[b], m_data->graph.commonFriends(a, b)});
    return links;
}

QList<PlayerId> Acquaintances::inCircleOf(PlayerId asker, const QList<PlayerId>& candidates) const {
    QList<PlayerId> circle;
    if (const auto row = rowAmong(m_data->players, asker)) {
        for (const auto& [close, player] : m_data->known(*row, candidates, m_data->trials.names))
            circle.append(player);
    }
    return circle;
}

std::optional<FamiliarTeam> Acquaintances::familiarTeam(PlayerId player, const Lineup& lineup) const {
    const auto row = rowAmong(m_data->players, player);
    const auto own = lineup.teamOf(player);
    const auto isGranted = [&](const Link& link) {
        return link.from == player && link.to != player && link.kind == LinkKind::Request &&
               lineup.teamOf(link.to) == own;
    };
    if (!row || !own || std::ranges::any_of(m_data->links, isGranted))
        return {};
    QList<QList<PlayerId>> teams(lineup.teams.size());
    QSet<TeamId> closed;
    for (int other = 0; other < std::ssize(m_data->players); ++other) {
        if (const auto team = lineup.teamOf(m_data->players[other])) {
            teams[team->value].append(m_data->players[other]);
            if (m_data->graph.clash(*row, other) ||
                lineup.teams[team->value].division != lineup.teams[own->value].division)
                closed.insert(*team);
        }
    }
    const auto familiarity = [&](TeamId team) {
        std::pair<double, FamiliarTeam> sum{0, {team}};
        for (const auto& [close, mate] : m_data->known(*row, teams[team.value], m_data->trials.familiarTeams)) {
            sum.first += close;
            sum.second.known.append(mate);
        }
        return sum;
    };
    // What one common friend counts for. A smaller lead is no reason to move.
    constexpr double clearLead = 0.499;
    std::pair<double, std::optional<FamiliarTeam>> best{familiarity(*own).first + clearLead, {}};
    for (int team = 0; team < teams.size(); ++team) {
        if (const auto sum = familiarity(TeamId{team}); sum.first > best.first && !closed.contains(TeamId{team}))
            best = sum;
    }
    return best.second;
}

} // namespace evensides
