#pragma once

#include "core/pipeline/form_teams.h"

namespace evensides {

/// How a run ended, in translated plain text.
struct RunReport {
    enum class Outcome {
        Formed,
        /// The run gave the teams that were there already.
        Unchanged,
        NoAlternative,
        Conflict,
        /// No legal teams in time, or before Stop.
        NotFound,
        /// An edit made the run pointless.
        Outdated,
        Failed
    };

    Outcome outcome = Outcome::Formed;
    Goal goal = Goal::Fresh;
    QString text;
    /// One line per move.
    QStringList details;
    QStringList warnings;
    /// The one that the run was for, if not for all.
    std::optional<QString> division;
};

/// `before` is the project as the run found it.
RunReport reportRun(const FormResult& result, Goal goal, const Project& before);

} // namespace evensides
