#pragma once

#include <QAbstractButton>
#include <QLabel>
#include <QTest>

#include <algorithm>
#include <stdexcept>

/// Finds things in a window as a user does: by what they say, and only if they can be seen.
namespace evensides::test {

/// Throws if there is none.
inline QAbstractButton* buttonSaying(const QWidget& window, const QString& text) {
    QCoreApplication::processEvents();
    for (QAbstractButton* button : window.findChildren<QAbstractButton*>()) {
        if (button->isVisible() && button->text().contains(text))
            return button;
    }
    throw std::invalid_argument("no button says " + text.toStdString());
}

inline void clickButtonSaying(const QWidget& window, const QString& text) {
    QTest::mouseClick(buttonSaying(window, text), Qt::LeftButton);
}

inline bool showsLabelSaying(const QWidget& window, const QString& text) {
    QCoreApplication::processEvents();
    return std::ranges::any_of(window.findChildren<QLabel*>(),
                               [&](const QLabel* label) { return label->isVisible() && label->text().contains(text); });
}

} // namespace evensides::test
