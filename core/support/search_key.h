#pragma once

#include <QStringList>

#include <algorithm>

namespace evensides {

/// The text without case and accents, so that a search for "zoe" finds "Zoë".
inline QString searchKey(const QString& text) {
    QString key = text.normalized(QString::NormalizationForm_KD).toCaseFolded();
    key.removeIf([](QChar letter) { return letter.category() == QChar::Mark_NonSpacing; });
    // These have no decomposition.
    return key.replace(u'ø', u'o').replace(u'ł', u'l').replace(u'đ', u'd').replace(u'ı', u'i');
}

inline bool hasEveryWord(const QString& key, const QStringList& words) {
    return std::ranges::all_of(words, [&](const QString& word) { return key.contains(word); });
}

} // namespace evensides
