#include "core/support/text.h"
#include "ui/document/failure_text.h"
#include "ui/language/language.h"
#include "ui/shell/preferences.h"
#include "ui/shell/window_host.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QTimer>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <string_view>

namespace {

using evensides::Text;

constexpr int badUsage = 2;

/// Sets the language, and ends the program for --help, --version and bad usage. Gives the file to open, if any.
QString parseArguments(const QCoreApplication& application) {
    evensides::applyLanguage(evensides::preferences::language());
    QCommandLineParser parser;
    parser.setApplicationDescription(Text::tr("Splits a roster into fair teams. For scripts, see evensides-cli."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(QStringLiteral("FILE"),
                                 Text::tr("A roster (CSV, TSV, XLSX, XLS, ODS) or an .evensides project."),
                                 QStringLiteral("[FILE]"));
    const bool understood = parser.parse(QCoreApplication::arguments());
    if (!understood || parser.positionalArguments().size() > 1) {
        const QString cause = understood ? Text::tr("Only one file can be opened.") : parser.errorText();
        std::fprintf(stderr, "evensides: %s\n", qPrintable(cause));
        std::exit(badUsage);
    }
    parser.process(application);
    return parser.positionalArguments().value(0);
}

bool needsNoWindow(int argc, char** argv) {
    return std::any_of(argv + 1, argv + argc, [](std::string_view word) {
        return word == "-h" || word == "-v" || word == "--version" || word.starts_with("--help");
    });
}

/// Qt aborts when it finds no display. While it starts, this turns that into advice and an exit status.
void explainMissingDisplay(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    static QStringList earlier;
    if (type != QtFatalMsg) {
        if (type != QtInfoMsg)
            earlier.append(message);
        return;
    }
    const QString advice = Text::tr("No window can be opened, because there is no usable display. "
                                    "To form teams without one, run: evensides-cli form FILE");
    std::fprintf(stderr, "evensides: %s\n(%s)\n", qPrintable(advice), qPrintable(earlier.value(0, message).trimmed()));
    std::_Exit(EXIT_FAILURE);
}

int showWindow(const QString& file) {
    evensides::Document document;
    evensides::WindowHost host(document);
    if (!file.isEmpty())
        QTimer::singleShot(0, &host, [&] { host.window().open(file); });
    return QApplication::exec();
}

} // namespace

int main(int argc, char** argv) {
    QCoreApplication::setOrganizationName(QStringLiteral("Evensides"));
    QCoreApplication::setApplicationName(QStringLiteral("evensides"));
    QCoreApplication::setApplicationVersion(QStringLiteral(EVENSIDES_VERSION));
    if (needsNoWindow(argc, argv))
        parseArguments(QCoreApplication(argc, argv));

    const QtMessageHandler usualHandler = qInstallMessageHandler(explainMissingDisplay);
    const QApplication application(argc, argv);
    qInstallMessageHandler(usualHandler);
    QApplication::setApplicationDisplayName(QStringLiteral("Evensides"));
    const QString file = parseArguments(application);
    evensides::applyTheme(evensides::preferences::theme());

    // Qt cannot go on after an exception has crossed its event loop. Catching it lets the window write its recovery
    // copy.
    try {
        return showWindow(file);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "evensides: %s\n", qPrintable(evensides::failureText(error)));
        return EXIT_FAILURE;
    }
}
