#include "ui/setup/setup_panel.h"

#include "ui/setup/advanced_section.h"
#include "ui/setup/dial_sections.h"
#include "ui/setup/sizes_section.h"
#include "ui/setup/weights_section.h"
#include "ui/style/style.h"

#include <QBoxLayout>
#include <QEvent>
#include <QScrollBar>
#include <QTimer>
#include <QToolButton>

namespace evensides {

SetupPanel::SetupPanel(Document& document, QWidget* parent) : QScrollArea(parent) {
    setAccessibleName(tr("Setup"));
    setFrameShape(NoFrame);
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);

    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(14, 10, 14, 12);
    column->setSpacing(16);
    column->addWidget(new SizesSection(document));
    column->addWidget(new WeightsSection(document));
    column->addWidget(new BalanceSection(document));
    column->addWidget(new FriendsSection(document));

    auto* toggle = new QToolButton;
    toggle->setText(tr("Advanced"));
    toggle->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toggle->setAutoRaise(true);
    toggle->setArrowType(isRightToLeft() ? Qt::LeftArrow : Qt::RightArrow);
    auto* advanced = new AdvancedSection(document);
    advanced->hide();
    column->addWidget(toggle);
    column->addWidget(advanced);
    column->addStretch();
    setWidget(content);

    connect(toggle, &QToolButton::clicked, this, [this, toggle, advanced] {
        const bool opening = advanced->isHidden();
        advanced->setVisible(opening);
        toggle->setArrowType(opening ? Qt::DownArrow : isRightToLeft() ? Qt::LeftArrow : Qt::RightArrow);
        // Once the panel has grown, bring what was opened into view.
        if (opening)
            QTimer::singleShot(0, this, [this, toggle] { verticalScrollBar()->setValue(toggle->y() - 10); });
    });
    connect(advanced, &AdvancedSection::embeddingViewRequested, this, &SetupPanel::embeddingViewRequested);
    connect(advanced, &AdvancedSection::lpExportRequested, this, &SetupPanel::lpExportRequested);
}

QSize SetupPanel::sizeHint() const {
    constexpr int usualWidth = 270;
    const int needed = widget()->minimumSizeHint().width() + verticalScrollBar()->sizeHint().width();
    return {std::max(usualWidth, needed), QScrollArea::sizeHint().height()};
}

bool SetupPanel::eventFilter(QObject* watched, QEvent* event) {
    if (watched == widget() && event->type() == QEvent::LayoutRequest)
        updateGeometry();
    return QScrollArea::eventFilter(watched, event);
}

} // namespace evensides
