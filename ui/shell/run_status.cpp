#include "ui/shell/run_status.h"

#include "ui/style/style.h"
#include "ui/widgets/action_buttons.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace evensides {

RunStatus::RunStatus(FormingJob& job, QAction* stop, QWidget* parent) : QWidget(parent) {
    constexpr int steps = 200;
    QLabel* stage = plainLabel();
    auto* bar = new QProgressBar;
    bar->setAccessibleName(tr("Progress"));
    bar->setRange(0, steps);
    bar->setTextVisible(false);
    bar->setFixedSize(180, 6);
    QPushButton* button = actionPushButton(stop);
    button->setObjectName(QStringLiteral("stopButton"));

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 6, 0);
    row->setSpacing(10);
    row->addWidget(stage);
    row->addWidget(bar);
    row->addWidget(button);
    setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    hide();

    connect(&job, &FormingJob::runningChanged, this, [this, stage, bar](bool running) {
        stage->setText(tr("Starting…"));
        bar->setValue(0);
        setVisible(running);
    });
    connect(&job, &FormingJob::progressed, this, [stage, bar](Stage now, double fraction) {
        stage->setText(describe(now));
        bar->setValue(qRound(fraction * steps));
    });
}

QString RunStatus::describe(Stage stage) {
    switch (stage) {
    case Stage::Network:
        return tr("Learning who knows whom…");
    case Stage::Milp:
        return tr("Checking for anything better…");
    case Stage::Search:
        break;
    }
    return tr("Searching for fair teams…");
}

std::optional<Message> RunStatus::messageFor(const RunReport& report, const WindowActions& actions) {
    const auto offer = [](QAction* action) {
        return Message::Offer{action->iconText(), [action] { action->trigger(); }};
    };
    Message message{.tone = Tone::Warning, .text = report.text, .details = report.warnings + report.details};
    switch (report.outcome) {
    case RunReport::Outcome::Formed:
        if (message.details.isEmpty())
            return {};
        message.tone = report.warnings.isEmpty() ? Tone::Good : Tone::Muted;
        break;
    case RunReport::Outcome::Unchanged:
        message.tone = Tone::Muted;
        if (report.goal == Goal::Fresh)
            message.offers = {offer(actions.alternative)};
        break;
    case RunReport::Outcome::NoAlternative:
        message.tone = Tone::Muted;
        break;
    case RunReport::Outcome::Outdated:
        // In the order of `Goal`.
        message.offers = {offer(std::array{actions.form, actions.keep, actions.mix,
                                           actions.alternative}[static_cast<std::size_t>(report.goal)])};
        break;
    case RunReport::Outcome::Conflict:
        // The Rules page spells it out.
        if (report.warnings.isEmpty())
            return {};
        break;
    case RunReport::Outcome::Failed:
        message.tone = Tone::Bad;
        break;
    case RunReport::Outcome::NotFound:
        break;
    }
    // The window's own actions would form every division.
    if (report.division)
        message.offers.clear();
    return message;
}

} // namespace evensides
