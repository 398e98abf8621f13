#include "ui/import/background_read.h"

#include "core/support/text.h"
#include "ui/document/background_task.h"
#include "ui/widgets/waiting.h"

#include <QCoreApplication>
#include <QMessageBox>
#include <QPointer>

namespace evensides {

void startRead(QObject* receiver, const std::function<void()>& work, const std::function<void(const QString&)>& done) {
    // Destroying a task waits for its thread, so the task belongs to the program and not to a dialog that may close.
    auto* task = new BackgroundTask;
    task->setParent(QCoreApplication::instance());
    const auto finish = [task, done, alive = QPointer<QObject>(receiver)](const QString& failure) {
        if (alive)
            done(failure);
        task->deleteLater();
    };
    const auto read = [work](const std::stop_token&) {
        work();
        return QString();
    };
    task->run(read, finish, finish);
}

bool waitForRead(QWidget* parent, const std::function<void()>& work) {
    Waiting waiting(parent, Text::tr("Reading the file…"));
    QString failure;
    startRead(&waiting, work, [&](const QString& message) {
        failure = message;
        waiting.end();
    });
    if (!waiting.exec())
        return false;
    if (failure.isEmpty())
        return true;
    QMessageBox box(QMessageBox::Warning, Text::tr("Import"), failure, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
    return false;
}

} // namespace evensides
