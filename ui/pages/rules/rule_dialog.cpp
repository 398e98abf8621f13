#include "ui/pages/rules/rule_dialog.h"

#include "core/advice/rule_advice.h"
#include "core/roster/edits.h"
#include "core/roster/player_search.h"
#include "core/roster/rule_text.h"
#include "ui/pages/rules/rule_form.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/tone_label.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

#include <numeric>

namespace evensides {

RuleDialog::RuleDialog(Document& document, const RuleTerms& start, std::optional<RuleId> edited, QWidget* parent)
    : QDialog(parent), m_document(document), m_project(withDistinctNames(document.project())), m_edited(edited),
      m_totalStrength(std::reduce(document.profile().strength.begin(), document.profile().strength.end())),
      m_form(new RuleForm(m_project, start, m_totalStrength / std::max(plannedTeamCount(m_project), 1), this)),
      m_sentence(headingLabel({})), m_remark(new ToneLabel) {
    setWindowTitle(edited ? tr("Edit rule") : tr("Add a rule"));
    m_sentence->setObjectName(QStringLiteral("sentence"));
    m_sentence->setWordWrap(true);
    m_remark->setObjectName(QStringLiteral("remark"));

    auto* reading = new TintedPanel(Tone::Muted);
    reading->setMinimumHeight(fontMetrics().height() * 4);
    auto* readingLayout = new QVBoxLayout(reading);
    readingLayout->setContentsMargins(14, 10, 14, 10);
    readingLayout->addWidget(m_sentence);
    readingLayout->addWidget(m_remark);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_accept = buttons->button(QDialogButtonBox::Ok);
    m_accept->setText(edited ? tr("Save") : tr("Add rule"));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(18, 18, 18, 14);
    layout->setSpacing(12);
    layout->addWidget(m_form, 1);
    layout->addWidget(reading);
    layout->addWidget(buttons);
    // As high as the fields of the chosen kind need.
    layout->setSizeConstraint(QLayout::SetFixedSize);
    reading->setFixedWidth(fontMetrics().height() * 35);
    m_accept->setDefault(true);

    connect(buttons, &QDialogButtonBox::accepted, this, &RuleDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &RuleDialog::reject);
    connect(m_form, &RuleForm::changed, this, &RuleDialog::review);
    review();
}

void RuleDialog::review() {
    const RuleTerms terms = m_form->terms();
    QString remark = m_form->typingMistake();
    if (remark.isEmpty())
        remark = ruleMistake(terms, m_project, m_edited);
    const bool sound = remark.isEmpty();
    if (sound) {
        // A rule for hundreds of players must not push the buttons off the screen.
        m_sentence->setText(
            fontMetrics().elidedText(describeRule(terms, m_project), Qt::ElideMiddle, fontMetrics().height() * 80));
        const QString obstacle = ruleObstacle(terms, m_project, m_totalStrength);
        if (!obstacle.isEmpty())
            remark = tr("This cannot be met as things stand. %1").arg(obstacle);
    }
    m_remark->say(Tone::Warning, remark);
    m_remark->setVisible(!remark.isEmpty());
    m_sentence->setVisible(sound);
    m_accept->setEnabled(sound);
    m_accept->setAccessibleDescription(sound ? m_sentence->text() : remark);
}

void RuleDialog::accept() {
    if (!m_accept->isEnabled())
        return;
    const RuleTerms terms = m_form->terms();
    m_document.edit(m_edited ? tr("Edit rule") : tr("Add rule"), [&](Project& project) {
        if (!m_edited)
            addRule(project, terms);
        for (Rule& rule : project.rules) {
            if (rule.id == m_edited)
                rule.terms = terms;
        }
    });
    QDialog::accept();
}

} // namespace evensides
