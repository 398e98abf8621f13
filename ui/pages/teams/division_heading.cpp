#include "ui/pages/teams/division_heading.h"

#include "ui/style/style.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QToolButton>

namespace evensides {

DivisionHeading::DivisionHeading(QWidget* parent) : QWidget(parent), m_name(headingLabel({})), m_note(new ElidedLabel) {
    m_note->setForegroundRole(QPalette::PlaceholderText);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(2, 0, 0, 0);
    row->setSpacing(8);
    row->addWidget(m_name);
    row->addWidget(m_note, 1);
    m_another = addButton("team-another", Goal::Alternative);
    m_another->setText(tr("Another option"));
    m_reform = addButton("run-form", Goal::Fresh);
    m_reform->setText(tr("Re-form this division"));
}

QToolButton* DivisionHeading::addButton(const char* icon, Goal goal) {
    auto* button = new QToolButton;
    button->setIcon(themedIcon(QLatin1String(icon)));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::NoFocus);
    button->setFixedHeight(fontMetrics().height() + 8);
    layout()->addWidget(button);
    // A copy, since the run refreshes the board.
    connect(button, &QToolButton::clicked, this, [this, goal] { Q_EMIT formRequested(goal, QString(m_division)); });
    return button;
}

void DivisionHeading::showGroup(const CardGroup& group, bool readOnly) {
    m_division = group.division;
    m_name->setText(
        m_name->fontMetrics().elidedText(m_division.simplified(), Qt::ElideRight, 14 * fontMetrics().height()));
    m_note->setText(group.note);
    m_another->setToolTip(
        plainTooltip(tr("Different teams for %1. The other divisions stay as they are.").arg(m_division)));
    m_reform->setToolTip(plainTooltip(tr("Forms %1 anew. The other divisions stay as they are.").arg(m_division)));
    for (QToolButton* button : {m_another, m_reform})
        button->setEnabled(!readOnly);
}

} // namespace evensides
