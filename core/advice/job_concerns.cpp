#include "core/advice/concern_scene.h"
#include "core/advice/head_counts.h"
#include "core/jobs/column_values.h"
#include "core/jobs/job_edits.h"
#include "core/rules/wording.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides::concerns {
namespace {

void findClashes(Scene& scene) {
    const QList<PlayerId>& players = scene.assessment.timeClashes;
    if (players.isEmpty())
        return;
    QStringList names;
    for (const PlayerId player : players) {
        const TeamId team = scene.placement.teamOf(player).value_or(TeamId{});
        //: A player, and the time that they cannot make.
        names.append(Text::tr("%1 (%2)").arg(scene.nameOf(player), scene.assessment.teams[team.value].time));
    }
    std::optional<Remedy> remedy;
    if (!scene.formedSo)
        remedy = reforming(Text::tr("Form the teams again"), {});
    else if (!scene.settings.teamTimes.isEmpty())
        remedy = reforming(Text::tr("Let the times be chosen"),
                           [](Project& project) { project.settings.teamTimes.clear(); });
    scene.add(Text::tr("%n player(s) cannot make their team’s time: %1.", nullptr, static_cast<int>(players.size()))
                  .arg(wording::firstFew(names)),
              players, remedy);
}

void findMissedWishes(Scene& scene) {
    QList<PlayerId> players = scene.assessment.wishRanks.keys(0);
    if (players.isEmpty())
        return;
    std::ranges::sort(players);
    std::optional<Remedy> remedy;
    if (const double dial = std::min(1.0, scene.settings.preference + 0.25); dial > scene.settings.preference)
        remedy = reforming(Text::tr("Give wishes more weight"),
                           [dial](Project& project) { project.settings.preference = dial; });
    scene.add(Text::tr("%n player(s) got none of the teams that they wished for: %1.", nullptr,
                       static_cast<int>(players.size()))
                  .arg(scene.namesOf(players)),
              players, remedy);
}

void findSecondPositions(Scene& scene) {
    const QList<PlayerId>& players = scene.assessment.outOfPosition;
    QStringList names;
    for (const PlayerId player : players)
        names.append(Text::tr("%1 as %2").arg(scene.nameOf(player), scene.assessment.positions.value(player)));
    if (!players.isEmpty())
        scene.add(
            Text::tr("%n player(s) are not in their first position: %1.", nullptr, static_cast<int>(players.size()))
                .arg(wording::firstFew(names)),
            players, {});
}

} // namespace

void findUnusedColumns(Scene& scene) {
    if (const auto column = mixedDivisions(scene.project)) {
        const auto divide = [divided = *column](Project& project) { chooseJob(project, divided, Job::Divide); };
        scene.found.append(
            {describeMixedDivisions(scene.roster, *column), {}, reforming(Text::tr("Separate divisions"), divide)});
    }
    for (const QString& warning : jobWarnings(scene.project))
        scene.add(warning, {}, {});
}

void findMissedJobs(Scene& scene) {
    findClashes(scene);
    findMissedWishes(scene);
    findSecondPositions(scene);
}

void findLoneAlikes(Scene& scene) {
    for (const ColumnJob& job : scene.settings.jobs) {
        if (job.job != Job::Alike)
            continue;
        QList<PlayerId> alone;
        for (const CategoryGroup& group : groupsToGather(scene.roster, job)) {
            const std::vector<int> counts = headCounts(scene.placement, group.players);
            for (const PlayerId player : group.players) {
                if (const auto team = scene.placement.teamOf(player); team && counts[team->value] == 1)
                    alone.append(player);
            }
        }
        if (alone.isEmpty())
            continue;
        scene.add(Text::tr("%n player(s) have nobody with the same %1 on their team: %2.", nullptr,
                           static_cast<int>(alone.size()))
                      .arg(scene.roster.column(job.column).title, scene.namesOf(alone)),
                  alone, reforming(Text::tr("Leave nobody alone"), [column = job.column](Project& project) {
                      addJob(project.settings, {column, Job::NeverAlone});
                  }));
    }
}

} // namespace evensides::concerns
