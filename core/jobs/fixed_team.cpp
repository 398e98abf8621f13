#include "core/jobs/column_values.h"
#include "core/jobs/job_rules.h"
#include "core/jobs/team_names.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides::kinds {
namespace {

class FixedTeamRule final : public JobRule {
public:
    using JobRule::JobRule;

    QString sentence(const Project& /*project*/) const override {
        return Text::tr("Players are on the team that “%1” names.").arg(columnTitle());
    }
    QString obstacle(const Roster& roster, const PlannedTeams& teams) const override {
        QHash<TeamId, int> heads;
        for (const auto& [player, allowed] : placesIn(roster, teams.count())) {
            const QString& cell = roster.player(player).cells[roster.indexOf(job().column).value()];
            if (allowed.isEmpty())
                return Text::tr("%1 has “%2”, which is none of the %n team(s).", nullptr, teams.count())
                    .arg(roster.player(player).name, cell);
            if (const int room = teams.sizes[allowed.front().value].maximum;
                allowed.size() == 1 && ++heads[allowed.front()] > room)
                return Text::tr("“%1” has room for only %n player(s).", nullptr, room).arg(cell);
        }
        return {};
    }

    Demands demands(const Roster& roster, int teamCount) const override {
        return {.places = placesIn(roster, teamCount)};
    }
    std::optional<Breach> check(const FormedTeams& teams) const override {
        Breach breach;
        for (const auto& [player, allowed] : placesIn(teams.roster(), teams.count())) {
            if (const auto team = teams.teamOf(player); team && !allowed.contains(*team))
                breach.players.append(player);
        }
        return breach.players.isEmpty() ? std::nullopt : std::optional(breach);
    }

private:
    QList<Demands::Place> placesIn(const Roster& roster, int teamCount) const {
        TeamFinder finder(plannedNames(owner(), teamCount));
        const QList<QStringList> cells = valuesByPlayer(roster, job().column, owner().settings.teamNames);
        QList<Demands::Place> places;
        for (qsizetype row = 0; row < cells.size(); ++row) {
            if (!roster.players[row].active || cells[row].isEmpty() || std::ranges::any_of(cells[row], meansAny))
                continue;
            places.append({roster.players[row].id});
            for (const QString& value : cells[row])
                places.back().teams += finder.find(value);
        }
        return places;
    }
};

} // namespace

std::unique_ptr<HardRule> fixedTeam(const ColumnJob& job, const Project& project) {
    return std::make_unique<FixedTeamRule>(job, project);
}

} // namespace evensides::kinds
