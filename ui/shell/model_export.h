#pragma once

#include "ui/document/background_task.h"
#include "ui/document/document.h"

namespace evensides {

/// Writes the project's assignment model as an LP file, in the background.
class ModelExport : public QObject {
    Q_OBJECT

public:
    ModelExport(Document& document, QWidget* window) : m_document(document), m_window(window) {}

    void chooseAndWrite(const QString& suggestedPath);
    bool isRunning() const { return m_running; }

Q_SIGNALS:
    void done(const QString& message);
    void failed(const QString& message);

private:
    Document& m_document;
    QWidget* m_window;
    bool m_running = false;
    BackgroundTask m_task;
};

} // namespace evensides
