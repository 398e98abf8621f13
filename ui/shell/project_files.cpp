#include "ui/shell/project_files.h"

#include "core/io/project/project_file.h"
#include "core/roster/edits.h"
#include "ui/document/failure_text.h"
#include "ui/import/import_flows.h"
#include "ui/shell/preferences.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/typing.h"

#include <QDir>
#include <QFileInfo>
#include <QGuiApplication>

namespace evensides {
namespace {

constexpr auto tablePatterns = "*.csv *.tsv *.txt *.xlsx *.xls *.ods";

QString tableFilter() {
    return fileFilter(ProjectFiles::tr("Spreadsheets"), tablePatterns);
}

Origin originOf(const QString& path, bool isProject) {
    const QFileInfo file(path);
    return {file.fileName(), file.absoluteFilePath(), isProject, file.lastModified()};
}

/// Shows why, if it cannot be read.
std::optional<Project> readProject(QWidget* window, const std::function<Project()>& read) {
    try {
        return read();
    } catch (const std::exception& error) {
        showFailure(window, ProjectFiles::tr("The project could not be opened."), failureText(error));
        return {};
    }
}

} // namespace

ProjectFiles::ProjectFiles(Document& document, QWidget* window)
    : m_document(document), m_window(window), m_autosave(document) {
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
    return QDir(folder()).filePath(QFileInfo(origin().name).completeBaseName() + suffix);
}

void ProjectFiles::open(const QString& path) {
    if (!QFileInfo::exists(path))
        preferences::removeRecentFile(QFileInfo(path).absoluteFilePath());
    // Asked before reading, since the answer may be to save over this very file.
    if (!mayReplace())
        return;
    const Origin file = originOf(path, isProjectFile(path));
    const std::optional<Project> project =
        file.isProject ? readProject(m_window, [&] { return loadProject(path); }) : importRoster(m_window, path);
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
    if (const std::optional<Project> project = readProject(m_window, [&] { return loadProject(resource); }))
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
    const std::optional<Project> project = readProject(m_window, [&] { return slot->project(); });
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

bool ProjectFiles::save() {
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
    return writeTo(file.path);
}

bool ProjectFiles::saveAs() {
    commitTyping();
    const QString path = askFileToWrite(m_window, tr("Save project"), suggestedPath(QStringLiteral(".evensides")),
                                        fileFilter(tr("Evensides projects"), "*.evensides"));
    return !path.isEmpty() && writeTo(path);
}

bool ProjectFiles::writeTo(const QString& path) {
    try {
        saveProject(m_document.project(), path);
    } catch (const std::exception& error) {
        // A full or read-only drive must not leave Discard as the only way to close the window.
        return confirmRisk(m_window,
                           tr("The project was not saved. Your work is still open, and any older file is unchanged."),
                           failureText(error), tr("Save elsewhere…")) &&
               saveAs();
    }
    m_origin = originOf(path, true);
    preferences::addRecentFile(m_origin->path);
    m_document.undoStack().setClean();
    m_autosave.restart(*m_origin);
    Q_EMIT saved();
    return true;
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
    if (m_document.undoStack().isClean())
        return true;
    const UnsavedChoice choice = askAboutUnsaved(m_window, origin().name);
    return choice == UnsavedChoice::Discard || (choice == UnsavedChoice::Save && save());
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
