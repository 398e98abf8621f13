#include "core/io/table/iconv_decoding.h"

#include <QHash>
#include <QScopeGuard>

#include <iconv.h>

#include <array>
#include <cerrno>

namespace evensides {
namespace {

/// ICU takes some names for the larger sets that Windows writes under them.
QByteArray iconvName(const QByteArray& encoding) {
    static const QHash<QByteArray, QByteArray> names{{"shift_jis", "CP932"},
                                                     {"big5", "CP950"},
                                                     {"ibm850", "CP850"},
                                                     {"x-mac-centraleurroman", "MAC-CENTRALEUROPE"},
                                                     {"x-mac-cyrillic", "MACCYRILLIC"}};
    const QByteArray lower = encoding.toLower();
    return names.value(lower, lower.startsWith("windows-") ? "CP" + lower.sliced(8) : encoding);
}

} // namespace

std::optional<QString> decodeWithIconv(QByteArrayView bytes, const QByteArray& encoding) {
    // An empty name would mean the system's encoding, and one with a slash carries options.
    if (encoding.isEmpty() || encoding.contains('/'))
        return {};
    iconv_t converter = iconv_open("UTF-8", iconvName(encoding).constData());
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return {};
    const auto close = qScopeGuard([converter] { iconv_close(converter); });

    QByteArray utf8;
    const auto convert = [&](char** from, std::size_t* left) {
        std::array<char, 4096> buffer;
        char* to = buffer.data();
        std::size_t room = buffer.size();
        const bool isStuck = iconv(converter, from, left, &to, &room) == static_cast<std::size_t>(-1) && errno != E2BIG;
        utf8.append(buffer.data(), to - buffer.data());
        return !isStuck;
    };
    char* from = const_cast<char*>(bytes.data());
    for (auto left = static_cast<std::size_t>(bytes.size()); left > 0;) {
        if (convert(&from, &left))
            continue;
        // Windows passes the gaps of its Western code page through, which mending UTF-8 that was read twice relies on.
        const bool isGap = encoding.toLower() == "windows-1252";
        utf8 += QString(isGap ? QChar::fromLatin1(*from) : QChar(QChar::ReplacementCharacter)).toUtf8();
        ++from;
        --left;
    }
    // Some code pages hold back a letter to which a mark might be joined.
    convert(nullptr, nullptr);
    return QString::fromUtf8(utf8);
}

} // namespace evensides
