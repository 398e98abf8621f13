#include "tests/app/window/typist/typist.h"

#include <QGuiApplication>
#include <QKeySequence>
#include <QSessionManager>
#include <QTest>
#include <QTimer>

#include <cstdlib>
#include <stdexcept>

namespace evensides::test {
namespace {

/// As a desktop may do it: a request to save, and no close event.
[[noreturn]] void logOut() {
    Q_EMIT qGuiApp->commitDataRequest(*qGuiApp->findChild<QSessionManager*>());
    std::_Exit(EXIT_SUCCESS);
}

} // namespace

QObject* Typist::create(const QString& /*name*/, const QString& keys) {
    auto* timer = new QTimer;
    connect(timer, &QTimer::timeout, timer, [waiting = keys.split(u' ')]() mutable {
        if (QWindow* window = QGuiApplication::focusWindow(); window && !waiting.isEmpty())
            QTest::keySequence(window, QKeySequence(waiting.takeFirst()));
        if (waiting.value(0) == u"LogOut")
            logOut();
        if (waiting.value(0) == u"Throw")
            throw std::runtime_error("thrown by the typist");
    });
    timer->start(20);
    return timer;
}

} // namespace evensides::test
