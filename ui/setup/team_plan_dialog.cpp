#include "ui/setup/team_plan_dialog.h"

#include "core/jobs/job_edits.h"
#include "core/jobs/job_kinds.h"
#include "core/jobs/plan_edits.h"
#include "core/jobs/team_plan.h"
#include "core/jobs/timetable.h"
#include "ui/setup/setup_section.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tone_label.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QScrollArea>

namespace evensides {

void TeamPlanDialog::openFor(Document& document, QWidget* parent) {
    auto* dialog = new TeamPlanDialog(document, parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

TeamPlanDialog::TeamPlanDialog(Document& document, QWidget* parent)
    : QDialog(parent), m_document(document), m_problem(problemLabel(this)) {
    const bool timed = hasTimes(document.project().settings);
    setWindowTitle(timed ? tr("Team names and times") : tr("Team names"));
    Project unnamed = document.project();
    nameTeams(unnamed, {});
    const Lineup standard = plannedLineup(unnamed);

    auto* lines = new QScrollArea;
    lines->setFrameShape(QFrame::NoFrame);
    lines->setFocusPolicy(Qt::NoFocus);
    lines->setWidgetResizable(true);
    lines->setWidget(createLines(standard));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &TeamPlanDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(hintLabel(standard.isEmpty() ? tr("First set a number of teams that the players can make.")
                                : timed ? tr("Fill in what you like. A time that you leave empty is chosen, so that "
                                             "as many as possible can come.")
                                        : tr("A team that you leave empty keeps the name in grey.")));
    layout->addWidget(lines, 1);
    layout->addWidget(m_problem);
    layout->addWidget(buttons);
    const int line = fontMetrics().height();
    resize(26 * line, std::min(lines->widget()->sizeHint().height() + 7 * line, 32 * line));
}

QWidget* TeamPlanDialog::createLines(const Lineup& standard) {
    const Project& project = m_document.project();
    const bool timed = hasTimes(project.settings);
    const QStringList times = timetableOf(project).times;
    auto* lines = new QWidget;
    auto* grid = new QGridLayout(lines);
    grid->setContentsMargins(0, 0, 4, 0);
    grid->setColumnStretch(1, 1);
    const auto count = static_cast<int>(standard.teams.size());
    for (int team = 0; team < count; ++team) {
        const QString name = standard.teamName(TeamId{team});
        const QString& division = standard.teams[team].division;
        if (!division.isEmpty() && (team == 0 || division != standard.teams[team - 1].division))
            grid->addWidget(headingLabel(division), team, 0);
        auto* field = new QLineEdit(project.settings.teamNames.value(team));
        field->setPlaceholderText(name);
        field->setAccessibleName(tr("Name of %1").arg(name));
        grid->addWidget(field, team, 1);
        m_names.append(field);
        if (!timed)
            continue;
        auto* time = new QComboBox;
        time->setEditable(true);
        time->setInsertPolicy(QComboBox::NoInsert);
        time->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        time->setMinimumContentsLength(12);
        time->addItems(QStringList{QString()} + times);
        time->setCurrentText(project.settings.teamTimes.value(team));
        time->lineEdit()->setPlaceholderText(tr("Chosen"));
        time->setAccessibleName(tr("Time of %1").arg(name));
        letWheelPass(time);
        grid->addWidget(time, team, 2);
        m_times.append(time);
    }
    grid->setRowStretch(count, 1);
    return lines;
}

bool TeamPlanDialog::refuseEqualNames() {
    QSet<QString> taken;
    for (QLineEdit* field : std::as_const(m_names)) {
        const QString name = field->text().trimmed().isEmpty() ? field->placeholderText() : field->text().simplified();
        if (taken.contains(categoryKey(name))) {
            m_problem->setText(tr("Two teams are called “%1”.").arg(name));
            m_problem->show();
            field->setFocus();
            return true;
        }
        taken.insert(categoryKey(name));
    }
    return false;
}

void TeamPlanDialog::accept() {
    if (refuseEqualNames())
        return;
    QStringList names;
    QStringList times;
    for (const QLineEdit* field : std::as_const(m_names))
        names.append(field->text().simplified());
    for (const QComboBox* time : std::as_const(m_times))
        times.append(time->currentText().simplified());
    m_document.edit(windowTitle(), [&](Project& project) {
        if (!names.isEmpty() && withoutEmptyEnd(names) != project.settings.teamNames)
            nameTeams(project, withoutEmptyEnd(names));
        if (!times.isEmpty())
            project.settings.teamTimes = withoutEmptyEnd(times);
    });
    QDialog::accept();
}

} // namespace evensides
