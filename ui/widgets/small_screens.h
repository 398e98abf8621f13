#pragma once

#include <QScrollArea>

namespace evensides {

/// Gives a window the size that it wishes for, or most of the screen if that is less.
void resizeWithinScreen(QWidget& window, QSize wish);

/// Gives its content all the room that there is, and scrolls only where that is less than the content's minimum. A
/// plain scroll area would scroll as soon as content with wrapping text has less than it prefers.
class ScrollWhenCramped : public QScrollArea {
public:
    explicit ScrollWhenCramped(QWidget* content, QWidget* parent = nullptr);

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void fitContent();
    QSize contentSizeIn(QSize room) const;
};

} // namespace evensides
