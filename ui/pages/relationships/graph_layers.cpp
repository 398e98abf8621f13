#include "ui/pages/relationships/graph_layers.h"

#include "core/layout/geometry.h"
#include "core/support/text.h"
#include "ui/pages/relationships/tie_look.h"
#include "ui/style/style.h"

#include <QPainter>
#include <QPainterPath>
#include <QStyleOptionGraphicsItem>
#include <QWidget>

namespace evensides {
namespace {

/// Beyond so many edges, those that are far away or very long become hairlines.
constexpr std::size_t mostDetailedEdges = 400;
constexpr double leastZoomForArrows = 0.6;
constexpr double longEdge = 220;
constexpr double leastRadiusForNumber = 6.5;

QColor translucent(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

} // namespace

GraphLayer::GraphLayer(const GraphCanvas& canvas, const GraphMarks& marks) : m_canvas(canvas), m_marks(marks) {
    setFlag(ItemUsesExtendedStyleOption);
    setAcceptedMouseButtons({});
}

QRectF GraphLayer::boundingRect() const {
    return squareAround({}, 1e7);
}

void GraphLayer::paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* widget) {
    if (!m_canvas.isDrawn())
        return;
    const QTransform view = painter->worldTransform();
    const double zoom = m_canvas.zoom();
    painter->setWorldTransform(QTransform::fromTranslate(view.dx(), view.dy()));
    painter->setRenderHint(QPainter::Antialiasing);
    // A name is read in its own direction, whatever the window's.
    painter->setLayoutDirection(Qt::LayoutDirectionAuto);
    paintPixels(*painter, QRectF(option->exposedRect.topLeft() * zoom, option->exposedRect.size() * zoom),
                widget ? widget->palette() : option->palette);
}

void FrameLayer::paintPixels(QPainter& painter, const QRectF& exposed, const QPalette& palette) {
    const Lineup& lineup = canvas().picture().project.lineup;
    const double zoom = canvas().zoom();
    const QColor base = palette.color(QPalette::Base);
    QFont font = canvas().metrics().fontAt(zoom);
    font.setWeight(QFont::DemiBold);
    painter.setFont(font);
    int team = -1;
    for (const QRectF& place : canvas().arrangement().frames) {
        ++team;
        const QRectF frame(place.topLeft() * zoom, place.size() * zoom);
        if (!boxesOverlap(frame.adjusted(-1, -1, 1, 1), exposed))
            continue;
        const bool isTeam = team < lineup.teams.size();
        const QColor colour = isTeam ? teamColour(lineup, {team}) : teamlessColour(palette, true);
        if (zoom < 0.3) {
            painter.fillRect(frame.toRect(), blend(base, colour, 0.15));
            continue;
        }
        painter.setPen(blend(base, colour, 0.45));
        painter.setBrush(blend(base, colour, 0.07));
        painter.drawRoundedRect(frame, 6, 6);
        const QRectF title(frame.left() + 4, frame.top() + 1, frame.width() - 8, frameTitleHeight * zoom);
        const QString name = isTeam ? lineup.teamName({team}) : Text::tr("No team");
        painter.setPen(palette.color(QPalette::Text));
        painter.drawText(title, Qt::AlignCenter | Qt::TextDontClip,
                         painter.fontMetrics().elidedText(name, Qt::ElideRight, qRound(title.width())));
    }
}

void EdgeLayer::paintPixels(QPainter& painter, const QRectF& exposed, const QPalette& palette) {
    const GraphPicture& picture = canvas().picture();
    const double zoom = canvas().zoom();
    const bool crowded = picture.edges.size() > mostDetailedEdges;
    const bool followsPlayers = !marks().players.isEmpty() && marks().players.size() <= 20;
    const QColor glow = translucent(palette.color(QPalette::Active, QPalette::Highlight), 0.35);

    // By kind, cut and length, so that each batch has one pen.
    std::array<QList<QLineF>, 4 * tieKinds.size()> hairlines;
    std::vector<std::pair<const GraphEdge*, TieLook>> detailed;
    for (const GraphEdge& edge : picture.edges) {
        const QLineF line(canvas().centre(edge.from), canvas().centre(edge.to));
        const double margin = 20 + canvas().widestBow(edge);
        if (!segmentMeetsBox(line, exposed.adjusted(-margin, -margin, margin, margin)))
            continue;
        const Tie& tie = picture.ties[edge.tie];
        const GraphNode& from = picture.nodes[edge.from];
        const GraphNode& to = picture.nodes[edge.to];
        const bool cut = picture.cut[edge.tie];
        const bool followed =
            followsPlayers && (marks().players.contains(from.player) || marks().players.contains(to.player));
        const bool selected = !marks().ties.isEmpty() && marks().ties.contains(tie.key());
        const bool isLong = lengthOf(line.p2() - line.p1()) > longEdge * zoom;
        if (crowded && !followed && !(selected && marks().ties.size() <= 200) &&
            (isLong || zoom < leastZoomForArrows)) {
            hairlines[4 * static_cast<std::size_t>(tie.kind) + (cut ? 2 : 0) + (isLong ? 1 : 0)].append(line);
            continue;
        }
        const bool settled = canvas().isGrouped() && !cut && tie.kind == TieKind::Request && !followed;
        const bool idle = !tie.enabled || !from.active || !to.active || picture.crossesDivisions(edge.tie);
        detailed.emplace_back(&edge, TieLook{tie.kind, cut, tie.weight, idle || settled});
        if (selected) {
            const EdgeCurve curve = canvas().curve(edge);
            QPainterPath path(curve.chord.p1());
            path.quadTo(curve.control(), curve.chord.p2());
            painter.strokePath(path, QPen(glow, 9, Qt::SolidLine, Qt::RoundCap));
        }
    }
    for (std::size_t batch = 0; batch < hairlines.size(); ++batch) {
        const TieLook look{tieKinds[batch / 4], batch % 4 >= 2};
        painter.setPen(QPen(translucent(look.colour(palette), batch % 2 == 1 ? 0.2 : 0.7), 0));
        painter.drawLines(hairlines[batch]);
    }
    std::stable_partition(detailed.begin(), detailed.end(), [](const auto& entry) { return entry.second.faded; });
    for (const auto& [edge, look] : detailed)
        paintTie(painter, canvas().curve(*edge), look, palette);
}

void NodeLayer::paintPixels(QPainter& painter, const QRectF& exposed, const QPalette& palette) {
    const GraphPicture& picture = canvas().picture();
    const QRectF reach = exposed.adjusted(-30, -30, 30, 30);
    const QColor accent = palette.color(QPalette::Active, QPalette::Highlight);
    const bool fewSelected = marks().players.size() <= 500;
    QFont font = canvas().metrics().fontAt(canvas().zoom());
    for (int node = 0; node < picture.nodeCount(); ++node) {
        if (!reach.contains(canvas().centre(node)))
            continue;
        const bool selected = marks().players.contains(picture.nodes[node].player);
        const double radius = canvas().radius(node);
        if (selected && !fewSelected && radius < 3) {
            painter.fillRect(squareAround(canvas().centre(node), radius + 1).toRect(), accent);
        } else if (selected || marks().hovered == node) {
            painter.setPen(selected ? QPen(accent, 1.5) : QPen(Qt::NoPen));
            painter.setBrush(translucent(accent, 0.22));
            painter.drawEllipse(squareAround(canvas().centre(node), radius + 4));
        }
        paintDot(painter, node, palette);
    }
    painter.setFont(font);
    for (int node = 0; node < picture.nodeCount(); ++node) {
        const QRectF& box = canvas().label(node).box;
        if (!box.isNull() && boxesOverlap(box, reach))
            paintName(painter, node, palette);
    }
}

void NodeLayer::paintDot(QPainter& painter, int node, const QPalette& palette) {
    const GraphNode& shown = canvas().picture().nodes[node];
    const Lineup& lineup = canvas().picture().project.lineup;
    const QColor colour =
        shown.team ? teamColour(lineup, *shown.team) : teamlessColour(palette, !lineup.isEmpty() || !shown.active);
    const QPointF centre = canvas().centre(node);
    const double radius = canvas().radius(node);
    if (canvas().picture().nodeCount() <= 300) {
        paintNodeDot(painter, centre, radius, colour, !shown.active);
    } else {
        const double ratio = painter.device()->devicePixelRatio();
        const int side = qRound(2 * radius * ratio) + 2;
        if (m_dots.size() > 5000)
            m_dots.clear();
        QPixmap& dot = m_dots[{colour.rgb(), shown.active ? side : -side}];
        if (dot.isNull() || dot.devicePixelRatio() != ratio) {
            dot = QPixmap(side, side);
            dot.fill(Qt::transparent);
            QPainter own(&dot);
            own.setRenderHint(QPainter::Antialiasing);
            paintNodeDot(own, QPointF(side, side) / 2, side / 2.0 - 1, colour, !shown.active);
            own.end();
            dot.setDevicePixelRatio(ratio);
        }
        painter.drawPixmap((centre - QPointF(side, side) / (2 * ratio)).toPoint(), dot);
    }
    // Close up, the team's number says what its colour says.
    if (shown.team && !canvas().isGrouped() && 0.45 * nodeRadius * canvas().zoom() >= leastRadiusForNumber) {
        QFont font = painter.font();
        font.setPixelSize(qRound(std::min(1.4 * radius, 12.0) * (shown.team->value < 99 ? 1 : 0.7)));
        painter.setFont(font);
        painter.setPen(textColourOn(colour));
        painter.drawText(squareAround(centre, radius), Qt::AlignCenter | Qt::TextDontClip,
                         QLocale().toString(shown.team->value + 1));
    }
}

void NodeLayer::paintName(QPainter& painter, int node, const QPalette& palette) const {
    const GraphNode& shown = canvas().picture().nodes[node];
    const NodeLabel& label = canvas().label(node);
    const bool selected = marks().players.contains(shown.player);
    QColor ground = palette.color(QPalette::Base);
    if (canvas().isGrouped() && shown.team)
        ground = blend(ground, teamColour(canvas().picture().project.lineup, *shown.team), 0.07);
    if (selected) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(palette.brush(QPalette::Active, QPalette::Highlight));
        painter.drawRoundedRect(label.box.adjusted(-2, 0, 2, 1), 3, 3);
    } else {
        painter.fillRect(label.box.adjusted(0, 2, 0, 0).toRect(), translucent(ground, 0.82));
    }
    painter.setPen(selected       ? palette.color(QPalette::Active, QPalette::HighlightedText)
                   : shown.active ? palette.color(QPalette::Text)
                                  : toneColour(Tone::Muted, palette));
    const int pixelSize = painter.font().pixelSize();
    double baseline = label.box.top() + 0.98 * pixelSize;
    for (const QString& line : label.text.split(u'\n')) {
        const double width = canvas().metrics().sizeOf(line, pixelSize).width() - 2;
        painter.drawText(QPointF(label.box.center().x() - width / 2, std::round(baseline)), line);
        baseline += LabelMetrics::lineHeight(pixelSize);
    }
}

void paintNodeDot(QPainter& painter, QPointF centre, double radius, const QColor& colour, bool hollow) {
    // The darker rim keeps a pale team visible on white.
    painter.setPen(hollow ? QPen(colour, 1.5) : QPen(colour.darker(125), std::min(1.0, radius / 4)));
    painter.setBrush(hollow ? QBrush() : QBrush(colour));
    painter.drawEllipse(squareAround(centre, radius - painter.pen().widthF() / 2));
}

QColor teamlessColour(const QPalette& palette, bool othersHaveTeams) {
    return othersHaveTeams ? blend(palette.color(QPalette::Base), palette.color(QPalette::Text), 0.35)
                           : blend(palette.color(QPalette::Link), palette.color(QPalette::Base), 0.2);
}

} // namespace evensides
