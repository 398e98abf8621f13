#include "ui/charts/heatmap.h"

#include "core/advice/presentation.h"
#include "core/support/text.h"
#include "ui/charts/heat_grid.h"

#include <QLocale>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

/// Beyond this, further columns cost the figures and not more height, which a picture cannot have without limit.
constexpr int mostHeatBlocks = 4;
constexpr double heatBlockGap = 12;

/// A grid and its key. Where the columns are too many to show their figures, they go on in further grids below.
class HeatmapChart : public Chart {
public:
    HeatmapChart(const Caption& caption, const Heatmap& heatmap) : Chart(caption), m_map(heatmap), m_grid(heatmap) {}

protected:
    double bodyHeight(double width, const Look& look) const override {
        double height = keyHeight(width, look);
        for (const HeatGrid& grid : gridsFor(width, look))
            height += grid.heightFor(width, look) + heatBlockGap;
        return height;
    }

    void paintBody(QPainter& painter, const QRectF& body, const Look& look) const override {
        const Arrangement placed = arrange(body, look);
        for (const Block& block : placed.blocks)
            block.grid.paint(painter, block.area, look);
        const double margin = std::max(0.0, placed.key.width() - 340) / 2;
        paintColourBar(painter, {placed.key.left() + margin, placed.key.top(), placed.key.width() - 2 * margin, 8},
                       look);
        if (!isOverview())
            look.label().drawWrapped(painter, placed.key.translated(0, look.label().lineHeight() + 11), note(),
                                     Qt::AlignHCenter);
    }

    QString bodyTooltip(QPointF point, const QRectF& body, const Look& look) const override {
        const Arrangement placed = arrange(body, look);
        if (placed.key.contains(point))
            return isOverview() ? note() : QString();
        for (const Block& block : placed.blocks) {
            if (block.area.contains(point))
                return block.grid.tooltipAt(point, block.area, look);
        }
        return {};
    }

private:
    struct Block {
        HeatGrid grid;
        QRectF area;
    };
    struct Arrangement {
        QList<Block> blocks;
        QRectF key;
    };

    bool isOverview() const { return m_map.rowsOfRoom.has_value(); }

    QString note() const {
        const QLocale locale;
        return (isGraded() ? Text::tr("Figures: team averages from %1 to %2. Colour: distance from the team’s aim.")
                           : Text::tr("Figures: team averages from %1 to %2. Colour: distance from all players."))
            .arg(locale.toString(m_map.ratings.minimum), locale.toString(m_map.ratings.maximum));
    }

    bool isGraded() const { return !m_map.panels.first().columns.value(0).teamAims.isEmpty(); }

    double keyHeight(double width, const Look& look) const {
        return look.label().lineHeight() + 11 + (isOverview() ? 0 : look.label().wrappedHeight(note(), width));
    }

    QList<HeatGrid> gridsFor(double width, const Look& look) const {
        const auto columns = static_cast<int>(m_map.columnTitles.size());
        const int blocks = (columns - 1) / m_grid.columnsWithFigures(width, look) + 1;
        const bool rowsAreThin = m_map.teams.count > m_map.rowsOfRoom.value_or(m_map.teams.count);
        if (blocks == 1 || blocks > mostHeatBlocks || rowsAreThin || (isOverview() && columns <= 8))
            return {m_grid};
        const int each = (columns - 1) / blocks + 1;
        QList<HeatGrid> grids;
        for (int first = 0; first < columns; first += each)
            grids.append(m_grid.slice(first, each));
        return grids;
    }

    Arrangement arrange(const QRectF& body, const Look& look) const {
        const QList<HeatGrid> grids = gridsFor(body.width(), look);
        const double spare = (body.height() - bodyHeight(body.width(), look)) / static_cast<double>(grids.size());
        const double key = keyHeight(body.width(), look);
        // Where the grid is long enough to scroll, the key comes before it.
        const bool keyFirst = m_map.teams.count > HeatGrid::rowsPerBand;
        double top = body.top() + (keyFirst ? key + heatBlockGap : 0);
        double width = isOverview() ? body.width() : std::min(body.width(), look.label().width(note()));
        Arrangement placed;
        for (const HeatGrid& grid : grids) {
            QRectF area(body.left(), top, body.width(), grid.heightFor(body.width(), look) + spare);
            const QRectF used = grid.usedPart(area, look);
            area.setBottom(used.bottom());
            placed.blocks.append({grid, area});
            width = std::max(width, used.width());
            top = area.bottom() + heatBlockGap;
        }
        placed.key = look.visual({body.left(), keyFirst ? body.top() : top, width, key}, body);
        return placed;
    }

    void paintColourBar(QPainter& painter, const QRectF& bar, const Look& look) const {
        constexpr int steps = 11;
        const double reach = m_map.scale.reach;
        for (int step = 0; step < steps; ++step) {
            const QRectF swatch(bar.left() + step * bar.width() / steps, bar.top(), bar.width() / steps - 1,
                                bar.height());
            painter.fillRect(swatch, m_map.scale.colour(reach * (2.0 * step / (steps - 1) - 1), look));
        }
        const TextStyle label = look.label();
        const QString points = formatAverage(m_map.scale.reachInPoints(m_map.panels.first().columns), m_map.ratings);
        const QRectF line(bar.left(), bar.bottom() + 1, bar.width(), label.lineHeight());
        label.drawLine(painter, line, Text::tr("%1 weaker").arg(points), Qt::AlignLeft | Qt::AlignAbsolute);
        label.drawLine(painter, line, isGraded() ? Text::tr("on aim") : Text::tr("average"), Qt::AlignHCenter);
        label.drawLine(painter, line, Text::tr("%1 stronger").arg(points), Qt::AlignRight | Qt::AlignAbsolute);
    }

    Heatmap m_map;
    HeatGrid m_grid;
};

} // namespace

void HeatScale::cover(const QList<Standing>& columns) {
    for (const Standing& column : columns)
        reach = std::max(reach, std::ceil(2 * column.widestScore()) / 2);
}

double HeatScale::reachInPoints(const QList<Standing>& columns) const {
    double points = 0;
    for (const Standing& column : columns)
        points += reach * column.deviation / static_cast<double>(columns.size());
    return points;
}

QColor HeatScale::colour(double score, const Look& look) const {
    const QColor neutral = blend(look.background(), look.ink(), 0.045);
    return blend(neutral, score < 0 ? look.counterAccent() : look.accent(), std::min(1.0, std::abs(score) / reach));
}

QList<Standing> heatColumns(const Profile& profile, const Assessment& assessment) {
    QList<Standing> columns = skillStandings(assessment);
    if (columns.size() != 1)
        columns.prepend(strengthStanding(profile, assessment));
    return columns;
}

QStringList heatColumnTitles(const Roster& roster) {
    QStringList titles;
    if (roster.skills.size() != 1)
        titles.append(Text::tr("Overall"));
    return titles + shortSkillNames(roster.skills);
}

ChartPtr heatmapChart(const Caption& caption, const Heatmap& heatmap) {
    Q_ASSERT(heatmap.teams.count > 0 && !heatmap.panels.isEmpty());
    return std::make_shared<HeatmapChart>(caption, heatmap);
}

} // namespace evensides
