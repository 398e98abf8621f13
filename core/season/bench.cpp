#include "core/season/bench.h"

#include <algorithm>
#include <numeric>

namespace evensides {

int playingCount(const TeamSizing& sizing, bool bench, int players) {
    const auto* exact = std::get_if<ExactSizes>(&sizing);
    const qint64 places = bench && exact ? std::reduce(exact->sizes.begin(), exact->sizes.end(), qint64{0}) : 0;
    return places > 0 && places < players ? static_cast<int>(places) : players;
}

bool isBenched(const Project& project, PlayerId player) {
    return project.settings.bench && project.lineup.benched.contains(player) && !project.lineup.teamOf(player) &&
           project.roster.indexOf(player) && project.roster.player(player).active;
}

QSet<PlayerId> benchOf(const Project& project) {
    QSet<PlayerId> bench = project.lineup.benched;
    bench.removeIf([&](PlayerId player) { return !isBenched(project, player); });
    return bench;
}

QList<PlayerId> benchInOrder(const Project& project) {
    QList<PlayerId> bench = benchOf(project).values();
    std::ranges::sort(bench);
    return bench;
}

Project withoutBench(Project project, const QSet<PlayerId>& bench) {
    project.lineup.benched = bench;
    for (const PlayerId player : bench) {
        project.roster.players[project.roster.indexOf(player).value()].active = false;
        project.lineup.places.remove(player);
        project.lineup.locked.remove(player);
    }
    return project;
}

DivisionPart withoutBench(DivisionPart part, const QSet<PlayerId>& bench) {
    part.project = withoutBench(std::move(part.project), bench);
    if (!bench.isEmpty())
        part.profile = sliceProfile(part.profile, part.project.roster);
    return part;
}

Project withoutBench(const Project& project) {
    return withoutBench(project, benchOf(project));
}

DivisionPart withoutBench(const DivisionPart& part) {
    return withoutBench(part, benchOf(part.project));
}

} // namespace evensides
