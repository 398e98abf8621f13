#include "ui/shell/key_relay.h"

#include <QAction>
#include <QCoreApplication>
#include <QKeyEvent>
#include <QShortcut>
#include <QWidget>

namespace evensides {
namespace {

bool triggerShortcut(const QWidget& window, const QWidget* focus, const QKeySequence& keys) {
    for (const QWidget* widget = focus; widget; widget = widget->parentWidget()) {
        for (QAction* action : widget->actions()) {
            if (action->isEnabled() && action->shortcuts().contains(keys)) {
                action->trigger();
                return true;
            }
        }
    }
    for (QShortcut* shortcut : window.findChildren<QShortcut*>()) {
        const auto* owner = qobject_cast<const QWidget*>(shortcut->parent());
        if (owner && owner->isVisible() && shortcut->isEnabled() && shortcut->keys().contains(keys)) {
            Q_EMIT shortcut->activated();
            return true;
        }
    }
    return false;
}

/// In Qt's own order: a field that claims the keys, then a shortcut, then a plain key press.
void relay(const QWidget& window, const QKeySequence& keys) {
    QWidget* focus = window.focusWidget();
    if (!focus || keys.isEmpty())
        return;
    QKeyEvent claim(QEvent::ShortcutOverride, keys[0].key(), keys[0].keyboardModifiers());
    claim.ignore();
    QCoreApplication::sendEvent(focus, &claim);
    if (!claim.isAccepted() && triggerShortcut(window, focus, keys))
        return;
    QKeyEvent press(QEvent::KeyPress, keys[0].key(), keys[0].keyboardModifiers());
    QCoreApplication::sendEvent(focus, &press);
}

} // namespace

QAction* relayAction(const QString& text, QKeySequence::StandardKey standard, QWidget* window) {
    const QKeySequence keys(standard);
    auto* action = new QAction(text + u'\t' + keys.toString(QKeySequence::NativeText), window);
    QObject::connect(action, &QAction::triggered, window, [window, keys] { relay(*window, keys); });
    return action;
}

} // namespace evensides
