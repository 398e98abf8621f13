#include "core/io/export/workbook_writer.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <QDir>
#include <QFile>
#include <QRegularExpression>
#include <QScopeGuard>
#include <QTemporaryDir>
#include <QXmlStreamReader>

#include <xlsxwriter.h>
#include <zip.h>

#include <algorithm>
#include <array>
#include <clocale>
#include <cmath>
#include <memory>

#ifdef Q_OS_DARWIN
#include <xlocale.h>
#endif

namespace evensides {
namespace {

void require(lxw_error status) {
    if (status != LXW_NO_ERROR)
        throw WriteError(QString::fromUtf8(lxw_strerror(status)));
}

/// Excel reads "_x0041_" as "A" unless its underscore is escaped in the same way.
QByteArray storedText(QString text) {
    static const QRegularExpression escape(QStringLiteral("_(?=x[0-9A-Fa-f]{4}_)"));
    static const QRegularExpression notInXml(QStringLiteral("[\\x{0}\\x{FFFE}\\x{FFFF}]"));
    return text.replace(escape, QStringLiteral("_x005F_")).remove(notInXml).toUtf8();
}

/// Excel counts UTF-16 units, and the library, which counts whole characters, would let emoji pass the limit.
void requireRoomFor(const QString& text, lxw_row_t row) {
    constexpr qsizetype longestCell = 32'767;
    if (text.size() > longestCell) {
        throw WriteError(
            Text::tr("A cell in row %1 is too long for a workbook: “%2…”. Shorten it, or export a CSV file.")
                .arg(QString::number(row + 1), text.left(30).simplified()));
    }
}

class SheetWriter {
public:
    explicit SheetWriter(lxw_workbook* book) : m_book(book) {
        for (lxw_format*& added : m_formats)
            added = workbook_add_format(book);
        format_set_bold(format(SheetCell::Style::Heading));
        format_set_bg_color(format(SheetCell::Style::Heading), 0xE4EBF5);
        format_set_num_format(format(SheetCell::Style::Figure), "0.00#");
        format_set_num_format(format(SheetCell::Style::Estimate), "0.0");
        format_set_italic(format(SheetCell::Style::Estimate));
    }

    void write(const Sheet& sheet) const {
        lxw_worksheet* page = workbook_add_worksheet(m_book, sheet.name.toUtf8().constData());
        if (!page)
            require(LXW_ERROR_PARAMETER_VALIDATION);
        QList<qsizetype> widths;
        lxw_row_t row = 0;
        for (const SheetRow& cells : sheet.rows) {
            widths.resize(std::max(widths.size(), cells.size()));
            lxw_col_t column = 0;
            for (const SheetCell& cell : cells) {
                requireRoomFor(cell.text, row);
                writeCell(page, row, column, cell);
                // A sentence alone in its row spills into the empty cells beside it.
                if (cells.size() > 1)
                    widths[column] = std::max(widths[column], cell.text.size());
                ++column;
            }
            ++row;
        }
        lxw_col_t column = 0;
        for (const qsizetype width : std::as_const(widths)) {
            require(worksheet_set_column(page, column, column, std::clamp(width + 4.0, 9.0, 50.0), nullptr));
            ++column;
        }
        if (sheet.isTable && column > 0) {
            worksheet_freeze_panes(page, 1, 0);
            require(worksheet_autofilter(page, 0, 0, row - 1, column - 1));
        }
    }

private:
    lxw_format* format(SheetCell::Style style) const { return m_formats[static_cast<std::size_t>(style)]; }

    void writeCell(lxw_worksheet* page, lxw_row_t row, lxw_col_t column, const SheetCell& cell) const {
        // The library would write an infinity as "inf", and Excel calls such a workbook damaged.
        if (cell.number && std::isfinite(*cell.number)) {
            require(worksheet_write_number(page, row, column, *cell.number, format(cell.style)));
        } else if (!cell.text.isEmpty()) {
            require(worksheet_write_string(page, row, column, storedText(cell.text).constData(), format(cell.style)));
        }
    }

    lxw_workbook* m_book;
    std::array<lxw_format*, 4> m_formats{};
};

void writeWorkbookFile(const QList<Sheet>& sheets, const QTemporaryDir& folder, const QString& path) {
#ifdef Q_OS_UNIX
    // The library prints numbers with printf, and Qt has given printf the user's decimal comma.
    const locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
    const auto restore = qScopeGuard([plain, own = uselocale(plain)] {
        uselocale(own);
        freelocale(plain);
    });
#endif
    // Both libraries take paths in UTF-8, on Windows too.
    QByteArray scratch = folder.path().toUtf8();
    lxw_workbook_options options{.tmpdir = scratch.data()};
    std::unique_ptr<lxw_workbook, decltype(&lxw_workbook_free)> book(
        workbook_new_opt(path.toUtf8().constData(), &options), lxw_workbook_free);
    if (!book)
        require(LXW_ERROR_MEMORY_MALLOC_FAILED);
    const SheetWriter writer(book.get());
    for (const Sheet& sheet : sheets)
        writer.write(sheet);
    require(workbook_close(book.release()));
}

/// The library does not check the writes to its scratch files, so a full disk can cut parts short without an error.
bool hasWholeParts(const QString& path) {
    const std::unique_ptr<zip_t, decltype(&zip_discard)> archive(
        zip_open(path.toUtf8().constData(), ZIP_RDONLY, nullptr), zip_discard);
    const zip_int64_t count = archive ? zip_get_num_entries(archive.get(), 0) : 0;
    for (zip_int64_t index = 0; index < count; ++index) {
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> part(zip_fopen_index(archive.get(), index, 0),
                                                                      zip_fclose);
        zip_stat_t status{};
        if (!part || zip_stat_index(archive.get(), index, 0, &status) != 0)
            return false;
        QByteArray xml(static_cast<qsizetype>(status.size), '\0');
        if (zip_fread(part.get(), xml.data(), status.size) != xml.size())
            return false;
        QXmlStreamReader reader(xml);
        while (!reader.atEnd())
            reader.readNext();
        if (reader.hasError())
            return false;
    }
    return count > 0;
}

} // namespace

QByteArray toWorkbook(const QList<Sheet>& sheets) {
    // This release of the library writes only to files.
    const QTemporaryDir folder;
    if (!folder.isValid())
        throw WriteError(folder.errorString());
    QFile file(folder.filePath(QStringLiteral("book.xlsx")));
    writeWorkbookFile(sheets, folder, file.fileName());
    if (!hasWholeParts(file.fileName()) || !file.open(QIODevice::ReadOnly))
        throw WriteError(Text::tr("There is no room in %1.").arg(QDir::toNativeSeparators(QDir::tempPath())));
    return file.readAll();
}

} // namespace evensides
