#include "ui/report/table_blocks.h"

#include "core/support/text.h"

#include <QPainter>

#include <algorithm>

namespace evensides {
namespace {

constexpr int mostColumns = 4;
constexpr double cardGap = 16;

/// A team's name and note over a rule in its colour.
class CardHead {
public:
    CardHead(const TeamCard& card, const QString& name, double width, const Look& look)
        : m_look(look), m_colour(card.colour), m_note(card.note),
          m_time(look.body().wrap(card.time, width - 2 * inset).mid(0, 3)),
          m_style(look.body().scaled(1.15).bold().fitted(name, width - 2 * inset)),
          m_lines(m_style.wrap(name, width - 2 * inset).mid(0, 6)) {
        m_noteFitsBeside = m_lines.size() == 1 && m_style.width(name) + look.label().width(m_note) + 4 * inset <= width;
        m_noteHeight = m_noteFitsBeside ? 0 : look.label().wrappedHeight(m_note, width - 2 * inset);
    }

    double height() const {
        return m_lines.size() * m_style.lineHeight() + m_time.size() * m_look.body().lineHeight() + m_noteHeight + 7;
    }

    void paint(QPainter& painter, const QRectF& area) const {
        QRectF line(area.left() + inset, area.top(), area.width() - 2 * inset, m_style.lineHeight());
        const QRectF firstLine = line;
        for (const QString& text : m_lines) {
            m_style.drawLine(painter, line, text);
            line.translate(0, line.height());
        }
        for (const QString& text : m_time) {
            line.setHeight(m_look.body().lineHeight());
            m_look.body().drawLine(painter, line, text);
            line.translate(0, line.height());
        }
        if (m_noteFitsBeside)
            m_look.label().drawLine(painter, firstLine.translated(0, 1), m_note, Qt::AlignRight);
        else
            m_look.label().drawWrapped(painter, line, m_note);
        painter.fillRect(QRectF(area.left(), area.top() + height() - 5, area.width(), 2.5), m_colour);
    }

private:
    static constexpr double inset = 6;

    Look m_look;
    QColor m_colour;
    QString m_note;
    QStringList m_time;
    TextStyle m_style;
    QStringList m_lines;
    bool m_noteFitsBeside = false;
    double m_noteHeight = 0;
};

/// Lays the rows from `first` into columns of even length on the current page; returns the first that is left over.
int addRows(PageFlow& flow, const std::shared_ptr<const TableLayout>& layout, int first, int columns) {
    const int evenShare = (layout->rowCount() - first + columns - 1) / columns;
    struct Slice {
        QRectF column;
        int first;
        int end;
    };
    QList<Slice> slices;
    double height = 0;
    for (int i = 0; i < columns && first < layout->rowCount(); ++i) {
        const int fitting = layout->endWithin(first, flow.room());
        if (fitting == first && i > 0)
            break;
        const int end = std::clamp(fitting, first + 1, first + evenShare);
        slices.append({flow.column({0, 0, flow.width(), 0}, i, columns), first, end});
        height = std::max(height, layout->height(first, end));
        first = end;
    }
    flow.add(height, [layout, slices](QPainter& painter, const QRectF& area) {
        for (const Slice& slice : slices)
            layout->paint(painter, {slice.column.left(), area.top()}, slice.first, slice.end);
    });
    return first;
}

/// Enough that a header or a name is never left alone at the foot of a page.
double firstRowsHeight(const TableLayout& layout, int first) {
    return layout.height(first, std::min(first + 3, layout.rowCount()));
}

void addWideCard(PageFlow& flow, const TeamCard& card, int columns, const Look& look) {
    const auto layout = std::make_shared<const TableLayout>(card.table, flow.columnWidth(columns), look);
    int first = 0;
    do {
        if (first > 0)
            flow.startPage();
        const CardHead head(card, first == 0 ? card.name : Text::tr("%1 (continued)").arg(card.name), flow.width(),
                            look);
        flow.require(head.height() + firstRowsHeight(*layout, first));
        flow.add(head.height(), [head](QPainter& painter, const QRectF& area) { head.paint(painter, area); });
        first = addRows(flow, layout, first, columns);
    } while (first < layout->rowCount());
}

struct NarrowCard {
    CardHead head;
    TableLayout layout;
    QRectF column;

    double height() const { return head.height() + layout.height(0, layout.rowCount()); }
};

/// Cards side by side. The rules under the names are level, however long the names are.
struct CardLine {
    QList<NarrowCard> cards;
    double heads = 0;
    double tables = 0;

    double height() const { return heads + tables; }

    void append(const NarrowCard& card) {
        cards.append(card);
        heads = std::max(heads, card.head.height());
        tables = std::max(tables, card.height() - card.head.height());
    }

    void operator()(QPainter& painter, const QRectF& area) const {
        for (const NarrowCard& card : cards) {
            const QRectF column = card.column.translated(0, area.top() + heads);
            card.head.paint(painter, column.translated(0, -card.head.height()));
            card.layout.paint(painter, column.topLeft(), 0, card.layout.rowCount());
        }
    }
};

int columnsIn(const PageFlow& flow, const Table& table, const Look& look) {
    const double needed = TableLayout::comfortableWidth(table, look);
    int columns = mostColumns;
    while (columns > 1 && flow.columnWidth(columns) < needed)
        --columns;
    return columns;
}

QList<CardLine> linesOfCards(const PageFlow& flow, const QList<TeamCard>& cards, int fitting, const Look& look) {
    // Lines as even as they can be: four teams stand two and two, not three and one.
    QList<CardLine> lines((cards.size() + fitting - 1) / fitting);
    const auto columns = static_cast<int>((cards.size() + lines.size() - 1) / lines.size());
    const double width = flow.columnWidth(columns);
    for (int index = 0; index < cards.size(); ++index) {
        const TeamCard& card = cards[index];
        lines[index / columns].append({CardHead(card, card.name, width, look), TableLayout(card.table, width, look),
                                       flow.column({0, 0, flow.width(), 0}, index % columns, columns)});
    }
    return lines;
}

void addCardLines(PageFlow& flow, const QList<CardLine>& lines, const QString& heading) {
    if (!heading.isEmpty())
        flow.addHeading(heading, cardGap + lines.first().height());
    for (const CardLine& line : lines) {
        flow.addSpace(cardGap);
        flow.add(line.height(), line);
    }
}

} // namespace

int columnsFor(const PageFlow& flow, const Table& table) {
    return columnsIn(flow, table, flow.look());
}

void addTable(PageFlow& flow, const Table& table, int columns) {
    const auto layout = std::make_shared<const TableLayout>(table, flow.columnWidth(columns), flow.look());
    for (int first = 0; first < layout->rowCount();) {
        if (first > 0)
            flow.startPage();
        flow.require(firstRowsHeight(*layout, first));
        first = addRows(flow, layout, first, columns);
    }
}

void addTeamCards(PageFlow& flow, const QList<TeamCard>& cards, double enlargement, const QString& heading) {
    Table everyone{cards.first().table.columns};
    for (const TeamCard& card : cards)
        everyone.rows.append(card.table.rows);
    const bool mayFitPage =
        static_cast<double>(everyone.rows.size()) * flow.look().body().lineHeight() < mostColumns * flow.room();
    for (const double factor : {enlargement, (1 + enlargement) / 2}) {
        if (factor <= 1 || !mayFitPage)
            break;
        const Look look = flow.look().enlarged(factor);
        const QList<CardLine> lines = linesOfCards(flow, cards, columnsIn(flow, everyone, look), look);
        double height = 0;
        for (const CardLine& line : lines)
            height += cardGap + line.height();
        if (height <= flow.room()) {
            addCardLines(flow, lines, heading);
            return;
        }
    }

    const int fitting = columnsFor(flow, everyone);
    const QList<CardLine> lines = linesOfCards(flow, cards, fitting, flow.look());
    if (std::ranges::all_of(lines,
                            [&flow](const CardLine& line) { return line.height() <= 0.8 * flow.pageHeight(); })) {
        addCardLines(flow, lines, heading);
        return;
    }
    if (!heading.isEmpty())
        flow.addHeading(heading, 140);
    for (const TeamCard& card : cards) {
        flow.addSpace(cardGap);
        addWideCard(flow, card, fitting, flow.look());
    }
}

void addTeamPage(PageFlow& flow, const TeamCard& card, double enlargement) {
    for (const double factor : {enlargement, (1 + enlargement) / 2, 1.0}) {
        const Look look = flow.look().enlarged(factor);
        const NarrowCard whole{CardHead(card, card.name, flow.width(), look),
                               TableLayout(card.table, flow.width(), look)};
        if (whole.height() <= flow.room()) {
            addWideCard(flow, card, 1, look);
            return;
        }
    }
    addWideCard(flow, card, columnsFor(flow, card.table), flow.look());
}

} // namespace evensides
