#include "core/io/table/code_pages.h"

#include "core/io/table/iconv_decoding.h"

#include <QHash>
#include <QRegularExpression>
#include <QStringDecoder>

#include <uchardet.h>

#include <algorithm>
#include <limits>
#include <memory>

namespace evensides {
namespace {

/// uchardet answers in iconv's names. ICU lacks some, and takes others for less than spreadsheets write under them.
QByteArray icuName(const QByteArray& encoding) {
    static const QHash<QByteArray, QByteArray> names{{"uhc", "windows-949"},
                                                     {"cp949", "windows-949"},
                                                     {"euc-kr", "windows-949"},
                                                     {"tis-620", "windows-874"},
                                                     {"cp874", "windows-874"},
                                                     {"iso-8859-11", "windows-874"},
                                                     {"mac-centraleurope", "x-mac-centraleurroman"},
                                                     {"mac-cyrillic", "x-mac-cyrillic"}};
    const QByteArray lower = encoding.toLower();
    return names.value(lower, lower.startsWith("windows-") ? lower : encoding);
}

bool isBeyondAscii(char byte) {
    return static_cast<unsigned char>(byte) > 127;
}

/// Whole lines, so that no letter of two bytes is cut in half.
QByteArray linesBeyondAscii(const QByteArray& bytes) {
    constexpr qsizetype enough = 16 * 1024;
    QByteArray sample;
    for (auto from = bytes.begin(); from != bytes.end() && sample.size() < enough;) {
        const auto end = std::find_if(from + 1, bytes.end(), [](char byte) { return byte == '\n' || byte == '\r'; });
        if (std::any_of(from, end, isBeyondAscii))
            sample.append(from, std::min<qsizetype>(end - from, enough));
        from = end;
    }
    return sample;
}

QByteArray detectedCodePage(const QByteArray& sample) {
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), &uchardet_delete);
    uchardet_handle_data(detector.get(), sample.constData(), static_cast<std::size_t>(sample.size()));
    uchardet_data_end(detector.get());
    const QByteArray name = uchardet_get_charset(detector.get());
    // No spreadsheet writes it, and it makes a letter of every byte.
    return name == "VISCII" ? QByteArray() : icuName(name);
}

int oddityOfSign(QChar before, QChar sign, QChar after) {
    if (sign.category() == QChar::Other_Control || sign.category() == QChar::Other_PrivateUse ||
        sign == QChar::ReplacementCharacter)
        return 3;
    // Thai writes vowels and tones as marks on a letter.
    if (sign.isMark())
        return before.unicode() > 127 && (before.isLetter() || before.isMark()) ? 0 : 2;
    const bool usual = QStringView(u"\u00a0\u3000’´°・、，（）").contains(sign) ||
                       (QStringView(u"“”„«»–—…¿¡").contains(sign) && before.isLetter() != after.isLetter());
    return !usual && (before.isLetter() || after.isLetter()) ? 2 : 0;
}

int oddityOfLetter(QChar before, QChar letter, QChar after) {
    const auto accented = [](QChar one) { return one.unicode() > 127 && one.script() == QChar::Script_Latin; };
    const auto foreign = [&](QChar other) {
        return (other.isLetter() && other.unicode() < 128 && letter.script() != QChar::Script_Latin) ||
               (other.script() == QChar::Script_Hangul && letter.script() == QChar::Script_Han);
    };
    const bool narrowKana = letter >= u'\uff66' && letter <= u'\uff9f';
    return ((letter.isUpper() && before.isLower()) || foreign(before) || foreign(after) ? 2 : 0) +
           (accented(before) && accented(letter) && accented(after) ? 2 : 0) +
           (narrowKana || QStringView(u"ðþÐÞƒ").contains(letter) ? 1 : 0);
}

/// Western and Central European code pages both give letters, but the wrong one puts them where no language does:
/// "Jiøí Kuèera" for "Jiří Kučera", and "Sřren Peńa" for "Søren Peña".
int misplacedLetters(const QString& text) {
    static const QRegularExpression misplaced(
        R"([aeiou]ø|ø[áéíì]|[ìù]\p{L}|è[aeiouáíý]|[aá]è|iæ|æ[aiou]|ñ[cks]|[õû]\b|)"
        R"([ĺŕ]|jř|[^\Waeiouyáéíýěů]ř[^\Waeiouyáéíýě]|ń[aeouáéó]|ăo|őes\b|č(?:[lnrsv]e|s)\b|[^\Waeiouyąęóśź]ć[lr])",
        QRegularExpression::UseUnicodePropertiesOption);
    return static_cast<int>(text.toLower().count(misplaced));
}

/// Counts what a wrong code page leaves behind: symbols, capitals and other scripts inside words.
int oddities(const QString& text) {
    int count = misplacedLetters(text);
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QChar letter = text[at];
        if (letter.unicode() < 128)
            continue;
        const QChar before = at > 0 ? text[at - 1] : u' ';
        const QChar after = at + 1 < text.size() ? text[at + 1] : u' ';
        count += letter.isLetter() ? oddityOfLetter(before, letter, after) : oddityOfSign(before, letter, after);
    }
    return count;
}

} // namespace

std::optional<QString> decodeAs(QByteArrayView bytes, const QByteArray& encoding) {
    QStringDecoder decoder(icuName(encoding).constData());
    if (!decoder.isValid())
        return decodeWithIconv(bytes, icuName(encoding));
    return QString(decoder.decode(bytes));
}

/// A list of names is often too little text for uchardet, so its answer is one candidate among those that spreadsheets
/// write. Of those with the fewest oddities, the first wins.
QByteArray guessCodePage(const QByteArray& bytes) {
    constexpr qsizetype lettersToTrust = 12;
    const QByteArray sample = linesBeyondAscii(bytes);
    const QByteArray detected = detectedCodePage(sample);
    QByteArrayList candidates{"windows-1252", detected,       "windows-1250", "macintosh",   "IBM850",
                              "windows-1254", "windows-1251", "windows-949",  "windows-874", "GB18030",
                              "Shift_JIS",    "Big5",         "windows-1253", "windows-1256"};
    if ((detected == "windows-1250" || detected == "ISO-8859-2") &&
        std::ranges::count_if(sample, isBeyondAscii) >= lettersToTrust)
        candidates.prepend("windows-1250");

    QByteArray best = "ISO-8859-1";
    int fewest = std::numeric_limits<int>::max();
    for (const QByteArray& candidate : std::as_const(candidates)) {
        const auto text = candidate.isEmpty() || fewest == 0 ? std::nullopt : decodeAs(sample, candidate);
        if (const int count = text ? oddities(*text) : fewest; count < fewest) {
            fewest = count;
            best = candidate;
        }
    }
    return best;
}

} // namespace evensides
