#include "ui/pages/relationships/graph_picture.h"

#include "core/jobs/job_kinds.h"
#include "core/layout/label_placement.h"
#include "core/support/text.h"
#include "ui/charts/division_view.h"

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
        const QList<PlayerId>& players = ties[index].players;
        const bool ring = ties[index].kind == TieKind::Apart && players.size() > 2;
        for (qsizetype member = 0; member < players.size() - (ring ? 0 : 1); ++member)
            picture.edges.push_back(
                {picture.nodeOf(players[member]), picture.nodeOf(players[(member + 1) % players.size()]), index});
    }
}

void markCutTies(GraphPicture& picture) {
    picture.cut.assign(picture.ties.size(), false);
    std::vector<std::optional<TeamId>> firstTeams(picture.ties.size());
    for (const GraphEdge& edge : picture.edges) {
        const Tie& tie = picture.ties.at(edge.tie);
        if (!tie.enabled || (tie.kind != TieKind::Request && tie.kind != TieKind::Together))
            continue;
        if (tie.kind == TieKind::Request && picture.crossesDivisions(edge.tie))
            continue;
        for (const auto team : {picture.nodes[edge.from].team, picture.nodes[edge.to].team}) {
            if (!firstTeams[edge.tie])
                firstTeams[edge.tie] = team;
            else if (team && team != firstTeams[edge.tie])
                picture.cut[edge.tie] = true;
        }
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

GraphPicture pictureOf(const Document& document, const GraphPicture& previous, const QString& division) {
    GraphPicture picture{.project = document.project()};
    picture.project.lineup = document.shownLineup();
    if (!division.isEmpty()) {
        const DivisionPart part =
            divisionView(document.project(), document.profile(), document.shownLineup(), division);
        picture.project.lineup = part.project.lineup;
        picture.project.roster.players.removeIf([&](const Player& player) { return !part.profile.rowOf(player.id); });
    }
    addNodes(picture, document.profile());
    picture.shortNames = picture.names == previous.names ? previous.shortNames : shortNames(picture.names);
    if (picture.project.roster.links == previous.project.roster.links &&
        picture.project.rules == previous.project.rules &&
        std::ranges::equal(picture.nodes, previous.nodes, {}, &GraphNode::player, &GraphNode::player)) {
        picture.ties = previous.ties;
        picture.edges = previous.edges;
    } else {
        picture.ties = tiesOf(picture.project);
        const auto isShown = [&](PlayerId player) { return picture.has(player); };
        if (!division.isEmpty())
            picture.ties.removeIf([&](const Tie& tie) { return !std::ranges::all_of(tie.players, isShown); });
        addEdges(picture);
        assignLanes(picture);
    }
    markCutTies(picture);
    return picture;
}

bool GraphPicture::crossesDivisions(int tie) const {
    const ColumnJob* divide = findJob(project.settings, Job::Divide);
    if (!divide)
        return false;
    const qsizetype column = project.roster.indexOf(divide->column).value();
    const auto divisionOf = [&](PlayerId player) { return project.roster.player(player).cells[column]; };
    return !isSameDivision(divisionOf(ties[tie].players.front()), divisionOf(ties[tie].players.back()));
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
    if (crossesDivisions(tie))
        lines.append(Text::tr("They are in different divisions."));
    else if (cut[tie])
        lines.append(Text::tr("They are on different teams."));
    if (!ties[tie].enabled)
        lines.append(Text::tr("This rule is switched off."));
    return lines.join(u'\n');
}

} // namespace evensides
