#include "app/cli/commands.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "ui/language/language.h"

#include <QApplication>
#include <QLocale>
#include <QLoggingCategory>

#include <algorithm>
#include <memory>

namespace evensides::cli {
namespace {

/// Only drawing a PDF needs fonts and widgets, which are slow to start. Neither needs a display.
std::unique_ptr<QCoreApplication> startQt(const Arguments& arguments, char** argv) {
    // Qt gets none of the flags, since it would take some for its own.
    static int argc = 1;
    const auto isPdf = [](const QString& path) { return path.endsWith(u".pdf", Qt::CaseInsensitive); };
    if (std::ranges::none_of(arguments.output.files, isPdf))
        return std::make_unique<QCoreApplication>(argc, argv);
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
#endif
    // Qt's complaints about the missing desktop would only puzzle the user.
    QLoggingCategory::setFilterRules(QStringLiteral("default.warning=false"));
    return std::make_unique<QApplication>(argc, argv);
}

/// People get the system's language. Scripts, which ask for JSON, get the same output on every machine.
void chooseLanguage(const Arguments& arguments) {
    const QLocale english(QLocale::English, QLocale::UnitedKingdom);
    const bool translated = !arguments.output.json && languageFor(QLocale::system()) != languageFor(english);
    applyLanguage(QString(), translated ? QLocale::system() : english);
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    QLocale::setDefault(locale);
}

ExitStatus run(int argc, char** argv) {
    const Arguments arguments = parseArguments(wordsInUtf8(argc, argv));
    if (!arguments.information.isEmpty())
        return print(arguments.information) ? ExitStatus::Done : ExitStatus::NotWritten;

    const auto application = startQt(arguments, argv);
    QCoreApplication::setApplicationName(QStringLiteral("Evensides"));
    QCoreApplication::setApplicationVersion(QStringLiteral(EVENSIDES_VERSION));
    chooseLanguage(arguments);

    switch (arguments.command) {
    case Command::Form:
        return runForm(arguments);
    case Command::Rate:
        return runRate(arguments);
    case Command::Compare:
        return runCompare(arguments);
    case Command::Rounds:
        return runRounds(arguments);
    case Command::Inspect:
        break;
    }
    return runInspect(arguments);
}

ExitStatus runAndReport(int argc, char** argv) {
    try {
        return run(argc, argv);
    } catch (const WriteError& error) {
        printError(error.message());
        return ExitStatus::NotWritten;
    } catch (const UserError& error) {
        printError(error.message());
    } catch (const std::bad_alloc&) {
        printError(Text::tr("There is not enough memory for this roster."));
    } catch (const std::exception& error) {
        printError(Text::tr("This input led to an unexpected failure: %1").arg(QString::fromUtf8(error.what())));
    }
    return ExitStatus::BadInput;
}

} // namespace
} // namespace evensides::cli

int main(int argc, char** argv) {
    evensides::cli::surviveFailedWrites();
    return static_cast<int>(evensides::cli::runAndReport(argc, argv));
}
