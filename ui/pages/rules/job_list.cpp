#include "ui/pages/rules/job_list.h"

#include "ui/widgets/labels.h"
#include "ui/widgets/tone_label.h"

#include <QGridLayout>

namespace evensides {

JobList::JobList(Document& document, QWidget* parent)
    : TintedPanel(Tone::Muted, parent), m_document(document), m_lines(new QGridLayout) {
    m_lines->setColumnStretch(0, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 8, 14, 10);
    layout->addWidget(hintLabel(tr("These rules come from the roster. Change them under Columns in the Setup panel.")));
    layout->addLayout(m_lines);
    hide();
}

void JobList::refresh() {
    while (const QLayoutItem* item = m_lines->takeAt(0)) {
        delete item->widget();
        delete item;
    }
    const Project& project = m_document.project();
    // A conflict names the jobs that matter, and needs the room.
    const bool wanted = !project.settings.jobs.isEmpty() && m_document.conflict().isEmpty();
    const QList<RuleLine> jobs =
        wanted ? ruleLines(project, m_document.assessment()).mid(project.rules.size()) : QList<RuleLine>();
    for (int row = 0; row < jobs.size(); ++row) {
        QLabel* sentence = plainLabel(jobs[row].sentence);
        sentence->setWordWrap(true);
        m_lines->addWidget(sentence, row, 0);
        if (m_document.shownLineup().isEmpty())
            continue;
        const bool met = jobs[row].state == RuleState::Met;
        auto* state = new ToneLabel;
        state->say(met ? Tone::Good : Tone::Warning, met ? tr("Met") : tr("Broken"));
        m_lines->addWidget(state, row, 1);
    }
    setVisible(!jobs.isEmpty());
}

} // namespace evensides
