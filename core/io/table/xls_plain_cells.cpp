#include "core/io/table/xls_plain_cells.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <QDir>
#include <QTemporaryFile>

#include <freexl.h>

namespace evensides::xls {
namespace {

/// FreeXL keeps a whole grid, so the cells fill its rows from the top, wherever they really are.
constexpr qsizetype gridWidth = 256;
constexpr qsizetype gridHeight = 0xffff;

qsizetype valueSize(Type type, QByteArrayView value, Dialect dialect) {
    if (type != Type::Label)
        return type == Type::Number ? 8 : 4;
    const auto length = numberAt<quint16>(value, 0);
    if (!dialect.unicode)
        return 2 + length;
    const auto wide = numberAt<quint8>(value, 2);
    if (wide > 1)
        throwDamagedWorkbook();
    return 3 + length * (1 + wide);
}

Content contentOf(const FreeXL_CellValue& cell) {
    if (cell.type == FREEXL_CELL_INT)
        return static_cast<double>(cell.value.int_value);
    if (cell.type == FREEXL_CELL_DOUBLE)
        return cell.value.double_value;
    if (cell.type != FREEXL_CELL_TEXT)
        throwDamagedWorkbook();
    return QString::fromUtf8(cell.value.text_value);
}

} // namespace

qsizetype PlainCells::add(Type type, QByteArrayView value) {
    constexpr qsizetype longestValue = 8000;
    const qsizetype size = valueSize(type, value, m_dialect);
    if (size > value.size() || size > longestValue || m_count == gridWidth * gridHeight)
        throwDamagedWorkbook();
    const QByteArray place = littleEndian<quint16>(
        {static_cast<quint16>(m_count / gridWidth), static_cast<quint16>(m_count % gridWidth), 0});
    m_records += toRecord(type, place + value.first(size).toByteArray());
    return m_count++;
}

/// It has no styles, so that dates come back as the numbers that they are.
QByteArray PlainCells::stream() const {
    const quint16 version = m_dialect.unicode ? 0x600 : 0x500;
    const auto begin = [&](quint16 kind) {
        return toRecord(Type::Begin, littleEndian<quint16>({version, kind, 0, 0}));
    };
    const auto tab = [](qsizetype start) {
        return toRecord(Type::Sheet, littleEndian({static_cast<quint32>(start)}) + QByteArray("\0\0\1\0a", 5));
    };
    const auto rows = static_cast<quint16>((m_count + gridWidth - 1) / gridWidth);
    const QByteArray end = toRecord(Type::End, {});
    const QByteArray common =
        begin(0x05) + toRecord(Type::CodePage, littleEndian({m_dialect.unicode ? quint16{1200} : m_dialect.codePage}));
    const QByteArray dimensions = m_dialect.unicode ? littleEndian<quint16>({0, 0, rows, 0, 0, gridWidth, 0})
                                                    : littleEndian<quint16>({0, rows, 0, gridWidth, 0});
    return common + tab(common.size() + tab(0).size() + end.size()) + end + begin(0x10) +
           toRecord(Type::Dimensions, dimensions) + m_records + end;
}

QList<Content> PlainCells::decode() const {
    if (m_count == 0)
        return {};
    // FreeXL opens nothing but a path.
    QTemporaryFile file;
    const QByteArray bytes = toCompoundFile("Workbook", stream());
    if (!file.open() || file.write(bytes) != bytes.size() || !file.flush()) {
        throw InputError(Text::tr("An .xls file needs room in the folder %1. %2")
                             .arg(QDir::toNativeSeparators(QDir::tempPath()), file.errorString()));
    }
    const void* opened = nullptr;
    const int status = freexl_open(QFile::encodeName(file.fileName()).constData(), &opened);
    const std::unique_ptr<const void, int (*)(const void*)> book(opened, &freexl_close);
    if (status != FREEXL_OK || !book || freexl_select_active_worksheet(opened, 0) != FREEXL_OK)
        throwDamagedWorkbook();
    QList<Content> contents;
    contents.reserve(m_count);
    for (qsizetype at = 0; at < m_count; ++at) {
        FreeXL_CellValue cell{};
        if (freexl_get_cell_value(opened, static_cast<unsigned>(at / gridWidth), static_cast<quint16>(at % gridWidth),
                                  &cell) != FREEXL_OK)
            throwDamagedWorkbook();
        contents << contentOf(cell);
    }
    return contents;
}

} // namespace evensides::xls
