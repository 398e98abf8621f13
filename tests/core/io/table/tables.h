#pragma once

#include "core/io/table/table_source.h"
#include "tests/support/printers.h"

#include <QStringEncoder>

#include <gmock/gmock.h>

namespace evensides::test {

using testing::HasSubstr;
using Cells = QList<QStringList>;

inline Cells cellsOf(const SourceTable& table) {
    Cells cells;
    for (const SourceRow& row : table.rows)
        cells << row.cells;
    return cells;
}

inline std::string notesOf(const SourceTable& table) {
    return table.warnings.join(u'\n').toStdString();
}

inline TableSource fixture(const QString& name) {
    return loadSource(EVENSIDES_SOURCE_DIR "/tests/fixtures/imports/" + name);
}

/// The message that a user would get; empty if the bytes are read.
inline std::string refusal(const QByteArray& bytes, const TableOptions& options = {}) {
    const TableSource source{"some file", bytes};
    return failureIn(source, [&] { readTable(source, options); }).toStdString();
}

inline QByteArray encoded(const QString& text, const char* encoding, bool marked = false) {
    QStringEncoder encoder(encoding, marked ? QStringConverter::Flag::WriteBom : QStringConverter::Flag::Default);
    return encoder.encode(text);
}

} // namespace evensides::test
