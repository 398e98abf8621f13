#pragma once

#include "core/io/table/xls_records.h"

#include <variant>

namespace evensides::xls {

/// A number has yet to be given its format.
using Content = std::variant<QString, double>;

/// Has FreeXL decode the cells that hold a number or their own text. It is shown a file made of these alone, with
/// their lengths checked, because it reads formulas as blanks and errors as 1, gives up at a chart or an empty shared
/// string, and takes a file's word for its sizes.
class PlainCells {
public:
    explicit PlainCells(Dialect dialect) : m_dialect(dialect) {}

    /// `value` is the body of a Number, ShortNumber or Label record after the cell's place and style. Returns its
    /// position in the result of `decode`. Both throw InputError.
    qsizetype add(Type type, QByteArrayView value);
    QList<Content> decode() const;

private:
    QByteArray stream() const;

    Dialect m_dialect;
    QByteArray m_records;
    qsizetype m_count = 0;
};

} // namespace evensides::xls
