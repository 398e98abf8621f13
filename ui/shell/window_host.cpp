#include "ui/shell/window_host.h"

#include "ui/language/language.h"
#include "ui/shell/preferences.h"

#include <QFileOpenEvent>
#include <QGuiApplication>
#include <QThread>

#include <utility>

namespace evensides {
namespace {

/// The names were translated when the steps were made, and cannot be translated again.
void dropStepNames(QUndoStack& stack) {
    for (int step = 0; step < stack.count(); ++step)
        const_cast<QUndoCommand*>(stack.command(step))->setText({});
}

} // namespace

WindowHost::WindowHost(Document& document) : m_document(document) {
    build();
    m_window->show();
    m_retry.setSingleShot(true);
    m_retry.setInterval(200);
    connect(&m_retry, &QTimer::timeout, this, &WindowHost::openRequestedFile);
    QCoreApplication::instance()->installEventFilter(this);
}

bool WindowHost::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::FileOpen || watched != QCoreApplication::instance())
        return false;
    m_requestedFile = static_cast<QFileOpenEvent*>(event)->file();
    openRequestedFile();
    return true;
}

void WindowHost::openRequestedFile() {
    // Under a dialog, the project that it is about must stay. The same goes for `Waiting`, which is only an inner event
    // loop at first.
    if (QGuiApplication::modalWindow() || thread()->loopLevel() > 1)
        m_retry.start();
    else if (const QString path = std::exchange(m_requestedFile, QString()); !path.isEmpty())
        m_window->open(path);
}

void WindowHost::build() {
    m_window = std::make_unique<MainWindow>(m_document);
    // Queued, since the menu that asks is part of the window.
    connect(m_window.get(), &MainWindow::languageChosen, this, &WindowHost::changeLanguage, Qt::QueuedConnection);
}

void WindowHost::changeLanguage() {
    const std::optional<MainWindow::Handover> handover = m_window->handOver();
    if (!handover)
        return;
    const bool quits = QGuiApplication::quitOnLastWindowClosed();
    QGuiApplication::setQuitOnLastWindowClosed(false);
    // The old window goes first: with it end the threads that read the catalogues and the locale.
    m_window.reset();
    applyLanguage(preferences::language());
    dropStepNames(m_document.undoStack());
    build();
    m_window->takeOver(*handover);
    m_window->show();
    QGuiApplication::setQuitOnLastWindowClosed(quits);
}

} // namespace evensides
