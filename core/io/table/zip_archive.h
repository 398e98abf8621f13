#pragma once

#include <QByteArray>
#include <QString>

#include <memory>

struct zip;

namespace evensides {

/// A zip file in memory. Throws InputError if it is damaged, or once more than `limits::bytes` have been unpacked.
class ZipArchive {
public:
    explicit ZipArchive(QByteArray bytes);

    bool contains(const QString& part) const;
    /// Empty for a part that is not there.
    QByteArray read(const QString& part);

private:
    qint64 locate(const QString& part) const;

    QByteArray m_bytes;
    std::unique_ptr<zip, void (*)(zip*)> m_archive;
    qint64 m_unpacked = 0;
};

} // namespace evensides
