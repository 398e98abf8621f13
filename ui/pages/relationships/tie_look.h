#pragma once

#include "ui/pages/relationships/graph_canvas.h"

#include <QIcon>
#include <QPalette>

namespace evensides {

/// How a tie is drawn in the graph, the legend and the menus. Each kind differs in shape as well as in colour.
struct TieLook {
    TieKind kind = TieKind::Request;
    bool cut = false;
    double weight = 1;
    /// Switched off, or one of its players sits out, or other ties matter more just now.
    bool faded = false;

    QColor colour(const QPalette& palette) const;
};

void paintTie(QPainter& painter, const EdgeCurve& curve, const TieLook& look, const QPalette& palette);
/// A short sample of the line, in the colours of the moment.
QIcon tieIcon(const TieLook& look);

inline constexpr QSize tieIconSize(26, 14);

} // namespace evensides
