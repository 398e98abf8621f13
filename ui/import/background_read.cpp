#include "ui/import/background_read.h"

#include "core/support/text.h"
#include "ui/document/background_task.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QMessageBox>
#include <QPointer>
#include <QProgressDialog>
#include <QTimer>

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
    QProgressDialog progress(Text::tr("Reading the file…"), Text::tr("Cancel"), 0, 0, parent);
    progress.setWindowTitle(Text::tr("Import"));
    // Otherwise it shows itself after four seconds, whatever else is open by then.
    progress.reset();
    QObject::connect(&progress, &QProgressDialog::canceled, &progress, &QDialog::reject);

    QEventLoop moment;
    std::optional<QString> failure;
    startRead(&moment, work, [&](const QString& message) {
        failure = message;
        moment.quit();
        progress.accept();
    });
    QTimer::singleShot(300, &moment, &QEventLoop::quit);
    moment.exec(QEventLoop::ExcludeUserInputEvents);
    if ((!failure && progress.exec() != QDialog::Accepted) || !failure)
        return false;
    if (failure->isEmpty())
        return true;
    QMessageBox box(QMessageBox::Warning, Text::tr("Import"), *failure, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
    return false;
}

} // namespace evensides
