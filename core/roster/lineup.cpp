#include "core/roster/lineup.h"

#include "core/support/fingerprint.h"
#include "core/support/text.h"

#include <QLocale>

namespace evensides {

std::optional<TeamId> Lineup::teamOf(PlayerId player) const {
    const auto place = places.constFind(player);
    return place == places.constEnd() ? std::nullopt : std::optional(*place);
}

QString Lineup::teamName(TeamId team) const {
    QString name = teams.value(team.value).name;
    if (!name.isEmpty())
        return name;
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return Text::tr("Team %1").arg(locale.toString(team.value + 1));
}

std::uint64_t placesFingerprint(const Lineup& lineup) {
    // A sum, because a hash table has no order.
    std::uint64_t sum = 0;
    for (auto place = lineup.places.begin(); place != lineup.places.end(); ++place)
        sum += Fingerprint().add(place.key().value).add(place->value).value();
    return sum;
}

} // namespace evensides
