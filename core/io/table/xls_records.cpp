#include "core/io/table/xls_records.h"

#include "core/io/table/code_pages.h"

#include <algorithm>

namespace evensides::xls {
namespace {

QString fromCodePage(const QByteArray& bytes, quint16 codePage) {
    const bool mac = codePage == 10000 || codePage == 32768;
    const QByteArray name = mac ? QByteArray("macintosh") : QByteArray("cp" + QByteArray::number(codePage));
    return decodeAs(bytes, name).value_or(QString::fromLatin1(bytes));
}

} // namespace

RecordReader::RecordReader(QByteArrayView stream, qsizetype start) : m_stream(stream), m_at(start), m_begin(take()) {
    if (m_begin.type != Type::Begin)
        throwDamagedWorkbook();
}

QByteArrayView RecordReader::takeBody() {
    const auto size = numberAt<quint16>(m_stream, m_at + 2);
    m_at += 4 + size;
    if (m_at > m_stream.size())
        throwDamagedWorkbook();
    return m_stream.sliced(m_at - size, size);
}

Record RecordReader::take() {
    const auto nextType = [&] { return static_cast<Type>(numberAt<quint16>(m_stream, m_at)); };
    Record record{nextType(), takeBody()};
    while (record.type != Type::End && nextType() == Type::Continue)
        record.rest << takeBody();
    return record;
}

bool RecordReader::next(Record& record) {
    for (int depth = 0;;) {
        record = take();
        if (record.type == Type::Begin)
            ++depth;
        else if (depth == 0)
            return record.type != Type::End;
        else if (record.type == Type::End)
            --depth;
    }
}

TextReader::TextReader(const Record& record, qsizetype start, Dialect dialect)
    : m_part(record.body), m_rest(record.rest), m_dialect(dialect) {
    take(start);
}

void TextReader::nextPart() {
    if (m_rest.isEmpty())
        throwDamagedWorkbook();
    m_part = m_rest.takeFirst();
}

QByteArray TextReader::take(qint64 count) {
    QByteArray bytes;
    while (bytes.size() < count) {
        if (m_part.isEmpty())
            nextPart();
        const auto size = static_cast<qsizetype>(std::min<qint64>(count - bytes.size(), m_part.size()));
        bytes += m_part.first(size);
        m_part = m_part.sliced(size);
    }
    return bytes;
}

QString TextReader::next(int lengthSize) {
    constexpr quint8 wide = 1;
    constexpr quint8 phonetic = 4;
    constexpr quint8 rich = 8;
    const qsizetype length = lengthSize == 1 ? numberAt<quint8>(take(1), 0) : numberAt<quint16>(take(2), 0);
    if (!m_dialect.unicode)
        return fromCodePage(take(length), m_dialect.codePage);
    if (length == 0 && atEnd())
        return {};
    auto flags = numberAt<quint8>(take(1), 0);
    qint64 trailer = (flags & rich) != 0 ? 4 * numberAt<quint16>(take(2), 0) : 0;
    trailer += (flags & phonetic) != 0 ? numberAt<quint32>(take(4), 0) : 0;
    QString text;
    while (text.size() < length) {
        // Each part says anew whether its letters take one byte or two.
        if (m_part.isEmpty()) {
            flags = numberAt<quint8>(take(1), 0);
            continue;
        }
        const bool twoBytes = (flags & wide) != 0;
        text += QChar(twoBytes ? numberAt<quint16>(m_part, 0) : quint16{numberAt<quint8>(m_part, 0)});
        m_part = m_part.sliced(twoBytes ? 2 : 1);
    }
    take(trailer);
    return text;
}

QByteArray toRecord(Type type, const QByteArray& body) {
    return littleEndian({static_cast<quint16>(type), static_cast<quint16>(body.size())}) + body;
}

} // namespace evensides::xls
