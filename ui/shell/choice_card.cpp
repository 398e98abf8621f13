#include "ui/shell/choice_card.h"

#include "ui/style/style.h"
#include "ui/widgets/labels.h"

#include <QStyleOptionButton>
#include <QStylePainter>

namespace evensides {

ChoiceCard::ChoiceCard(Look look, const QIcon& icon, const QString& title, const QString& explanation)
    : QPushButton(icon, plainActionText(title)), m_look(look), m_title(title) {
    setAccessibleDescription(explanation);
    setCursor(Qt::PointingHandCursor);
    setFlat(look == Look::Row);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Minimum);
}

QFont ChoiceCard::titleFont() const {
    QFont title = font();
    title.setWeight(QFont::DemiBold);
    title.setPointSizeF(title.pointSizeF() * (m_look == Look::Card ? 1.15 : 1));
    return title;
}

void ChoiceCard::keepWhole() {
    setMinimumWidth(fontMetrics().horizontalAdvance(accessibleDescription()) + 60);
}

QSize ChoiceCard::sizeHint() const {
    const int line = fontMetrics().height();
    const int wrapped =
        fontMetrics().boundingRect(0, 0, 13 * line, 0, Qt::TextWordWrap, accessibleDescription()).height();
    return {280, QFontMetrics(titleFont()).height() + (m_look == Look::Card ? wrapped + 86 : line + 14)};
}

void ChoiceCard::paintEvent(QPaintEvent* /*event*/) {
    QStylePainter painter(this);
    QStyleOptionButton option;
    initStyleOption(&option);
    painter.drawPrimitive(QStyle::PE_PanelButtonCommand, option);
    const auto placed = [this](const QRect& area) { return QStyle::visualRect(layoutDirection(), rect(), area); };

    const bool card = m_look == Look::Card;
    const QRect badge = placed(card ? QRect(18, 18, 40, 40) : QRect(8, height() / 2 - 16, 32, 32));
    const int inset = badge.width() / 5;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(blend(palette().color(QPalette::Base), palette().color(QPalette::Highlight), card ? 1 : 0.14));
    painter.drawRoundedRect(badge, 8, 8);
    icon().paint(&painter, badge.adjusted(inset, inset, -inset, -inset), Qt::AlignCenter,
                 card ? QIcon::Selected : QIcon::Normal);

    const QRect words = placed(card ? rect().adjusted(18, 70, -14, -8) : rect().adjusted(50, 7, -8, 0));
    const QFontMetrics titleMetrics(titleFont());
    const int leading = QStyle::visualAlignment(layoutDirection(), Qt::AlignLeading | Qt::AlignTop);
    painter.setFont(titleFont());
    painter.drawItemText(words, leading, palette(), true,
                         titleMetrics.elidedText(m_title, Qt::ElideRight, words.width()), QPalette::WindowText);
    const QString explanation = accessibleDescription();
    painter.setFont(font());
    painter.drawItemText(words.adjusted(0, titleMetrics.height() + (card ? 2 : 0), 0, 0),
                         card ? leading | Qt::TextWordWrap : leading, palette(), true,
                         card ? explanation : fontMetrics().elidedText(explanation, Qt::ElideMiddle, words.width()),
                         QPalette::PlaceholderText);
}

} // namespace evensides
