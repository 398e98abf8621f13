#include "ui/report/page_flow.h"

#include "core/support/text.h"

#include <QPainter>

#include <algorithm>

namespace evensides {
namespace {

constexpr double footHeight = 30;
constexpr double columnGap = 20;
constexpr double sectionGap = 20;

QRectF blockColumn(const QRectF& block, int index, double width, const Look& look) {
    return look.visual({block.left() + index * (width + columnGap), block.top(), width, block.height()}, block);
}

} // namespace

PageFlow::PageFlow(QSizeF size, QString title) : m_size(size), m_title(std::move(title)), m_pages(1) {}

double PageFlow::pageHeight() const {
    return m_size.height() - footHeight;
}

void PageFlow::startPage() {
    if (!m_pages.last().isEmpty())
        m_pages.emplaceBack();
    m_used = 0;
}

void PageFlow::require(double height) {
    if (height > room())
        startPage();
}

void PageFlow::addSpace(double height) {
    if (m_used > 0)
        m_used += height;
}

void PageFlow::add(double height, const Painting& painting) {
    require(height);
    m_pages.last().append({{0, m_used, width(), height}, painting});
    m_used += height;
}

void PageFlow::addTitle(const QString& subtitle) {
    addParagraph(m_title, m_look.body().scaled(2).bold());
    addParagraph(subtitle, m_look.hint());
    addSpace(10);
}

void PageFlow::addHeading(const QString& text, double following) {
    addSpace(sectionGap);
    require(m_look.heading().wrappedHeight(text, width()) + 4 + following);
    addParagraph(text, m_look.heading());
    addSpace(4);
}

void PageFlow::addParagraph(const QString& text, const TextStyle& style) {
    for (const QString& line : style.wrap(text, width()))
        add(style.lineHeight(), [=](QPainter& painter, const QRectF& area) { style.drawLine(painter, area, line); });
}

void PageFlow::addItem(const QString& label, const TextStyle& labelStyle, double labelWidth, const QString& text) {
    const TextStyle style = m_look.body();
    const QStringList lines = style.wrap(text, width() - labelWidth);
    const QStringList labelLines = labelStyle.wrap(label, labelWidth - 10);
    for (qsizetype i = 0; i < std::max(lines.size(), labelLines.size()); ++i) {
        add(style.lineHeight(), [=, look = m_look](QPainter& painter, const QRectF& area) {
            labelStyle.drawLine(painter, area, labelLines.value(i));
            style.drawLine(painter, look.visual(area.adjusted(labelWidth, 0, 0, 0), area), lines.value(i));
        });
    }
    addSpace(3);
}

void PageFlow::addCharts(const QList<ChartPtr>& charts, int columns, double height) {
    const double chartWidth = columnWidth(columns);
    for (qsizetype first = 0; first < charts.size(); first += columns) {
        const QList<ChartPtr> row = charts.mid(first, columns);
        double rowHeight = height;
        for (const ChartPtr& chart : row)
            rowHeight = std::max(rowHeight, chart->heightFor(chartWidth, m_look));
        addSpace(sectionGap);
        add(std::min(rowHeight, pageHeight()), [=, look = m_look](QPainter& painter, const QRectF& area) {
            for (int i = 0; i < row.size(); ++i)
                row[i]->paint(painter, blockColumn(area, i, chartWidth, look), look);
        });
    }
}

QRectF PageFlow::column(const QRectF& block, int index, int columns) const {
    return blockColumn(block, index, columnWidth(columns), m_look);
}

double PageFlow::columnWidth(int columns) const {
    return (width() - (columns - 1) * columnGap) / columns;
}

void PageFlow::paintPage(QPainter& painter, int page) const {
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    for (const Block& block : m_pages[page])
        block.painting(painter, block.area);
    const TextStyle style = m_look.label();
    const QString number = Text::tr("Page %1 of %2").arg(formatNumber(page + 1), formatNumber(pageCount()));
    const QRectF foot(0, m_size.height() - style.lineHeight(), width(), style.lineHeight());
    style.drawLine(painter, m_look.visual(foot.adjusted(0, 0, -style.width(number) - columnGap, 0), foot), m_title);
    style.drawLine(painter, foot, number, Qt::AlignRight);
}

} // namespace evensides
