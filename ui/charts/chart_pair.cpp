#include "ui/charts/chart_pair.h"

#include <algorithm>
#include <array>

namespace evensides {
namespace {

constexpr double pairGap = 14;

class ChartPair : public Chart {
public:
    ChartPair(const Caption& caption, std::array<ChartPtr, 2> charts, double leastWidth)
        : Chart(caption), m_charts(std::move(charts)), m_leastWidth(leastWidth) {}

protected:
    double bodyHeight(double width, const Look& look) const override {
        const double each = isStacked(width) ? width : (width - pairGap) / 2;
        const double taller = std::max(m_charts[0]->heightFor(each, look), m_charts[1]->heightFor(each, look));
        return isStacked(width) ? 2 * taller + pairGap : taller;
    }

    void paintBody(QPainter& painter, const QRectF& body, const Look& look) const override {
        for (const int half : {0, 1})
            m_charts[half]->paint(painter, areaOf(half, body, look), look);
    }

    QString bodyTooltip(QPointF point, const QRectF& body, const Look& look) const override {
        const int half = areaOf(0, body, look).contains(point) ? 0 : 1;
        return m_charts[half]->tooltipAt(point, areaOf(half, body, look), look);
    }

private:
    bool isStacked(double width) const { return width < 2 * m_leastWidth + pairGap; }

    QRectF areaOf(int half, const QRectF& body, const Look& look) const {
        if (isStacked(body.width())) {
            const double height = (body.height() - pairGap) / 2;
            return {body.left(), body.top() + half * (height + pairGap), body.width(), height};
        }
        const double width = (body.width() - pairGap) / 2;
        return look.visual({body.left() + half * (width + pairGap), body.top(), width, body.height()}, body);
    }

    std::array<ChartPtr, 2> m_charts;
    double m_leastWidth;
};

} // namespace

ChartPtr chartPair(const Caption& caption, const ChartPtr& first, const ChartPtr& second, double leastWidth) {
    return std::make_shared<ChartPair>(caption, std::array{first, second}, leastWidth);
}

} // namespace evensides
