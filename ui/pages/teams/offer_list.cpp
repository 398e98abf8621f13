#include "ui/pages/teams/offer_list.h"

#include "ui/pages/teams/lettering.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QToolButton>

namespace evensides {
namespace {

/// Lower than the style makes them, since each line is taken from the cards.
int offerLineHeight(const QWidget& widget) {
    return widget.fontMetrics().height() + 7;
}

QToolButton* lowButton(QWidget* parent) {
    auto* button = new QToolButton(parent);
    button->setFixedHeight(offerLineHeight(*parent));
    return button;
}

} // namespace

OfferList::OfferList(Document& document, Tone tone, const QString& caption, QWidget* parent)
    : TintedPanel(tone, parent), m_document(document), m_side(new QVBoxLayout), m_column(new QVBoxLayout) {
    setAccessibleName(caption);
    QLabel* title = plainLabel(caption);
    title->setFont(strongFont(font()));
    title->setContentsMargins(4, 0, 4, 0);
    title->setFixedHeight(offerLineHeight(*this));
    m_side->setSpacing(2);
    m_side->addWidget(title);
    m_side->addStretch();
    m_column->setSpacing(2);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(6, 3, 4, 3);
    layout->addLayout(m_side);
    layout->addLayout(m_column, 1);

    // Made now, so that Tab finds them in their place on the page.
    while (m_lines.size() < shortLength)
        addLine();
    m_more = addSideButton({});
    connect(m_more, &QToolButton::clicked, this, [this] {
        m_unfolded = !m_unfolded;
        showLines();
    });
    connect(&document, &Document::changed, this, [this](Changes changes) {
        m_outdated |= changes.testFlag(Change::Assessment);
        if (changes.testFlag(Change::Replaced)) {
            m_unfolded = false;
            setOffers({});
        }
    });
    hide();
}

QToolButton* OfferList::addSideButton(const QString& text) {
    QToolButton* button = lowButton(this);
    button->setText(text);
    button->setSizePolicy(QSizePolicy::Minimum, QSizePolicy::Fixed);
    m_side->insertWidget(m_side->count() - 1, button);
    return button;
}

void OfferList::addLine() {
    auto* widget = new QWidget(this);
    const Line line{widget, plainLabel({}, widget), lowButton(widget), lowButton(widget)};
    line.text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    line.text->setWordWrap(true);
    line.text->setMinimumHeight(offerLineHeight(*this));
    line.select->setIcon(themedIcon(QStringLiteral("search")));
    line.select->setAutoRaise(true);
    line.select->setText(tr("Find these players"));
    line.select->setToolTip(line.select->text());
    auto* row = new QHBoxLayout(widget);
    row->setContentsMargins({});
    row->setSpacing(4);
    row->addWidget(line.text, 1);
    row->addWidget(line.select);
    row->addWidget(line.accept);
    m_column->addWidget(widget);
    if (m_more) {
        setTabOrder(m_lines.last().accept, line.select);
        setTabOrder(line.select, line.accept);
    }

    const qsizetype index = m_lines.size();
    connect(line.select, &QToolButton::clicked, this, [this, index] {
        if (const QList<PlayerId>& players = m_offers.at(index).players; !m_outdated)
            m_document.setSelection({players.begin(), players.end()});
    });
    connect(line.accept, &QToolButton::clicked, this, [this, index] {
        // A copy, since acting may replace the offers.
        if (const std::function<void()> accept = m_offers.at(index).accept; !m_outdated)
            accept();
    });
    m_lines.append(line);
}

void OfferList::setOffers(const QList<Offer>& offers) {
    m_offers = offers;
    m_outdated = false;
    showLines();
}

void OfferList::showLines() {
    const qsizetype shown = m_unfolded ? m_offers.size() : std::min<qsizetype>(m_offers.size(), shortLength);
    while (m_lines.size() < shown)
        addLine();
    for (qsizetype index = 0; index < m_lines.size(); ++index) {
        const Line& line = m_lines.at(index);
        line.widget->setVisible(index < shown);
        if (index >= shown)
            continue;
        const Offer& offer = m_offers.at(index);
        const QString label = fontMetrics().elidedText(offer.label, Qt::ElideRight, 18 * fontMetrics().height());
        line.text->setText(offer.text);
        line.select->setVisible(!offer.players.isEmpty());
        line.accept->setVisible(!offer.label.isEmpty());
        line.accept->setText(plainActionText(label));
        line.accept->setToolTip(label == offer.label ? QString() : plainTooltip(offer.label));
        line.accept->setAccessibleDescription(offer.text);
    }
    const int rest = static_cast<int>(m_offers.size()) - shortLength;
    m_more->setText(m_unfolded ? tr("Fewer") : tr("%n more", nullptr, std::max(rest, 0)));
    m_more->setVisible(rest > 0);
    setVisible(!m_offers.isEmpty());
}

} // namespace evensides
