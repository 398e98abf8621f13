#pragma once

#include "core/io/table/compound_file.h"

/// The records of an .xls workbook's stream ([MS-XLS]). Damage throws InputError.
namespace evensides::xls {

enum class Type : quint16 {
    Formula = 0x06,
    End = 0x0a,
    DateMode = 0x22,
    Password = 0x2f,
    Font = 0x31,
    Continue = 0x3c,
    Window = 0x3d,
    CodePage = 0x42,
    Columns = 0x7d,
    Sheet = 0x85,
    ShortNumbers = 0xbd,
    RichLabel = 0xd6,
    Style = 0xe0,
    Merges = 0xe5,
    SharedStrings = 0xfc,
    SharedLabel = 0xfd,
    Dimensions = 0x200,
    Number = 0x203,
    Label = 0x204,
    TruthOrError = 0x205,
    FormulaText = 0x207,
    Row = 0x208,
    ShortNumber = 0x27e,
    Format = 0x41e,
    Begin = 0x809
};

/// How a workbook stores text: from Excel 97 on as Unicode, and before in a code page.
struct Dialect {
    bool unicode = true;
    quint16 codePage = 1252;
};

struct Record {
    Type type = Type::End;
    QByteArrayView body;
    /// The bodies of the Continue records that follow.
    QList<QByteArrayView> rest;

    quint8 byte(qsizetype at) const { return numberAt<quint8>(body, at); }
    quint16 word(qsizetype at) const { return numberAt<quint16>(body, at); }
};

/// Reads the workbook's common part, or one sheet, and passes over the charts inside it.
class RecordReader {
public:
    /// `start` is the place of a Begin record.
    RecordReader(QByteArrayView stream, qsizetype start);

    const Record& begin() const { return m_begin; }
    /// False at the end.
    bool next(Record& record);

private:
    QByteArrayView takeBody();
    Record take();

    QByteArrayView m_stream;
    qsizetype m_at;
    Record m_begin;
};

/// Reads the strings in a record, which may run on from one of its parts to the next.
class TextReader {
public:
    TextReader(const Record& record, qsizetype start, Dialect dialect);

    bool atEnd() const { return m_part.isEmpty() && m_rest.isEmpty(); }
    /// `lengthSize` is the number of bytes, 1 or 2, that give its length.
    QString next(int lengthSize);

private:
    void nextPart();
    QByteArray take(qint64 count);

    QByteArrayView m_part;
    QList<QByteArrayView> m_rest;
    Dialect m_dialect;
};

QByteArray toRecord(Type type, const QByteArray& body);

} // namespace evensides::xls
