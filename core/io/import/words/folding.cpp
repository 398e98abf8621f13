#include "core/io/import/words/folding.h"

#include <QRegularExpression>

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

bool isPlainAscii(QStringView text) {
    return std::ranges::all_of(text, [](QChar letter) { return letter.unicode() >= 32 && letter.unicode() < 127; });
}

} // namespace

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

QString foldTitle(QStringView title) {
    QString parted;
    QChar before;
    for (const QChar letter : title.left(400)) {
        if ((before.isLower() && letter.isUpper()) || (before.isLetter() && letter.isDigit()))
            parted += u' ';
        parted += letter;
        before = letter;
    }
    return foldText(parted.endsWith(u'#') ? parted + "number" : parted);
}

QString cleanCell(const QString& cell) {
    QString text = cell;
    if (!isPlainAscii(text)) {
        static const QRegularExpression invisible(
            R"(\x1b\[[0-9;]*m|[\x00-\x08\x0e-\x1f\x7f\x{ad}\x{200b}\x{200e}\x{200f}\x{202a}-\x{202e}\x{2060}\x{feff}])");
        static const QRegularExpression fixedSpace(R"([\x{a0}\x{2007}\x{202f}])");
        text = text.remove(invisible).replace(fixedSpace, " ").normalized(QString::NormalizationForm_C);
    }
    text = text.trimmed();
    if (text.size() > 1 && text.front() == u'\'' && QStringView(u"=+-@\t\r\n").contains(text.at(1)))
        return text.sliced(1).trimmed();
    // How some exports protect leading zeros.
    if (text.size() > 2 && text.startsWith(u"=\"") && text.endsWith(u'"') && text.count(u'"') == 2)
        return text.sliced(2, text.size() - 3).trimmed();
    return text;
}

} // namespace evensides
