#include "core/rules/wording.h"

#include "core/support/collation.h"
#include "core/support/text.h"

namespace evensides::wording {
namespace {

QStringList namesOfPlayers(const Roster& roster, const QList<PlayerId>& players) {
    QStringList list;
    for (const PlayerId player : players)
        list.append(roster.player(player).name);
    return list;
}

} // namespace

QString number(double value) {
    return QLocale().toString(value, 'g', 8);
}

QString listed(const QStringList& items) {
    return wordingLocale().createSeparatedList(items);
}

QString names(const Roster& roster, const QList<PlayerId>& players) {
    return listed(namesOfPlayers(roster, players));
}

QString firstFew(QStringList items) {
    constexpr qsizetype most = 5;
    if (const qsizetype more = items.size() - (most - 1); more > 1) {
        items.resize(most - 1);
        items.append(Text::tr("%n more", nullptr, static_cast<int>(more)));
    }
    return listed(items);
}

QString firstNames(const Roster& roster, const QList<PlayerId>& players) {
    return firstFew(namesOfPlayers(roster, players));
}

QStringList quoted(const QStringList& values) {
    constexpr qsizetype longest = 30;
    QStringList list;
    for (const QString& value : values)
        list.append(Text::tr("“%1”").arg(value.left(longest)));
    return list;
}

QString inDivision(const QString& division, const QString& sentence) {
    //: A division, and a sentence about it.
    return division.isEmpty() ? sentence : Text::tr("%1: %2").arg(division, sentence);
}

QString onlySoManyTeams(int teamCount) {
    return Text::tr("The setup has only %n team(s).", nullptr, teamCount);
}

} // namespace evensides::wording
