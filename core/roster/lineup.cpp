#include "core/roster/lineup.h"

#include "core/support/fingerprint.h"
#include "core/support/text.h"

namespace evensides {

std::optional<TeamId> Lineup::teamOf(PlayerId player) const {
    const auto place = places.constFind(player);
    return place == places.constEnd() ? std::nullopt : std::optional(*place);
}

QString Lineup::teamName(TeamId team) const {
    const QString name = teams.value(team.value).name;
    return name.isEmpty() ? Text::tr("Team %1").arg(team.value + 1) : name;
}

std::uint64_t placesFingerprint(const Lineup& lineup) {
    // A sum, because a hash table has no order.
    std::uint64_t sum = 0;
    for (auto place = lineup.places.begin(); place != lineup.places.end(); ++place)
        sum += Fingerprint().add(place.key().value).add(place->value).value();
    return sum;
}

} // namespace evensides
