#include "ui/import/question_list.h"

#include "core/support/text.h"
#include "ui/widgets/labels.h"

#include <QApplication>
#include <QBoxLayout>
#include <QPushButton>

#include <algorithm>
#include <utility>

namespace evensides {
namespace {

QPushButton* shrinkingButton(const QString& text) {
    auto* button = new QPushButton(plainActionText(text));
    button->setToolTip(plainTooltip(text));
    button->setAutoDefault(false);
    button->setMinimumWidth(std::min(button->sizeHint().width(), 80));
    return button;
}

} // namespace

QuestionList::QuestionList(qsizetype mostShown, QWidget* parent)
    : TintedPanel(Tone::Warning, parent), m_mostShown(mostShown) {
    setAccessibleName(tr("Questions about the file"));
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins(12, 6, 6, 6);
    rows->setSpacing(6);
    hide();
}

void QuestionList::setQuestions(const QList<ImportQuestion>& questions) {
    if (questions == m_questions)
        return;
    m_questions = questions;
    m_first = 0;
    showQuestions();
}

void QuestionList::showQuestions() {
    const bool hadFocus = isAncestorOf(QApplication::focusWidget());
    // The click that led here is still on its way through one of them.
    const QList<QWidget*> old = std::exchange(m_rows, {});
    for (QWidget* row : old) {
        row->hide();
        row->deleteLater();
    }
    for (const ImportQuestion& question : m_questions.mid(m_first, m_mostShown)) {
        m_rows << questionRow(question);
        layout()->addWidget(m_rows.back());
        m_rows.back()->show();
    }
    setVisible(!m_rows.isEmpty());
    if (hadFocus && !m_rows.isEmpty())
        m_rows.front()->findChild<QPushButton*>()->setFocus();
}

QWidget* QuestionList::questionRow(const ImportQuestion& question) {
    auto* row = new QWidget;
    QLabel* label = plainLabel(question.text);
    label->setWordWrap(true);
    auto* buttons = new QHBoxLayout;
    int buttonsWidth = 0;
    for (qsizetype at = 0; at < question.answers.size(); ++at) {
        const ImportAnswer& answer = question.answers[at];
        QPushButton* button =
            shrinkingButton(answer.change == ImportOptions() ? Text::tr("%1 (as now)").arg(answer.text) : answer.text);
        button->setAccessibleDescription(question.text);
        connect(button, &QPushButton::clicked, this, [this, question, at] { Q_EMIT answered(question, at); });
        buttons->addWidget(button);
        buttonsWidth += button->sizeHint().width();
    }
    const bool beside = buttonsWidth < 60 * fontMetrics().averageCharWidth() && m_mostShown > 1;
    if (!beside)
        buttons->addStretch();
    if (m_questions.size() > m_mostShown) {
        QPushButton* next = shrinkingButton(
            tr("Next question (%1 of %2)").arg(locale().toString(m_first + 1), locale().toString(m_questions.size())));
        next->setFlat(true);
        connect(next, &QPushButton::clicked, this, [this] {
            m_first = (m_first + 1) % m_questions.size();
            showQuestions();
        });
        buttons->addWidget(next);
    }
    auto* box = new QBoxLayout(beside ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom, row);
    box->setContentsMargins({});
    box->setSpacing(4);
    box->addWidget(label, beside ? 1 : 0);
    box->addLayout(buttons);
    return row;
}

} // namespace evensides
