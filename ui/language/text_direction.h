#pragma once

#include <QGuiApplication>

namespace evensides {

/// In a right-to-left window, keeps Latin text in one piece: "Ann B." would otherwise show as ".Ann B".
inline QString isolated(const QString& text) {
    return QGuiApplication::isRightToLeft() ? u'\u2068' + text + u'\u2069' : text;
}

} // namespace evensides
