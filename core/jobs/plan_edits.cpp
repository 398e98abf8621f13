#include "core/jobs/plan_edits.h"

#include "core/jobs/team_plan.h"

namespace evensides {

QStringList withoutEmptyEnd(QStringList texts) {
    while (texts.endsWith(QString()))
        texts.removeLast();
    return texts;
}

void keepNamesInDivisions(const Project& before, Project& after) {
    Settings& settings = after.settings;
    if ((settings.teamNames.isEmpty() && settings.teamTimes.isEmpty()) ||
        (settings.sizing == before.settings.sizing && settings.jobs == before.settings.jobs))
        return;
    const QList<PlannedTeam> was = planTeamsIfPossible(before);
    const QList<PlannedTeam> now = planTeamsIfPossible(after);
    if (was.isEmpty() || now.isEmpty() || was.front().division.isEmpty() || now.front().division.isEmpty())
        return;
    for (QStringList Settings::*list : {&Settings::teamNames, &Settings::teamTimes}) {
        QHash<QString, QStringList> byDivision;
        for (qsizetype team = 0; team < was.size(); ++team)
            byDivision[was[team].division].append((before.settings.*list).value(team));
        QStringList texts;
        for (const PlannedTeam& team : now) {
            QStringList& own = byDivision[team.division];
            texts.append(own.isEmpty() ? QString() : own.takeFirst());
        }
        settings.*list = withoutEmptyEnd(texts);
    }
}

} // namespace evensides
