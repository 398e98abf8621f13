#include "ui/charts/chart.h"

#include <QPainter>

#include <array>

namespace evensides {
namespace {

constexpr double captionGap = 12;

std::array<std::pair<TextStyle, QString>, 3> captionLines(const Caption& caption, const Look& look) {
    return {{{look.heading(), caption.title},
             {look.hint(), caption.reading},
             {look.body().bold().coloured(look.tone(Tone::Warning)), caption.warning}}};
}

class MessageChart : public Chart {
public:
    MessageChart(const QString& title, QString message) : Chart({title}), m_message(std::move(message)) {}

    QString description() const override { return m_message; }

protected:
    double bodyHeight(double width, const Look& look) const override {
        return look.hint().wrappedHeight(m_message, width) + 4 * captionGap;
    }

    void paintBody(QPainter& painter, const QRectF& body, const Look& look) const override {
        const double spare = body.height() - look.hint().wrappedHeight(m_message, body.width());
        look.hint().drawWrapped(painter, body.adjusted(0, 0.45 * spare, 0, 0), m_message, Qt::AlignHCenter);
    }

    QString bodyTooltip(QPointF, const QRectF&, const Look&) const override { return {}; }

private:
    QString m_message;
};

} // namespace

double Chart::captionHeight(double width, const Look& look) const {
    double height = 0;
    for (const auto& [style, text] : captionLines(m_caption, look))
        height += style.wrappedHeight(text, width);
    return height > 0 ? height + captionGap : 0;
}

double Chart::heightFor(double width, const Look& look) const {
    return captionHeight(width, look) + bodyHeight(width, look);
}

void Chart::paint(QPainter& painter, const QRectF& area, const Look& look) const {
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    QRectF rest = area;
    for (const auto& [style, text] : captionLines(m_caption, look))
        rest.setTop(rest.top() + style.drawWrapped(painter, rest, text));
    if (rest.top() > area.top())
        rest.setTop(rest.top() + captionGap);
    if (rest.isValid())
        paintBody(painter, rest, look);
    painter.restore();
}

QString Chart::tooltipAt(QPointF point, const QRectF& area, const Look& look) const {
    const QRectF body = area.adjusted(0, captionHeight(area.width(), look), 0, 0);
    return body.isValid() && body.contains(point) ? bodyTooltip(point, body, look) : QString();
}

QString Chart::description() const {
    return (m_caption.reading + u' ' + m_caption.warning).trimmed();
}

ChartPtr messageChart(const QString& title, const QString& message) {
    return std::make_shared<MessageChart>(title, message);
}

bool isExposed(const QPainter& painter, const QRectF& box) {
    return !painter.hasClipping() || painter.clipBoundingRect().intersects(box);
}

} // namespace evensides
