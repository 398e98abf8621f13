#include "ui/pages/relationships/tie_look.h"

#include "core/layout/geometry.h"
#include "ui/style/style.h"

#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>

namespace evensides {
namespace {

QPointF unitVector(QPointF vector) {
    return vector / std::max(lengthOf(vector), 1e-9);
}

class TieIconEngine : public QIconEngine {
public:
    explicit TieIconEngine(const TieLook& look) : m_look(look) {}

    QIconEngine* clone() const override { return new TieIconEngine(m_look); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode /*mode*/, QIcon::State /*state*/) override {
        const double scale = static_cast<double>(rect.height()) / tieIconSize.height();
        const double reach = rect.width() / scale / 2 - 2;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(QRectF(rect).center());
        painter->scale(QGuiApplication::isRightToLeft() ? -scale : scale, scale);
        paintTie(*painter, {{-reach, 0, reach, 0}}, m_look, QGuiApplication::palette());
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap image(size);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        paint(&painter, image.rect(), mode, state);
        return image;
    }

private:
    TieLook m_look;
};

} // namespace

QColor TieLook::colour(const QPalette& palette) const {
    Tone tone = kind == TieKind::Together ? Tone::Good : Tone::Bad;
    if (kind == TieKind::Request)
        tone = cut ? Tone::Warning : Tone::Muted;
    QColor full = toneColour(tone, palette);
    // The warning colour is made for text, and too near the greys for a thin line on white.
    if (tone == Tone::Warning && !isDark(palette))
        full = full.lighter(140);
    return blend(full, palette.color(QPalette::Base), faded ? 0.6 : tone == Tone::Muted ? 0.15 : 0);
}

void paintTie(QPainter& painter, const EdgeCurve& curve, const TieLook& look, const QPalette& palette) {
    const QColor colour = look.colour(palette);
    const bool rule = isRuleKind(look.kind);
    const double width = rule ? (look.kind == TieKind::Together ? 3.6 : 2.2)
                              : std::clamp((look.cut ? 1.7 : 1.2) * std::sqrt(look.weight), 0.8, 3.4);
    const QPointF tip = curve.chord.p2();
    const QPointF heading = unitVector(tip - curve.control());
    const double head = rule ? 0 : std::min(4.5 + 1.4 * width, 0.42 * curve.chord.length());

    QPainterPath path(curve.chord.p1() + (rule ? QPointF() : unitVector(curve.control() - curve.chord.p1()) * 2));
    if (curve.bow == 0)
        path.lineTo(tip - heading * (0.8 * head));
    else
        path.quadTo(curve.control(), tip - heading * (0.8 * head));
    QPen pen(colour, width, Qt::SolidLine, Qt::FlatCap);
    if (look.kind == TieKind::Friction)
        pen.setDashPattern({3, 2});
    painter.strokePath(path, pen);
    if (!rule) {
        const QPointF wing = QPointF(-heading.y(), heading.x()) * (0.45 * head);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawConvexPolygon(QPolygonF{tip, tip - heading * head + wing, tip - heading * head - wing});
    }

    const QPointF middle = curve.at(0.5);
    const QPointF along = unitVector(tip - curve.chord.p1());
    const QPointF across = QPointF(-along.y(), along.x()) * 4.5;
    painter.setPen(QPen(colour, 1.6, Qt::SolidLine, Qt::RoundCap));
    if (look.kind == TieKind::Apart) {
        for (const double slant : {-4.0, 4.0})
            painter.drawLine(QLineF(middle + across + along * slant, middle - across - along * slant));
    } else if (look.cut) {
        painter.drawLine(QLineF(middle + across - along * 2, middle - across + along * 2));
    }
}

QIcon tieIcon(const TieLook& look) {
    return QIcon(new TieIconEngine(look));
}

} // namespace evensides
