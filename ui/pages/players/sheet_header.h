#pragma once

#include <QHeaderView>

#include <functional>

namespace evensides {

/// A flat header. Under a column's title it shows the section's accessible description: a skill's scale.
class SheetHeader : public QHeaderView {
public:
    SheetHeader(Qt::Orientation orientation, QWidget* parent);

    /// Also paints this section over the columns of `area`, unless that is empty.
    void holdSection(int section, std::function<QRect()> area);

protected:
    void paintEvent(QPaintEvent* event) override;
    void paintSection(QPainter* painter, const QRect& rect, int section) const override;
    QSize sectionSizeFromContents(int section) const override;

private:
    QFont titleFont() const;

    int m_heldSection = 0;
    std::function<QRect()> m_heldArea;
};

} // namespace evensides
