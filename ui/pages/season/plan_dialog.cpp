#include "ui/pages/season/plan_dialog.h"

#include "core/roster/rule_text.h"
#include "core/season/history.h"
#include "core/season/plan_rounds.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "ui/widgets/tone_label.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QSpinBox>

namespace evensides {
namespace {

QString planOutlook(const Project& project) {
    const Season& season = project.roster.season;
    QStringList sentences{
        describeSizes(project),
        Text::tr("Every round is fair and meets the rules, with as few repeated pairs as that allows.")};
    if (const int kept = keptCount(season); kept > 0)
        sentences.append(Text::tr("The pairs of %n kept round(s) are avoided too.", nullptr, kept));
    if (const int planned = plannedCount(season); planned > 0)
        sentences.append(Text::tr("This replaces %n planned round(s).", nullptr, planned));
    return sentences.join(u' ');
}

} // namespace

std::optional<int> askRoundCount(QWidget* parent, const Project& project) {
    constexpr int usualRounds = 5;
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Plan rounds"));
    auto* count = new QSpinBox;
    count->setRange(1, mostPlannedRounds);
    const int planned = plannedCount(project.roster.season);
    count->setValue(planned > 0 ? planned : usualRounds);
    auto* outlook = new ToneLabel;
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QPushButton* plan = buttons->button(QDialogButtonBox::Ok);
    plan->setText(Text::tr("Plan"));
    auto* form = new QFormLayout(&dialog);
    form->addRow(Text::tr("&Number of rounds"), count);
    form->addRow(outlook);
    form->addRow(buttons);

    const auto refresh = [&] {
        try {
            checkPlan(project, count->value());
            outlook->say(Tone::Muted, planOutlook(project));
            plan->setEnabled(true);
        } catch (const InputError& error) {
            outlook->say(Tone::Bad, error.message());
            plan->setEnabled(false);
        }
    };
    refresh();
    QObject::connect(count, &QSpinBox::valueChanged, &dialog, refresh);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    const int width = 26 * dialog.fontMetrics().height();
    dialog.resize(width, dialog.heightForWidth(width));
    count->selectAll();
    return dialog.exec() == QDialog::Accepted ? std::optional(count->value()) : std::nullopt;
}

} // namespace evensides
