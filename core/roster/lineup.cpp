#include "core/roster/lineup.h"

#include "core/support/fingerprint.h"
#include "core/support/text.h"

#include <QLocale>

#include <algorithm>

namespace evensides {

std::optional<TeamId> Lineup::teamOf(PlayerId player) const {
    const auto place = places.constFind(player);
    return place == places.constEnd() ? std::nullopt : std::optional(*place);
}

QString Lineup::teamName(TeamId team) const {
    const Team own = teams.value(team.value);
    const auto isNamesake = [&](const Team& other) { return other.name == own.name && other.division != own.division; };
    if (!own.name.isEmpty())
        return own.division.isEmpty() || std::ranges::none_of(teams, isNamesake) ? own.name
                                                                                 : own.division + u' ' + own.name;
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    if (own.division.isEmpty())
        return Text::tr("Team %1").arg(locale.toString(team.value + 1));
    // Counted within the division, so that a change to another one renames nobody.
    const auto before = std::ranges::count(teams.begin(), teams.begin() + team.value, own.division, &Team::division);
    //: A division, and the team's number in it.
    return Text::tr("%1 Team %2").arg(own.division, locale.toString(static_cast<int>(before) + 1));
}

std::uint64_t placesFingerprint(const Lineup& lineup) {
    // A sum, because a hash table has no order.
    std::uint64_t sum = 0;
    for (auto place = lineup.places.begin(); place != lineup.places.end(); ++place)
        sum += Fingerprint().add(place.key().value).add(place->value).value();
    return sum;
}

} // namespace evensides
