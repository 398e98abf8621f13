#include "core/support/fold_text.h"

#include <algorithm>

namespace evensides {
namespace {

/// Letters that Unicode does not take apart into a base and an accent.
QStringView plainSpelling(QChar letter) {
    switch (letter.unicode()) {
    case u'ß':
        return u"ss";
    case u'æ':
        return u"ae";
    case u'œ':
        return u"oe";
    case u'þ':
        return u"th";
    case u'ø':
        return u"o";
    case u'ł':
        return u"l";
    case u'đ':
    case u'ð':
        return u"d";
    case u'ı':
        return u"i";
    default:
        return {};
    }
}

/// Latin, Greek and Cyrillic accents, and the Arabic vowel signs and hamzas that people write or leave out at will.
bool isAccent(QChar letter) {
    return (letter >= u'\u0300' && letter <= u'\u036f') || (letter >= u'\u064b' && letter <= u'\u0655');
}

} // namespace

bool isPlainAscii(QStringView text) {
    return std::ranges::all_of(text, [](QChar letter) { return letter.unicode() >= 32 && letter.unicode() < 127; });
}

QString foldText(QStringView text) {
    QString apart;
    if (!isPlainAscii(text)) {
        apart = text.toString().remove(u'´').normalized(QString::NormalizationForm_KD);
        text = apart;
    }
    QString folded;
    folded.reserve(text.size());
    for (const QChar original : text) {
        const QChar letter = original.toCaseFolded();
        if (isAccent(letter) || QStringView(u"'’‘`ʼ").contains(letter))
            continue;
        if (const QStringView plain = plainSpelling(letter); !plain.isEmpty())
            folded += plain;
        else if (letter.isLetterOrNumber() || letter.isMark() || letter.isSurrogate())
            folded += letter;
        else if (!folded.isEmpty() && !folded.endsWith(u' '))
            folded += u' ';
    }
    if (folded.endsWith(u' '))
        folded.chop(1);
    return folded;
}

} // namespace evensides
