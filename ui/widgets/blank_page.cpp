#include "ui/widgets/blank_page.h"

#include "ui/style/style.h"
#include "ui/widgets/labels.h"

#include <QGridLayout>
#include <QLabel>
#include <QPainter>

namespace evensides {

BlankPage::BlankPage(QString iconName, QWidget* nextStep, QWidget* parent)
    : QWidget(parent), m_iconName(std::move(iconName)), m_picture(new QWidget), m_title(headingLabel({})),
      m_explanation(hintLabel({})) {
    m_picture->setFixedSize(56, 56);
    m_title->setAlignment(Qt::AlignCenter);
    m_title->setWordWrap(true);
    m_explanation->setObjectName("explanation");
    m_explanation->setAlignment(Qt::AlignCenter);

    auto* layout = new QGridLayout(this);
    layout->setVerticalSpacing(12);
    layout->addWidget(m_picture, 1, 1, Qt::AlignHCenter);
    layout->addWidget(m_title, 2, 1);
    layout->addWidget(m_explanation, 3, 1);
    layout->addWidget(nextStep, 4, 1, Qt::AlignHCenter);
    layout->setRowStretch(0, 2);
    layout->setRowStretch(5, 3);
    for (const int column : {0, 1, 2})
        layout->setColumnStretch(column, column == 1 ? 2 : 1);
}

void BlankPage::setText(const QString& title, const QString& explanation) {
    m_title->setText(title);
    m_explanation->setText(explanation);
}

void BlankPage::paintEvent(QPaintEvent* /*event*/) {
    const QColor colour = blend(palette().color(QPalette::Window), toneColour(Tone::Muted, palette()), 0.6);
    QPainter(this).drawPixmap(m_picture->pos(),
                              colouredIcon(m_iconName, colour, m_picture->width(), devicePixelRatioF()));
}

} // namespace evensides
