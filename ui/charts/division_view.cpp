#include "ui/charts/division_view.h"

#include "ui/style/style.h"

namespace evensides {

QList<DivisionPart> divisionViews(Project project, const Profile& profile, const Lineup& lineup) {
    project.lineup = lineup;
    QList<DivisionPart> parts = splitAsPlaced(project, profile);
    for (DivisionPart& part : parts) {
        for (qsizetype team = 0; team < part.teams.size(); ++team)
            part.project.lineup.teams[team].colour = teamColour(lineup, part.teams[team]).rgb() & RGB_MASK;
    }
    return parts;
}

DivisionPart divisionView(const Project& project, const Profile& profile, const Lineup& lineup,
                          const QString& division) {
    for (const DivisionPart& part :
         division.isEmpty() ? QList<DivisionPart>() : divisionViews(project, profile, lineup)) {
        if (part.name == division)
            return part;
    }
    DivisionPart whole{.project = project, .profile = profile};
    whole.project.lineup = lineup;
    return whole;
}

} // namespace evensides
