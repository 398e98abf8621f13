#include "ui/document/view_refresher.h"

#include <QEvent>

namespace evensides {

ViewRefresher::ViewRefresher(QWidget* view, Document& document, Changes relevant, std::function<void()> refresh)
    : QObject(view), m_refresh(std::move(refresh)) {
    view->installEventFilter(this);
    connect(&document, &Document::changed, this, [this, view, relevant](Changes changes) {
        if (!changes.testAnyFlags(relevant))
            return;
        m_outdated = !view->isVisible();
        if (!m_outdated)
            m_refresh();
    });
}

bool ViewRefresher::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Show && std::exchange(m_outdated, false))
        m_refresh();
    return QObject::eventFilter(watched, event);
}

} // namespace evensides
