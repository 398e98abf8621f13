#pragma once

#include "core/advice/hand_move.h"

#include <QFont>
#include <QPalette>

class QPainter;

/// Text for the parts of the Teams page that paint themselves.
namespace evensides {

QFont smallFont(QFont font);
QFont strongFont(QFont font);

/// One line, cut short with an ellipsis if need be.
void writeElided(QPainter& painter, const QRect& rect, const QString& text, const QColor& colour,
                 Qt::Alignment alignment = Qt::AlignLeading);

/// An effect in two small lines: the balance, and as many consequences as fit.
void writeEffect(QPainter& painter, const QRect& rect, const MoveEffect& effect, const QPalette& palette);
int effectHeight(const QFont& font);
/// All of an effect as plain text, a fact a line.
QString effectText(const QString& title, const MoveEffect& effect);

} // namespace evensides
