#include "ui/pages/rules/conflict_panel.h"

#include "core/jobs/job_edits.h"
#include "ui/pages/rules/rule_list_model.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

#include <algorithm>

namespace evensides {

ConflictPanel::ConflictPanel(Document& document, QWidget* parent)
    : TintedPanel(Tone::Bad, parent), m_document(document), m_members(new QScrollArea) {
    m_members->setWidgetResizable(true);
    m_members->setFrameShape(QFrame::NoFrame);
    m_members->setFocusPolicy(Qt::NoFocus);
    m_members->viewport()->setAutoFillBackground(false);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 10, 14, 10);
    layout->addWidget(headingLabel(tr("These cannot all be met")));
    layout->addWidget(hintLabel(tr("Give up or change any one of them to end this conflict.")));
    layout->addWidget(m_members);
    hide();
}

void ConflictPanel::refresh() {
    // The button that ended the conflict may still be handling its click.
    if (QWidget* old = m_members->takeWidget())
        old->deleteLater();
    const QList<ConflictItem>& conflict = m_document.conflict();
    setVisible(!conflict.isEmpty());
    if (conflict.isEmpty())
        return;

    auto* rows = new QWidget;
    auto* grid = new QGridLayout(rows);
    grid->setContentsMargins(0, 0, 2, 0);
    grid->setColumnStretch(0, 1);
    for (int row = 0; row < conflict.size(); ++row) {
        QLabel* sentence = plainLabel(conflict[row].text);
        sentence->setWordWrap(true);
        grid->addWidget(sentence, row, 0);
        if (QWidget* milder = narrowingFor(conflict[row]))
            grid->addWidget(milder, row, 1);
        grid->addWidget(remedyFor(conflict[row]), row, 2);
        grid->setRowMinimumHeight(row, fontMetrics().height() + 8);
    }
    m_members->setWidget(rows);
    rows->setAutoFillBackground(false);
    const int needed = rows->heightForWidth(parentWidget()->width() * 9 / 10);
    m_members->setMinimumHeight(std::min(needed, fontMetrics().height() * 4));
    m_members->setMaximumHeight(std::min(needed, fontMetrics().height() * 13));
}

/// With eleven girls in groups of four, either one girl or one boy is alone. The few are mostly those who are meant.
QWidget* ConflictPanel::narrowingFor(const ConflictItem& item) {
    const QList<ColumnJob>& jobs = m_document.project().settings.jobs;
    const auto isForSeveral = [&](const ColumnJob& job) {
        return job.column == item.column && job.job == Job::NeverAlone && job.values.size() != 1;
    };
    if (std::ranges::none_of(jobs, isForSeveral))
        return nullptr;
    QList<CategoryGroup> groups = categoryGroups(m_document.roster(), *item.column).values();
    groups.removeIf([](const CategoryGroup& group) { return group.players.size() < 2; });
    if (groups.size() != 2)
        return nullptr;
    const QString value =
        std::ranges::min(groups, {}, [](const CategoryGroup& group) { return group.players.size(); }).value;
    const QString text =
        tr("Only for “%1”").arg(fontMetrics().elidedText(value, Qt::ElideRight, 8 * fontMetrics().height()));
    auto* button = new QPushButton(plainActionText(text));
    button->setAccessibleDescription(item.text);
    connect(button, &QPushButton::clicked, this,
            [this, text, job = ColumnJob{*item.column, Job::NeverAlone, {{value}}}] {
                m_document.edit(text, [&](Project& project) { addJob(project.settings, job); });
                Q_EMIT resolved();
            });
    return button;
}

QWidget* ConflictPanel::remedyFor(const ConflictItem& item) {
    if (!item.rule && !item.lock && !item.column) {
        QLabel* hint = hintLabel(tr("Change under Setup"));
        hint->setWordWrap(false);
        hint->setAlignment(Qt::AlignCenter);
        return hint;
    }
    auto* button = new QPushButton(item.lock ? tr("Unlock") : tr("Switch off"));
    button->setAccessibleDescription(item.text);
    connect(button, &QPushButton::clicked, this, [this, item] { giveUp(item); });
    return button;
}

void ConflictPanel::giveUp(const ConflictItem& item) {
    if (item.rule) {
        switchRules(m_document, {*item.rule}, false);
    } else if (item.lock) {
        m_document.edit(tr("Unlock"), [&](Project& project) { project.lineup.locked.remove(*item.lock); });
    } else {
        // Mixing is only a wish, and may stay.
        const QString step = tr("Switch off “%1”").arg(m_document.roster().column(*item.column).title);
        m_document.edit(step, [&](Project& project) {
            project.settings.jobs.removeIf([&](const ColumnJob& job) { return job.column == item.column; });
        });
    }
    Q_EMIT resolved(); // NOLINT(readability-misleading-indentation): the macro is empty
}

} // namespace evensides
