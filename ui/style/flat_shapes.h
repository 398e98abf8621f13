#pragma once

#include <QPainter>
#include <QStyleOption>

/// What the controls of FlatStyle are made of. Each function leaves the painter as it was.
namespace evensides::flat {

constexpr double cornerRadius = 6;

/// A background with this share of the text colour mixed in.
QColor wash(const QPalette& palette, QPalette::ColorRole background, double share);
/// The highlight colour, or grey for a disabled control.
QColor accent(const QStyleOption& option);
bool isHovered(const QStyleOption& option);
bool hasKeyboardFocus(const QStyleOption& option);
/// The line edit within a spin box or combo box, which draws the field itself.
bool isInsideField(const QWidget* widget);

void drawRounded(QPainter* painter, const QRectF& rect, double radius, const QColor& fill,
                 const QColor& outline = Qt::transparent, double outlineWidth = 1);
void drawStroke(QPainter* painter, const QPolygonF& points, const QColor& colour, double width);
void drawChevron(QPainter* painter, QPointF centre, Qt::ArrowType direction, const QColor& colour, double reach = 3.5);
void drawEdge(QPainter* painter, const QRect& rect, Qt::Edge edge, const QColor& colour, int width = 1);

/// The box of a text field, with its focus ring.
void drawField(QPainter* painter, const QStyleOption& option);
/// A tool button with words that opens a menu.
bool hasMenuArrow(const QStyleOption& option);
bool isPrimaryButton(const QStyleOption& option, const QWidget* widget);

} // namespace evensides::flat
