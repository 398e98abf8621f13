#pragma once

#include "core/roster/project.h"
#include "ui/document/background_task.h"
#include "ui/document/origin.h"

namespace evensides {

/// Writes a copy of a project off the window's thread. Destroying it waits until the file is written.
class BackgroundSave : public QObject {
    Q_OBJECT

public:
    struct Outcome {
        /// What the file holds now; the document may have moved on.
        Project project;
        Origin file;
        /// If this is not empty, any older file is unchanged and the rest means nothing.
        QString failure;
    };

    /// Only while no other save is running, so that an older state never lands on a newer one.
    void start(const Project& project, const QString& path);
    bool isRunning() const { return m_running; }
    /// Of the last save that ended.
    Outcome takeOutcome() { return std::exchange(m_outcome, {}); }

Q_SIGNALS:
    void finished();

private:
    bool m_running = false;
    Outcome m_outcome;
    BackgroundTask m_task;
};

} // namespace evensides
