#include "ui/widgets/small_screens.h"

#include <QEvent>
#include <QLayout>
#include <QScreen>
#include <QScrollBar>

#include <algorithm>

namespace evensides {

void resizeWithinScreen(QWidget& window, QSize wish) {
    // The rest is for the title bar.
    window.resize(wish.boundedTo(window.screen()->availableSize() * 0.9));
}

ScrollWhenCramped::ScrollWhenCramped(QWidget* content, QWidget* parent) : QScrollArea(parent) {
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidget(content);
}

bool ScrollWhenCramped::event(QEvent* event) {
    const bool handled = QScrollArea::event(event);
    if (widget() && (event->type() == QEvent::Resize || event->type() == QEvent::Show))
        fitContent();
    return handled;
}

bool ScrollWhenCramped::eventFilter(QObject* watched, QEvent* event) {
    if (watched == widget() && event->type() == QEvent::LayoutRequest)
        fitContent();
    return QScrollArea::eventFilter(watched, event);
}

void ScrollWhenCramped::fitContent() {
    // A bar takes room from the other direction, which may call for the other bar.
    const int bar = verticalScrollBar()->sizeHint().width();
    QSize room = size();
    for (int round = 0; round < 2; ++round) {
        const QSize needed = contentSizeIn(room);
        room = size() - QSize(needed.height() > room.height() ? bar : 0, needed.width() > room.width() ? bar : 0);
    }
    widget()->resize(contentSizeIn(room));
}

QSize ScrollWhenCramped::contentSizeIn(QSize room) const {
    const QLayout* content = widget()->layout();
    const QSize least = widget()->minimumSizeHint();
    const int wide = std::max(room.width(), least.width());
    const int high = content && content->hasHeightForWidth() ? content->minimumHeightForWidth(wide) : least.height();
    return {wide, std::max(room.height(), high)};
}

} // namespace evensides
