#include "ui/setup/setup_panel.h"

#include "ui/document/view_refresher.h"
#include "ui/setup/advanced_section.h"
#include "ui/setup/columns_section.h"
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
    m_sizes = new SizesSection(document);
    auto* columns = new ColumnsSection(document);
    auto* weights = new WeightsSection(document);
    column->addWidget(m_sizes);
    column->addWidget(columns);
    column->addWidget(weights);
    column->addWidget(new BalanceSection(document));
    auto* friends = new FriendsSection(document);
    column->addWidget(friends);

    auto* toggle = new QToolButton;
    toggle->setText(tr("Advanced"));
    toggle->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toggle->setAutoRaise(true);
    toggle->setArrowType(isRightToLeft() ? Qt::LeftArrow : Qt::RightArrow);
    auto* advanced = new AdvancedSection(document);
    advanced->hide();
    column->addWidget(toggle);
    auto* graded = new GradedSection(document);
    column->addWidget(graded);
    column->addWidget(advanced);
    column->addStretch();
    setWidget(content);

    const auto showWhatIsCalledFor = [this, &document, columns, weights, friends, graded, advanced] {
        const Settings& settings = document.project().settings;
        columns->setVisible(columns->hasColumns());
        m_sizes->offerNames(!columns->isHidden() || !settings.teamNames.isEmpty());
        weights->setVisible(document.roster().skills.size() != 1);
        friends->setVisible(!document.roster().links.isEmpty());
        // Unequal teams must never come as a surprise, so the dial stays in sight while it is turned up.
        graded->setVisible(!advanced->isHidden() || settings.graded > 0 ||
                           graded->isAncestorOf(graded->window()->focusWidget()));
    };
    new ViewRefresher(this, document, Change::Settings | Change::Columns | Change::Players | Change::Links,
                      showWhatIsCalledFor);
    connect(toggle, &QToolButton::clicked, this, [this, toggle, advanced, showWhatIsCalledFor] {
        const bool opening = advanced->isHidden();
        advanced->setVisible(opening);
        showWhatIsCalledFor();
        toggle->setArrowType(opening ? Qt::DownArrow : isRightToLeft() ? Qt::LeftArrow : Qt::RightArrow);
        // Once the panel has grown, bring what was opened into view.
        if (opening)
            QTimer::singleShot(0, this, [this, toggle] { verticalScrollBar()->setValue(toggle->y() - 10); });
    });
    connect(advanced, &AdvancedSection::embeddingViewRequested, this, &SetupPanel::embeddingViewRequested);
    connect(advanced, &AdvancedSection::lpExportRequested, this, &SetupPanel::lpExportRequested);
}

void SetupPanel::focusSizes() {
    verticalScrollBar()->setValue(0);
    m_sizes->focusNumber();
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
