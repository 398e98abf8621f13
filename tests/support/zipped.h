#pragma once

#include <QByteArray>
#include <QMap>

#include <zip.h>

namespace evensides::test {

/// A zip file with these parts, by their names.
inline QByteArray zipped(const QMap<QByteArray, QByteArray>& parts) {
    zip_source_t* buffer = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(buffer);
    zip_t* archive = zip_open_from_source(buffer, ZIP_TRUNCATE, nullptr);
    qsizetype room = 200;
    for (auto part = parts.begin(); part != parts.end(); ++part) {
        zip_source_t* content = zip_source_buffer(archive, part->constData(), part->size(), 0);
        const zip_int64_t index = zip_file_add(archive, part.key().constData(), content, 0);
        if (index < 0)
            zip_source_free(content);
        else
            zip_set_file_compression(archive, index, ZIP_CM_STORE, 0);
        room += 200 + 2 * part.key().size() + part->size();
    }
    if (zip_close(archive) != 0)
        zip_discard(archive);
    QByteArray bytes(room, Qt::Uninitialized);
    const bool open = zip_source_open(buffer) == 0;
    bytes.truncate(open ? zip_source_read(buffer, bytes.data(), bytes.size()) : 0);
    zip_source_free(buffer);
    return bytes;
}

} // namespace evensides::test
