#pragma once

#include "ui/pages/teams/board_content.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace evensides {

/// Above the cards of a division: its name and size, and the buttons that form it alone. The keyboard finds the same
/// two in the menu of any of its cards.
class DivisionHeading : public QWidget {
    Q_OBJECT

public:
    explicit DivisionHeading(QWidget* parent);

    void showGroup(const CardGroup& group, bool readOnly);

Q_SIGNALS:
    void formRequested(evensides::Goal goal, const QString& division);

private:
    QToolButton* addButton(const char* icon, Goal goal);

    QString m_division;
    QLabel* m_name;
    QLabel* m_note;
    QToolButton* m_another = nullptr;
    QToolButton* m_reform = nullptr;
};

} // namespace evensides
