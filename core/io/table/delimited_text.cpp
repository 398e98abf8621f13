#include "core/io/table/delimited_text.h"

#include "core/support/text.h"

#include <QHash>
#include <QMap>
#include <QRegularExpression>

#include <algorithm>
#include <compare>

namespace evensides {
namespace {

bool isLineEnd(QChar letter) {
    return letter == u'\n' || letter == u'\r';
}

class FieldReader {
public:
    FieldReader(QStringView text, QChar separator) : m_text(text), m_separator(separator) {}

    bool atEnd() const { return m_at >= m_text.size(); }
    /// The last field was the last of its row.
    bool endedRow() const { return m_endedRow; }
    /// The last field began with a quote that nothing closes, and was taken as it stands.
    bool leftQuoteOpen() const { return m_leftQuoteOpen; }

    QString next() {
        m_leftQuoteOpen = false;
        const qsizetype open = skipSpaces(m_at);
        const bool quoted = open < m_text.size() && m_text[open] == u'"';
        const qsizetype close = quoted ? closingQuote(open) : -1;
        QString field;
        if (close >= 0) {
            field = m_text.sliced(open + 1, close - open - 1)
                        .toString()
                        .replace(QLatin1String("\"\""), QLatin1String("\""));
            m_at = skipSpaces(close + 1);
        } else {
            const qsizetype start = m_at;
            while (!endsField(m_at))
                ++m_at;
            field = m_text.sliced(start, m_at - start).toString();
            m_leftQuoteOpen = quoted && field.count(u'"') == 1;
        }
        m_endedRow = atEnd() || isLineEnd(m_text[m_at]);
        m_at += m_text.mid(m_at).startsWith(u"\r\n") ? 2 : 1;
        return field;
    }

private:
    bool endsField(qsizetype at) const {
        return at >= m_text.size() || m_text[at] == m_separator || isLineEnd(m_text[at]);
    }

    qsizetype skipSpaces(qsizetype at) const {
        while (!endsField(at) && m_text[at] == u' ')
            ++at;
        return at;
    }

    qsizetype closingQuote(qsizetype open) const {
        qsizetype at = m_text.indexOf(u'"', open + 1);
        while (at >= 0 && at + 1 < m_text.size() && m_text[at + 1] == u'"')
            at = m_text.indexOf(u'"', at + 2);
        if (at < 0 || endsField(skipSpaces(at + 1)))
            return at;
        // Quotes inside that were not doubled, as in "Jo "Jet" Ray": the field must then end before any separator.
        qsizetype end = open;
        while (!endsField(end))
            ++end;
        return end > at + 1 && m_text[end - 1] == u'"' ? end - 1 : -1;
    }

    QStringView m_text;
    QChar m_separator;
    qsizetype m_at = 0;
    bool m_endedRow = false;
    bool m_leftQuoteOpen = false;
};

/// The rows that a separator cuts into one number of cells.
struct RowsOfWidth {
    int count = 0;
    double merit = 0;
    /// The first of them holds nothing but words, and the next follows it at once.
    bool titled = false;
};

/// Titles have no lists in them, so a separator that gives a row of titles beats one that only cuts more cells.
struct SeparatorMerit {
    bool titled = false;
    double cells = 0;

    auto operator<=>(const SeparatorMerit&) const = default; // NOLINT(modernize-use-nullptr): see Id
};

struct CutRow {
    int width = 0;
    double merit = 0;
    bool filled = false;
    bool words = true;
};

CutRow cutRow(FieldReader& reader) {
    static const QRegularExpression number(R"(^\s*-?\d+([.,]\d+)?\s*$)");
    static const QRegularExpression leftover(R"([,;\t|]|^\s*"|"\s*$)");
    CutRow row;
    do {
        const QString cell = reader.next();
        row.filled = row.filled || !cell.trimmed().isEmpty();
        if (++row.width > 50)
            continue;
        const bool numeric = cell.contains(number);
        const bool mixed = !numeric && cell.contains(leftover);
        row.merit += numeric ? 2 : (mixed ? 0.1 : 1);
        // "League, spring" is a heading.
        row.words = row.words && !numeric && !mixed && !cell.startsWith(u' ');
    } while (!reader.endedRow());
    return row;
}

/// The right separator cuts most rows into equally many cells, and leaves no other separator inside them.
SeparatorMerit separatorMerit(QStringView sample, QChar separator) {
    QMap<int, RowsOfWidth> byWidth;
    int rows = 0;
    int cutRows = 0;
    CutRow above;
    FieldReader reader(sample, separator);
    while (!reader.atEnd() && rows < 100) {
        const CutRow row = cutRow(reader);
        if (!row.filled)
            continue;
        ++rows;
        if (row.width > 1) {
            ++cutRows;
            RowsOfWidth& alike = byWidth[row.width];
            alike.merit += row.merit;
            if (++alike.count == 2)
                alike.titled = above.words && above.width == row.width;
        }
        above = row;
    }
    if (cutRows == 0 || cutRows * 3 < rows)
        return {};
    const RowsOfWidth& usual = *std::ranges::max_element(std::as_const(byWidth), {}, &RowsOfWidth::merit);
    return {usual.titled && usual.count * 3 >= rows * 2, usual.merit * cutRows / rows};
}

QChar guessSeparator(QStringView text) {
    QChar best;
    SeparatorMerit bestMerit;
    // Commas come last, since they also turn up in names and numbers.
    for (const QChar candidate : QStringView(u"\t;|,")) {
        const QStringView sample = text.left(256 * 1024);
        const SeparatorMerit merit = sample.contains(candidate) ? separatorMerit(sample, candidate) : SeparatorMerit();
        if (merit > bestMerit) {
            bestMerit = merit;
            best = candidate;
        }
    }
    return best;
}

} // namespace

SourceTable parseDelimited(QStringView text, std::optional<QChar> separator, int rowLimit) {
    static const QRegularExpression declaration(R"re(^"?sep=(.)"?[,;\t ]*(\r\n|\r|\n))re",
                                                QRegularExpression::CaseInsensitiveOption);
    if (const auto declared = declaration.match(text.left(2000).toString()); declared.hasMatch()) {
        separator = separator.value_or(declared.captured(1).front());
        text = text.sliced(declared.capturedLength());
    }
    const QChar mark = separator ? *separator : guessSeparator(text);

    TableBuilder builder(rowLimit);
    FieldReader reader(text, mark);
    // Ratings repeat, and one copy of each saves most of a large table's memory.
    QHash<QString, QString> shortCells;
    std::optional<int> openQuoteRow;
    for (int number = 1; !reader.atEnd(); ++number) {
        qsizetype column = 0;
        do {
            QString cell = reader.next();
            if (!cell.isEmpty() && cell.size() <= 2)
                cell = shortCells.contains(cell) ? shortCells.value(cell) : *shortCells.insert(cell, cell);
            builder.setCell(column++, cell);
            if (reader.leftQuoteOpen() && !openQuoteRow)
                openQuoteRow = number;
        } while (!reader.endedRow());
        builder.endRow(number);
    }
    SourceTable table = builder.finish();
    table.separator = mark;
    if (openQuoteRow)
        table.warnings << Text::tr("Row %1 has a quotation mark that is never closed.").arg(*openQuoteRow);
    return table;
}

} // namespace evensides
