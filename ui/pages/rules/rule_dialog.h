#pragma once

#include "ui/document/document.h"

#include <QDialog>

class QLabel;

namespace evensides {

class RuleForm;
class ToneLabel;

/// Adds a rule, or changes the `edited` one, as one undo step. It cannot be accepted while the rule makes no sense.
class RuleDialog : public QDialog {
    Q_OBJECT

public:
    RuleDialog(Document& document, const RuleTerms& start, std::optional<RuleId> edited, QWidget* parent = nullptr);

    void accept() override;

private:
    void review();

    Document& m_document;
    const Project m_project;
    std::optional<RuleId> m_edited;
    double m_totalStrength;
    RuleForm* m_form;
    QLabel* m_sentence;
    ToneLabel* m_remark;
    QPushButton* m_accept = nullptr;
};

} // namespace evensides
