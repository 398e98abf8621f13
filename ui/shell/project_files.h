#pragma once

#include "ui/document/autosave.h"
#include "ui/document/background_save.h"

namespace evensides {

/// What the document holds and where it is kept. Nothing here replaces unsaved work without asking, and whatever
/// fails or is cancelled leaves the document as it was.
class ProjectFiles : public QObject {
    Q_OBJECT

public:
    /// What passes from a window to the one that takes its place.
    struct Handover {
        std::optional<Origin> origin;
        std::shared_ptr<RecoverySlot> slot;
    };

    /// `mayDropRun` is asked before the document is given up.
    ProjectFiles(Document& document, QWidget* window, std::function<bool()> mayDropRun);

    bool hasProject() const { return m_origin.has_value(); }
    Origin origin() const { return m_origin.value_or(Origin{}); }
    /// A path beside the open file and named after it, for a file with this suffix.
    QString suggestedPath(const QString& suffix) const;

    /// A project, or a table to import.
    void open(const QString& path);
    void chooseAndOpen();
    void openText(const QString& text);
    void openExample(const QString& resource, const QString& name);
    void startEmpty();
    /// Takes the slot if its work is now the document's.
    void restore(std::unique_ptr<RecoverySlot>& slot);

    void chooseUpdate();
    void chooseRelationships();
    /// The path of a log of games; empty if the user cancels.
    QString chooseResults() const;

    /// These start to write in the background, while the user goes on editing. False if the user thinks better of it.
    bool save();
    bool saveAs();
    bool isSaving() const { return m_save.isRunning(); }
    /// Waits for a save that is under way. False if it fails or the user stops waiting.
    bool finishSaving();

    /// Says whether the work is safe, or given up on purpose.
    bool close();
    /// As `close`, but leaves the document on show: for a window that is about to go.
    bool release();

    Handover handOver() { return {m_origin, m_autosave.handOver()}; }
    void takeOver(const Handover& handover);

Q_SIGNALS:
    /// Another project, or none, is open.
    void replaced();
    void savingStarted();
    void saved();
    void saveFailed(const QString& headline, const QString& cause);
    void autosaveFailed(const QString& message);
    void autosaveResumed();

private:
    bool mayReplace();
    void install(const Project& project, const std::optional<Origin>& origin, bool unsaved,
                 std::unique_ptr<RecoverySlot> slot = nullptr);
    void writeTo(const QString& path);
    void concludeUnawaitedSave();
    void markSaved(const BackgroundSave::Outcome& outcome);
    QString folder() const;

    Document& m_document;
    QWidget* m_window;
    std::optional<Origin> m_origin;
    std::function<bool()> m_mayDropRun;
    Autosave m_autosave;
    BackgroundSave m_save;
    bool m_awaitingSave = false;
};

} // namespace evensides
