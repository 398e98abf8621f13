#include "ui/widgets/tool_row.h"

namespace evensides {

ToolRow::ToolRow(QWidget* parent) : QWidget(parent), m_row(new QHBoxLayout(this)) {
    m_row->setContentsMargins({});
    m_row->setSpacing(6);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

void ToolRow::addShrinking(QToolButton* button) {
    m_row->addWidget(button);
    m_shrinking.append(button);
    button->setToolButtonStyle(Qt::ToolButtonIconOnly);
    m_saving -= button->sizeHint().width();
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_saving += button->sizeHint().width();
}

void ToolRow::addOptional(QWidget* widget) {
    m_row->addWidget(widget);
    m_optional.append(widget);
    m_saving += widget->minimumSizeHint().width() + m_row->spacing();
}

QSize ToolRow::minimumSizeHint() const {
    return QWidget::minimumSizeHint() - QSize(m_compact ? 0 : m_saving, 0);
}

void ToolRow::resizeEvent(QResizeEvent* /*event*/) {
    const bool compact = width() < minimumSizeHint().width() + m_saving;
    if (std::exchange(m_compact, compact) == compact)
        return;
    for (QToolButton* button : std::as_const(m_shrinking))
        button->setToolButtonStyle(compact ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
    for (QWidget* widget : std::as_const(m_optional))
        widget->setVisible(!compact);
}

} // namespace evensides
