#pragma once

#include "ui/shell/main_window.h"

#include <QTimer>

#include <memory>

namespace evensides {

/// Owns the window, and builds it anew around the same work when the user chooses another language.
class WindowHost : public QObject {
public:
    explicit WindowHost(Document& document);

    /// Lasts until the language changes.
    MainWindow& window() const { return *m_window; }

protected:
    /// macOS asks for a file by an event to the application, and not on the command line.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void build();
    void changeLanguage();
    void openRequestedFile();

    Document& m_document;
    std::unique_ptr<MainWindow> m_window;
    /// The file that the system asked for last, while it waits for a dialog to close.
    QString m_requestedFile;
    QTimer m_retry;
};

} // namespace evensides
