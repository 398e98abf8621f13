#include "ui/setup/times_section.h"

#include "ui/setup/team_plan_dialog.h"
#include "ui/widgets/elided_label.h"

#include <QBoxLayout>
#include <QToolButton>

namespace evensides {

TimesSection::TimesSection(Document& document, QWidget* parent) : SetupSection(document, parent) {
    auto* state = new ElidedLabel;
    state->setForegroundRole(QPalette::PlaceholderText);
    state->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* give = new QToolButton;
    give->setText(tr("Set times…"));
    give->setToolTip(tr("Give some teams, or all, a time of your own"));
    give->setFixedHeight(fontMetrics().height() + 6);
    auto* row = new QHBoxLayout;
    row->addWidget(state, 1);
    row->addWidget(give);
    column()->addLayout(row);

    connect(give, &QToolButton::clicked, this, [this, &document] { TeamPlanDialog::openFor(document, window()); });
    onRefresh([this, state] {
        QStringList given = settings().teamTimes;
        given.removeAll(QString());
        state->setText(given.isEmpty() ? tr("Times are chosen") : given.join(u", "));
    });
}

} // namespace evensides
