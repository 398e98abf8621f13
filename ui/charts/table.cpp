#include "ui/charts/table.h"

#include <QPainter>

#include <algorithm>
#include <numeric>

namespace evensides {
namespace {

constexpr double cellPadding = 6;
/// Keeps every row far shorter than a page. No name is this long.
constexpr qsizetype mostLinesInCell = 12;

struct ColumnNeed {
    /// No word is broken.
    double least = 0;
    /// All but the odd cell stay on one line.
    double usual = 0;
    double full = 0;
};

TextStyle headerStyle(const Look& look) {
    return look.label().bold();
}

/// Text that follows figures stands back from them, since the two are aligned towards each other.
double indentOf(const Table& table, qsizetype column) {
    return column > 0 && table.columns[column - 1].numeric && !table.columns[column].numeric ? 2 * cellPadding : 0;
}

ColumnNeed needOf(const Table& table, qsizetype column, const Look& look) {
    const QString& title = table.columns[column].title;
    ColumnNeed need{.least = headerStyle(look).widestWord(title)};
    const TextStyle regular = look.body();
    const TextStyle bold = regular.bold();
    if (table.columns[column].numeric) {
        // Digits are equally wide, so the longest figure is the widest.
        QString longest;
        for (const QList<TableCell>& row : table.rows) {
            if (row[column].text.size() > longest.size())
                longest = row[column].text;
        }
        need.least = need.usual = std::max(need.least, bold.width(longest));
    } else {
        QList<double> widths{need.least};
        for (const QList<TableCell>& row : table.rows) {
            const TextStyle& style = row[column].bold ? bold : regular;
            widths.append(style.width(row[column].text));
            if (widths.last() > need.least)
                need.least = std::max(need.least, style.widestWord(row[column].text));
        }
        std::ranges::sort(widths);
        need.usual = std::max(need.least, widths[widths.size() * 49 / 50]);
        need.full = widths.last();
    }
    need.full = std::max({need.full, need.usual, headerStyle(look).width(title)});
    return need;
}

/// Widens the columns towards `goals` as far as `room` allows. Those that lack little get all of it first.
void growTowards(QList<double>& widths, const QList<double>& goals, double& room) {
    QList<qsizetype> order(widths.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](qsizetype column) { return goals[column] - widths[column]; });
    qsizetype waiting = order.size();
    for (const qsizetype column : order) {
        const double growth = std::clamp(goals[column] - widths[column], 0.0, std::max(0.0, room) / waiting--);
        widths[column] += growth;
        room -= growth;
    }
}

QList<double> columnWidths(const Table& table, double width, const Look& look) {
    const qsizetype count = table.columns.size();
    QList<double> least;
    QList<double> full;
    QList<double> widths(count, 1);
    double room = width;
    for (qsizetype column = 0; column < count; ++column) {
        const ColumnNeed need = needOf(table, column, look);
        least.append(need.least);
        full.append(need.full);
        room -= widths[column] + 2 * cellPadding + indentOf(table, column);
    }
    growTowards(widths, least, room);
    growTowards(widths, full, room);
    constexpr double mostSlack = 36;
    const double slack = std::max(0.0, room) / static_cast<double>(count);
    for (double& column : widths)
        column += table.fillsWidth ? slack : std::min(slack, mostSlack);
    return widths;
}

class TableChart : public Chart {
public:
    TableChart(const Caption& caption, Table table) : Chart(caption), m_table(std::move(table)) {}

    QString description() const override {
        QStringList lines{Chart::description()};
        for (const QList<TableCell>& row : m_table.rows) {
            QStringList cells;
            for (qsizetype column = 0; column < row.size(); ++column)
                cells.append(m_table.columns[column].title + u' ' + row[column].text);
            lines.append(cells.join(u", "));
        }
        return lines.join(u'\n');
    }

protected:
    double bodyHeight(double width, const Look& look) const override {
        const TableLayout layout(m_table, width, look, rowPadding);
        const int repeatedHeaders = std::max(0, layout.rowCount() - 1) / rowsPerHeader;
        return layout.height(0, layout.rowCount()) + repeatedHeaders * layout.height(0, 0);
    }

    void paintBody(QPainter& painter, const QRectF& body, const Look& look) const override {
        const TableLayout layout(m_table, body.width(), look, rowPadding);
        QPointF corner = body.topLeft();
        for (int first = 0; first < layout.rowCount(); first += rowsPerHeader) {
            const int end = std::min(first + rowsPerHeader, layout.rowCount());
            layout.paint(painter, corner, first, end);
            corner.ry() += layout.height(first, end);
        }
    }

    QString bodyTooltip(QPointF, const QRectF&, const Look&) const override { return {}; }

private:
    static constexpr int rowsPerHeader = 20;
    static constexpr double rowPadding = 4;

    Table m_table;
};

} // namespace

TableLayout::TableLayout(Table table, double width, const Look& look, double rowPadding)
    : m_table(std::move(table)), m_look(look), m_width(width), m_rowPadding(rowPadding),
      m_widths(columnWidths(m_table, width, look)), m_tops{0} {
    const auto heightOf = [this](const QString& text, const TextStyle& style, qsizetype column) {
        const TextStyle fitted = style.fitted(text, m_widths[column]);
        return fitted.wrap(text, m_widths[column], mostLinesInCell).size() * fitted.lineHeight() + 2 * m_rowPadding;
    };
    const QList<TableColumn>& columns = m_table.columns;
    for (qsizetype column = 0; column < columns.size(); ++column) {
        if (!columns[column].title.isEmpty())
            m_headerHeight = std::max(m_headerHeight, heightOf(columns[column].title, headerStyle(look), column) + 2);
    }
    const double oneLine = look.body().lineHeight() + 2 * m_rowPadding;
    for (const QList<TableCell>& row : std::as_const(m_table.rows)) {
        double height = oneLine;
        for (qsizetype column = 0; column < columns.size(); ++column) {
            if (!columns[column].numeric)
                height = std::max(height, heightOf(row[column].text, styleOf(row[column]), column));
        }
        m_tops.append(m_tops.last() + height);
    }
}

double TableLayout::comfortableWidth(const Table& table, const Look& look) {
    double width = 0;
    for (qsizetype column = 0; column < table.columns.size(); ++column)
        width += needOf(table, column, look).usual + 2 * cellPadding + indentOf(table, column);
    return width;
}

int TableLayout::endWithin(int first, double height) const {
    int end = first;
    while (end < rowCount() && this->height(first, end + 1) <= height)
        ++end;
    return end;
}

TextStyle TableLayout::styleOf(const TableCell& cell) const {
    const TextStyle style = cell.bold ? m_look.body().bold() : m_look.body();
    return cell.tone ? style.coloured(m_look.tone(*cell.tone)) : style;
}

void TableLayout::paintCell(QPainter& painter, const QRectF& row, qsizetype column, const QString& text,
                            const TextStyle& style) const {
    double left = row.left() + cellPadding;
    for (qsizetype before = 0; before < column; ++before)
        left += m_widths[before] + 2 * cellPadding + indentOf(m_table, before + 1);
    const TextStyle fitted = style.fitted(text, m_widths[column]);
    const QStringList lines = fitted.wrap(text, m_widths[column], mostLinesInCell);
    const double lineHeight = lines.size() > 1 ? fitted.lineHeight() : style.lineHeight();
    QRectF box = m_look.visual({left, row.top() + m_rowPadding, m_widths[column], lineHeight}, row);
    for (const QString& line : lines) {
        fitted.drawLine(painter, box, line,
                        m_table.columns[column].numeric ? Qt::AlignRight | Qt::AlignAbsolute
                                                        : Qt::Alignment(Qt::AlignLeft));
        box.translate(0, lineHeight);
    }
}

void TableLayout::paint(QPainter& painter, QPointF topLeft, int first, int end) const {
    const QRectF header(topLeft, QSizeF(m_width, m_headerHeight));
    if (m_headerHeight > 0 && isExposed(painter, header)) {
        for (qsizetype column = 0; column < m_widths.size(); ++column)
            paintCell(painter, header, column, m_table.columns[column].title, headerStyle(m_look));
        painter.fillRect(QRectF(header.left(), header.bottom() - 1, m_width, 1), m_look.gridColour());
    }
    for (int row = first; row < end; ++row) {
        const QRectF box(header.left(), header.top() + height(first, row), m_width, m_tops[row + 1] - m_tops[row]);
        if (!isExposed(painter, box))
            continue;
        if ((row - first) % 2 == 1)
            painter.fillRect(box, blend(m_look.background(), m_look.ink(), 0.04));
        for (qsizetype column = 0; column < m_widths.size(); ++column) {
            const TableCell& cell = m_table.rows[row][column];
            paintCell(painter, box, column, cell.text, styleOf(cell));
        }
    }
}

ChartPtr tableChart(const Caption& caption, const Table& table) {
    return std::make_shared<TableChart>(caption, table);
}

} // namespace evensides
