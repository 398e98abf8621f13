#include "core/io/table/text_decoding.h"

#include "core/io/table/code_pages.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <QRegularExpression>
#include <QStringConverter>

#include <algorithm>
#include <optional>

namespace evensides {
namespace {

constexpr qsizetype encodingSample = 64 * 1024;

/// By a byte-order mark, or by the zero bytes that UTF-16 puts beside every digit and separator.
QByteArray wideEncoding(const QByteArray& bytes) {
    const auto marked = QStringConverter::encodingForData(bytes);
    if (marked && *marked != QStringConverter::Utf8)
        return QStringConverter::nameForEncoding(*marked);
    const qsizetype pairs = std::min(bytes.size(), encodingSample) / 2;
    qsizetype even = 0;
    qsizetype odd = 0;
    for (qsizetype pair = 0; pair < pairs; ++pair) {
        even += bytes[2 * pair] == 0 ? 1 : 0;
        odd += bytes[2 * pair + 1] == 0 ? 1 : 0;
    }
    if (std::max(even, odd) * 4 <= pairs || std::min(even, odd) * 8 > std::max(even, odd))
        return {};
    return odd > even ? "UTF-16LE" : "UTF-16BE";
}

/// The length of the UTF-8 character at the start, or 0 if there is none.
qsizetype utf8Length(QByteArrayView bytes) {
    const auto lead = static_cast<unsigned char>(bytes.front());
    if (lead < 0x80)
        return 1;
    const qsizetype length = lead >= 0xf0 ? 4 : (lead >= 0xe0 ? 3 : 2);
    return length <= bytes.size() && bytes.first(length).isValidUtf8() ? length : 0;
}

/// The letter of each byte in windows-1252.
const QString& westernLetters() {
    static const QString letters = [] {
        QByteArray bytes;
        for (int byte = 0; byte < 256; ++byte)
            bytes.append(static_cast<char>(byte));
        return decodeAs(bytes, "windows-1252").value_or(QString::fromLatin1(bytes));
    }();
    return letters;
}

/// UTF-8 into which a few letters were typed with a Western code page; empty if most of it is not UTF-8.
std::optional<QString> mendUtf8(QByteArrayView bytes) {
    QList<qsizetype> strays;
    qsizetype sound = 0;
    for (qsizetype at = 0; at < bytes.size();) {
        const qsizetype length = utf8Length(bytes.sliced(at));
        sound += length > 1 ? 1 : 0;
        if (length == 0)
            strays.append(at);
        if (strays.size() > sound + 1000)
            return {};
        at += std::max<qsizetype>(length, 1);
    }
    if (sound < strays.size())
        return {};
    QString text;
    qsizetype from = 0;
    for (const qsizetype at : strays) {
        text += QString::fromUtf8(bytes.sliced(from, at - from));
        text += westernLetters().at(static_cast<unsigned char>(bytes[at]));
        from = at + 1;
    }
    return text + QString::fromUtf8(bytes.sliced(from));
}

/// UTF-8 that was opened as windows-1252 and saved again, so that "é" became "Ã©"; empty for any other text.
std::optional<QString> decodedTwice(const QString& text) {
    static const QRegularExpression telltale(R"([ÃÄÅÐÑØÙ][^\x00-\x7f])");
    if (!text.left(encodingSample).contains(telltale))
        return {};
    QByteArray bytes;
    for (const QChar letter : text) {
        const qsizetype byte = letter.unicode() < 128 ? letter.unicode() : westernLetters().indexOf(letter, 128);
        if (byte < 0)
            return {};
        bytes.append(static_cast<char>(byte));
    }
    return bytes.isValidUtf8() ? std::optional(QString::fromUtf8(bytes)) : std::nullopt;
}

void requireText(QStringView text) {
    const QStringView sample = text.left(encodingSample);
    const auto controls = std::ranges::count_if(sample, [](QChar letter) {
        return letter.unicode() > 0 && letter.unicode() < 32 && !letter.isSpace() && letter.unicode() != 0x1b;
    });
    if (controls > 2 && controls * 50 > sample.size())
        throw InputError(Text::tr("It is not a table. Save the roster as .xlsx or CSV, and open that."));
}

DecodedText decodeByGuess(const QByteArray& bytes) {
    if (const QByteArray wide = wideEncoding(bytes); !wide.isEmpty())
        return {decodeAs(bytes, wide).value_or(QString()), wide};
    if (bytes.isValidUtf8()) {
        const QString text = QString::fromUtf8(bytes);
        if (const auto mended = decodedTwice(text))
            return {*mended, "UTF-8", {Text::tr("The file's accents were garbled, and have been mended.")}};
        return {text, "UTF-8"};
    }
    requireText(QString::fromLatin1(bytes.left(encodingSample)));
    if (const auto mended = mendUtf8(bytes))
        return {*mended, "UTF-8", {Text::tr("The file mixes two encodings. Check the names that have accents.")}};
    const QByteArray codePage = guessCodePage(bytes);
    return {decodeAs(bytes, codePage).value_or(QString()),
            codePage,
            {Text::tr("The text was read as %1. If accents look wrong, choose another encoding.").arg(codePage)}};
}

} // namespace

DecodedText decodeText(const QByteArray& bytes, const QString& encoding) {
    DecodedText decoded;
    if (encoding.isEmpty()) {
        decoded = decodeByGuess(bytes);
    } else {
        const auto text = decodeAs(bytes, encoding.toLatin1());
        if (!text)
            throw InputError(Text::tr("“%1” is not a known encoding. Try UTF-8 or windows-1252.").arg(encoding));
        decoded = {*text, encoding};
    }
    if (decoded.text.contains(QChar::ReplacementCharacter))
        decoded.warnings << Text::tr("Some letters are damaged, or are not in %1.").arg(decoded.encoding);
    requireText(decoded.text);
    // Zeros pad fixed-width exports, DOS ends a file with Ctrl+Z, and joined files have a mark in the middle.
    decoded.text.removeIf([](QChar letter) { return letter.isNull() || letter == u'\x1a' || letter == u'\ufeff'; });
    return decoded;
}

} // namespace evensides
