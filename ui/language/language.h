#pragma once

#include <QLocale>

namespace evensides {

struct Language {
    /// As in the name of its catalogue, translations/evensides_CODE.ts.
    QString code;
    /// In the language itself.
    QString name;
    bool machineTranslated = true;
};

/// English first.
QList<Language> languages();

/// The first of the languages that this system prefers which Evensides speaks, or else English.
QString languageFor(const QLocale& system);

/// For numbers, dates and sorting: the system's own, unless the user chose a language that is not the system's.
QLocale localeFor(const QString& code, const QLocale& system);

/// Sets the words (Qt's too), the default locale and the layout direction of whatever is made from now on. An empty
/// or unknown code follows the system. Needs the application object, and no other thread may be at work.
void applyLanguage(const QString& code, const QLocale& system = QLocale::system());

} // namespace evensides
