#pragma once

#include <QLabel>

namespace evensides {

/// One line of plain text that ends in an ellipsis, and offers the whole as a tooltip, where there is too little room.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(const QString& text = {}, QWidget* parent = nullptr);

    QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
};

} // namespace evensides
