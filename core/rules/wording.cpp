#include "core/rules/wording.h"

#include "core/support/collation.h"
#include "core/support/text.h"

namespace evensides::wording {

QString number(double value) {
    return QLocale().toString(value, 'g', 8);
}

QString listed(const QStringList& items) {
    return wordingLocale().createSeparatedList(items);
}

QString names(const Roster& roster, const QList<PlayerId>& players) {
    QStringList list;
    for (const PlayerId player : players)
        list.append(roster.player(player).name);
    return listed(list);
}

QString onlySoManyTeams(int teamCount) {
    return Text::tr("The setup has only %n team(s).", nullptr, teamCount);
}

} // namespace evensides::wording
