#pragma once

#include "core/io/table/workbook.h"

#include <QByteArray>
#include <QtEndian>

/// The container of old Office files ([MS-CFB]): streams, stored as chains of sectors. Damage throws InputError.
namespace evensides {

bool isCompoundFile(const QByteArray& bytes);

/// The stream at the top level that has the first of these names, in any case; empty if there is none.
QByteArray readCompoundStream(const QByteArray& file, const QStringList& names);

/// A file with one stream.
QByteArray toCompoundFile(const QString& name, const QByteArray& stream);

template <class Number>
Number numberAt(QByteArrayView bytes, qsizetype at) {
    if (at < 0 || at + qsizetype{sizeof(Number)} > bytes.size())
        throwDamagedWorkbook();
    return qFromLittleEndian<Number>(bytes.data() + at);
}

/// The numbers one after the other, each with its low byte first.
template <class Number>
QByteArray littleEndian(std::initializer_list<Number> numbers) {
    QByteArray bytes(std::ssize(numbers) * qsizetype{sizeof(Number)}, Qt::Uninitialized);
    qToLittleEndian<Number>(numbers.begin(), std::ssize(numbers), bytes.data());
    return bytes;
}

} // namespace evensides
