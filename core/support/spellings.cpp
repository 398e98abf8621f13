#include "core/support/spellings.h"

#include "core/support/vocabulary.h"

#include <QSet>

#include <algorithm>

namespace evensides {
namespace {

/// What all spellings of a word share. Signs and digits stay, since "A+" is not "A-".
QString meaningOf(const QString& value, const QHash<QString, QString>& synonyms) {
    const bool words = std::ranges::all_of(
        value, [](QChar letter) { return letter.isLetter() || QStringView(u" -.").contains(letter); });
    const QString folded = words && !value.endsWith(u'-') ? foldText(value) : QString();
    if (folded.size() > 1 && synonyms.contains(folded))
        return u'=' + synonyms.value(folded);
    return folded.size() > 4 ? QString(folded).remove(u' ') : value;
}

} // namespace

QHash<QString, QString> otherSpellings(const QStringList& values) {
    constexpr qsizetype mostValues = 60;
    if (values.size() < 2 || values.size() > mostValues)
        return {};
    static const QHash<QString, QString> synonyms = vocabularyTable("same-values");
    QStringList meanings;
    for (const QString& value : values)
        meanings << meaningOf(value, synonyms);
    const QStringList ofWords = meanings;
    for (qsizetype at = 0; at < values.size(); ++at) {
        if (values[at].size() != 1)
            continue;
        QSet<QString> begun;
        for (qsizetype other = 0; other < values.size(); ++other) {
            if (other != at && ofWords[other].startsWith(u'=') && values[other].startsWith(values[at]))
                begun.insert(ofWords[other]);
        }
        if (begun.size() < 2)
            meanings[at] = begun.isEmpty() ? u'=' + synonyms.value(foldText(values[at]), values[at]) : *begun.cbegin();
    }
    // "M" beside "Mujer" and "F" may be either, and is left alone.
    const QStringList withLetters = meanings;
    for (qsizetype at = 0; at < values.size(); ++at) {
        for (qsizetype other = 0; other < values.size(); ++other) {
            if (other != at && values[at].size() == 1 && values[other].size() == 1 &&
                withLetters[at] == withLetters[other] && withLetters[at] != u'=' + synonyms.value(foldText(values[at])))
                meanings[at] = values[at];
        }
    }
    QHash<QString, QString> earlier;
    for (qsizetype at = 0; at < values.size(); ++at) {
        if (const qsizetype first = meanings.indexOf(meanings.at(at)); first < at)
            earlier.insert(values[at], values[first]);
    }
    return earlier;
}

} // namespace evensides
