#include "core/io/project/project_json.h"
#include "core/io/results/results_file.h"
#include "core/rules/kinds.h"
#include "core/rules/setting_table.h"
#include "core/support/overloaded.h"

#include <algorithm>
#include <cmath>

namespace evensides::projectfile {
namespace {

constexpr double largestCoordinate = 1e8;
constexpr int mostTeams = 1'000'000;

/// Refuses what would break the program. What a user can reach and mend, such as too many teams, passes.
class Validator {
public:
    explicit Validator(const Project& project) : m_project(project), m_roster(project.roster) {}

    void run() {
        checkRange(m_roster.lastId, 0, largestCount, "lastId");
        checkRange(m_project.lineup.teams.size(), 0, mostTeams, "teams");
        checkRange(m_roster.season.games.size(), 0, limits::games, "games");
        checkEach("columns", m_roster.columns);
        checkEach("skills", m_roster.skills);
        checkEach("players", m_roster.players);
        checkEach("links", m_roster.links);
        checkEach("unresolved", m_roster.unresolved);
        checkEach("rules", m_project.rules);
        checkFormerPlayers();
        checkEach("rounds", m_roster.season.rounds);
        checkEach("games", m_roster.season.games);
        m_list = nullptr;
        m_record = QStringLiteral("settings.");
        check(m_project.settings);
    }

private:
    template <class Item>
    void checkEach(const char* list, const QList<Item>& items) {
        m_list = list;
        m_ids.clear();
        for (m_index = 0; m_index < items.size(); ++m_index) {
            if constexpr (requires(Item item) { item.id; }) {
                const int id = items[m_index].id.value;
                checkRange(id, 1, m_roster.lastId, "id");
                require(!m_ids.contains(id), Damage::Cause::Repeated, "id");
                m_ids.insert(id);
            }
            check(items[m_index]);
        }
    }

    void check(const Column& column) { m_columns.insert(column.id); }

    void check(const Skill& skill) const {
        checkNumber(skill.scale.minimum, "minimum");
        checkRange(skill.scale.maximum, skill.scale.minimum, largestNumber, "maximum");
        checkRange(m_project.settings.weightOf(skill.id), 0, largestNumber, "weight");
        checkKnown(skill.columns, "columns");
    }

    void check(const Player& player) const {
        require(m_index == 0 || m_roster.players[m_index - 1].id < player.id, Damage::Cause::Repeated, "id");
        require(player.ratings.size() == m_roster.skills.size(), Damage::Cause::WrongLength, "ratings");
        require(player.cells.size() == m_roster.columns.size(), Damage::Cause::WrongLength, "cells");
        require(player.fileCells.isEmpty() || player.fileCells.size() == player.cells.size(),
                Damage::Cause::WrongLength, "fileCells");
        for (const Rating& rating : player.ratings)
            checkNumber(rating, "ratings");
        if (const auto team = m_project.lineup.teamOf(player.id))
            require(team->value >= 0 && team->value < m_project.lineup.teams.size(), Damage::Cause::UnknownId, "team");
        const LearntRating learnt = m_roster.season.learnt.value(player.id);
        checkNumber(learnt.change, "learnt.change");
        checkRange(learnt.uncertainty, 0, largestNumber, "learnt.uncertainty");
        checkRange(learnt.games, 0, largestCount, "learnt.games");
        const QPointF node = m_project.nodePositions.value(player.id);
        checkRange(std::abs(node.x()) + std::abs(node.y()), 0, largestCoordinate, "node");
    }

    void check(const Link& link) {
        checkKnown(link.from, "from");
        checkKnown(link.to, "to");
        require(link.from != link.to, Damage::Cause::BadValue, "to");
        require(link.weight > 0 && link.weight <= largestNumber, Damage::Cause::BadValue, "weight");
        require(!m_linked.contains({link.from, link.to}), Damage::Cause::Repeated, "to");
        m_linked.insert({link.from, link.to});
    }

    void check(const UnresolvedName& name) const {
        checkKnown(name.from, "from");
        checkKnown(name.candidates, "candidates");
    }

    void check(Rule rule) const { checkFields(fieldsOf(rule.terms)); }

    void checkFormerPlayers() {
        m_list = "formerPlayers";
        m_index = 0;
        for (const PlayerId id : m_roster.season.formerPlayers.keys()) {
            checkRange(id.value, 1, m_roster.lastId, "id");
            require(!m_roster.indexOf(id), Damage::Cause::Repeated, "id");
            ++m_index;
        }
    }

    void check(const Round& round) const {
        checkDate(round.date);
        checkRange(round.sides.size(), 1, mostTeams, "sides");
        QList<PlayerId> present = round.bench;
        checkOfSeason(round.bench, "bench");
        for (const Side& side : round.sides) {
            checkSide(side, "sides");
            present += side.players;
        }
        std::ranges::sort(present);
        require(std::ranges::adjacent_find(present) == present.end(), Damage::Cause::Repeated, "sides");
    }

    void check(const Game& game) const {
        checkDate(game.date);
        checkSide(game.first, "first");
        checkSide(game.second, "second");
    }

    /// ISO 8601 has four digits for the year.
    void checkDate(QDate date) const { checkRange(date.isValid() ? date.year() : 1, 1, 9999, "date"); }

    void checkSide(const Side& side, const char* field) const {
        checkOfSeason(side.players, field);
        checkNumber(side.score, field);
    }

    void checkOfSeason(const QList<PlayerId>& players, const char* field) const {
        for (const PlayerId id : players)
            require(m_roster.indexOf(id) || m_roster.season.formerPlayers.contains(id), Damage::Cause::UnknownId,
                    field);
    }

    void checkFields(const Fields& fields) const {
        for (const Field& field : fields) {
            require(field.isInRange(), Damage::Cause::BadValue, field.key);
            const References named = referencesOf(Fields{field});
            checkKnown(named.players, field.key);
            checkKnown(named.teams, field.key);
            checkKnown(named.columns, field.key);
        }
    }

    void check(Settings settings) const {
        std::visit(Overloaded{[&](TeamCount teams) { checkRange(teams.count, 0, mostTeams, "teamCount"); },
                              [&](LargestSize most) { checkRange(most.size, 0, largestCount, "largestSize"); },
                              [&](const ExactSizes& exact) {
                                  checkRange(exact.sizes.size(), 0, mostTeams, "sizes");
                                  for (const int size : exact.sizes)
                                      checkRange(size, 0, largestCount, "sizes");
                              }},
                   settings.sizing);
        checkFields(fieldsOf(settings));
    }

    void checkKnown(PlayerId id, const char* field) const {
        require(m_roster.indexOf(id).has_value(), Damage::Cause::UnknownId, field);
    }
    void checkKnown(ColumnId id, const char* field) const {
        require(m_columns.contains(id), Damage::Cause::UnknownId, field);
    }
    /// A rule may speak of a team that has not been formed.
    void checkKnown(TeamId id, const char* field) const { checkRange(id.value, 0, mostTeams, field); }

    template <class AnyId>
    void checkKnown(const QList<AnyId>& ids, const char* field) const {
        for (const AnyId id : ids)
            checkKnown(id, field);
    }

    void checkNumber(std::optional<double> number, const char* field) const {
        checkRange(number.value_or(0), -largestNumber, largestNumber, field);
    }
    void checkRange(double number, double least, double most, const char* field) const {
        require(number >= least && number <= most, Damage::Cause::BadValue, field);
    }

    void require(bool condition, Damage::Cause cause, const char* field) const {
        if (condition)
            return;
        const QString record = m_list ? QLatin1String(m_list) + QStringLiteral("[%1].").arg(m_index) : m_record;
        throw Damage{cause, record + QLatin1String(field)};
    }

    const Project& m_project;
    const Roster& m_roster;
    const char* m_list = nullptr;
    qsizetype m_index = 0;
    /// What is being checked, outside any list.
    QString m_record;
    QSet<int> m_ids;
    QSet<ColumnId> m_columns;
    QSet<std::pair<PlayerId, PlayerId>> m_linked;
};

} // namespace

void validate(const Project& project) {
    Validator(project).run();
}

} // namespace evensides::projectfile
