#pragma once

#include <QStringList>

namespace evensides {

struct DecodedText {
    QString text;
    QString encoding;
    QStringList warnings;
};

/// Guesses the encoding where none is given, and warns where the guess may be wrong. Throws InputError for an
/// unknown encoding, and for bytes that are not text.
DecodedText decodeText(const QByteArray& bytes, const QString& encoding = {});

} // namespace evensides
