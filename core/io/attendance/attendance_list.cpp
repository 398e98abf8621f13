#include "core/io/attendance/attendance_list.h"

#include "core/io/attendance/mentions.h"
#include "core/roster/edits.h"
#include "core/support/error.h"
#include "core/support/fold_text.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides {
namespace {

using attendance::Mention;
using attendance::Reply;

/// It is read on the window's thread.
constexpr qsizetype longestMessage = 100'000;

/// In many groups each copies the list and adds or removes their name, so only its last copy counts.
void dropEarlierCopies(QList<Mention>& people) {
    QMap<int, QSet<QString>> lists;
    for (const Mention& mention : std::as_const(people)) {
        if (mention.numbered)
            lists[mention.message].insert(foldText(mention.name));
    }
    QSet<int> copied;
    for (auto list = lists.cbegin(); list != lists.cend() && std::next(list) != lists.cend(); ++list) {
        if ((*list & *std::next(list)).size() * 2 > list->size())
            copied.insert(list.key());
    }
    people.removeIf([&](const Mention& mention) { return mention.numbered && copied.contains(mention.message); });
}

class AttendanceReader {
public:
    explicit AttendanceReader(const Roster& roster) : m_roster(roster), m_finder(roster) {}

    AttendanceList read(const QString& text) {
        attendance::Mentions mentions = attendance::findMentions(text, m_finder);
        m_list.passedOver = mentions.passedOver;
        dropEarlierCopies(mentions.people);
        m_mostAreMarked = std::ranges::count(mentions.people, true, &Mention::marked) * 2 > mentions.people.size();
        for (const Mention& mention : std::as_const(mentions.people))
            note(mention);
        for (const Person& person : std::as_const(m_people))
            settleKnown(person);
        for (const Person& person : std::as_const(m_people))
            settleOpen(person);
        std::ranges::sort(m_list.coming);
        std::ranges::sort(m_list.out);
        m_list.passedOver.removeDuplicates();
        return m_list;
    }

private:
    struct Person {
        Mention mention;
        NameMatch match;
    };

    void note(const Mention& mention) {
        NameMatch match = m_finder.find(mention.name);
        QString key = match.player ? QString::number(match.player->value) : u' ' + foldText(mention.name);
        const auto earlier = m_positions.constFind(key);
        if (earlier != m_positions.constEnd()) {
            Mention& known = m_people[*earlier].mention;
            // Two places in one list are two people, unless the second is that of a guest.
            const bool isNamesake = mention.message == known.message && mention.reply == Reply::In &&
                                    known.reply == Reply::In && mention.guests == 0 &&
                                    ((mention.numbered && known.numbered) || match.candidates.size() > 1);
            if (!isNamesake) {
                const int guests = mention.message == known.message ? known.guests + mention.guests : mention.guests;
                if (mention.reply != Reply::Unclear) {
                    known = mention;
                    known.guests = guests;
                }
                return;
            }
            if (match.player)
                match = {.candidates = {*match.player}};
        }
        m_positions.insert(key, earlier == m_positions.constEnd() ? m_people.size() : *earlier);
        m_people.append({mention, match});
    }

    void settleKnown(const Person& person) {
        const auto& [mention, match] = person;
        if (mention.reply == Reply::Waiting)
            m_list.waiting << mention.name;
        if (!match.player || mention.reply == Reply::Unclear)
            return;
        m_settled.insert(*match.player);
        if (mention.reply != Reply::Waiting)
            (mention.reply == Reply::In ? m_list.coming : m_list.out) << *match.player;
    }

    void settleOpen(const Person& person) {
        const auto& [mention, match] = person;
        OpenName open{.name = mention.name, .line = mention.line, .candidates = match.candidates};
        if (mention.reply == Reply::Unclear && match.player) {
            open.kind = OpenName::Kind::UnclearAnswer;
            open.candidates = {*match.player};
            m_list.open << open;
        } else if (mention.reply == Reply::Unclear) {
            m_list.passedOver << mention.line;
        } else if (mention.reply != Reply::In && !match.player) {
            open.kind = OpenName::Kind::CallsOff;
            open.candidates.removeIf([&](PlayerId id) { return !m_list.coming.contains(id) || !couldBe(id, open); });
            if (!open.candidates.isEmpty())
                m_list.open << open;
        } else if (!match.player) {
            offer(open, mention);
        }
        for (int guest = 1; guest <= mention.guests && mention.reply == Reply::In; ++guest)
            offerGuest(mention, match.player ? m_roster.player(*match.player).name : mention.name, guest);
    }

    bool couldBe(PlayerId player, const OpenName& open) const {
        return !isPossessive(open.name) && couldBeCalled(m_roster.player(player).name, open.name);
    }

    void offer(OpenName open, const Mention& mention) {
        const bool isStray = m_mostAreMarked && !mention.marked;
        const bool alike = std::ranges::any_of(open.candidates, [&](PlayerId id) { return couldBe(id, open); });
        if (isStray && !alike) {
            m_list.passedOver << mention.line;
            return;
        }
        const bool namesake = m_finder.find(open.name).player.has_value();
        open.candidates.removeIf([&](PlayerId id) { return m_settled.contains(id); });
        const auto likeliest = std::ranges::find_if(
            std::as_const(open.candidates), [&](PlayerId id) { return couldBe(id, open) && !m_offered.contains(id); });
        if (likeliest != open.candidates.cend()) {
            open.player = *likeliest;
            m_offered.insert(*likeliest);
        }
        open.isNew = !open.player && !isStray && !namesake;
        m_list.open << open;
    }

    void offerGuest(const Mention& mention, const QString& host, int number) {
        const QString name = number == 1 ? Text::tr("Guest of %1").arg(host)
                                         : Text::tr("Guest %1 of %2").arg(QString::number(number), host);
        OpenName open{.kind = OpenName::Kind::Guest, .name = name, .line = mention.line, .isNew = true};
        // Last time's guest may be someone else, with another rating.
        if (const auto earlier = m_finder.knows(name) ? m_finder.find(name).player : std::nullopt)
            open = {open.kind, name, open.line, {*earlier}, earlier};
        m_list.open << open;
    }

    const Roster& m_roster;
    PlayerFinder m_finder;
    QList<Person> m_people;
    QHash<QString, qsizetype> m_positions;
    QSet<PlayerId> m_settled;
    QSet<PlayerId> m_offered;
    /// Then the other lines are a heading, a place or a greeting.
    bool m_mostAreMarked = false;
    AttendanceList m_list;
};

void takeOverHistory(Season& season, PlayerId player, const QString& name) {
    QList<PlayerId> namesakes;
    for (const auto& [id, formerName] : std::as_const(season.formerPlayers).asKeyValueRange()) {
        if (foldText(formerName) == foldText(name))
            namesakes << id;
    }
    if (namesakes.size() != 1)
        return;
    const PlayerId former = namesakes.front();
    season.formerPlayers.remove(former);
    const auto replaceIn = [&](QList<PlayerId>& players) {
        if (const qsizetype at = players.indexOf(former); at >= 0)
            players[at] = player;
    };
    for (Round& round : season.rounds) {
        replaceIn(round.bench);
        for (Side& side : round.sides)
            replaceIn(side.players);
    }
    for (Game& game : season.games) {
        replaceIn(game.first.players);
        replaceIn(game.second.players);
    }
}

} // namespace

AttendanceList readAttendance(const Roster& roster, const QString& text) {
    if (text.size() > longestMessage)
        throw InputError(
            Text::tr("The text is longer than %L1 characters. Copy only this week's list.").arg(longestMessage));
    return AttendanceReader(roster).read(text);
}

bool looksLikeAttendance(const Roster& roster, const QString& text) {
    return text.size() <= longestMessage && readAttendance(roster, text).coming.size() >= 2;
}

void applyAttendance(Roster& roster, const AttendanceList& list) {
    QSet<PlayerId> coming(list.coming.begin(), list.coming.end());
    QSet<PlayerId> out(list.out.begin(), list.out.end());
    for (const OpenName& open : list.open) {
        if (open.player) {
            (open.kind == OpenName::Kind::CallsOff ? out : coming).insert(*open.player);
        } else if (open.isNew) {
            const PlayerId player = addPlayer(roster, open.name);
            takeOverHistory(roster.season, player, open.name);
            coming.insert(player);
        }
    }
    const bool isWholeList = !coming.isEmpty();
    coming -= out;
    const QList<Player> players = roster.players;
    for (const Player& player : players) {
        if (isWholeList || out.contains(player.id))
            setActive(roster, player.id, coming.contains(player.id));
    }
}

bool isWorthRemembering(const Roster& roster, const OpenName& open) {
    return open.kind == OpenName::Kind::Name && open.player && couldBeNickname(roster, *open.player, open.name);
}

void rememberSpellings(Roster& roster, const AttendanceList& list) {
    for (const OpenName& open : list.open) {
        if (isWorthRemembering(roster, open))
            rememberNickname(roster, *open.player, open.name);
    }
}

} // namespace evensides
