#pragma once

#include <QHeaderView>

namespace evensides {

/// A flat header. Under a column's title it shows the section's accessible description: a skill's scale.
class SheetHeader : public QHeaderView {
public:
    SheetHeader(Qt::Orientation orientation, QWidget* parent);

protected:
    void paintSection(QPainter* painter, const QRect& rect, int section) const override;
    QSize sectionSizeFromContents(int section) const override;

private:
    QFont titleFont() const;
};

} // namespace evensides
