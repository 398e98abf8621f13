#include "ui/charts/heatmap.h"

#include "core/support/text.h"

#include <QLocale>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

constexpr double panelGap = 18;
constexpr double widestCell = 130;
constexpr double longestSlantedTitle = 110;
/// The column titles come again after this many rows, so that some are in view wherever the chart is scrolled to.
constexpr int rowsPerBand = 20;

/// Where everything goes, from left to right.
struct HeatLayout {
    QRectF body;
    int panels = 1;
    int columns = 1;
    double nameWidth = 0;
    double cellWidth = 0;
    double rowHeight = 0;
    /// Where the grid is long enough to scroll, the legend comes before it.
    double legendAbove = 0;
    double panelTitleHeight = 0;
    double headerHeight = 0;
    bool slanted = false;
    int bandRows = rowsPerBand;

    double left(int panel, int column) const {
        return body.left() + nameWidth + panel * panelGap + (panel * columns + column) * cellWidth;
    }
    double top(int row) const {
        const int headers = row / bandRows + 1;
        return body.top() + legendAbove + panelTitleHeight + headers * headerHeight + row * rowHeight;
    }
    QRectF cell(int panel, int column, int row) const { return {left(panel, column), top(row), cellWidth, rowHeight}; }
};

class HeatmapChart : public Chart {
public:
    HeatmapChart(const Caption& caption, Heatmap heatmap)
        : Chart(caption), m_map(std::move(heatmap)), m_decimals(decimalsFor(m_map.ratings.maximum)) {
        for (int team = m_map.teams.first; team < m_map.teams.end(); ++team)
            m_names.append(m_map.lineup.teamName(TeamId{team}));
    }

protected:
    double bodyHeight(double width, const Look& look) const override {
        const HeatLayout layout = layOutColumns({0, 0, width, 0}, look);
        const int rows = std::min(rowCount(), m_map.rowsOfRoom.value_or(rowCount()));
        return fixedHeight(layout, (rows - 1) / rowsPerBand + 1, look) + rows * readableRow(look);
    }

    void paintBody(QPainter& painter, const QRectF& body, const Look& look) const override {
        const HeatLayout layout = layOut(body, look);
        for (int panel = 0; panel < layout.panels && layout.panels > 1; ++panel) {
            const QRectF box(layout.left(panel, 0), body.top() + layout.legendAbove, layout.columns * layout.cellWidth,
                             look.body().lineHeight());
            look.body().bold().drawLine(painter, look.visual(box, body), m_map.panels[panel].title, Qt::AlignHCenter);
        }
        for (int row = 0; row < rowCount(); row += layout.bandRows)
            paintHeader(painter, layout, layout.top(row), look);
        paintRows(painter, layout, look);
        paintFoot(painter, layout, look);
    }

    QString bodyTooltip(QPointF point, const QRectF& body, const Look& look) const override {
        const HeatLayout layout = layOut(body, look);
        point = look.visual(QRectF(point, point), body).topLeft();
        int row = 0;
        while (row < rowCount() && point.y() >= layout.top(row) + layout.rowHeight)
            ++row;
        if (row == rowCount())
            return {};
        const bool inHeader = point.y() < layout.top(row);
        if (point.x() < layout.left(0, 0))
            return inHeader ? QString() : m_names[row];
        for (int panel = 0; panel < layout.panels; ++panel) {
            const auto column = static_cast<int>(std::floor((point.x() - layout.left(panel, 0)) / layout.cellWidth));
            if (column >= 0 && column < layout.columns)
                return inHeader ? m_map.columnTitles[column] : cellTooltip(panel, column, row);
        }
        return {};
    }

private:
    int rowCount() const { return m_map.teams.count; }
    TeamId teamOf(int row) const { return TeamId{m_map.teams.first + row}; }
    static double readableRow(const Look& look) { return look.label().lineHeight() + 4; }
    QString note() const {
        const QLocale locale;
        return Text::tr("Figures: team averages from %1 to %2. Colour: standard deviations from all players.")
            .arg(locale.toString(m_map.ratings.minimum), locale.toString(m_map.ratings.maximum));
    }
    double keyHeight(double width, const Look& look) const {
        return look.label().lineHeight() + 20 + look.label().wrappedHeight(note(), width);
    }
    /// Of everything but the rows.
    double fixedHeight(const HeatLayout& layout, int bands, const Look& look) const {
        const double averages = look.label().lineHeight() + 4;
        return layout.panelTitleHeight + bands * layout.headerHeight + averages + keyHeight(layout.body.width(), look);
    }
    double figureWidth(const Look& look) const {
        return look.label().width(formatNumber(0.88 * m_map.ratings.maximum, m_decimals));
    }

    HeatLayout layOutColumns(const QRectF& body, const Look& look) const {
        const TextStyle label = look.label();
        HeatLayout layout{.body = body, .columns = static_cast<int>(m_map.columnTitles.size())};
        const double widestName = std::max(label.widest(m_names), label.width(Text::tr("All players")));
        // Long names give way to the figures.
        const double spare = body.width() - layout.columns * (figureWidth(look) + 4) - longestSlantedTitle / 2;
        layout.nameWidth =
            std::min(widestName + 10, std::min(0.25 * body.width(), std::max(spare, 4.5 * label.lineHeight())));
        const auto cellWidth = [&](qsizetype panels, double reserved) {
            const double room = body.width() - layout.nameWidth - (panels - 1) * panelGap - reserved;
            return std::clamp(room / static_cast<double>(panels * layout.columns), 1.0, widestCell);
        };
        if (cellWidth(m_map.panels.size(), 0) >= figureWidth(look) + 14)
            layout.panels = static_cast<int>(m_map.panels.size());
        layout.legendAbove = rowCount() > rowsPerBand ? keyHeight(body.width(), look) : 0;
        layout.panelTitleHeight = layout.panels > 1 ? look.body().lineHeight() : 0;
        layout.cellWidth = cellWidth(layout.panels, 0);

        qsizetype lines = 1;
        for (const QString& title : m_map.columnTitles) {
            lines = std::max(lines, label.wrap(title, layout.cellWidth - 2).size());
            layout.slanted |= lines > 3 || label.widestWord(title) > layout.cellWidth - 2;
        }
        layout.headerHeight = lines * label.lineHeight() + 8;
        if (layout.slanted) {
            const auto reach = [](double length) { return std::min(length, longestSlantedTitle) * std::sqrt(0.5); };
            layout.headerHeight = reach(label.widest(m_map.columnTitles)) + label.lineHeight() + 2;
            const double overhang =
                reach(label.width(m_map.columnTitles.last())) + (label.lineHeight() - layout.cellWidth) / 2;
            layout.cellWidth = cellWidth(layout.panels, std::max(0.0, overhang));
        }
        return layout;
    }

    HeatLayout layOut(const QRectF& body, const Look& look) const {
        HeatLayout layout = layOutColumns(body, look);
        const auto rowHeight = [&](int bands) {
            return (body.height() - fixedHeight(layout, bands, look)) / rowCount();
        };
        layout.rowHeight = rowHeight((rowCount() - 1) / rowsPerBand + 1);
        if (layout.rowHeight < readableRow(look) - 0.01) {
            layout.bandRows = rowCount();
            layout.rowHeight = rowHeight(1);
        }
        layout.rowHeight = std::clamp(layout.rowHeight, 0.01, 3.6 * readableRow(look));
        return layout;
    }

    void paintHeader(QPainter& painter, const HeatLayout& layout, double bottom, const Look& look) const {
        if (!isExposed(painter,
                       {layout.body.left(), bottom - layout.headerHeight, layout.body.width(), layout.headerHeight}))
            return;
        const TextStyle style = look.label().coloured(look.ink());
        for (int slot = 0; slot < layout.panels * layout.columns; ++slot) {
            const QString& title = m_map.columnTitles[slot % layout.columns];
            const double left = layout.left(slot / layout.columns, slot % layout.columns);
            const QRectF foot = look.visual({left + 1, bottom - 4, layout.cellWidth - 2, 0}, layout.body);
            if (!layout.slanted) {
                const double height = style.wrappedHeight(title, foot.width());
                style.drawWrapped(painter, foot.translated(0, -height), title, Qt::AlignHCenter);
            } else if (slot % static_cast<int>(std::ceil(style.lineHeight() / layout.cellWidth)) == 0) {
                style.drawTurned(painter, foot.center() - QPointF(0, 2), look.isRightToLeft() ? 45 : -45,
                                 longestSlantedTitle, title, look.isRightToLeft() ? Qt::AlignRight : Qt::AlignLeft);
            }
        }
    }

    void paintRows(QPainter& painter, const HeatLayout& layout, const Look& look) const {
        const TextStyle style = look.label().coloured(look.ink());
        const int nameEvery = static_cast<int>(std::ceil(0.85 * style.lineHeight() / layout.rowHeight));
        const bool showsFigures = nameEvery == 1 && layout.cellWidth >= figureWidth(look) + 3;
        const double seam = layout.rowHeight > 8 ? 0.75 : 0;
        for (int row = 0; row < rowCount(); ++row) {
            const QRectF line(layout.body.left(), layout.top(row), layout.body.width(), layout.rowHeight);
            if (!isExposed(painter, line.adjusted(0, -style.lineHeight(), 0, style.lineHeight())))
                continue;
            if (row % nameEvery == 0)
                style.drawLine(painter, nameBox(layout, line.top(), line.height(), look), m_names[row]);
            for (int slot = 0; slot < layout.panels * layout.columns; ++slot) {
                const int panel = slot / layout.columns;
                const int column = slot % layout.columns;
                const Standing& standing = m_map.panels[panel].columns[column];
                const std::optional<double> mean = standing.teamMeans[teamOf(row).value];
                const QRectF cell = look.visual(layout.cell(panel, column, row), layout.body);
                const QColor fill = mean ? m_map.scale.colour(standing.score(teamOf(row)), look) : look.background();
                painter.fillRect(cell.adjusted(0.75, seam, -0.75, -seam), fill);
                if (showsFigures) {
                    style.coloured(textColourOn(fill))
                        .drawLine(painter, cell, mean ? formatNumber(*mean, m_decimals) : QStringLiteral("–"),
                                  Qt::AlignHCenter);
                }
            }
        }
    }

    static QRectF nameBox(const HeatLayout& layout, double top, double height, const Look& look) {
        return look.visual({layout.body.left(), top, layout.nameWidth - 6, height}, layout.body);
    }

    /// The roster's averages and the legend.
    void paintFoot(QPainter& painter, const HeatLayout& layout, const Look& look) const {
        const TextStyle label = look.label();
        const double line = label.lineHeight();
        double top = layout.top(rowCount() - 1) + layout.rowHeight + 3;
        if (layout.cellWidth >= figureWidth(look) + 3) {
            label.drawLine(painter, nameBox(layout, top, line, look), Text::tr("All players"));
            for (int slot = 0; slot < layout.panels * layout.columns; ++slot) {
                const int column = slot % layout.columns;
                const QRectF box(layout.left(slot / layout.columns, column), top, layout.cellWidth, line);
                label.drawLine(painter, look.visual(box, layout.body),
                               formatNumber(m_map.panels.first().columns[column].mean, m_decimals), Qt::AlignHCenter);
            }
        }
        top = layout.legendAbove > 0 ? layout.body.top() : top + line + 10;
        const QRectF& body = layout.body;
        const double right = std::max(layout.left(layout.panels - 1, layout.columns),
                                      std::min(body.right(), body.left() + label.width(note())));
        const QRectF under = look.visual({body.left(), top, right - body.left(), 8}, body);
        const double margin = std::max(0.0, under.width() - 340) / 2;
        paintLegend(painter, under.adjusted(margin, 0, -margin, 0), look);
        label.drawWrapped(painter, under.translated(0, line + 11), note(), Qt::AlignHCenter);
    }

    void paintLegend(QPainter& painter, const QRectF& bar, const Look& look) const {
        constexpr int steps = 11;
        const double reach = m_map.scale.reach;
        for (int step = 0; step < steps; ++step) {
            const QRectF swatch(bar.left() + step * bar.width() / steps, bar.top(), bar.width() / steps - 1,
                                bar.height());
            painter.fillRect(swatch, m_map.scale.colour(reach * (2.0 * step / (steps - 1) - 1), look));
        }
        const TextStyle label = look.label();
        const QRectF line(bar.left(), bar.bottom() + 1, bar.width(), label.lineHeight());
        label.drawLine(painter, line, Text::tr("%1 weaker").arg(formatNumber(reach, 1)),
                       Qt::AlignLeft | Qt::AlignAbsolute);
        label.drawLine(painter, line, Text::tr("average"), Qt::AlignHCenter);
        label.drawLine(painter, line, Text::tr("%1 stronger").arg(formatNumber(reach, 1)),
                       Qt::AlignRight | Qt::AlignAbsolute);
    }

    QString cellTooltip(int panel, int column, int row) const {
        const Standing& standing = m_map.panels[panel].columns[column];
        const std::optional<double> mean = standing.teamMeans[teamOf(row).value];
        const QString team = panel == 0 ? m_names[row] : m_map.panels[panel].title;
        if (!mean)
            return Text::tr("%1 has no players.").arg(team);
        return Text::tr("%1\n%2: %3\nAll players: %4")
            .arg(team, m_map.columnTitles[column], formatNumber(*mean, m_decimals),
                 formatNumber(standing.mean, m_decimals));
    }

    Heatmap m_map;
    int m_decimals;
    QStringList m_names;
};

} // namespace

void HeatScale::cover(const QList<Standing>& columns) {
    for (const Standing& column : columns)
        reach = std::max(reach, std::ceil(2 * column.widestScore()) / 2);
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
    for (const Skill& skill : roster.skills)
        titles.append(skill.name);
    return titles;
}

ChartPtr heatmapChart(const Caption& caption, const Heatmap& heatmap) {
    Q_ASSERT(heatmap.teams.count > 0 && !heatmap.panels.isEmpty());
    return std::make_shared<HeatmapChart>(caption, heatmap);
}

} // namespace evensides
