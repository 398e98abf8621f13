#pragma once

#include "ui/document/autosave.h"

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

    ProjectFiles(Document& document, QWidget* window);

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

    /// These say whether the work is safe, or given up on purpose.
    bool save();
    bool saveAs();
    bool close();
    /// As `close`, but leaves the document on show: for a window that is about to go.
    bool release();

    Handover handOver() { return {m_origin, m_autosave.handOver()}; }
    void takeOver(const Handover& handover);

Q_SIGNALS:
    /// Another project, or none, is open.
    void replaced();
    void saved();
    void autosaveFailed(const QString& message);
    void autosaveResumed();

private:
    bool mayReplace();
    void install(const Project& project, const std::optional<Origin>& origin, bool unsaved,
                 std::unique_ptr<RecoverySlot> slot = nullptr);
    bool writeTo(const QString& path);
    QString folder() const;

    Document& m_document;
    QWidget* m_window;
    std::optional<Origin> m_origin;
    Autosave m_autosave;
};

} // namespace evensides
