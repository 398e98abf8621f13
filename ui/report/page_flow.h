#pragma once

#include "ui/charts/chart.h"

#include <functional>

namespace evensides {

/// Fills pages from the top with blocks, and paints them afterwards, when the number of pages is known.
class PageFlow {
public:
    using Painting = std::function<void(QPainter&, const QRectF&)>;

    /// `size` is the page inside its margins. Every page's foot has the title and the page number.
    PageFlow(QSizeF size, QString title);

    const Look& look() const { return m_look; }
    double width() const { return m_size.width(); }
    /// For blocks, on an empty page and on the current one.
    double pageHeight() const;
    double room() const { return pageHeight() - m_used; }

    /// Does nothing on an empty page.
    void startPage();
    /// Starts a page unless this much fits on the current one.
    void require(double height);
    /// Left out at the top of a page.
    void addSpace(double height);
    /// A block across the page, which is never split.
    void add(double height, const Painting& painting);

    void addTitle(const QString& subtitle);
    /// Stays on one page with that much of what follows.
    void addHeading(const QString& text, double following = 60);
    /// May run over several pages.
    void addParagraph(const QString& text, const TextStyle& style);
    /// A paragraph with a short label in a margin of its own.
    void addItem(const QString& label, const TextStyle& labelStyle, double labelWidth, const QString& text);
    /// Side by side, each in one of `columns` equal columns, as tall as they need and at least `height`.
    void addCharts(const QList<ChartPtr>& charts, int columns = 1, double height = 0);

    /// One of `columns` equal columns of the block, counted in the reading direction.
    QRectF column(const QRectF& block, int index, int columns) const;
    double columnWidth(int columns) const;

    int pageCount() const { return static_cast<int>(m_pages.size()); }
    void paintPage(QPainter& painter, int page) const;

private:
    struct Block {
        QRectF area;
        Painting painting;
    };

    Look m_look = Look::paper();
    QSizeF m_size;
    QString m_title;
    QList<QList<Block>> m_pages;
    double m_used = 0;
};

} // namespace evensides
