#pragma once

#include "core/io/atomic_file.h"
#include "tests/support/printers.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace evensides::test {

struct Outcome {
    /// -1 for a program that was killed.
    int status = -1;
    std::string out;
    std::string err;

    QJsonObject json() const { return QJsonDocument::fromJson(QByteArray::fromStdString(out)).object(); }
    QList<int> teams() const {
        QList<int> numbers;
        for (const auto& player : json().value("players").toArray())
            numbers.append(player.toObject().value("team").toInt());
        return numbers;
    }
};

/// Runs the real program, with no display, in a folder of its own that holds `roster.csv`.
class CommandLine : public testing::Test {
protected:
    CommandLine() {
        write("roster.csv",
              "Name,Position,Attack,Defense\nAnn Low,Keeper,5,1\nBo Hill,Back,4,2\nCy Dale,Back,3,3\n"
              "Sam Lee,Keeper,2,5\nSam Lee,Front,1,4\nÅsa Öst,Front,5,5\nAnn Moor,Back,2,1\nIvo Fen,Front,3,\n");
        environment.remove("QT_QPA_PLATFORM");
        environment.remove("DISPLAY");
        environment.remove("WAYLAND_DISPLAY");
    }

    void write(const QString& name, const QByteArray& bytes) const { writeAtomically(folder.filePath(name), bytes); }
    std::string read(const QString& name) const {
        QFile file(folder.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "missing";
    }

    /// The words of `line`, with double quotes as in a shell.
    void start(QProcess& process, const QString& line) const {
        process.setWorkingDirectory(folder.path());
        process.setProcessEnvironment(environment);
        process.start(EVENSIDES_BIN_DIR "/evensides-cli", QProcess::splitCommand(line));
    }
    static Outcome finish(QProcess& process) {
        const bool exited = process.waitForFinished(200'000) && process.exitStatus() == QProcess::NormalExit;
        return {exited ? process.exitCode() : -1, process.readAllStandardOutput().toStdString(),
                process.readAllStandardError().toStdString()};
    }
    Outcome run(const QString& line) const {
        QProcess process;
        start(process, line);
        return finish(process);
    }

    QTemporaryDir folder;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
};

} // namespace evensides::test
