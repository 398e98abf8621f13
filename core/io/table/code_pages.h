#pragma once

#include <QString>

#include <optional>

namespace evensides {

/// Takes ICU's names for encodings, and iconv's. Empty if the encoding is unknown.
std::optional<QString> decodeAs(QByteArrayView bytes, const QByteArray& encoding);

/// For text that is not Unicode.
QByteArray guessCodePage(const QByteArray& bytes);

} // namespace evensides
