#include "ui/shell/model_export.h"

#include "core/io/atomic_file.h"
#include "core/support/error.h"
#include "ui/export/export_dialog.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/typing.h"

#include <QDir>

namespace evensides {
namespace {

/// The model must have the columns that a run would balance, the network's among them.
Profile trainedProfile(const Project& project, EmbeddingPtr embedding, const std::stop_token& stop) {
    const Roster& roster = project.roster;
    const Settings& settings = project.settings;
    if (needsEmbedding(roster, settings) && !(embedding && isCurrent(*embedding, roster, settings))) {
        const EmbeddingResult trained = trainEmbedding(roster, settings, StopSignal(stop));
        if (!trained.failure.isEmpty() && settings.method == Method::Paper)
            throw InputError(trained.failure);
        embedding = trained.embedding;
    }
    return buildProfile(roster, settings, embedding);
}

} // namespace

void ModelExport::chooseAndWrite(const QString& suggestedPath) {
    commitTyping();
    try {
        checkSettings(m_document.project());
    } catch (const InputError& error) {
        Q_EMIT failed(error.message());
        return;
    }
    const QString suggestion = QDir(exportFolder(suggestedPath)).filePath(QFileInfo(suggestedPath).fileName());
    const QString path =
        askFileToWrite(m_window, tr("Export LP model"), suggestion, fileFilter(tr("LP models"), "*.lp"));
    if (path.isEmpty())
        return;
    rememberExportFolder(path);
    const auto write = [path, project = m_document.project(),
                        embedding = m_document.embedding()](const std::stop_token& stop) {
        const Profile profile = trainedProfile(project, embedding, stop);
        if (!stop.stop_requested())
            writeAtomically(path, exportLpModel(project, profile));
        return QDir::toNativeSeparators(path);
    };
    m_running = true;
    m_task.run(
        write,
        [this](const QString& written) {
            m_running = false;
            Q_EMIT done(tr("Exported to %1.").arg(written));
        },
        [this](const QString& cause) {
            m_running = false;
            Q_EMIT failed(cause);
        });
}

} // namespace evensides
