#pragma once

#include <QListWidget>
#include <QMouseEvent>

namespace evensides {

/// A list that chooses what is on show, and so keeps its current item marked: in a plain one, a click beside the items
/// or with Ctrl leaves none.
class ChoiceList : public QListWidget {
public:
    using QListWidget::QListWidget;

protected:
    QItemSelectionModel::SelectionFlags selectionCommand(const QModelIndex& index,
                                                         const QEvent* /*event*/) const override {
        return index.isValid() ? QItemSelectionModel::ClearAndSelect : QItemSelectionModel::NoUpdate;
    }

    void mousePressEvent(QMouseEvent* event) override {
        if (indexAt(event->pos()).isValid())
            QListWidget::mousePressEvent(event);
    }
};

} // namespace evensides
