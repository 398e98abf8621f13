#include "core/roster/player_search.h"

#include "core/support/text.h"

#include <algorithm>

namespace evensides {
namespace {

QString withoutCaseAndAccents(const QString& text) {
    QString plain = text.normalized(QString::NormalizationForm_KD).toCaseFolded();
    plain.removeIf([](QChar character) { return character.category() == QChar::Mark_NonSpacing; });
    return plain;
}

} // namespace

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

NameQuery::NameQuery(const QString& typed)
    : m_words(withoutCaseAndAccents(typed).simplified().split(u' ', Qt::SkipEmptyParts)) {}

bool NameQuery::matches(const QString& name) const {
    if (isEmpty())
        return true;
    const QString plain = withoutCaseAndAccents(name);
    return std::ranges::all_of(m_words, [&](const QString& word) { return plain.contains(word); });
}

} // namespace evensides
