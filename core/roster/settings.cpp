#include "core/roster/settings.h"

#include "core/support/error.h"
#include "core/support/overloaded.h"
#include "core/support/text.h"

#include <QLocale>

namespace evensides {
namespace {

QList<SizeRange> levelSizes(int teamCount, int playerCount) {
    if (teamCount < 1)
        throw InputError(Text::tr("The number of teams must be at least 1."));
    if (teamCount > playerCount) {
        throw InputError(Text::tr("%1 teams cannot be formed from %n player(s). Choose fewer teams, or add players.",
                                  nullptr, playerCount)
                             .arg(QLocale().toString(teamCount)));
    }
    return {teamCount, SizeRange{playerCount / teamCount, (playerCount + teamCount - 1) / teamCount}};
}

QList<SizeRange> givenSizes(const QList<int>& sizes, int playerCount) {
    QList<SizeRange> ranges;
    qint64 places = 0;
    for (const int size : sizes) {
        if (size < 1)
            throw InputError(Text::tr("Every team needs at least 1 player."));
        places += size;
        ranges.append({size, size});
    }
    if (places != playerCount) {
        throw InputError(Text::tr("The team sizes add up to %1, but %n player(s) play today.", nullptr, playerCount)
                             .arg(QLocale().toString(places)));
    }
    return ranges;
}

} // namespace

QList<SizeRange> teamSizes(const TeamSizing& sizing, int playerCount) {
    if (playerCount < 1)
        throw InputError(Text::tr("Nobody plays today, so there are no teams to form."));
    return std::visit(Overloaded{[&](TeamCount teams) { return levelSizes(teams.count, playerCount); },
                                 [&](LargestSize largest) {
                                     if (largest.size < 1)
                                         throw InputError(Text::tr("Every team needs at least 1 player."));
                                     return levelSizes((playerCount - 1) / largest.size + 1, playerCount);
                                 },
                                 [&](const ExactSizes& exact) { return givenSizes(exact.sizes, playerCount); }},
                      sizing);
}

} // namespace evensides
