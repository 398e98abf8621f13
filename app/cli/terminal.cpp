#include "app/cli/terminal.h"

#include "core/support/text.h"

#include <QJsonDocument>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <condition_variable>
#include <csignal>
#include <cstdio>
#include <mutex>

#ifdef Q_OS_WIN
#include <io.h>
#include <qt_windows.h>
// After windows.h, which it needs.
#include <shellapi.h>
#else
#include <unistd.h>
#endif

namespace evensides::cli {
namespace {

std::atomic<bool> interrupted = false;

/// Control characters from a file become spaces, so that they cannot steer the terminal. Line ends are kept.
QString printable(QString text) {
    for (QChar& letter : text) {
        if (letter != u'\n' && letter.category() == QChar::Other_Control)
            letter = u' ';
    }
    return text;
}

bool put(std::FILE* stream, const QByteArray& bytes) {
    const auto size = static_cast<std::size_t>(bytes.size());
    return std::fwrite(bytes.constData(), 1, size, stream) == size && std::fflush(stream) == 0;
}

bool putOutput(const QByteArray& bytes) {
    if (put(stdout, bytes))
        return true;
    // A reader such as `head` leaves on purpose, and that needs no message.
    if (const int cause = errno; cause != EPIPE)
        printError(Text::tr("The output could not be written: %1").arg(qt_error_string(cause)));
    return false;
}

} // namespace

void surviveFailedWrites() {
#ifdef Q_OS_UNIX
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
#endif
}

std::vector<std::string> wordsInUtf8([[maybe_unused]] int argc, [[maybe_unused]] char** argv) {
#ifdef Q_OS_WIN
    // argv is in the ANSI code page, which has lost every letter of another script.
    SetConsoleOutputCP(CP_UTF8);
    int count = 0;
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> words;
    for (int index = 1; wide && index < count; ++index)
        words.push_back(QString::fromWCharArray(wide[index]).toStdString());
    LocalFree(wide);
    return words;
#else
    return {argv + std::min(argc, 1), argv + argc};
#endif
}

bool print(const QString& text) {
    return putOutput(printable(text).toUtf8());
}

bool print(const QJsonObject& json) {
    return putOutput(QJsonDocument(json).toJson());
}

void printError(const QString& message) {
    put(stderr, printable(QStringLiteral("evensides-cli: %1\n").arg(message)).toUtf8());
}

void printWarnings(const QStringList& warnings) {
    for (const QString& warning : warnings)
        put(stderr, printable(Text::tr("Note: %1").arg(warning) + u'\n').toUtf8());
}

ProgressLine::ProgressLine() : m_onTerminal(isatty(fileno(stderr)) != 0) {}

ProgressLine::~ProgressLine() {
    if (m_width > 0)
        put(stderr, '\r' + QByteArray(m_width, ' ') + '\r');
}

void ProgressLine::show(const QString& activity, double fraction) {
    constexpr int cells = 24;
    constexpr int pauseMs = 80;
    if (!m_onTerminal || (m_sinceShown.isValid() && m_sinceShown.elapsed() < pauseMs))
        return;
    m_sinceShown.start();
    const QString bar = QString(std::clamp(qRound(fraction * cells), 0, cells), u'#').leftJustified(cells, u'-');
    const QString line = QStringLiteral("[%1] %2").arg(bar, activity);
    // Two more columns cover the "^C" that the terminal echoes.
    m_width = std::max(m_width, line.size() + 2);
    put(stderr, '\r' + line.leftJustified(m_width - 2).toUtf8());
}

InterruptWatcher::InterruptWatcher() {
    // A signal handler may do no more than set a flag, so a thread passes the request on.
    std::signal(SIGINT, [](int) { interrupted = true; });
    m_thread = std::jthread([this](const std::stop_token& finished) {
        using namespace std::chrono_literals;
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any pause;
        const auto sleep = [&](auto time) { pause.wait_for(lock, finished, time, [] { return false; }); };
        while (!interrupted && !finished.stop_requested())
            sleep(20ms);
        m_source.request_stop();
        sleep(1s);
        // After a Ctrl+C the handler stays for this second, since tools such as `timeout` send the signal twice.
        if (!interrupted || !finished.stop_requested())
            std::signal(SIGINT, SIG_DFL);
    });
}

} // namespace evensides::cli
