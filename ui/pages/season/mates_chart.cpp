#include "ui/pages/season/mates_chart.h"

#include "core/season/history.h"
#include "core/season/team_mates.h"
#include "core/support/collation.h"
#include "core/support/text.h"

#include <QPainter>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace evensides {
namespace {

/// Beyond this, the squares would be specks.
constexpr int mostChartedMates = 150;

/// The lower half of the table of all pairs. Each name stands where its row and its column meet.
class MatesChart : public Chart {
public:
    MatesChart(const Caption& caption, const Roster& roster, const TeamMates& mates)
        : Chart(caption), m_most(std::max(1, mates.totals().mostTimes)) {
        QStringList names;
        for (const PlayerId player : mates.players())
            names.append(nameInSeason(roster, player).simplified());
        std::vector<int> order(names.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, nameCollator(), [&](int position) { return names.at(position); });
        for (const int position : order) {
            m_names.append(names[position]);
            const std::vector<int> times = mates.timesWith(position);
            std::vector<int>& row = m_times.emplace_back();
            for (const int other : order)
                row.push_back(times[other]);
        }
    }

protected:
    double bodyHeight(double width, const Look& look) const override { return sideFor(width, look) * count(); }

    void paintBody(QPainter& painter, const QRectF& body, const Look& look) const override {
        const double side = sideFor(body.width(), look);
        const bool hasText = side >= look.label().lineHeight();
        for (int row = 0; row < count(); ++row) {
            const QRectF line(body.left(), body.top() + row * side, body.width(), side);
            if (!isExposed(painter, line))
                continue;
            for (int column = 0; column < row; ++column) {
                const int times = m_times[row][column];
                const QRectF square = look.visual({line.left() + column * side, line.top(), side - 1, side - 1}, body);
                const QColor colour = colourOf(times, look);
                painter.fillRect(square, colour);
                if (hasText && times > 0) {
                    look.label()
                        .coloured(textColourOn(colour))
                        .fitted(formatNumber(times), side)
                        .drawLine(painter, square, formatNumber(times), Qt::AlignHCenter);
                }
            }
            if (hasText)
                look.label()
                    .coloured(look.ink())
                    .drawLine(painter, look.visual(line.adjusted(row * side + 4, 0, 0, 0), body), m_names[row]);
        }
    }

    QString bodyTooltip(QPointF point, const QRectF& body, const Look& look) const override {
        const double side = sideFor(body.width(), look);
        const double across = look.isRightToLeft() ? body.right() - point.x() : point.x() - body.left();
        const auto row = static_cast<int>(std::floor((point.y() - body.top()) / side));
        const auto column = static_cast<int>(std::floor(across / side));
        if (column < 0 || column >= row || row >= count())
            return {};
        return Text::tr("%1 and %2: team-mates in %n round(s)", nullptr, m_times[row][column])
            .arg(m_names[column], m_names[row]);
    }

private:
    int count() const { return static_cast<int>(m_names.size()); }

    double sideFor(double width, const Look& look) const {
        const double line = look.label().lineHeight();
        const double names = std::min(look.label().widest(m_names) + 8, width / 4);
        const double side = std::min((width - names) / count(), std::clamp(380.0 / count(), line, 2 * line));
        return std::max(2.0, std::floor(side >= line ? side + 0.99 : width / count()));
    }

    QColor colourOf(int times, const Look& look) const {
        const QColor never = blend(look.background(), look.ink(), 0.06);
        return times == 0 ? never : blend(never, look.accent(), 0.15 + 0.85 * times / std::max(m_most, 3));
    }

    QStringList m_names;
    std::vector<std::vector<int>> m_times;
    int m_most;
};

} // namespace

ChartPtr matesChart(const Roster& roster) {
    const QString title = Text::tr("Who plays with whom");
    const TeamMates mates(roster.season.rounds);
    if (mates.players().size() < 2)
        return messageChart(title, Text::tr("Keep some teams, or plan rounds, to see who plays with whom."));
    const QString met = Text::tr("%1 of %2 pairs are team-mates in a kept or planned round.")
                            .arg(QLocale().toString(mates.totals().pairsMet),
                                 QLocale().toString(mates.players().size() * (mates.players().size() - 1) / 2));
    if (mates.players().size() > mostChartedMates) {
        return messageChart(
            title, met + u' ' + Text::tr("The chart has room for %n player(s) at most.", nullptr, mostChartedMates));
    }
    const QString reading = Text::tr("Follow one name down and the other across for their number of rounds together.");
    return std::make_shared<MatesChart>(Caption{title, met + u' ' + reading}, roster, mates);
}

} // namespace evensides
