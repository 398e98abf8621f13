#include "core/roster/player_search.h"

#include "core/support/search_key.h"
#include "core/support/text.h"

namespace evensides {

Project withDistinctNames(Project project) {
    const QList<Player> players = project.roster.players;
    QHash<QString, int> bearers;
    bearers.reserve(players.size());
    for (const Player& player : players)
        ++bearers[player.name];
    for (qsizetype row = 0; row < players.size(); ++row) {
        const QString& name = players[row].name;
        if (name.isEmpty() || bearers.value(name) > 1)
            project.roster.players[row].name = Text::tr("%1 (#%2)").arg(name, QString::number(row + 1)).trimmed();
    }
    return project;
}

NameQuery::NameQuery(const QString& typed) : m_words(searchKey(typed).simplified().split(u' ', Qt::SkipEmptyParts)) {}

bool NameQuery::matches(const QString& name) const {
    return isEmpty() || hasEveryWord(searchKey(name), m_words);
}

} // namespace evensides
