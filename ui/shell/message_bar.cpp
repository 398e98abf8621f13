#include "ui/shell/message_bar.h"

#include "ui/widgets/labels.h"
#include "ui/widgets/notice.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QStyle>
#include <QToolButton>

namespace evensides {
namespace {

constexpr QMargins stripMargins(10, 6, 10, 2);
constexpr int symbolSide = 20;
constexpr int mostDetailLines = 4;

QString symbolName(Tone tone) {
    return tone == Tone::Good ? "notice-good" : tone == Tone::Muted ? "notice-info" : "notice-warning";
}

} // namespace

MessageBar::MessageBar(QWidget* parent)
    : QWidget(parent), m_text(plainLabel()), m_details(new QPlainTextEdit), m_offers(new QHBoxLayout),
      m_close(new QToolButton) {
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    m_text->setWordWrap(true);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_details->setReadOnly(true);
    m_details->setFrameShape(QFrame::NoFrame);
    m_details->setTabChangesFocus(true);
    m_details->setAccessibleName(tr("Details"));
    m_details->viewport()->setAutoFillBackground(false);
    m_details->document()->setDocumentMargin(0);
    m_close->setIcon(themedIcon(QStringLiteral("dismiss")));
    m_close->setAutoRaise(true);
    m_close->setText(tr("Close this message"));
    m_close->setToolTip(m_close->text());

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(stripMargins + QMargins(10, 5, 10, 5));
    grid->setVerticalSpacing(0);
    grid->setHorizontalSpacing(6);
    m_offers->setSpacing(6);
    grid->setColumnMinimumWidth(0, symbolSide + 8);
    grid->setColumnStretch(1, 1);
    grid->addWidget(m_text, 0, 1);
    grid->addLayout(m_offers, 0, 2);
    grid->addWidget(m_close, 0, 3);
    grid->addWidget(m_details, 1, 1, 1, 3);
    connect(m_close, &QToolButton::clicked, this, [this] {
        hide();
        Q_EMIT dismissed();
    });
    hide();
}

void MessageBar::post(const Message& message) {
    m_tone = message.tone;
    m_text->setText(message.text);
    m_details->setPlainText(message.details.join(u'\n'));
    m_details->setVisible(!message.details.isEmpty());
    int lines = 0;
    // A hidden bar has no width of its own yet.
    const int room = std::max(300, (parentWidget() ? parentWidget() : this)->width() - 120);
    for (const QString& detail : message.details.mid(0, mostDetailLines))
        lines += 1 + fontMetrics().horizontalAdvance(detail) / room;
    m_details->setFixedHeight(std::min(lines, mostDetailLines) * (fontMetrics().lineSpacing() + 1) + 2);

    while (const QLayoutItem* item = m_offers->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    QWidget* previous = m_details;
    for (const Message::Offer& offer : message.offers) {
        auto* button = new QPushButton(plainActionText(offer.text), this);
        m_offers->addWidget(button);
        button->show();
        setTabOrder(std::exchange(previous, button), button);
        connect(button, &QPushButton::clicked, this, [this, accept = offer.accept] {
            hide();
            accept();
        });
    }
    setTabOrder(previous, m_close);
    setAccessibleName(message.text);
    show();
    update();
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

QString MessageBar::text() const {
    return isHidden() ? QString() : (m_text->text() + u'\n' + m_details->toPlainText()).trimmed();
}

void MessageBar::paintEvent(QPaintEvent* /*event*/) {
    const QColor tone = m_tone == Tone::Muted ? palette().color(QPalette::Link) : toneColour(m_tone, palette());
    const QRect strip = rect() - stripMargins;
    QPainter painter(this);
    paintTintedPanel(painter, strip, tone, palette());
    const QRect symbol(strip.left() + 10, m_text->geometry().center().y() + 1 - symbolSide / 2, symbolSide, symbolSide);
    themedIcon(symbolName(m_tone)).paint(&painter, QStyle::visualRect(layoutDirection(), rect(), symbol));
}

} // namespace evensides
