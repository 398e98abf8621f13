#pragma once

#include "core/io/import/import_options.h"
#include "ui/widgets/notice.h"

namespace evensides {

/// The importer's questions, each with a button for each answer. Hidden while there are none.
class QuestionList : public TintedPanel {
    Q_OBJECT

public:
    /// Where there are more than `mostShown`, a button leads to the next.
    explicit QuestionList(qsizetype mostShown, QWidget* parent = nullptr);

    void setQuestions(const QList<ImportQuestion>& questions);

Q_SIGNALS:
    void answered(const evensides::ImportQuestion& question, qsizetype answer);

private:
    void showQuestions();
    QWidget* questionRow(const ImportQuestion& question);

    qsizetype m_mostShown;
    QList<ImportQuestion> m_questions;
    qsizetype m_first = 0;
    QList<QWidget*> m_rows;
};

} // namespace evensides
