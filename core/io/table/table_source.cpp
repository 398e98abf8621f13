#include "core/io/table/table_source.h"

#include "core/io/table/delimited_text.h"
#include "core/io/table/text_decoding.h"
#include "core/io/table/workbook.h"
#include "core/support/text.h"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>

namespace evensides {
namespace {

void refuseDocuments(const QByteArray& bytes) {
    if (bytes.startsWith("%PDF") || bytes.startsWith("{\\rtf"))
        throw InputError(Text::tr("It is a document, not a table. Open it, then copy and paste the roster."));
}

/// Many sites export a web page under the name of a workbook.
void refuseMarkup(const QString& text) {
    static const QRegularExpression opening(
        R"(^\s*(<(\?xml|!doctype|html|table|head|meta|style)\b|[\[{]\s*[{"][^\n]*":))",
        QRegularExpression::CaseInsensitiveOption);
    if (text.left(500).simplified().contains(opening))
        throw InputError(
            Text::tr("It holds HTML, XML or JSON. Open it in a spreadsheet program and save it as .xlsx."));
}

QString tooLarge() {
    return Text::tr("It is larger than %1 MB.").arg(limits::bytes >> 20);
}

} // namespace

void throwUnreadable(const QString& sourceName, const QString& cause) {
    throw InputError(Text::tr("Cannot read “%1”. %2").arg(sourceName, cause));
}

void throwOutOfMemory(const QString& sourceName) {
    throwUnreadable(sourceName, Text::tr("There is not enough memory."));
}

TableSource loadSource(const QString& path) {
    const QFileInfo info(path);
    TableSource source{info.fileName().isEmpty() ? path : info.fileName(), {}};
    if (!info.exists())
        throwUnreadable(path, Text::tr("There is no such file."));
    if (info.isDir() && info.suffix() == u"numbers")
        throwUnreadable(source.name, Text::tr("It is a Numbers file. In Numbers, use File > Export To > Excel."));
    if (info.isDir())
        throwUnreadable(source.name, Text::tr("It is a folder."));
    if (info.size() > limits::bytes)
        throwUnreadable(source.name, tooLarge());
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throwUnreadable(source.name, file.errorString());
    // In pieces, because a pipe does not know its size.
    for (QByteArray piece = file.read(1 << 20); !piece.isEmpty(); piece = file.read(1 << 20)) {
        source.bytes += piece;
        if (source.bytes.size() > limits::bytes)
            throwUnreadable(source.name, tooLarge());
    }
    if (file.error() != QFile::NoError)
        throwUnreadable(source.name, file.errorString());
    return source;
}

QStringList sheetNames(const TableSource& source) {
    const auto workbook = openWorkbook(source.bytes);
    return workbook ? workbook->sheetNames() : QStringList();
}

SourceTable readTable(const TableSource& source, const TableOptions& options) {
    if (source.bytes.size() > limits::bytes)
        throw InputError(tooLarge());
    if (const auto workbook = openWorkbook(source.bytes))
        return workbook->readSheet(options.sheet, options.rowLimit);
    refuseDocuments(source.bytes);
    const DecodedText decoded = decodeText(source.bytes, options.encoding);
    refuseMarkup(decoded.text);
    SourceTable table = parseDelimited(decoded.text, options.separator, options.rowLimit);
    table.encoding = decoded.encoding;
    table.warnings = decoded.warnings + table.warnings;
    return table;
}

} // namespace evensides
