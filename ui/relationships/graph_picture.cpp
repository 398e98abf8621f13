#include "ui/relationships/graph_picture.h"

#include "core/layout/label_placement.h"
#include "core/support/text.h"

#include <QLocale>

#include <algorithm>
#include <tuple>

namespace evensides {
namespace {

void addNodes(GraphPicture& picture, const Profile& profile) {
    const auto [weakest, strongest] =
        profile.strength.empty() ? std::ranges::minmax_result<double>{0, 0} : std::ranges::minmax(profile.strength);
    const Project& project = picture.project;
    for (const Player& player : project.roster.players) {
        GraphNode node{player.id, player.active, player.active ? project.lineup.teamOf(player.id) : std::nullopt};
        if (node.team && node.team->value >= project.lineup.teams.size())
            node.team.reset();
        if (const auto row = profile.rowOf(player.id); row && strongest > weakest)
            node.size = (profile.strength[*row] - weakest) / (strongest - weakest);
        picture.nodes.push_back(node);
        picture.names.append(player.name);
    }
}

/// Players who must be together are a chain, and players who must be apart a ring.
void addEdges(GraphPicture& picture) {
    const QList<Tie>& ties = picture.ties;
    for (int index = 0; index < ties.size(); ++index) {
        const Tie& tie = ties[index];
        const qsizetype count = tie.players.size();
        std::optional<TeamId> seen;
        bool split = false;
        for (qsizetype member = 0; member < count; ++member) {
            const int node = picture.nodeOf(tie.players[member]);
            if (member + 1 < count || (tie.kind == TieKind::Apart && count > 2))
                picture.edges.push_back({node, picture.nodeOf(tie.players[(member + 1) % count]), index});
            if (const auto team = picture.nodes[node].team) {
                split = split || (seen && seen != team);
                seen = team;
            }
        }
        picture.cut.push_back(split && tie.enabled && (tie.kind == TieKind::Request || tie.kind == TieKind::Together));
    }
}

void assignLanes(GraphPicture& picture) {
    std::vector<std::tuple<int, int, TieKind, std::size_t>> sorted;
    for (const GraphEdge& edge : picture.edges)
        sorted.emplace_back(std::min(edge.from, edge.to), std::max(edge.from, edge.to), picture.ties.at(edge.tie).kind,
                            sorted.size());
    std::ranges::sort(sorted);
    for (std::size_t i = 1; i < sorted.size(); ++i) {
        const auto [low, high, kind, edge] = sorted[i];
        const auto [lowBefore, highBefore, kindBefore, edgeBefore] = sorted[i - 1];
        if (low == lowBefore && high == highBefore)
            picture.edges[edge].lane =
                picture.edges[edgeBefore].lane + (kind != kindBefore || isRuleKind(kind) ? 1 : 0);
    }
}

} // namespace

GraphPicture pictureOf(const Document& document, const GraphPicture& previous) {
    GraphPicture picture{.project = document.project(), .ties = tiesOf(document.project())};
    picture.project.lineup = document.shownLineup();
    addNodes(picture, document.profile());
    picture.shortNames = picture.names == previous.names ? previous.shortNames : shortNames(picture.names);
    addEdges(picture);
    assignLanes(picture);
    return picture;
}

QString GraphPicture::describeNode(int node) const {
    if (!nodes[node].active)
        return names[node] + u'\n' + Text::tr("Sits out today");
    return nodes[node].team ? names[node] + u'\n' + project.lineup.teamName(*nodes[node].team) : names[node];
}

QString GraphPicture::describeTie(int tie) const {
    QStringList lines{evensides::describeTie(ties[tie], project)};
    if (ties[tie].weight != 1)
        lines.append(Text::tr("Weight: %1").arg(QLocale().toString(ties[tie].weight)));
    if (cut[tie])
        lines.append(Text::tr("They are on different teams."));
    if (!ties[tie].enabled)
        lines.append(Text::tr("This rule is switched off."));
    return lines.join(u'\n');
}

} // namespace evensides
