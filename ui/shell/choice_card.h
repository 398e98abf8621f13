#pragma once

#include <QPushButton>

namespace evensides {

/// A large button with an icon, a title and a line of explanation, all plain text.
class ChoiceCard : public QPushButton {
public:
    enum class Look { Card, Row };
    ChoiceCard(Look look, const QIcon& icon, const QString& title, const QString& explanation);

    /// For a row that must show all of its explanation.
    void keepWhole();

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {200, sizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QFont titleFont() const;

    Look m_look;
    QString m_title;
};

} // namespace evensides
