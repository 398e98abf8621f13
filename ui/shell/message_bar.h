#pragma once

#include "ui/style/style.h"

#include <QWidget>

#include <functional>

class QHBoxLayout;
class QLabel;
class QPlainTextEdit;
class QToolButton;

namespace evensides {

/// Plain text that the user should see, but need not answer before going on.
struct Message {
    struct Offer {
        QString text;
        std::function<void()> accept;
    };

    Tone tone = Tone::Muted;
    QString text;
    /// Listed under the text.
    QStringList details;
    /// Buttons; pressing one closes the message.
    QList<Offer> offers;
};

/// A strip above the pages that shows one message at a time.
class MessageBar : public QWidget {
    Q_OBJECT

public:
    explicit MessageBar(QWidget* parent = nullptr);

    void post(const Message& message);
    /// The text and its details, a line each; empty while hidden.
    QString text() const;

Q_SIGNALS:
    /// By the user, without taking an offer.
    void dismissed();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone m_tone = Tone::Muted;
    QLabel* m_text;
    QPlainTextEdit* m_details;
    QHBoxLayout* m_offers;
    QToolButton* m_close;
};

} // namespace evensides
