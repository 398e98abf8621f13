#include "ui/document/background_save.h"

#include "core/io/project/project_file.h"

namespace evensides {

void BackgroundSave::start(const Project& project, const QString& path) {
    Q_ASSERT(!m_running);
    m_running = true;
    const auto write = [project, path](const std::stop_token&) {
        saveProject(project, path);
        return Outcome{project, Origin::of(path, true)};
    };
    const auto finish = [this](const Outcome& outcome) {
        m_running = false;
        m_outcome = outcome;
        Q_EMIT finished();
    };
    m_task.run(write, finish, [finish](const QString& cause) { finish({.failure = cause}); });
}

} // namespace evensides
