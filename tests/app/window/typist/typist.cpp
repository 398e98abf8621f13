#include "tests/app/window/typist/typist.h"

#include <QGuiApplication>
#include <QKeySequence>
#include <QTest>
#include <QTimer>

namespace evensides::test {

QObject* Typist::create(const QString& /*name*/, const QString& keys) {
    auto* timer = new QTimer;
    connect(timer, &QTimer::timeout, timer, [waiting = keys.split(u' ')]() mutable {
        if (QWindow* window = QGuiApplication::focusWindow(); window && !waiting.isEmpty())
            QTest::keySequence(window, QKeySequence(waiting.takeFirst()));
    });
    timer->start(20);
    return timer;
}

} // namespace evensides::test
