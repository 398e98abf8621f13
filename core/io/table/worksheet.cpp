#include "core/io/table/worksheet.h"

#include "core/io/list_some.h"
#include "core/io/table/xml_reading.h"
#include "core/io/table/zip_archive.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <QSet>

#include <algorithm>

namespace evensides::xlsx {
namespace {

/// From 0, for a reference such as "AB12"; -1 for none.
qsizetype referencedColumn(const QString& reference) {
    qsizetype column = 0;
    for (const QChar letter : QStringView(reference).left(4)) {
        if (letter >= u'A' && letter <= u'Z')
            column = column * 26 + (letter.unicode() - u'A' + 1);
    }
    return column - 1;
}

int referencedRow(QString reference) {
    return reference.removeIf([](QChar letter) { return !letter.isDigit(); }).toInt();
}

QString columnLetters(qsizetype column) {
    QString letters;
    for (qsizetype rest = column + 1; rest > 0; rest = (rest - 1) / 26)
        letters.prepend(QChar(u'A' + static_cast<int>((rest - 1) % 26)));
    return letters;
}

class WorksheetReader {
public:
    WorksheetReader(const QByteArray& part, const SharedParts& shared, int rowLimit)
        : m_xml(part), m_shared(shared), m_builder(rowLimit) {}

    SourceTable read() {
        QStringList merged;
        while (nextElement(m_xml)) {
            if (m_xml.name() == u"c")
                readCell();
            else if (m_xml.name() == u"row")
                startRow();
            else if (m_xml.name() == u"mergeCell")
                merged << attribute(m_xml, u"ref");
            else if (m_xml.name() == u"col" && isTrue(attribute(m_xml, u"hidden")))
                hideColumns();
        }
        m_builder.endRow(m_row);
        SourceTable table = m_builder.finish();
        for (const QString& range : std::as_const(merged))
            fillDown(table, range);
        table.warnings = warnings();
        return table;
    }

private:
    /// Rows and cells may leave out their references, and then follow the one before.
    void startRow() {
        constexpr int lastRow = 1 << 30;
        m_builder.endRow(m_row);
        m_row = std::max(m_row + 1, std::min(attribute(m_xml, u"r").toInt(), lastRow));
        m_column = -1;
        m_rowIsHidden = isTrue(attribute(m_xml, u"hidden"));
    }

    void hideColumns() {
        const int last = std::min(attribute(m_xml, u"max").toInt(), limits::columns);
        for (int number = std::max(attribute(m_xml, u"min").toInt(), 1); number <= last; ++number)
            m_hiddenColumns.insert(number - 1);
    }

    void readCell() {
        const qsizetype referenced = referencedColumn(attribute(m_xml, u"r"));
        m_column = referenced >= 0 ? referenced : m_column + 1;
        const CellFormat format = m_shared.formats.value(attribute(m_xml, u"s").toInt());
        const QString text = readValue(format);
        if (text.isEmpty())
            return;
        countLetters(text);
        m_builder.setCell(m_column, text);
        if (m_rowIsHidden)
            noteRow(m_hiddenRows);
        if (format.struckOut)
            noteRow(m_struckRows);
        if (m_hiddenColumns.remove(m_column))
            m_hiddenLetters << columnLetters(m_column);
    }

    QString readValue(const CellFormat& format) {
        const QString type = attribute(m_xml, u"t");
        QString value;
        bool formula = false;
        while (m_xml.readNextStartElement()) {
            formula = formula || m_xml.name() == u"f";
            if (m_xml.name() == u"v")
                value = unescaped(m_xml.readElementText());
            else if (m_xml.name() == u"is")
                value = readRichText(m_xml);
            else
                m_xml.skipCurrentElement();
        }
        if (value.isEmpty()) {
            m_unsavedFormulas += formula && type != u"str" ? 1 : 0;
            return {};
        }
        if (type == u"s") {
            const int index = value.toInt();
            if (index < 0 || index >= m_shared.strings.size())
                throwDamagedWorkbook();
            return m_shared.strings[index];
        }
        if (type == u"b")
            return isTrue(value) ? "TRUE" : "FALSE";
        bool numeric = type.isEmpty() || type == u"n";
        const double number = numeric ? value.toDouble(&numeric) : 0;
        return numeric ? numberCellText(number, format, m_shared.countsFrom1904) : value;
    }

    /// One long string, shared by every cell, is a small file and an enormous table.
    void countLetters(const QString& text) {
        m_letters += text.size();
        if (m_letters > limits::bytes)
            throw InputError(Text::tr("The sheet holds more than %1 MB of text.").arg(limits::bytes >> 20));
    }

    void noteRow(QStringList& rows) const {
        if (const QString number = QString::number(m_row); !rows.endsWith(number))
            rows << number;
    }

    /// `range` is such as "B4:B6". Only its first cell has the value.
    void fillDown(SourceTable& table, const QString& range) {
        const QString first = range.section(u':', 0, 0);
        const qsizetype column = referencedColumn(first);
        const int top = referencedRow(first);
        const int bottom = referencedRow(range.section(u':', 1));
        auto row = std::ranges::lower_bound(table.rows, top, {}, &SourceRow::number);
        if (row == table.rows.end() || row->number != top || row->cells.value(column).isEmpty())
            return;
        const QString text = row->cells.at(column);
        for (++row; row != table.rows.end() && row->number <= bottom && row->cells.at(column).isEmpty(); ++row) {
            countLetters(text);
            row->cells[column] = text;
        }
    }

    QStringList warnings() const {
        QStringList notes;
        if (m_unsavedFormulas > 0) {
            notes << Text::tr("%n formula(s) had no saved value. Open the workbook and save it again.", nullptr,
                              m_unsavedFormulas);
        }
        if (!m_hiddenRows.isEmpty())
            notes << Text::tr("These rows are hidden, and were read too: %1.").arg(listSome(m_hiddenRows, 20));
        if (!m_hiddenLetters.isEmpty())
            notes << Text::tr("These columns are hidden, and were read too: %1.").arg(listSome(m_hiddenLetters, 20));
        if (!m_struckRows.isEmpty())
            notes << Text::tr("These rows have cells that are struck out, and were read too: %1.")
                         .arg(listSome(m_struckRows, 20));
        return notes;
    }

    QXmlStreamReader m_xml;
    const SharedParts& m_shared;
    TableBuilder m_builder;
    int m_row = 0;
    qsizetype m_column = -1;
    bool m_rowIsHidden = false;
    qint64 m_letters = 0;
    int m_unsavedFormulas = 0;
    /// Each moves to `m_hiddenLetters` once it turns out to hold something.
    QSet<qsizetype> m_hiddenColumns;
    QStringList m_hiddenLetters;
    QStringList m_hiddenRows;
    QStringList m_struckRows;
};

} // namespace

SourceTable readWorksheet(const QByteArray& part, const SharedParts& shared, int rowLimit) {
    return WorksheetReader(part, shared, rowLimit).read();
}

} // namespace evensides::xlsx
