#include "core/layout/label_placement.h"

#include "core/layout/box_grid.h"
#include "core/layout/layout_graph.h"

#include <QHash>

namespace evensides {
namespace {

QString shortenedName(const QString& name, qsizetype letters) {
    const qsizetype first = name.indexOf(u' ');
    const QStringView last = QStringView(name).mid(name.lastIndexOf(u' ') + 1);
    // "Player 12" is not a first and a last name, and a cut must not part a letter from its accent.
    if (first < 0 || !last.front().isLetter() || last.size() <= letters + 1 || last[letters].isMark())
        return name;
    return name.left(first + 1) + last.left(letters).toString() + u'.';
}

} // namespace

std::vector<QRectF> placeLabels(const std::vector<LabelWish>& wishes) {
    BoxGrid taken;
    for (const LabelWish& wish : wishes)
        taken.add(squareAround(wish.node, 0.7 * wish.radius));
    std::vector<QRectF> boxes(wishes.size());
    // Everyone's first choice comes before anyone's second.
    for (int choice = 0; choice < 4; ++choice) {
        for (std::size_t label = 0; label < wishes.size(); ++label) {
            const LabelWish& wish = wishes[label];
            QRectF box = labelBox(wish.node, wish.size, wish.above == (choice == 0), wish.radius);
            const double sideways = wish.radius + 1 + wish.size.width() / 2;
            if (choice >= 2)
                box.moveCenter(wish.node + QPointF(choice == 2 ? sideways : -sideways, 0));
            if (boxes[label].isNull() && taken.isFree(box)) {
                taken.add(box);
                boxes[label] = box;
            }
        }
    }
    return boxes;
}

QStringList shortNames(const QStringList& names) {
    QStringList shortened(names.size());
    std::vector<qsizetype> open;
    for (qsizetype name = 0; name < names.size(); ++name)
        open.push_back(name);
    for (qsizetype letters = 1; letters <= 4; ++letters) {
        QHash<QString, int> uses;
        for (const qsizetype name : open)
            ++uses[shortened[name] = shortenedName(names[name].simplified(), letters)];
        std::erase_if(open, [&](qsizetype name) { return uses.value(shortened[name]) == 1; });
    }
    for (const qsizetype name : open)
        shortened[name] = names[name].simplified();
    return shortened;
}

} // namespace evensides
