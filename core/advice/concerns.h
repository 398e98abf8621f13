#pragma once

#include "core/metrics/assessment.h"

#include <functional>

namespace evensides {

/// What one button can do about a concern.
struct Remedy {
    /// What the window does after the edit.
    enum class Next { Nothing, FormTeams, ReviewNames };

    /// On the button, and the name of the undo step.
    QString label;
    /// An edit of the project that the concern was found in. Empty where only `next` is needed.
    std::function<void(Project&)> edit;
    Next next = Next::Nothing;
};

/// Something that a coach could still object to.
struct Concern {
    /// Translated plain text, which may hold names.
    QString text;
    /// Those whom it is about.
    QList<PlayerId> players;
    std::optional<Remedy> remedy;
};

/// Of the project's lineup, the weightiest first; `assessment` is that of the lineup. Empty if there are no teams.
/// About linear in the roster.
QList<Concern> findConcerns(const Project& project, const Profile& profile, const Assessment& assessment);

} // namespace evensides
