#include "core/io/table/ods_workbook.h"

#include "core/io/table/cell_format.h"
#include "core/io/table/xml_reading.h"

#include <QRegularExpression>

#include <algorithm>

namespace evensides {
namespace {

using markup::attribute;
using markup::isTrue;
using markup::nextElement;

/// How many rows or columns an element stands for.
int repeats(const QXmlStreamReader& xml, QStringView name) {
    return std::clamp(attribute(xml, name).toInt(), 1, SheetBuilder::lastRow);
}

bool isCollapsed(const QXmlStreamReader& xml) {
    const QString visibility = attribute(xml, u"visibility");
    return !visibility.isEmpty() && visibility != u"visible";
}

/// Reads a cell to its end: its paragraphs, without the comments and drawings that hang on it.
QString readParagraphs(QXmlStreamReader& xml) {
    // No more than the element that asks for them is long, so that the text cannot outgrow the file.
    constexpr int mostSpaces = 12;
    QString text;
    int paragraphs = 0;
    for (int depth = 0; depth >= 0 && !xml.atEnd();) {
        const auto token = xml.readNext();
        if (token == QXmlStreamReader::EndElement) {
            --depth;
        } else if (token == QXmlStreamReader::Characters && depth > 0) {
            text += xml.text();
        } else if (token != QXmlStreamReader::StartElement) {
            continue;
        } else if ((depth == 0 && xml.name() != u"p") || xml.name() == u"annotation" || xml.name() == u"ruby-text") {
            xml.skipCurrentElement();
        } else {
            ++depth;
            if ((xml.name() == u"p" && paragraphs++ > 0) || xml.name() == u"line-break")
                text += u'\n';
            else if (xml.name() == u"tab")
                text += u'\t';
            else if (xml.name() == u"s")
                text += QString(std::min(repeats(xml, u"c"), mostSpaces), u' ');
        }
    }
    return text;
}

/// `stored` is such as "PT01H05M30S".
QString durationText(const QString& stored) {
    static const QRegularExpression parts(R"(^P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$)");
    const auto match = parts.match(stored);
    const auto part = [&](int number) { return match.captured(number).toDouble(); };
    const double days = part(1) + (part(2) + (part(3) + part(4) / 60) / 60) / 24;
    return match.hasMatch() ? numberCellText(days, {CellFormat::Kind::Time}, false) : QString();
}

/// The value of a cell that is not text, spelt as in the other formats whatever the file's language; else empty.
QString storedValue(const QXmlStreamReader& xml) {
    const QString type = attribute(xml, u"value-type");
    if (type == u"boolean")
        return isTrue(attribute(xml, u"boolean-value")) ? "TRUE" : "FALSE";
    if (type == u"date")
        return attribute(xml, u"date-value").left(19).remove("T00:00:00").replace(u'T', u' ');
    if (type == u"time")
        return durationText(attribute(xml, u"time-value"));
    bool numeric = type != u"string";
    const double number = numeric ? attribute(xml, u"value").toDouble(&numeric) : 0;
    const CellFormat format{type == u"percentage" ? CellFormat::Kind::Percent : CellFormat::Kind::Number};
    return numeric ? numberCellText(number, format, false) : attribute(xml, u"string-value");
}

QString frontTable(const QByteArray& settings) {
    QXmlStreamReader xml(settings);
    while (!settings.isEmpty() && nextElement(xml)) {
        if (attribute(xml, u"name") == u"ActiveTable")
            return xml.readElementText();
    }
    return {};
}

class OdsWorkbook : public Workbook {
public:
    explicit OdsWorkbook(ZipArchive& archive) {
        if (archive.read("META-INF/manifest.xml").contains("encryption-data"))
            throwLockedWorkbook();
        m_content = archive.read("content.xml");
        const QString front = frontTable(archive.read("settings.xml"));
        QXmlStreamReader xml(m_content);
        QSet<QString> hiddenStyles;
        QString style;
        while (nextElement(xml)) {
            if (xml.name() == u"style") {
                style = attribute(xml, u"name");
            } else if (xml.name() == u"table-properties" && attribute(xml, u"display") == u"false") {
                hiddenStyles.insert(style);
            } else if (xml.name() == u"text-properties") {
                if (const QString line = attribute(xml, u"text-line-through-style"); !line.isEmpty() && line != u"none")
                    m_struckStyles.insert(style);
            } else if (xml.name() == u"body" && (!nextElement(xml) || xml.name() != u"spreadsheet")) {
                throwNoWorkbook();
            } else if (xml.name() == u"table") {
                const QString name = attribute(xml, u"name");
                addTab({name, hiddenStyles.contains(attribute(xml, u"style-name")), name == front});
                xml.skipCurrentElement();
            }
        }
    }

private:
    /// Equal cells side by side.
    struct Run {
        qsizetype column = 0;
        int length = 1;
        int rowsSpanned = 1;
        SheetValue value;
    };

    void readCells(qsizetype tab, SheetBuilder& builder) override {
        QXmlStreamReader xml(m_content);
        for (qsizetype before = tab; nextElement(xml) && (xml.name() != u"table" || before-- > 0);) {
            if (xml.name() == u"table")
                xml.skipCurrentElement();
        }
        int row = 1;
        qsizetype column = 0;
        // Rows and columns may lie in groups, to any depth.
        for (int depth = 1; depth > 0 && !xml.atEnd();) {
            if (!xml.readNextStartElement()) {
                --depth;
            } else if (xml.name() == u"table-row") {
                row += readRows(xml, row, builder);
                if (row > SheetBuilder::lastRow)
                    throwDamagedWorkbook();
            } else if (xml.name() == u"table-column") {
                const int count = repeats(xml, u"number-columns-repeated");
                if (isCollapsed(xml))
                    builder.hideColumns(column, column + count - 1);
                column += count;
                xml.skipCurrentElement();
            } else if (xml.name().startsWith(u"table-")) {
                ++depth;
            } else {
                xml.skipCurrentElement();
            }
        }
    }

    /// Returns how many rows the element stands for. Empty rows and cells repeat by the million, and cost nothing.
    int readRows(QXmlStreamReader& xml, int first, SheetBuilder& builder) const {
        const int count = repeats(xml, u"number-rows-repeated");
        const bool hidden = isCollapsed(xml);
        const QList<Run> runs = readRuns(xml);
        const bool filled = std::ranges::any_of(runs, [](const Run& run) {
            return !QStringView(run.value.text).trimmed().isEmpty() && !isErrorCell(run.value.text);
        });
        for (int row = first; row < first + (filled ? count : 1); ++row) {
            builder.startRow(row, hidden);
            for (const Run& run : runs) {
                // The first column past the limit is enough for a refusal.
                const qsizetype end = std::min<qsizetype>(run.column + run.length, limits::columns + 1);
                for (qsizetype column = run.column; column < std::max(end, run.column + 1); ++column)
                    builder.addCell(column, run.value);
                if (run.rowsSpanned > 1 && row == first)
                    builder.mergeDown(run.column, row, row + run.rowsSpanned - 1);
            }
        }
        return count;
    }

    QList<Run> readRuns(QXmlStreamReader& xml) const {
        QList<Run> runs;
        for (qsizetype column = 0; xml.readNextStartElement();) {
            const Run run{column, repeats(xml, u"number-columns-repeated"), repeats(xml, u"number-rows-spanned"),
                          readValue(xml)};
            if (!run.value.text.isEmpty() || run.value.formula != SheetValue::Formula::None)
                runs << run;
            column += run.length;
        }
        return runs;
    }

    SheetValue readValue(QXmlStreamReader& xml) const {
        static const QRegularExpression code(R"(^0\d{2,}$)");
        // What a merged cell covers is not shown.
        if (xml.name() != u"table-cell") {
            xml.skipCurrentElement();
            return {};
        }
        SheetValue value{.text = storedValue(xml), .struckOut = m_struckStyles.contains(attribute(xml, u"style-name"))};
        if (!attribute(xml, u"formula").isEmpty())
            value.formula = SheetValue::Formula::Saved;
        const QString shown = readParagraphs(xml);
        if (value.text.isEmpty() || isErrorCell(shown) || (shown.startsWith(u'0') && shown.contains(code)))
            value.text = shown;
        return value;
    }

    QByteArray m_content;
    QSet<QString> m_struckStyles;
};

} // namespace

std::unique_ptr<Workbook> openOds(ZipArchive& archive) {
    return std::make_unique<OdsWorkbook>(archive);
}

} // namespace evensides
