#include "core/season/team_mates.h"

#include "core/support/text.h"

#include <QLocale>

#include <algorithm>

namespace evensides {

TeamMates::TeamMates(const QList<Round>& rounds) {
    for (const Round& round : rounds) {
        m_players += round.bench;
        for (const Side& side : round.sides)
            m_players += side.players;
    }
    std::ranges::sort(m_players);
    m_players.erase(std::unique(m_players.begin(), m_players.end()), m_players.end());
    m_sidesOf.resize(m_players.size());
    m_benched.resize(m_players.size());
    const auto positionOf = [this](PlayerId player) {
        return static_cast<int>(std::ranges::lower_bound(m_players, player) - m_players.begin());
    };
    for (const Round& round : rounds) {
        for (const PlayerId player : round.bench)
            ++m_benched[positionOf(player)];
        for (const Side& side : round.sides) {
            std::vector<int>& positions = m_sides.emplace_back();
            for (const PlayerId player : side.players) {
                positions.push_back(positionOf(player));
                m_sidesOf[positions.back()].push_back(static_cast<int>(m_sides.size()) - 1);
            }
        }
    }
}

std::vector<int> TeamMates::timesWith(qsizetype position) const {
    std::vector<int> times(m_players.size());
    for (const int side : m_sidesOf[position]) {
        for (const int mate : m_sides[side])
            ++times[mate];
    }
    times[position] = 0;
    return times;
}

TeamMates::Totals TeamMates::totals() const {
    Totals sums;
    std::vector<int> times(m_players.size());
    std::vector<int> met;
    for (int position = 0; position < m_players.size(); ++position) {
        for (const int side : m_sidesOf[position]) {
            for (const int mate : m_sides[side]) {
                if (mate < position && times[mate]++ == 0)
                    met.push_back(mate);
            }
        }
        for (const int mate : met) {
            ++sums.pairsMet;
            sums.repeats += times[mate] - 1;
            sums.mostTimes = std::max(sums.mostTimes, times[mate]);
            times[mate] = 0;
        }
        met.clear();
    }
    return sums;
}

QString TeamMates::summary() const {
    const Totals sums = totals();
    QStringList sentences{Text::tr("No two players are team-mates twice.")};
    if (sums.repeats > 0) {
        sentences = {
            Text::tr("%n repeat(s) of a pair.", nullptr, static_cast<int>(std::min<qint64>(sums.repeats, INT_MAX))),
            Text::tr("No two players are team-mates more than %n time(s).", nullptr, sums.mostTimes)};
    }
    if (m_benched.empty())
        return sentences.join(u' ');
    const auto [least, most] = std::ranges::minmax(m_benched);
    if (least < most) {
        sentences.append(
            Text::tr("Everyone sits out from %1 to %n time(s).", nullptr, most).arg(QLocale().toString(least)));
    } else if (most > 0) {
        sentences.append(Text::tr("Everyone sits out %n time(s).", nullptr, most));
    }
    return sentences.join(u' ');
}

} // namespace evensides
