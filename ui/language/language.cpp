#include "ui/language/language.h"

#include <QGuiApplication>
#include <QLibraryInfo>
#include <QPointer>
#include <QTranslator>

#include <algorithm>

namespace evensides {
namespace {

constexpr QLatin1StringView english("en");

bool isSpoken(const QString& code) {
    return std::ranges::count(languages(), code, &Language::code) > 0;
}

/// A later catalogue goes before the earlier ones.
void installCatalogue(const QString& path, QObject* owner) {
    auto* translator = new QTranslator(owner);
    if (translator->load(path))
        QCoreApplication::installTranslator(translator);
}

void installCatalogues(const QString& code) {
    static QPointer<QObject> owner;
    delete owner;
    owner = new QObject(QCoreApplication::instance());
    const QString ours = QStringLiteral(":/translations/evensides_%1.qm");
    // The sources say "player(s)", so even English needs its plurals.
    installCatalogue(ours.arg(english), owner);
    if (code == english)
        return;
    installCatalogue(QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + code + ".qm", owner);
    installCatalogue(ours.arg(code), owner);
}

} // namespace

QList<Language> languages() {
    return {{english, QStringLiteral("English"), false},
            {QStringLiteral("de"), QStringLiteral("Deutsch")},
            {QStringLiteral("es"), QStringLiteral("Español")},
            {QStringLiteral("ar"), QStringLiteral("العربية")}};
}

QString languageFor(const QLocale& system) {
    for (const QString& tag : system.uiLanguages()) {
        if (QString code = tag.section(u'-', 0, 0); isSpoken(code))
            return code;
    }
    return english;
}

QLocale localeFor(const QString& code, const QLocale& system) {
    if (code == languageFor(system))
        return system;
    // Someone on a system in another language types Western digits, and the Emirates write Arabic with those.
    return code == u"ar" ? QLocale(QLocale::Arabic, QLocale::UnitedArabEmirates) : QLocale(code);
}

void applyLanguage(const QString& code, const QLocale& system) {
    const QString chosen = isSpoken(code) ? code : languageFor(system);
    installCatalogues(chosen);
    QLocale::setDefault(localeFor(chosen, system));
    if (qobject_cast<QGuiApplication*>(QCoreApplication::instance()))
        QGuiApplication::setLayoutDirection(QLocale(chosen).textDirection());
}

} // namespace evensides
