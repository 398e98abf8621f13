#include "ui/network/player_map.h"

#include "ui/charts/look.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>

namespace evensides {
namespace {

constexpr double padding = 14;
constexpr double dotRadius = 9;
/// Beyond this the numbered dots would bury each other, and small plain ones are drawn.
constexpr qsizetype mostNumberedDots = 300;

QColor dotColour(const EmbeddedPlayer& player, const Look& look) {
    return player.team ? player.colour : look.tone(Tone::Muted);
}

} // namespace

PlayerMap::PlayerMap(const StrengthModel& model, QWidget* parent) : QWidget(parent), m_model(model) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAccessibleName(tr("Map of the players"));
}

void PlayerMap::setMap(const EmbeddingMap& map, const QString& title, const QString& reading) {
    m_map = map;
    m_title = title;
    m_reading = reading;
    setAccessibleDescription(reading);
    setSelected({}, {});
}

void PlayerMap::setSelected(std::optional<int> row, const QList<int>& friends) {
    m_selected = row;
    m_friends = friends;
    update();
}

QPointF PlayerMap::positionOf(int row) const {
    return toScreen().map(m_map.points[row]);
}

bool PlayerMap::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const std::optional<int> row = rowAt(help->pos());
    QToolTip::showText(help->globalPos(), row ? plainTooltip(m_model.describe(*row)) : QString(), this,
                       QRect(help->pos() - QPoint(4, 4), QSize(9, 9)));
    return true;
}

void PlayerMap::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        Q_EMIT picked(rowAt(event->position()));
}

void PlayerMap::paintEvent(QPaintEvent* /*event*/) {
    const Look look = Look::of(*this);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(borderColour(palette()));
    painter.setBrush(look.background());
    painter.drawRoundedRect(QRectF(0.5, 0.5, width() - 1, height() - 1), 6, 6);
    paintWords(painter, look);

    const QRectF area = plotArea();
    const QPointF origin = toScreen().map(QPointF());
    painter.setPen(look.gridColour());
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(area);
    painter.drawLine(QLineF(area.left(), origin.y(), area.right(), origin.y()));
    painter.drawLine(QLineF(origin.x(), area.top(), origin.x(), area.bottom()));
    paintCrowd(painter, look);
    if (m_selected)
        paintSelection(painter, look);
}

QRectF PlayerMap::plotArea() const {
    const Look look = Look::of(*this);
    const double caption = look.heading().lineHeight() + look.hint().wrappedHeight(m_reading, width() - 2 * padding);
    const double axisTitle = look.label().lineHeight() + 6;
    return QRectF(rect()).adjusted(padding + axisTitle, padding + caption + 10, -padding, -padding - axisTitle);
}

/// Each axis is stretched to fill the plot; its title says how much of the variance it holds.
QTransform PlayerMap::toScreen() const {
    const QRectF bounds = QPolygonF(m_map.points).boundingRect();
    const QRectF area = plotArea().marginsRemoved(QMarginsF() + 2 * dotRadius);
    const auto factor = [](double room, double extent) { return extent > 0 ? room / extent : 1; };
    return QTransform::fromTranslate(area.center().x(), area.center().y())
        .scale(factor(area.width(), bounds.width()), -factor(area.height(), bounds.height()))
        .translate(-bounds.center().x(), -bounds.center().y());
}

std::optional<int> PlayerMap::rowAt(QPointF position) const {
    const QTransform transform = toScreen();
    std::optional<int> nearest;
    double reach = dotRadius + 2;
    for (int row = 0; row < m_map.points.size(); ++row) {
        if (const double distance = QLineF(position, transform.map(m_map.points[row])).length(); distance <= reach) {
            reach = distance;
            nearest = row;
        }
    }
    return nearest;
}

void PlayerMap::paintWords(QPainter& painter, const Look& look) const {
    const QRectF inner = QRectF(rect()).marginsRemoved(QMarginsF() + padding);
    const double heading = look.heading().lineHeight();
    look.heading().drawLine(painter, {inner.topLeft(), QSizeF(inner.width(), heading)}, m_title);
    look.hint().drawWrapped(painter, inner.adjusted(0, heading, 0, 0), m_reading);

    const QRectF area = plotArea();
    const TextStyle style = look.label().coloured(look.ink());
    const double line = style.lineHeight();
    const auto axisTitle = [this](int axis) {
        return tr("Component %1 (%2% of the variance)")
            .arg(formatNumber(axis + 1), formatNumber(100 * m_map.shares[axis]));
    };
    style.drawLine(painter, {area.left(), inner.bottom() - line, area.width(), line}, axisTitle(0), Qt::AlignHCenter);
    style.drawTurned(painter, {inner.left() + line / 2, area.center().y()}, -90, area.height(), axisTitle(1),
                     Qt::AlignHCenter);
}

void PlayerMap::paintCrowd(QPainter& painter, const Look& look) const {
    const QTransform transform = toScreen();
    for (int row = 0; row < m_map.points.size(); ++row) {
        const QPointF centre = transform.map(m_map.points[row]);
        if (m_map.points.size() <= mostNumberedDots)
            paintDot(painter, row, centre, look);
        else
            painter.fillRect(QRect(centre.toPoint() - QPoint(2, 2), QSize(4, 4)),
                             dotColour(m_model.players()[row], look));
    }
}

void PlayerMap::paintDot(QPainter& painter, int row, QPointF centre, const Look& look) const {
    const EmbeddedPlayer& player = m_model.players()[row];
    const double radius = player.team ? dotRadius : dotRadius / 2 + 1;
    painter.setPen(look.background());
    painter.setBrush(dotColour(player, look));
    painter.drawEllipse(centre, radius, radius);
    if (!player.team)
        return;
    QFont digits = font();
    digits.setPixelSize(player.team->value < 99 ? 10 : 8);
    digits.setBold(true);
    painter.setFont(digits);
    painter.setPen(textColourOn(player.colour));
    painter.drawText(QRectF(centre - QPointF(20, 20), QSizeF(40, 40)), Qt::AlignCenter,
                     formatNumber(player.team->value + 1));
}

void PlayerMap::paintSelection(QPainter& painter, const Look& look) const {
    const QRectF area = plotArea();
    QColor veil = look.background();
    veil.setAlphaF(0.55F);
    painter.fillRect(area.marginsRemoved(QMarginsF() + 1), veil);

    const QTransform transform = toScreen();
    const QPointF centre = transform.map(m_map.points[*m_selected]);
    for (const int other : m_friends.mid(0, mostNumberedDots)) {
        const QPointF end = transform.map(m_map.points[other]);
        painter.setPen(QPen(look.tone(Tone::Muted), 1.2));
        painter.drawLine(centre, end);
        paintDot(painter, other, end, look);
    }
    painter.setPen(QPen(look.ink(), 2));
    painter.setBrush(look.background());
    painter.drawEllipse(centre, dotRadius + 3, dotRadius + 3);
    paintDot(painter, *m_selected, centre, look);

    const TextStyle style = look.body().bold();
    const QString& name = m_model.players()[*m_selected].name;
    QRectF tag(0, 0, std::min(style.width(name) + 10, area.width() - 4), style.lineHeight() + 2);
    const double offset = dotRadius + 6 + tag.height() / 2;
    tag.moveCenter(centre + QPointF(0, centre.y() < area.top() + 2 * offset ? offset : -offset));
    tag.moveLeft(std::max(area.left() + 2, std::min(tag.left(), area.right() - 2 - tag.width())));
    painter.setPen(look.gridColour());
    painter.setBrush(look.background());
    painter.drawRoundedRect(tag, 4, 4);
    style.drawLine(painter, tag, name, Qt::AlignHCenter);
}

} // namespace evensides
