#include "ui/shell/project_files.h"

#include "core/io/project/project_file.h"
#include "core/roster/edits.h"
#include "ui/import/background_read.h"
#include "ui/import/import_flows.h"
#include "ui/shell/preferences.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/typing.h"
#include "ui/widgets/waiting.h"

#include <QDir>
#include <QFileInfo>
#include <QGuiApplication>

namespace evensides {
namespace {

constexpr auto tablePatterns = "*.csv *.tsv *.txt *.xlsx *.xls *.ods";

QString tableFilter() {
    return fileFilter(ProjectFiles::tr("Spreadsheets"), tablePatterns);
}

/// Off the window's thread. Shows why, if it cannot be read.
std::optional<Project> readProject(QWidget* window, const QString& path) {
    const auto project = std::make_shared<Project>();
    QString failure;
    Waiting waiting(window, ProjectFiles::tr("Opening the project…"));
    startRead(
        &waiting, [project, path] { *project = loadProject(path); },
        [&](const QString& cause) {
            failure = cause;
            waiting.end();
        });
    if (!waiting.exec())
        return {};
    if (failure.isEmpty())
        return *project;
    showFailure(window, ProjectFiles::tr("The project could not be opened."), failure);
    return {};
}

QString notSavedHeadline() {
    return ProjectFiles::tr("The project was not saved. Your work is still open, and any older file is unchanged.");
}

} // namespace

ProjectFiles::ProjectFiles(Document& document, QWidget* window, std::function<bool()> mayDropRun)
    : m_document(document), m_window(window), m_mayDropRun(std::move(mayDropRun)), m_autosave(document) {
    connect(&m_save, &BackgroundSave::finished, this, &ProjectFiles::concludeUnawaitedSave);
    connect(&m_autosave, &Autosave::failed, this, &ProjectFiles::autosaveFailed);
    connect(&m_autosave, &Autosave::resumed, this, &ProjectFiles::autosaveResumed);
#ifndef QT_NO_SESSIONMANAGER
    // At the end of a session the program may be killed with no close event.
    connect(qGuiApp, &QGuiApplication::commitDataRequest, this, [this] {
        commitTyping();
        m_autosave.flush();
    });
#endif
}

QString ProjectFiles::folder() const {
    return origin().path.isEmpty() ? preferences::lastFolder() : QFileInfo(origin().path).path();
}

QString ProjectFiles::suggestedPath(const QString& suffix) const {
    // Neither an empty name nor a leading dot may hide the file.
    QString stem = QFileInfo(origin().name).completeBaseName();
    while (stem.startsWith(u'.'))
        stem.remove(0, 1);
    return QDir(folder()).filePath((stem.isEmpty() ? tr("Untitled") : stem) + suffix);
}

void ProjectFiles::open(const QString& path) {
    if (!QFileInfo::exists(path))
        preferences::removeRecentFile(QFileInfo(path).absoluteFilePath());
    // Asked before reading, since the answer may be to save over this very file.
    if (!mayReplace())
        return;
    const Origin file = Origin::of(path, isProjectFile(path));
    const std::optional<Project> project = file.isProject ? readProject(m_window, path) : importRoster(m_window, path);
    if (project) {
        preferences::addRecentFile(file.path);
        install(*project, file, false);
    }
}

void ProjectFiles::chooseAndOpen() {
    const QString filter = fileFilter(tr("Rosters and projects"), tablePatterns + QStringLiteral(" *.evensides"));
    if (const QString path = askFileToOpen(m_window, tr("Open"), folder(), filter); !path.isEmpty())
        open(path);
}

void ProjectFiles::openText(const QString& text) {
    if (text.trimmed().isEmpty()) {
        showFailure(m_window, tr("There is nothing to paste."),
                    tr("Select the players in your spreadsheet, with the row of titles, and copy them first."));
    } else if (mayReplace()) {
        if (const std::optional<Project> project = importPastedText(m_window, text))
            install(*project, Origin{tr("Pasted roster")}, true);
    }
}

void ProjectFiles::openExample(const QString& resource, const QString& name) {
    if (!mayReplace())
        return;
    if (const std::optional<Project> project = readProject(m_window, resource))
        install(*project, Origin{name}, false);
}

void ProjectFiles::startEmpty() {
    if (!mayReplace())
        return;
    Project project;
    addColumn(project.roster, tr("Name"), ColumnRole::Name);
    addSkill(project.roster, tr("Rating"), Scale{1, 5});
    install(project, Origin{tr("Untitled")}, false);
}

void ProjectFiles::restore(std::unique_ptr<RecoverySlot>& slot) {
    const std::optional<Project> project = readProject(m_window, slot->projectPath());
    if (!project || !mayReplace())
        return;
    const Origin restored = slot->origin();
    install(*project, restored, true, std::move(slot));
}

void ProjectFiles::chooseUpdate() {
    commitTyping();
    if (const QString path = askFileToOpen(m_window, tr("Update from file"), folder(), tableFilter()); !path.isEmpty())
        updateFromFile(m_window, m_document, path);
}

void ProjectFiles::chooseRelationships() {
    commitTyping();
    const QString path = askFileToOpen(m_window, tr("Import relationships"), folder(), tableFilter());
    if (!path.isEmpty())
        importRelationships(m_window, m_document, path);
}

QString ProjectFiles::chooseResults() const {
    return askFileToOpen(m_window, tr("Import results"), folder(), tableFilter());
}

bool ProjectFiles::save() {
    if (!finishSaving())
        return false;
    const Origin file = origin();
    if (!file.isProject)
        return saveAs();
    commitTyping();
    const QDateTime onDisk = QFileInfo(file.path).lastModified();
    if (onDisk.isValid() && onDisk != file.fileTime &&
        !confirmRisk(m_window, tr("“%1” has changed since you opened it.").arg(file.name),
                     tr("Saving replaces those changes. To keep both versions, cancel and use Save as."),
                     Text::tr("Replace"))) {
        return false;
    }
    writeTo(file.path);
    return true;
}

bool ProjectFiles::saveAs() {
    if (!finishSaving())
        return false;
    commitTyping();
    const QString path = askFileToWrite(m_window, tr("Save project"), suggestedPath(QStringLiteral(".evensides")),
                                        fileFilter(tr("Evensides projects"), "*.evensides"));
    if (!path.isEmpty())
        writeTo(path);
    return !path.isEmpty();
}

void ProjectFiles::writeTo(const QString& path) {
    m_save.start(m_document.project(), path);
    Q_EMIT savingStarted();
}

bool ProjectFiles::finishSaving() {
    while (m_save.isRunning()) {
        Waiting waiting(m_window, tr("Saving the project…"));
        connect(&m_save, &BackgroundSave::finished, &waiting, &Waiting::end);
        m_awaitingSave = true;
        const bool waited = waiting.exec();
        m_awaitingSave = false;
        if (!waited) {
            // It may have ended just as Cancel was pressed.
            if (!m_save.isRunning())
                concludeUnawaitedSave();
            return false;
        }
        const BackgroundSave::Outcome outcome = m_save.takeOutcome();
        if (outcome.failure.isEmpty()) {
            markSaved(outcome);
            return true;
        }
        // A full or read-only drive must not leave Discard as the only way to close the window.
        if (!confirmRisk(m_window, notSavedHeadline(), outcome.failure, tr("Save elsewhere…")) || !saveAs()) {
            Q_EMIT saveFailed(notSavedHeadline(), outcome.failure);
            return false;
        }
    }
    return true;
}

void ProjectFiles::concludeUnawaitedSave() {
    if (m_awaitingSave)
        return;
    if (const BackgroundSave::Outcome outcome = m_save.takeOutcome(); outcome.failure.isEmpty())
        markSaved(outcome);
    else
        Q_EMIT saveFailed(notSavedHeadline(), outcome.failure);
}

void ProjectFiles::markSaved(const BackgroundSave::Outcome& outcome) {
    m_origin = outcome.file;
    preferences::addRecentFile(outcome.file.path);
    // After an edit or an undo in the meantime, no step of the stack is known to match the file.
    if (m_document.holds(outcome.project))
        m_document.undoStack().setClean();
    else
        m_document.undoStack().resetClean();
    m_autosave.setOrigin(outcome.file);
    Q_EMIT saved();
}

bool ProjectFiles::close() {
    if (!mayReplace())
        return false;
    install({}, std::nullopt, false);
    return true;
}

bool ProjectFiles::release() {
    if (!mayReplace())
        return false;
    m_document.undoStack().setClean();
    m_autosave.discard();
    return true;
}

void ProjectFiles::takeOver(const Handover& handover) {
    m_origin = handover.origin;
    m_autosave.restart(origin(), handover.slot);
    Q_EMIT replaced();
}

bool ProjectFiles::mayReplace() {
    commitTyping();
    if (!m_mayDropRun() || !finishSaving())
        return false;
    if (m_document.undoStack().isClean())
        return true;
    const UnsavedChoice choice = askAboutUnsaved(m_window, origin().name);
    return choice == UnsavedChoice::Discard || (choice == UnsavedChoice::Save && save() && finishSaving());
}

void ProjectFiles::install(const Project& project, const std::optional<Origin>& origin, bool unsaved,
                           std::unique_ptr<RecoverySlot> slot) {
    m_origin = origin;
    m_document.replace(project);
    if (unsaved)
        m_document.undoStack().resetClean();
    m_autosave.restart(this->origin(), std::move(slot));
    Q_EMIT replaced();
}

} // namespace evensides
