#include "core/io/table/zip_archive.h"

#include "core/io/table/workbook.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <zip.h>

namespace evensides {

ZipArchive::ZipArchive(QByteArray bytes) : m_bytes(std::move(bytes)), m_archive(nullptr, &zip_discard) {
    zip_source_t* source =
        zip_source_buffer_create(m_bytes.constData(), static_cast<zip_uint64_t>(m_bytes.size()), 0, nullptr);
    if (!source)
        throwDamagedWorkbook();
    m_archive.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!m_archive) {
        zip_source_free(source);
        throwDamagedWorkbook();
    }
}

qint64 ZipArchive::locate(const QString& part) const {
    const qint64 index = zip_name_locate(m_archive.get(), part.toUtf8().constData(), ZIP_FL_NOCASE);
    if (index >= 0)
        return index;
    // Some Windows libraries write their own path separator.
    return zip_name_locate(m_archive.get(), part.toUtf8().replace('/', '\\').constData(), ZIP_FL_NOCASE);
}

bool ZipArchive::contains(const QString& part) const {
    return locate(part) >= 0;
}

QByteArray ZipArchive::read(const QString& part) {
    const qint64 found = locate(part);
    if (found < 0)
        return {};
    const auto index = static_cast<zip_uint64_t>(found);
    zip_stat_t facts;
    if (zip_stat_index(m_archive.get(), index, 0, &facts) != 0)
        throwDamagedWorkbook();
    if (facts.size > static_cast<zip_uint64_t>(limits::bytes - m_unpacked)) {
        throw InputError(Text::tr("The workbook unpacks to more than %1 MB. Save the roster's sheet as CSV.")
                             .arg(limits::bytes >> 20));
    }
    const auto size = static_cast<qint64>(facts.size);
    m_unpacked += size;

    // Asking for one byte more exposes a size that lies, and makes libzip compare the checksum.
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(m_archive.get(), index, 0),
                                                                 &zip_fclose);
    QByteArray bytes(size + 1, Qt::Uninitialized);
    if (!file || zip_fread(file.get(), bytes.data(), facts.size + 1) != size ||
        zip_fread(file.get(), bytes.data() + size, 1) != 0)
        throwDamagedWorkbook();
    bytes.chop(1);
    return bytes;
}

} // namespace evensides
