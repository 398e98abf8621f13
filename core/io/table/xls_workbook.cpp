#include "core/io/table/xls_workbook.h"

#include "core/io/table/cell_format.h"
#include "core/io/table/xls_plain_cells.h"

#include <QHash>

#include <algorithm>
#include <bit>

namespace evensides {
namespace xls {
namespace {

/// What the cells of all sheets refer to.
struct SharedParts {
    Dialect dialect;
    QStringList strings;
    /// By style number.
    QList<CellFormat> formats;
    bool countsFrom1904 = false;
};

/// Records need not come in the order of their cells, so all are gathered before any is passed on.
class SheetReader {
public:
    SheetReader(const SharedParts& shared, SheetBuilder& builder)
        : m_shared(shared), m_builder(builder), m_plain(shared.dialect) {}

    void read(RecordReader records) {
        for (Record record; records.next(record);) {
            readCell(record);
            readLayout(record);
        }
        const QList<Content> decoded = m_plain.decode();
        std::ranges::stable_sort(m_cells, {}, &Cell::row);
        int row = -1;
        for (const Cell& cell : std::as_const(m_cells)) {
            if (std::exchange(row, cell.row) != cell.row)
                m_builder.startRow(row + 1, m_hiddenRows.contains(row));
            const Content& content = cell.plain ? decoded[*cell.plain] : cell.content;
            const CellFormat format = m_shared.formats.value(cell.style);
            const double* number = std::get_if<double>(&content);
            m_builder.addCell(cell.column, {number ? numberCellText(*number, format, m_shared.countsFrom1904)
                                                   : std::get<QString>(content),
                                            cell.formula, format.struckOut});
        }
    }

private:
    /// Every cell's record starts with its row, column and style.
    static constexpr qsizetype valueStart = 6;

    struct Cell {
        int row = 0;
        int column = 0;
        int style = 0;
        SheetValue::Formula formula = SheetValue::Formula::None;
        Content content;
        /// Among the plain cells, if it is one.
        std::optional<qsizetype> plain;
    };

    Cell& addCell(const Record& record) {
        return m_cells.emplace_back(Cell{record.word(0), record.word(2), record.word(4)});
    }

    void readCell(const Record& record) {
        switch (record.type) {
        case Type::Number:
        case Type::ShortNumber: {
            Cell& cell = addCell(record);
            cell.plain = m_plain.add(record.type, record.body.sliced(valueStart));
            return;
        }
        case Type::Label:
        case Type::RichLabel:
            if (record.word(valueStart) > 0)
                addCell(record).plain = m_plain.add(Type::Label, record.body.sliced(valueStart));
            return;
        case Type::ShortNumbers:
            // A style and four bytes for each cell, and then the last one's column.
            for (int at = 4, column = record.word(2); at + 8 <= record.body.size(); at += 6, ++column) {
                m_cells.append({.row = record.word(0),
                                .column = column,
                                .style = record.word(at),
                                .plain = m_plain.add(Type::ShortNumber, record.body.sliced(at + 2))});
            }
            return;
        case Type::SharedLabel: {
            const auto index = numberAt<quint32>(record.body, valueStart);
            if (index >= m_shared.strings.size())
                throwDamagedWorkbook();
            addCell(record).content = m_shared.strings[index];
            return;
        }
        case Type::TruthOrError:
            addCell(record).content = truthOrError(record.byte(valueStart), record.byte(valueStart + 1) != 0);
            return;
        case Type::Formula:
            readFormula(record);
            return;
        case Type::FormulaText:
            if (!m_cells.isEmpty() && m_cells.back().formula != SheetValue::Formula::None)
                m_cells.back().content = TextReader(record, 0, m_shared.dialect).next(2);
            return;
        default:
            return;
        }
    }

    static QString truthOrError(quint8 value, bool error) { return error ? "#N/A" : (value != 0 ? "TRUE" : "FALSE"); }

    /// The saved value is a number, unless it ends in 0xffff. Text then follows in a record of its own.
    void readFormula(const Record& record) {
        constexpr quint8 truth = 1;
        constexpr quint8 error = 2;
        Cell& cell = addCell(record);
        cell.formula = SheetValue::Formula::Saved;
        if (record.word(valueStart + 6) != 0xffff)
            cell.content = std::bit_cast<double>(numberAt<quint64>(record.body, valueStart));
        else if (const quint8 kind = record.byte(valueStart); kind == truth || kind == error)
            cell.content = truthOrError(record.byte(valueStart + 2), kind == error);
    }

    void readLayout(const Record& record) {
        constexpr quint16 hiddenRow = 0x20;
        constexpr quint16 hiddenColumns = 0x01;
        if (record.type == Type::Row && (record.word(12) & hiddenRow) != 0) {
            m_hiddenRows.insert(record.word(0));
        } else if (record.type == Type::Columns && (record.word(8) & hiddenColumns) != 0) {
            m_builder.hideColumns(record.word(0), record.word(2));
        } else if (record.type == Type::Merges) {
            // Each has its first row, last row, first column and last column.
            for (qsizetype at = 2; at + 8 <= record.body.size(); at += 8)
                m_builder.mergeDown(record.word(at + 4), record.word(at) + 1, record.word(at + 2) + 1);
        }
    }

    const SharedParts& m_shared;
    SheetBuilder& m_builder;
    PlainCells m_plain;
    QList<Cell> m_cells;
    QSet<int> m_hiddenRows;
};

class XlsWorkbook : public Workbook {
public:
    explicit XlsWorkbook(QByteArray stream) : m_stream(std::move(stream)) {
        RecordReader records(m_stream, 0);
        m_shared.dialect.unicode = records.begin().word(0) >= 0x600;
        for (Record record; records.next(record);) {
            readCommon(record);
            readStyle(record);
        }
    }

private:
    void readCommon(const Record& record) {
        if (record.type == Type::Password) {
            throwLockedWorkbook();
        } else if (record.type == Type::CodePage) {
            m_shared.dialect.codePage = record.word(0);
        } else if (record.type == Type::DateMode) {
            m_shared.countsFrom1904 = record.word(0) != 0;
        } else if (record.type == Type::Window) {
            m_frontTab = record.word(10);
        } else if (record.type == Type::Sheet) {
            readTab(record);
        } else if (record.type == Type::SharedStrings) {
            const auto count = numberAt<quint32>(record.body, 4);
            for (TextReader text(record, 8, m_shared.dialect); m_shared.strings.size() < count && !text.atEnd();)
                m_shared.strings << text.next(2);
        }
    }

    void readTab(const Record& record) {
        const bool inFront = m_allTabs++ == m_frontTab;
        // Other tabs hold charts or macros.
        if (record.byte(5) != 0)
            return;
        m_starts << numberAt<quint32>(record.body, 0);
        addTab({TextReader(record, 6, m_shared.dialect).next(1), (record.byte(4) & 3) != 0, inFront});
    }

    void readStyle(const Record& record) {
        constexpr quint16 struckOut = 0x08;
        if (record.type == Type::Font) {
            // No font has the number 4.
            if (m_struckFonts.size() == 4)
                m_struckFonts << false;
            m_struckFonts << ((record.word(2) & struckOut) != 0);
        } else if (record.type == Type::Format) {
            const QString code = TextReader(record, 2, m_shared.dialect).next(m_shared.dialect.unicode ? 2 : 1);
            m_customFormats.insert(record.word(0), customCellFormat(code));
        } else if (record.type == Type::Style) {
            m_shared.formats << m_customFormats.value(record.word(2), builtInCellFormat(record.word(2)));
            m_shared.formats.back().struckOut = m_struckFonts.value(record.word(0));
        }
    }

    void readCells(qsizetype tab, SheetBuilder& builder) override {
        SheetReader(m_shared, builder).read({m_stream, m_starts.at(tab)});
    }

    QByteArray m_stream;
    SharedParts m_shared;
    /// By tab: where its records are.
    QList<qsizetype> m_starts;
    int m_allTabs = 0;
    int m_frontTab = 0;
    QList<bool> m_struckFonts;
    QHash<int, CellFormat> m_customFormats;
};

} // namespace
} // namespace xls

std::unique_ptr<Workbook> openXls(const QByteArray& bytes) {
    const QByteArray stream = readCompoundStream(bytes, {"Workbook", "Book"});
    if (!stream.isEmpty())
        return std::make_unique<xls::XlsWorkbook>(stream);
    // An .xlsx file with a password is kept in the same kind of container.
    if (!readCompoundStream(bytes, {"EncryptionInfo"}).isEmpty())
        throwLockedWorkbook();
    throwNoWorkbook();
}

} // namespace evensides
