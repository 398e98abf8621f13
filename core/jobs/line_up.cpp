#include "core/jobs/job_rules.h"
#include "core/jobs/positions.h"
#include "core/rules/wording.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides::kinds {
namespace {

class LineUpRule final : public JobRule {
public:
    using JobRule::JobRule;

    QString sentence(const Project& /*project*/) const override {
        QStringList places;
        for (const auto& [position, count] : job().values) {
            if (count > 0) {
                //: A number of players, and their position.
                places.append(Text::tr("%1 %2").arg(wording::number(count), position));
            }
        }
        if (places.isEmpty())
            return Text::tr("The line-up by %1 has no positions yet.").arg(columnTitle());
        return Text::tr("Each team fields %1.").arg(wording::listed(places));
    }
    QString obstacle(const Roster& roster, const PlannedTeams& teams) const override {
        const PositionTable table(roster, job());
        const int smallest = std::ranges::min(teams.sizes, {}, &SizeRange::minimum).minimum;
        if (table.places() > smallest)
            return Text::tr("That takes %1 players, and a team has only %n.", nullptr, smallest)
                .arg(wording::number(table.places()));
        for (const PositionTable::Pool& pool : table.pools()) {
            const double needed = 1.0 * pool.need * teams.count();
            if (static_cast<double>(pool.players.size()) >= needed)
                continue;
            QStringList names;
            for (const int position : pool.positions)
                names.append(table.name(position));
            const QString positions = names.join(Text::tr(" or "));
            if (pool.players.isEmpty())
                return Text::tr("Nobody can play %1.").arg(positions);
            return Text::tr("Only %1 can play %2, and %n team(s) need %3.", nullptr, teams.count())
                .arg(wording::firstNames(roster, pool.players), positions, wording::number(needed));
        }
        return {};
    }

    Demands demands(const Roster& roster, int /*teamCount*/) const override {
        Demands demands;
        for (const PositionTable::Pool& pool : PositionTable(roster, job()).pools())
            demands.headCounts.append({pool.players, pool.need});
        return demands;
    }
    std::optional<Breach> check(const FormedTeams& teams) const override {
        const PositionTable table(teams.roster(), job());
        Breach breach;
        for (TeamId team; team.value < teams.count(); ++team.value) {
            if (table.field(teams.membersOf(team)).size() < table.places())
                breach.teams.append(team);
        }
        return breach.teams.isEmpty() ? std::nullopt : std::optional(breach);
    }
};

} // namespace

std::unique_ptr<HardRule> lineUp(const ColumnJob& job, const Project& project) {
    return std::make_unique<LineUpRule>(job, project);
}

} // namespace evensides::kinds
