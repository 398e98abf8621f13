#include "ui/import/note_list.h"

#include "ui/style/style.h"

#include <algorithm>

namespace evensides {

NoteList::NoteList(QWidget* parent) : QListWidget(parent) {
    setAccessibleName(tr("Notes"));
    setWordWrap(true);
    setTextElideMode(Qt::ElideNone);
    setResizeMode(QListView::Adjust);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    setSelectionMode(NoSelection);
    const int side = fontMetrics().height();
    setIconSize({side, side});
}

void NoteList::setNotes(const QStringList& notes) {
    clear();
    const QIcon icon = themedIcon("notice-info");
    qsizetype lines = 0;
    for (const QString& note : notes) {
        addItem(new QListWidgetItem(icon, note));
        lines += note.size() / 120 + 1;
    }
    const int lineHeight = fontMetrics().height() + 10;
    setFixedHeight(static_cast<int>(std::min<qsizetype>(lines, 4)) * lineHeight + 2 * frameWidth() + 4);
    setHidden(notes.isEmpty());
}

} // namespace evensides
