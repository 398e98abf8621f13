#include "ui/charts/heat_grid.h"

#include "core/advice/presentation.h"
#include "core/support/text.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

constexpr double panelGap = 18;
constexpr double widestCell = 130;
constexpr double longestSlantedTitle = 110;
constexpr qsizetype mostTitleLines = 4;

double readableRow(const Look& look) {
    return look.label().lineHeight() + 4;
}

/// What long team names are left with when the figures need the room.
double narrowestNames(const Look& look) {
    return 4.5 * look.label().lineHeight();
}

} // namespace

/// Where everything goes, from left to right.
struct HeatGrid::Layout {
    QRectF body;
    int panels = 1;
    int columns = 1;
    double nameWidth = 0;
    double cellWidth = 0;
    double rowHeight = 0;
    double panelTitleHeight = 0;
    double headerHeight = 0;
    bool slanted = false;
    int bandRows = rowsPerBand;

    double left(int panel, int column) const {
        return body.left() + nameWidth + panel * panelGap + (panel * columns + column) * cellWidth;
    }
    double top(int row) const {
        const int headers = row / bandRows + 1;
        return body.top() + panelTitleHeight + headers * headerHeight + row * rowHeight;
    }
    QRectF cell(int panel, int column, int row) const { return {left(panel, column), top(row), cellWidth, rowHeight}; }
    QRectF nameBox(double y, double height, const Look& look) const {
        return look.visual({body.left(), y, nameWidth - 6, height}, body);
    }
    /// Of everything but the teams' rows.
    double fixedHeight(int bands, const Look& look) const {
        return panelTitleHeight + bands * headerHeight + readableRow(look);
    }
};

HeatGrid::HeatGrid(Heatmap heatmap) : m_map(std::move(heatmap)), m_decimals(averageDecimals(m_map.ratings)) {
    for (int row = 0; row < rowCount(); ++row)
        m_names.append(m_map.lineup.teamName(teamOf(row)));
}

int HeatGrid::columnsWithFigures(double width, const Look& look) const {
    const double room = width - narrowestNames(look) - longestSlantedTitle / 2;
    return std::max(1, static_cast<int>(room / (figureWidth(look) + 4)));
}

HeatGrid HeatGrid::slice(int first, int count) const {
    HeatGrid part = *this;
    part.m_map.columnTitles = m_map.columnTitles.mid(first, count);
    part.m_map.panels = {{m_map.panels.first().title, m_map.panels.first().columns.mid(first, count)}};
    return part;
}

double HeatGrid::heightFor(double width, const Look& look) const {
    const int rows = std::min(rowCount(), m_map.rowsOfRoom.value_or(rowCount()));
    return layOutColumns({0, 0, width, 0}, look).fixedHeight((rows - 1) / rowsPerBand + 1, look) +
           rows * readableRow(look);
}

QRectF HeatGrid::usedPart(const QRectF& area, const Look& look) const {
    const Layout layout = layOut(area, look);
    const QPointF end(layout.left(layout.panels - 1, layout.columns),
                      layout.top(rowCount() - 1) + layout.rowHeight + readableRow(look));
    return look.visual(QRectF(area.topLeft(), end), area);
}

void HeatGrid::paint(QPainter& painter, const QRectF& area, const Look& look) const {
    const Layout layout = layOut(area, look);
    for (int panel = 0; panel < layout.panels && layout.panels > 1; ++panel) {
        const QRectF box(layout.left(panel, 0), area.top(), layout.columns * layout.cellWidth,
                         look.body().lineHeight());
        look.body().bold().drawLine(painter, look.visual(box, area), m_map.panels[panel].title, Qt::AlignHCenter);
    }
    for (int row = 0; row < rowCount(); row += layout.bandRows)
        paintHeader(painter, layout, layout.top(row), look);
    paintRows(painter, layout, look);
    paintAverages(painter, layout, look);
}

QString HeatGrid::tooltipAt(QPointF point, const QRectF& area, const Look& look) const {
    const Layout layout = layOut(area, look);
    point = look.visual(QRectF(point, point), area).topLeft();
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

double HeatGrid::figureWidth(const Look& look) const {
    return look.label().width(formatNumber(0.88 * m_map.ratings.maximum, m_decimals));
}

HeatGrid::Layout HeatGrid::layOutColumns(const QRectF& body, const Look& look) const {
    const TextStyle label = look.label();
    Layout layout{.body = body, .columns = static_cast<int>(m_map.columnTitles.size())};
    const double widestName = std::max(label.widest(m_names), label.width(Text::tr("All players")));
    // Long names give way to the figures.
    const double spare = body.width() - layout.columns * (figureWidth(look) + 4) - longestSlantedTitle / 2;
    layout.nameWidth = std::min(widestName + 10, std::min(0.35 * body.width(), std::max(spare, narrowestNames(look))));
    const auto cellWidth = [&](qsizetype panels, double reserved) {
        const double room = body.width() - layout.nameWidth - (panels - 1) * panelGap - reserved;
        return std::clamp(room / static_cast<double>(panels * layout.columns), 1.0, widestCell);
    };
    if (cellWidth(m_map.panels.size(), 0) >= figureWidth(look) + 14)
        layout.panels = static_cast<int>(m_map.panels.size());
    layout.panelTitleHeight = layout.panels > 1 ? look.body().lineHeight() : 0;
    layout.cellWidth = cellWidth(layout.panels, 0);

    qsizetype lines = 1;
    for (const QString& title : m_map.columnTitles) {
        lines = std::max(lines, label.wrap(title, layout.cellWidth - 2, mostTitleLines).size());
        layout.slanted |= label.widestWord(title) > layout.cellWidth - 2;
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

HeatGrid::Layout HeatGrid::layOut(const QRectF& body, const Look& look) const {
    Layout layout = layOutColumns(body, look);
    const auto rowHeight = [&](int bands) { return (body.height() - layout.fixedHeight(bands, look)) / rowCount(); };
    layout.rowHeight = rowHeight((rowCount() - 1) / rowsPerBand + 1);
    if (layout.rowHeight < readableRow(look) - 0.01) {
        layout.bandRows = rowCount();
        layout.rowHeight = rowHeight(1);
    }
    layout.rowHeight = std::clamp(layout.rowHeight, 0.01, 3.6 * readableRow(look));
    return layout;
}

void HeatGrid::paintHeader(QPainter& painter, const Layout& layout, double bottom, const Look& look) const {
    if (!isExposed(painter,
                   {layout.body.left(), bottom - layout.headerHeight, layout.body.width(), layout.headerHeight}))
        return;
    const TextStyle style = look.label().coloured(look.ink());
    for (int slot = 0; slot < layout.panels * layout.columns; ++slot) {
        const QString& title = m_map.columnTitles[slot % layout.columns];
        const double left = layout.left(slot / layout.columns, slot % layout.columns);
        const QRectF foot = look.visual({left + 1, bottom - 4, layout.cellWidth - 2, 0}, layout.body);
        if (!layout.slanted) {
            const QStringList lines = style.wrap(title, foot.width(), mostTitleLines);
            for (qsizetype line = 0; line < lines.size(); ++line) {
                const double rise = static_cast<double>(lines.size() - line) * style.lineHeight();
                style.drawLine(painter, {foot.left(), foot.top() - rise, foot.width(), style.lineHeight()}, lines[line],
                               Qt::AlignHCenter);
            }
        } else if (slot % static_cast<int>(std::ceil(style.lineHeight() / layout.cellWidth)) == 0) {
            style.drawTurned(painter, foot.center() - QPointF(0, 2), look.isRightToLeft() ? 45 : -45,
                             longestSlantedTitle, title, look.isRightToLeft() ? Qt::AlignRight : Qt::AlignLeft);
        }
    }
}

void HeatGrid::paintRows(QPainter& painter, const Layout& layout, const Look& look) const {
    const TextStyle style = look.label().coloured(look.ink());
    const int nameEvery = static_cast<int>(std::ceil(0.85 * style.lineHeight() / layout.rowHeight));
    const bool showsFigures = nameEvery == 1 && layout.cellWidth >= figureWidth(look) + 3;
    const double seam = layout.rowHeight > 8 ? 0.75 : 0;
    for (int row = 0; row < rowCount(); ++row) {
        const QRectF line(layout.body.left(), layout.top(row), layout.body.width(), layout.rowHeight);
        if (!isExposed(painter, line.adjusted(0, -style.lineHeight(), 0, style.lineHeight())))
            continue;
        if (row % nameEvery == 0)
            style.drawLine(painter, layout.nameBox(line.top(), line.height(), look), m_names[row]);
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

void HeatGrid::paintAverages(QPainter& painter, const Layout& layout, const Look& look) const {
    if (layout.cellWidth < figureWidth(look) + 3)
        return;
    const TextStyle label = look.label();
    const double top = layout.top(rowCount() - 1) + layout.rowHeight + 3;
    label.drawLine(painter, layout.nameBox(top, label.lineHeight(), look), Text::tr("All players"));
    for (int slot = 0; slot < layout.panels * layout.columns; ++slot) {
        const int column = slot % layout.columns;
        const QRectF box(layout.left(slot / layout.columns, column), top, layout.cellWidth, label.lineHeight());
        label.drawLine(painter, look.visual(box, layout.body),
                       formatNumber(m_map.panels.first().columns[column].mean, m_decimals), Qt::AlignHCenter);
    }
}

QString HeatGrid::cellTooltip(int panel, int column, int row) const {
    const Standing& standing = m_map.panels[panel].columns[column];
    const std::optional<double> mean = standing.teamMeans[teamOf(row).value];
    const QString team = panel == 0 ? m_names[row] : m_map.panels[panel].title;
    if (!mean)
        return Text::tr("%1 has no players.").arg(team);
    return (standing.teamAims.isEmpty() ? Text::tr("%1\n%2: %3\nAll players: %4") : Text::tr("%1\n%2: %3\nAim: %4"))
        .arg(team, m_map.columnTitles[column], formatNumber(*mean, m_decimals),
             formatNumber(standing.aim(teamOf(row)), m_decimals));
}

} // namespace evensides
