#include "ui/language/language.h"
#include "ui/style/style.h"

#include <QApplication>
#include <QSettings>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <gmock/gmock.h>

int main(int argc, char** argv) {
    testing::InitGoogleMock(&argc, argv);
    // Each run gets settings and recovery files of its own, and needs no display unless one is asked for.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.path());
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("EVENSIDES_TEST_PLATFORM", "offscreen").toLocal8Bit());
    // The programs that tests start speak English too.
    qunsetenv("LANGUAGE");
    qputenv("LC_ALL", "C.UTF-8");
    if (!qEnvironmentVariableIsSet("RC_PARAMS"))
        qputenv("RC_PARAMS", "seed=1");

    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Evensides");
    QApplication::setApplicationName("evensides-tests");
    evensides::applyLanguage(QString(), QLocale(QLocale::English, QLocale::UnitedStates));
    evensides::applyTheme(evensides::Theme::Light);
    return RUN_ALL_TESTS();
}
