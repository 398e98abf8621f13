#include "ui/shell/file_drop.h"

#include <QApplication>
#include <QDropEvent>
#include <QMimeData>
#include <QTimer>
#include <QUrl>
#include <QWidget>
#include <QWindow>

namespace evensides {

FileDrop::FileDrop(QWidget* window) : m_window(window) {
    window->setAcceptDrops(true);
    window->installEventFilter(this);
}

bool FileDrop::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    // The native window sees a drag before any widget does, and exists once the widget is shown.
    if (type == QEvent::Show && watched == m_window)
        m_window->windowHandle()->installEventFilter(this);
    if (type != QEvent::DragEnter && type != QEvent::DragMove && type != QEvent::Drop)
        return false;
    auto* drop = static_cast<QDropEvent*>(event);
    const QList<QUrl> urls = drop->mimeData()->urls();
    if (urls.size() != 1 || !urls.front().isLocalFile())
        return false;
    // Qt keeps keys and clicks from a window that a dialog blocks, but not drops; and the dialog works on this project.
    if (QApplication::activeModalWidget()) {
        drop->ignore();
        return true;
    }
    // Never a move, after which the sender would delete the file.
    drop->setDropAction(Qt::CopyAction);
    drop->accept();
    if (type == QEvent::Drop)
        QTimer::singleShot(0, this, [this, path = urls.front().toLocalFile()] { Q_EMIT dropped(path); });
    return true;
}

} // namespace evensides
