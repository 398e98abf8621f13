#pragma once

#include "ui/document/embedding_keeper.h"
#include "ui/document/forming_job.h"
#include "ui/document/link_keeper.h"
#include "ui/shell/file_drop.h"
#include "ui/shell/message_bar.h"
#include "ui/shell/model_export.h"
#include "ui/shell/project_files.h"
#include "ui/shell/window_actions.h"

#include <QMainWindow>
#include <QPointer>

class QLabel;
class QStackedWidget;

namespace evensides {

class ExportActions;
class StartScreen;
class Workspace;

/// Joins the commands, files, jobs and pages around one document, which must outlive it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// What the window knows beyond the document.
    struct Handover {
        ProjectFiles::Handover files;
        Page page = Page::Players;
        bool showsSetup = true;
    };

    explicit MainWindow(Document& document, FormingJob::Pipeline pipeline = formTeams);
    ~MainWindow() override;

    void open(const QString& path) { m_files.open(path); }
    bool isForming() const { return m_job.isRunning(); }
    bool isSaving() const { return m_files.isSaving(); }

    /// Readies the window to be replaced. Empty if that would lose work, in which case the user is told.
    std::optional<Handover> handOver();
    void takeOver(const Handover& handover);

Q_SIGNALS:
    /// The choice is in the preferences.
    void languageChosen();

protected:
    bool event(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void buildBars();
    void buildCentre();
    void connectFiles();
    void connectRuns();
    void connectViews();
    void connectLanguages();

    Workspace& workspace();
    bool mayDropRun();
    void showProject();
    void updateState();
    void form(Goal goal, const QString& undoStep = {}, const std::optional<QString>& division = {});
    void showReport(const RunReport& report);
    void showEmbedding();
    void tickWhoIsComing();
    void importResults();
    void post(const Message& message);
    void say(const QString& status);

    Document& m_document;
    WindowActions m_actions;
    ProjectFiles m_files;
    FormingJob m_job;
    EmbeddingKeeper m_embeddingKeeper;
    LinkKeeper m_linkKeeper;
    ModelExport m_modelExport;
    FileDrop m_drop;
    ExportActions* m_exports;
    QMenu* m_exportMenu = nullptr;
    QToolBar* m_toolBar = nullptr;
    QLabel* m_hint = nullptr;
    QStackedWidget* m_screens = nullptr;
    StartScreen* m_start = nullptr;
    Workspace* m_workspace = nullptr;
    QPointer<QWidget> m_embeddingView;
};

} // namespace evensides
