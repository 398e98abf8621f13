#pragma once

#include <QString>

#include <optional>

namespace evensides {

/// For a Qt without ICU, as on Windows, which knows no code pages. Takes ICU's names too. Empty if the encoding is
/// unknown; a byte that it lacks becomes U+FFFD.
std::optional<QString> decodeWithIconv(QByteArrayView bytes, const QByteArray& encoding);

} // namespace evensides
