#pragma once

#include "ui/charts/chart.h"

#include <optional>

namespace evensides {

struct TableColumn {
    QString title;
    /// Aligned to the right in every language, so that digits line up.
    bool numeric = false;
};

struct TableCell {
    QString text;
    std::optional<Tone> tone;
    bool bold = false;
};

/// Plain text in rows and columns. It has no header if no column has a title.
struct Table {
    QList<TableColumn> columns;
    QList<QList<TableCell>> rows;
    /// False keeps a few narrow columns together, where the eye can follow a row.
    bool fillsWidth = true;
};

/// A table fitted to a width. Text wraps between words, and a word that is too wide for its column is set smaller.
class TableLayout {
public:
    TableLayout(Table table, double width, const Look& look, double rowPadding = 2);

    /// The least width at which no word shrinks and few cells wrap.
    static double comfortableWidth(const Table& table, const Look& look);

    int rowCount() const { return static_cast<int>(m_table.rows.size()); }
    /// Of the header and the rows from `first` up to but not including `end`.
    double height(int first, int end) const { return m_headerHeight + m_tops[end] - m_tops[first]; }
    /// The end of as many rows from `first` as fit under the header in this height.
    int endWithin(int first, double height) const;
    void paint(QPainter& painter, QPointF topLeft, int first, int end) const;

private:
    TextStyle styleOf(const TableCell& cell) const;
    void paintCell(QPainter& painter, const QRectF& row, qsizetype column, const QString& text,
                   const TextStyle& style) const;

    Table m_table;
    Look m_look;
    double m_width;
    double m_rowPadding;
    /// Of each column's text, without padding.
    QList<double> m_widths;
    double m_headerHeight = 0;
    /// Of each row, and the bottom of the last.
    QList<double> m_tops;
};

ChartPtr tableChart(const Caption& caption, const Table& table);

} // namespace evensides
