#pragma once

#include <QElapsedTimer>
#include <QJsonObject>
#include <QStringList>

#include <stop_token>
#include <string>
#include <thread>
#include <vector>

namespace evensides::cli {

enum class ExitStatus { Done, NotWritten, BadInput, Conflict, NotFound };

/// Makes a closed pipe or a limit on file sizes fail the write, where it would otherwise end the program.
void surviveFailedWrites();

/// The words after the program's name in UTF-8, which a Windows console is also told to print.
std::vector<std::string> wordsInUtf8(int argc, char** argv);

/// To standard output, as UTF-8. False if that failed.
[[nodiscard]] bool print(const QString& text);
[[nodiscard]] bool print(const QJsonObject& json);
void printError(const QString& message);
void printWarnings(const QStringList& warnings);

/// One line on standard error that is rewritten as work goes on, and then cleared. Silent unless that is a terminal.
class ProgressLine {
public:
    ProgressLine();
    ~ProgressLine();
    Q_DISABLE_COPY_MOVE(ProgressLine)

    void show(const QString& activity, double fraction);

private:
    bool m_onTerminal;
    QElapsedTimer m_sinceShown;
    qsizetype m_width = 0;
};

/// While it lives, Ctrl+C raises the token. Pressed again after a second, it ends the program.
class InterruptWatcher {
public:
    InterruptWatcher();
    Q_DISABLE_COPY_MOVE(InterruptWatcher)

    std::stop_token token() const { return m_source.get_token(); }

private:
    std::stop_source m_source;
    std::jthread m_thread;
};

} // namespace evensides::cli
