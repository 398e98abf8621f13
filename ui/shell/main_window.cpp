#include "ui/shell/main_window.h"

#include "ui/export/export_actions.h"
#include "ui/help/guide_window.h"
#include "ui/import/import_flows.h"
#include "ui/import/results_flow.h"
#include "ui/network/embedding_dialog.h"
#include "ui/pages/players/attendance_flow.h"
#include "ui/shell/about_dialog.h"
#include "ui/shell/file_warnings.h"
#include "ui/shell/preferences.h"
#include "ui/shell/recovery_bar.h"
#include "ui/shell/run_status.h"
#include "ui/shell/start_screen.h"
#include "ui/shell/window_menus.h"
#include "ui/shell/workspace.h"
#include "ui/style/style.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/small_screens.h"
#include "ui/widgets/typing.h"

#include <QAbstractButton>
#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QCloseEvent>
#include <QMenu>
#include <QScreen>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolBar>

namespace evensides {

MainWindow::MainWindow(Document& document, FormingJob::Pipeline pipeline)
    : m_document(document), m_actions(document, this), m_files(document, this, [this] { return mayDropRun(); }),
      m_job(document, std::move(pipeline)), m_embeddingKeeper(document), m_linkKeeper(document),
      m_modelExport(document, this), m_drop(this), m_exports(new ExportActions(document, this)) {
    setWindowIcon(applicationIcon());
    buildBars();
    buildCentre();
    connectFiles();
    connectRuns();
    connectViews();
    connectLanguages();
    if (!restoreGeometry(preferences::geometry()))
        resize(QSize(1360, 860).boundedTo(screen()->availableSize() - QSize(0, 24)));
    showProject();
}

MainWindow::~MainWindow() {
    // The pages may still edit as they go, and must find the members alive.
    delete m_embeddingView;
    m_job.disconnect(this);
    m_job.cancel();
    delete takeCentralWidget();
    m_document.disconnect(this);
    m_document.undoStack().disconnect(this);
}

void MainWindow::buildBars() {
    m_exportMenu = new QMenu(tr("&Export"), this);
    m_exportMenu->setIcon(themedIcon(QStringLiteral("file-export")));
    m_exportMenu->addActions(m_exports->actions());
    addMenus(*this, m_actions, m_exportMenu, m_files);
    m_toolBar = evensides::addToolBar(*this, m_document, m_actions, m_exportMenu, m_exports->copyAction());
    setContextMenuPolicy(Qt::NoContextMenu);

    auto* progress = new RunStatus(m_job, m_actions.stop);
    statusBar()->setSizeGripEnabled(false);
    m_hint = new ElidedLabel;
    m_hint->setForegroundRole(QPalette::PlaceholderText);
    m_hint->setContentsMargins(4, 0, 4, 0);
    statusBar()->addWidget(m_hint, 1);
    statusBar()->addPermanentWidget(progress);
    // As tall at rest as during a run, so that the pages do not jump.
    statusBar()->setFixedHeight(progress->sizeHint().height() + 5);
}

void MainWindow::buildCentre() {
    auto* recovery = new RecoveryBar(m_files);
    m_start = new StartScreen(m_actions);
    m_screens = new QStackedWidget;
    m_screens->addWidget(new ScrollWhenCramped(m_start));
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addWidget(recovery);
    column->addWidget(autosaveWarningBar(m_files));
    column->addWidget(saveFailureBar(m_files));
    column->addWidget(m_screens, 1);
    recovery->offerNext();
}

void MainWindow::connectFiles() {
    const auto on = [this](QAction* action, auto act) { connect(action, &QAction::triggered, &m_files, act); };
    const auto onExample = [&](QAction* action, const QString& name) {
        on(action, [this, action, name] { m_files.openExample(":/examples/" + name + ".evensides", action->text()); });
    };
    on(m_actions.startEmpty, &ProjectFiles::startEmpty);
    on(m_actions.open, &ProjectFiles::chooseAndOpen);
    on(m_actions.paste, [this] { m_files.openText(QApplication::clipboard()->text()); });
    onExample(m_actions.leagueExample, QStringLiteral("youth-league"));
    onExample(m_actions.clubExample, QStringLiteral("club"));
    onExample(m_actions.classExample, QStringLiteral("class"));
    onExample(m_actions.skillsExample, QStringLiteral("five-skills"));
    on(m_actions.updateFromFile, &ProjectFiles::chooseUpdate);
    on(m_actions.importRelationships, &ProjectFiles::chooseRelationships);
    on(m_actions.importResults, [this] { importResults(); });
    on(m_actions.pasteAttendance, [this] { tickWhoIsComing(); });
    on(m_actions.save, &ProjectFiles::save);
    on(m_actions.saveAs, &ProjectFiles::saveAs);
    on(m_actions.close, &ProjectFiles::close);
    on(m_actions.quit, [this] { close(); });
    on(m_actions.reviewNames, [this] {
        commitTyping();
        reviewNames(this, m_document);
    });
    on(m_actions.exportModel, [this] { m_modelExport.chooseAndWrite(m_files.suggestedPath(QStringLiteral(".lp"))); });

    connect(m_start, &StartScreen::fileChosen, &m_files, &ProjectFiles::open);
    connect(&m_drop, &FileDrop::dropped, &m_files, &ProjectFiles::open);
    connect(&m_files, &ProjectFiles::replaced, this, &MainWindow::showProject);
    connect(&m_files, &ProjectFiles::savingStarted, this,
            [this] { statusBar()->showMessage(ProjectFiles::tr("Saving the project…")); });
    connect(&m_files, &ProjectFiles::saveFailed, statusBar(), &QStatusBar::clearMessage);
    connect(&m_files, &ProjectFiles::saved, this, [this] {
        updateState();
        say(tr("Saved as %1.").arg(m_files.origin().name));
    });
    connect(m_exports, &ExportActions::done, this, &MainWindow::say);
    connect(&m_modelExport, &ModelExport::done, this, &MainWindow::say);
    connect(&m_modelExport, &ModelExport::failed, this, [this](const QString& text) { post({Tone::Bad, text}); });
}

void MainWindow::connectRuns() {
    const auto onGoal = [this](QAction* action, Goal goal) {
        connect(action, &QAction::triggered, this, [this, goal] { form(goal); });
    };
    onGoal(m_actions.form, Goal::Fresh);
    onGoal(m_actions.keep, Goal::Keep);
    onGoal(m_actions.alternative, Goal::Alternative);
    onGoal(m_actions.mix, Goal::Mix);
    connect(m_actions.stop, &QAction::triggered, &m_job, &FormingJob::stop);

    connect(&m_job, &FormingJob::runningChanged, this, &MainWindow::updateState);
    connect(&m_job, &FormingJob::runningChanged, &m_embeddingKeeper, &EmbeddingKeeper::setPaused);
    connect(&m_job, &FormingJob::runningChanged, &m_linkKeeper, &LinkKeeper::setPaused);
    connect(&m_job, &FormingJob::finished, this, &MainWindow::showReport);
    connect(&m_job, &FormingJob::teamsArriving, this, [this] {
        // Someone who tries settings in front of the charts wants to see the charts change.
        if (workspace().pages().current() != Page::Charts)
            workspace().pages().turnTo(Page::Teams);
    });
    connect(&m_embeddingKeeper, &EmbeddingKeeper::failed, this, [this](const QString& text) {
        post({Tone::Warning, text});
    });
}

void MainWindow::connectViews() {
    QUndoStack* stack = &m_document.undoStack();
    // A half-typed cell is the latest change. Left open, it would land later, on a player whom the step may have taken
    // away.
    const auto onStep = [this, stack](QAction* action, void (QUndoStack::*step)()) {
        connect(action, &QAction::triggered, this, [stack, step] {
            commitTyping();
            (stack->*step)();
        });
    };
    onStep(m_actions.undo, &QUndoStack::undo);
    onStep(m_actions.redo, &QUndoStack::redo);
    connect(stack, &QUndoStack::cleanChanged, this, &MainWindow::updateState);
    connect(stack, &QUndoStack::indexChanged, this, &MainWindow::updateState);

    m_actions.themes[static_cast<int>(preferences::theme())]->setChecked(true);
    for (const Theme chosen : {Theme::System, Theme::Light, Theme::Dark}) {
        connect(m_actions.themes[static_cast<int>(chosen)], &QAction::triggered, this, [chosen] {
            preferences::setTheme(chosen);
            applyTheme(chosen);
        });
    }
    connect(m_actions.embeddingView, &QAction::triggered, this, &MainWindow::showEmbedding);
    connect(m_actions.guide, &QAction::triggered, this, [this] { showGuide(this); });
    connect(m_actions.about, &QAction::triggered, this, [this] { AboutDialog(this).exec(); });
}

void MainWindow::connectLanguages() {
    m_actions.languages.front()->setChecked(true);
    for (QAction* action : m_actions.languages) {
        const QString code = action->data().toString();
        if (code == preferences::language())
            action->setChecked(true);
        connect(action, &QAction::triggered, this, [this, code] {
            preferences::setLanguage(code);
            Q_EMIT languageChosen();
        });
    }
}

std::optional<MainWindow::Handover> MainWindow::handOver() {
    commitTyping();
    if (!m_files.finishSaving() || m_job.isRunning() || m_modelExport.isRunning() ||
        (m_workspace && (m_workspace->pages().holdsComparison() || m_workspace->pages().isPlanning()))) {
        post({Tone::Muted, tr("The language changes at the next start, so that this run or comparison is not lost.")});
        return {};
    }
    preferences::setGeometry(saveGeometry());
    return Handover{m_files.handOver(), m_workspace ? m_workspace->pages().current() : Page::Players,
                    m_actions.showSetup->isChecked()};
}

void MainWindow::takeOver(const Handover& handover) {
    m_actions.showSetup->setChecked(handover.showsSetup);
    m_files.takeOver(handover.files);
    if (m_files.hasProject())
        m_actions.pages[static_cast<int>(handover.page)]->trigger();
}

Workspace& MainWindow::workspace() {
    if (!m_workspace) {
        m_workspace = new Workspace(m_document, m_actions);
        m_screens->addWidget(m_workspace);
        connect(&m_workspace->pages(), &PageTabs::formRequested, this, [this](Goal goal) { form(goal); });
        connect(&m_workspace->pages(), &PageTabs::reformRequested, this,
                [this](const QString& undoStep) { form(Goal::Fresh, undoStep); });
        connect(&m_workspace->pages(), &PageTabs::divisionRequested, this,
                [this](Goal goal, const QString& division) { form(goal, {}, division); });
        connect(&m_workspace->pages(), &PageTabs::hintChanged, m_hint, &QLabel::setText);
    }
    return *m_workspace;
}

bool MainWindow::mayDropRun() {
    const bool forming = m_job.isRunning() || (m_workspace && m_workspace->pages().isPlanning());
    if (!forming && !(m_workspace && m_workspace->pages().isComparing()))
        return true;
    return confirmRisk(this, forming ? tr("Teams are still being formed.") : tr("A comparison is still running."),
                       tr("If you go on, the search is lost. To keep what it has found, cancel and press Stop."),
                       tr("Give it up"));
}

void MainWindow::showProject() {
    const bool open = m_files.hasProject();
    m_toolBar->setVisible(open);
    statusBar()->setVisible(open);
    statusBar()->clearMessage();
    updateState();
    if (!open) {
        delete m_embeddingView;
        m_screens->setCurrentIndex(0);
        m_start->setFocus();
        return;
    }
    workspace().clearMessage();
    workspace().pages().turnTo(m_document.project().lineup.isEmpty() ? Page::Players : Page::Teams);
    m_screens->setCurrentWidget(m_workspace);
    workspace().pages().focusPage();
}

void MainWindow::updateState() {
    Origin origin = m_files.origin();
    m_actions.update(m_document, m_files.hasProject(), m_job.isRunning());
    m_exportMenu->menuAction()->setEnabled(!m_document.project().lineup.isEmpty());
    m_exports->setSourcePath(origin.path);
    // Qt puts the modified mark at "[*]", and reads a doubled one as text.
    setWindowTitle(m_files.hasProject() ? origin.name.replace("[*]", "[*][*]") + QStringLiteral("[*] – Evensides")
                                        : QStringLiteral("Evensides"));
    setWindowModified(m_files.hasProject() && !m_document.undoStack().isClean());
}

void MainWindow::form(Goal goal, const QString& undoStep, const std::optional<QString>& division) {
    // Turning the page would hide the reason, and the teams would rest on a rating that the user meant to change.
    if (!commitTyping())
        return;
    // The button is about to be disabled, which would send the keyboard on into the Setup panel.
    if (qobject_cast<QAbstractButton*>(focusWidget()))
        workspace().pages().focusPage();
    workspace().clearMessage();
    statusBar()->clearMessage();
    m_job.start(goal, undoStep, division);
}

void MainWindow::showReport(const RunReport& report) {
    using Outcome = RunReport::Outcome;
    if (report.outcome == Outcome::Conflict)
        workspace().pages().turnTo(Page::Rules);
    if (report.goal == Goal::Keep && (report.outcome == Outcome::Formed || report.outcome == Outcome::Unchanged))
        workspace().pages().offerFurtherMoves();
    if (const std::optional<Message> message = RunStatus::messageFor(report, m_actions))
        workspace().postUntilEdit(*message);
    else
        say(report.text);
}

void MainWindow::showEmbedding() {
    // Kept when it is closed, since deleting it would wait for a training that is slow to stop.
    if (!m_embeddingView)
        m_embeddingView = new EmbeddingDialog(m_document, this);
    m_embeddingView->show();
    m_embeddingView->activateWindow();
}

void MainWindow::tickWhoIsComing() {
    commitTyping();
    std::optional<Message> message = pasteAttendance(this, m_document, QApplication::clipboard()->text());
    if (!message)
        return;
    // The Teams page would show last week's teams, and suggest mending them.
    if (message->tone == Tone::Good) {
        workspace().pages().turnTo(Page::Players);
        message->offers.append({m_actions.form->iconText(), [this] { m_actions.form->trigger(); }});
    }
    workspace().postUntilEdit(*message);
}

void MainWindow::importResults() {
    commitTyping();
    const QString path = m_files.chooseResults();
    if (const auto message = path.isEmpty() ? std::nullopt : importResultsFile(this, m_document, path))
        post(*message);
}

void MainWindow::post(const Message& message) {
    workspace().post(message);
}

void MainWindow::say(const QString& status) {
    constexpr int milliseconds = 12'000;
    statusBar()->showMessage(status, milliseconds);
}

bool MainWindow::event(QEvent* event) {
    if (event->type() == QEvent::ThemeChange && preferences::theme() == Theme::System)
        QTimer::singleShot(0, this, [] { applyTheme(Theme::System); });
    return QMainWindow::event(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    // Unlike a run, the export outlives the project that it was started for, and ends only with the window.
    const bool mayDropExport =
        !m_modelExport.isRunning() || confirmRisk(this, tr("The LP model is still being exported."),
                                                  tr("If you go on, it may not be written."), tr("Give it up"));
    if (!mayDropExport || !m_files.release())
        return event->ignore();
    m_job.cancel();
    m_embeddingKeeper.setPaused(true);
    m_linkKeeper.setPaused(true);
    delete m_embeddingView;
    preferences::setGeometry(saveGeometry());
    event->accept();
}

} // namespace evensides
