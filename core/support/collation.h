#pragma once

#include <QCollator>
#include <QLocale>

namespace evensides {

/// The user's locale, with English in place of the C locale that a command line without a language has. That one
/// knows no "and", and sorts "Zoe" before "adam" and "Åsa".
inline QLocale wordingLocale() {
    return QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale();
}

/// Sorts as people expect: by their language's alphabet, and "Player 2" before "Player 10".
inline QCollator nameCollator() {
    QCollator collator(wordingLocale());
    collator.setNumericMode(true);
    return collator;
}

} // namespace evensides
