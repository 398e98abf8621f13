#pragma once

#include <QRectF>
#include <QStringList>

#include <vector>

namespace evensides {

struct LabelWish {
    QPointF node;
    double radius = 0;
    QSizeF size;
    bool above = false;
};

/// A box for each label that covers no dot and no other label: on the side that it wishes for if possible, else on
/// another. Null where there is no room.
std::vector<QRectF> placeLabels(const std::vector<LabelWish>& wishes);

/// "Ada Corwick" as "Ada C.", with as much more of the last name as it takes to tell two players apart.
QStringList shortNames(const QStringList& names);

} // namespace evensides
