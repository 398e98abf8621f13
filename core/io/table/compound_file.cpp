#include "core/io/table/compound_file.h"

#include <QHash>

#include <algorithm>

namespace evensides {
namespace {

constexpr QByteArrayView compoundSignature("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1");
constexpr quint32 tableSector = 0xffff'fffd;
constexpr quint32 endOfChain = 0xffff'fffe;
constexpr quint32 unused = 0xffff'ffff;
constexpr qsizetype entrySize = 128;
/// Shorter streams lie in small sectors, inside the root's stream.
constexpr quint32 smallestStream = 4096;
constexpr qsizetype smallSectorSize = 64;

/// Where the header and a directory entry keep their fields.
namespace header {
constexpr qsizetype version = 24, sectorShift = 30, tableSectors = 44, directory = 48, smallTable = 60,
                    moreTableSectors = 68, firstTableSectors = 76, size = 512;
} // namespace header
namespace entry {
constexpr qsizetype nameSize = 64, left = 68, right = 72, child = 76, start = 116, size = 120;
} // namespace entry

struct Sectors {
    QByteArrayView bytes;
    qsizetype size = 0;
    /// For each sector, the next of its chain.
    QByteArray table;

    /// The last one may be cut short.
    QByteArrayView at(quint32 sector) const {
        const qint64 start = qint64{sector} * size;
        if (start >= bytes.size())
            throwDamagedWorkbook();
        return bytes.sliced(start, std::min<qsizetype>(size, bytes.size() - start));
    }

    QByteArray chain(quint32 sector) const {
        QByteArray joined;
        for (; sector < tableSector; sector = numberAt<quint32>(table, 4 * qsizetype{sector})) {
            joined += at(sector);
            // Only a chain that runs in a circle is longer than the file.
            if (joined.size() > bytes.size())
                throwDamagedWorkbook();
        }
        return joined;
    }
};

Sectors largeSectors(QByteArrayView file) {
    const auto shift = numberAt<quint16>(file, header::sectorShift);
    const qsizetype size = shift == 12 ? 4096 : 512;
    const qint64 count = numberAt<quint32>(file, header::tableSectors);
    if ((shift != 9 && shift != 12) || (count + 1) * size > file.size())
        throwDamagedWorkbook();
    Sectors sectors{file.sliced(size), size};
    // The header lists the table's first sectors; each further list ends with the place of the next.
    QByteArray list = file.sliced(header::firstTableSectors, header::size - header::firstTableSectors).toByteArray();
    for (auto more = numberAt<quint32>(file, header::moreTableSectors); list.size() < 4 * count;) {
        const QByteArrayView part = sectors.at(more);
        more = numberAt<quint32>(part, size - 4);
        list += part.chopped(4);
    }
    for (qsizetype at = 0; at < count; ++at)
        sectors.table += sectors.at(numberAt<quint32>(list, 4 * at));
    return sectors;
}

/// By their names in lower case. An embedded workbook has a stream of the same name further down.
QHash<QString, qsizetype> topLevelEntries(const QByteArray& directory) {
    QHash<QString, qsizetype> entries;
    QList<quint32> waiting{numberAt<quint32>(directory, entry::child)};
    QSet<quint32> seen{unused};
    while (!waiting.isEmpty()) {
        const quint32 number = waiting.takeLast();
        if (seen.contains(number))
            continue;
        seen.insert(number);
        const qsizetype at = entrySize * number;
        waiting << numberAt<quint32>(directory, at + entry::left) << numberAt<quint32>(directory, at + entry::right);
        QString name;
        for (qsizetype letter = at; letter < at + entry::nameSize && numberAt<quint16>(directory, letter) != 0;
             letter += 2)
            name += QChar(numberAt<quint16>(directory, letter));
        entries.insert(name.toLower(), at);
    }
    return entries;
}

QByteArray directoryEntry(const QString& name, char type, quint32 child, quint32 start, quint32 size) {
    QByteArray bytes;
    for (const QChar letter : name)
        bytes += littleEndian<quint16>({letter.unicode()});
    bytes = bytes.leftJustified(entry::nameSize, 0) + littleEndian({static_cast<quint16>(bytes.size() + 2)}) + type +
            '\1' + littleEndian({unused, unused, child});
    return (bytes.leftJustified(entry::start, 0) + littleEndian({start, size})).leftJustified(entrySize, 0);
}

} // namespace

bool isCompoundFile(const QByteArray& bytes) {
    return bytes.startsWith(compoundSignature);
}

QByteArray readCompoundStream(const QByteArray& file, const QStringList& names) {
    const Sectors large = largeSectors(file);
    const QByteArray directory = large.chain(numberAt<quint32>(file, header::directory));
    const QHash<QString, qsizetype> entries = topLevelEntries(directory);
    const auto name = std::ranges::find_if(names, [&](const QString& one) { return entries.contains(one.toLower()); });
    if (name == names.end())
        return {};
    const qsizetype at = entries.value(name->toLower());
    const auto start = numberAt<quint32>(directory, at + entry::start);
    const auto size = numberAt<quint32>(directory, at + entry::size);
    QByteArray stream;
    if (size >= smallestStream) {
        stream = large.chain(start);
    } else {
        const QByteArray root = large.chain(numberAt<quint32>(directory, entry::start));
        stream = Sectors{root, smallSectorSize, large.chain(numberAt<quint32>(file, header::smallTable))}.chain(start);
    }
    if (stream.size() < size)
        throwDamagedWorkbook();
    return stream.left(size);
}

QByteArray toCompoundFile(const QString& name, const QByteArray& stream) {
    // With the larger of the two sector sizes, the header alone can list a table for 450 MB.
    constexpr qsizetype size = 4096;
    const auto count = static_cast<quint32>(stream.size() / size + 1);
    const quint32 tables = (count + 1) / (size / 4 - 1) + 1;
    const quint32 directory = tables;

    QByteArray file = compoundSignature.toByteArray().leftJustified(header::version, 0);
    file += littleEndian<quint16>({0x3e, 4, 0xfffe, 12, 6, 0, 0, 0});
    file += littleEndian<quint32>({1, tables, directory, 0, smallestStream, endOfChain, 0, endOfChain, 0});
    QByteArray table;
    for (quint32 sector = 0; sector < tables; ++sector) {
        file += littleEndian({sector});
        table += littleEndian({tableSector});
    }
    table += littleEndian({endOfChain});
    for (quint32 sector = 1; sector <= count; ++sector)
        table += littleEndian({sector < count ? directory + sector + 1 : endOfChain});

    constexpr char root = 5;
    constexpr char plain = 2;
    const QByteArray entries = directoryEntry("Root Entry", root, 1, endOfChain, 0) +
                               directoryEntry(name, plain, unused, directory + 1, static_cast<quint32>(count * size));
    return file.leftJustified(header::size, '\xff').leftJustified(size, 0) +
           table.leftJustified(tables * size, '\xff') + entries.leftJustified(size, 0) +
           stream.leftJustified(count * size, 0);
}

} // namespace evensides
