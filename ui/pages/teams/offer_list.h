#pragma once

#include "ui/document/document.h"
#include "ui/widgets/notice.h"

class QBoxLayout;
class QToolButton;

namespace evensides {

/// A few remarks on the teams, a line each, with the button that acts on it. It takes no room while it is empty, and
/// shows only the first lines until the rest are asked for.
class OfferList : public TintedPanel {
    Q_OBJECT

public:
    struct Offer {
        QString text;
        /// Can be selected from the line.
        QList<PlayerId> players;
        /// Empty for a line without a button.
        QString label;
        std::function<void()> accept;
    };
    static constexpr int shortLength = 3;

    OfferList(Document& document, Tone tone, const QString& caption, QWidget* parent = nullptr);

    void setOffers(const QList<Offer>& offers);
    /// Puts a button under the caption.
    QToolButton* addSideButton(const QString& text);

private:
    struct Line {
        QWidget* widget;
        QLabel* text;
        QToolButton* select;
        QToolButton* accept;
    };

    void addLine();
    void showLines();

    Document& m_document;
    QBoxLayout* m_side;
    QBoxLayout* m_column;
    QToolButton* m_more = nullptr;
    QList<Line> m_lines;
    QList<Offer> m_offers;
    bool m_unfolded = false;
    /// The lines speak of the teams of before. They stay until the new ones come, so that the cards do not jump.
    bool m_outdated = false;
};

} // namespace evensides
