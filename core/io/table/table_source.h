#pragma once

#include "core/io/table/table.h"
#include "core/support/error.h"

#include <new>
#include <optional>

namespace evensides {

/// A file's bytes, or pasted text, with the name that messages call it by.
struct TableSource {
    QString name;
    QByteArray bytes;
};

/// Whatever is left empty is guessed.
struct TableOptions {
    QString sheet;
    QString encoding;
    std::optional<QChar> separator;
    int rowLimit = limits::rosterRows;
};

/// Throws InputError, naming the file, if it cannot be read or is too large.
TableSource loadSource(const QString& path);

/// These go by the content, not the file's extension. Their errors give the cause alone: see `namingSource`.
QStringList sheetNames(const TableSource& source);
SourceTable readTable(const TableSource& source, const TableOptions& options = {});

[[noreturn]] void throwUnreadable(const QString& sourceName, const QString& cause);
[[noreturn]] void throwOutOfMemory(const QString& sourceName);

/// Runs `read`, and puts the source's name before the cause of any failure.
template <class Read>
auto namingSource(const TableSource& source, Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        throwUnreadable(source.name, error.message());
    } catch (const std::bad_alloc&) {
        throwOutOfMemory(source.name);
    }
}

/// Runs `read`, and returns the message that `namingSource` would throw; empty if all went well.
template <class Read>
QString failureIn(const TableSource& source, Read read) {
    try {
        namingSource(source, read);
        return {};
    } catch (const InputError& error) {
        return error.message();
    }
}

} // namespace evensides
