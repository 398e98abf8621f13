#include "ui/widgets/elided_label.h"

#include "ui/widgets/labels.h"

#include <QEvent>
#include <QStylePainter>

namespace evensides {

ElidedLabel::ElidedLabel(const QString& text, QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
    setText(text);
}

QSize ElidedLabel::minimumSizeHint() const {
    return {4 * fontMetrics().averageCharWidth(), fontMetrics().height()};
}

bool ElidedLabel::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip)
        setToolTip(sizeHint().width() > width() ? plainTooltip(text()) : QString());
    return QLabel::event(event);
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    const QString shown = fontMetrics().elidedText(text().simplified(), Qt::ElideRight, contentsRect().width() + 1);
    QStylePainter(this).drawItemText(contentsRect(), QStyle::visualAlignment(layoutDirection(), alignment()), palette(),
                                     isEnabled(), shown, foregroundRole());
}

} // namespace evensides
