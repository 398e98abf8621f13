#pragma once

#include "ui/document/forming_job.h"
#include "ui/shell/message_bar.h"
#include "ui/shell/window_actions.h"

namespace evensides {

/// What a run is doing, how far it has come, and Stop. Visible only during a run.
class RunStatus : public QWidget {
    Q_OBJECT

public:
    RunStatus(FormingJob& job, QAction* stop, QWidget* parent = nullptr);

    /// What the message bar should say about a run, with the next steps on offer; nothing if a page says it all.
    static std::optional<Message> messageFor(const RunReport& report, const WindowActions& actions);

private:
    static QString describe(Stage stage);
};

} // namespace evensides
