#pragma once

#include "ui/document/document.h"
#include "ui/pages/relationships/ties.h"

#include <vector>

namespace evensides {

struct GraphNode {
    PlayerId player;
    bool active = true;
    std::optional<TeamId> team;
    /// From 0 for the weakest player of today to 1 for the strongest.
    double size = 0.5;
};

/// A link is one edge; a rule for several players is several.
struct GraphEdge {
    int from = 0;
    int to = 0;
    /// In `GraphPicture::ties`.
    int tie = 0;
    /// Tells apart the edges between the same two nodes. A mutual request is two edges in one lane.
    int lane = 0;
};

/// What the graph and the links table show, as a copy that later edits do not touch.
struct GraphPicture {
    Project project;
    /// These three are in roster order.
    std::vector<GraphNode> nodes;
    QStringList names;
    QStringList shortNames;
    QList<Tie> ties;
    std::vector<GraphEdge> edges;
    /// Per tie: a request or a together rule whose players are on different teams.
    std::vector<bool> cut;

    int nodeCount() const { return static_cast<int>(nodes.size()); }
    int nodeOf(PlayerId player) const { return static_cast<int>(project.roster.indexOf(player).value()); }
    bool has(PlayerId player) const { return project.roster.indexOf(player).has_value(); }
    /// The tie joins players of different divisions, which no teams can bring together.
    bool crossesDivisions(int tie) const;
    QString describeNode(int node) const;
    QString describeTie(int tie) const;
};

/// The project in it has the lineup that is shown. What is slow to work out is taken from `previous` if it still holds.
/// With a division, it has only the players and teams of that one, and the ties among them.
GraphPicture pictureOf(const Document& document, const GraphPicture& previous, const QString& division = {});

} // namespace evensides
