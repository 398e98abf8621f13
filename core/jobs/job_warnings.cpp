#include "core/jobs/divisions.h"
#include "core/jobs/job_edits.h"
#include "core/jobs/job_kinds.h"
#include "core/jobs/team_names.h"
#include "core/jobs/team_plan.h"
#include "core/jobs/timetable.h"
#include "core/rules/wording.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides {
namespace {

QStringList unmatchedWishes(const Project& project) {
    QStringList sentences;
    if (!findJob(project.settings, Job::Wishes) || teamSizesIfPossible(project).isEmpty())
        return sentences;
    for (const DivisionPart& part : partsAsPlanned(project, {})) {
        const QStringList values =
            teamWishesOf(part.project, static_cast<int>(teamSizes(part.project).size())).unmatched;
        if (!values.isEmpty()) {
            sentences.append(wording::inDivision(part.name, Text::tr("These wishes name no team, and do not count: %1.")
                                                                .arg(wording::firstFew(wording::quoted(values)))));
        }
    }
    return sentences;
}

} // namespace

QStringList jobWarnings(const Project& project) {
    QStringList warnings = unmatchedWishes(project);
    if (!hasTimes(project.settings))
        return warnings;
    // A night that nobody has ruled out is no slip, unless all of them are so.
    const Timetable table = timetableOf(project);
    const auto isMentioned = [&](const QString& time) { return !time.isEmpty() && !table.unmentioned.contains(time); };
    if (!table.unmentioned.isEmpty() &&
        (findJob(project.settings, Job::Available) || std::ranges::none_of(project.settings.teamTimes, isMentioned)))
        warnings.append(Text::tr("No player’s cell speaks of %1. Is it written differently there?")
                            .arg(wording::firstFew(wording::quoted(table.unmentioned))));
    return warnings;
}

} // namespace evensides
