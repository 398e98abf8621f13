#include "ui/import/background_read.h"

#include "core/support/text.h"

#include <QEventLoop>
#include <QFutureWatcher>
#include <QMessageBox>
#include <QProgressDialog>
#include <QTimer>

namespace evensides {

bool waitForRead(QWidget* parent, const QFuture<void>& work) {
    QFutureWatcher<void> watcher;
    QEventLoop moment;
    QObject::connect(&watcher, &QFutureWatcher<void>::finished, &moment, &QEventLoop::quit);
    watcher.setFuture(work);
    QTimer::singleShot(300, &moment, &QEventLoop::quit);
    moment.exec(QEventLoop::ExcludeUserInputEvents);
    if (work.isFinished())
        return true;

    QProgressDialog progress(Text::tr("Reading the file…"), Text::tr("Cancel"), 0, 0, parent);
    progress.setWindowTitle(Text::tr("Import"));
    QObject::connect(&watcher, &QFutureWatcher<void>::finished, &progress, &QDialog::accept);
    QObject::connect(&progress, &QProgressDialog::canceled, &progress, &QDialog::reject);
    return progress.exec() == QDialog::Accepted;
}

void showImportError(QWidget* parent, const QString& message) {
    QMessageBox box(QMessageBox::Warning, Text::tr("Import"), message, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

} // namespace evensides
