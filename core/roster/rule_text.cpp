#include "core/roster/rule_text.h"

#include "core/jobs/divisions.h"
#include "core/jobs/job_kinds.h"
#include "core/rules/kinds.h"
#include "core/rules/wording.h"
#include "core/season/bench.h"
#include "core/support/text.h"

namespace evensides {
namespace {

QString describeTeamSizes(const QList<SizeRange>& sizes) {
    const SizeRange first = sizes.front();
    const int count = static_cast<int>(sizes.size());
    if (sizes.count(first) != count) {
        QStringList each;
        for (const SizeRange size : sizes)
            each.append(wording::number(size.minimum));
        return Text::tr("The teams have %1 players.").arg(wording::listed(each));
    }
    if (first.minimum == first.maximum)
        return Text::tr("%n team(s) of %1.", nullptr, count).arg(wording::number(first.minimum));
    return Text::tr("%n team(s) of %1 or %2.", nullptr, count)
        .arg(wording::number(first.minimum), wording::number(first.maximum));
}

} // namespace

QString describeRule(const RuleTerms& terms, const Project& project) {
    // Teams that are yet to be formed may have their names already.
    const bool namesTeams = findJob(project.settings, Job::Divide) || !project.settings.teamNames.isEmpty();
    if (!namesTeams || !project.lineup.isEmpty() || referencesOf(terms).teams.isEmpty())
        return requirementOf(terms)->sentence(project);
    Project planned = project;
    planned.lineup = plannedLineup(project);
    return requirementOf(terms)->sentence(planned);
}

QString describeSizes(const Project& project) {
    if (findJob(project.settings, Job::Divide) && project.roster.activeCount() > 0) {
        QStringList sentences;
        for (const DivisionPart& part : partsAsPlanned(project, {}))
            sentences.append(wording::inDivision(part.name, describeSizes(part.project)));
        return sentences.join(u' ');
    }
    const QString teams = describeTeamSizes(teamSizes(project));
    const int players = project.roster.activeCount();
    const int benched = players - playingCount(project.settings.sizing, project.settings.bench, players);
    return benched == 0 ? teams : teams + u' ' + Text::tr("The bench has %n player(s).", nullptr, benched);
}

QString describeLock(PlayerId player, const Project& project) {
    return Text::tr("%1 is locked on %2.")
        .arg(project.roster.player(player).name, project.lineup.teamName(project.lineup.teamOf(player).value()));
}

} // namespace evensides
