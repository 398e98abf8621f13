#include "core/advice/rule_advice.h"

#include "core/advice/presentation.h"
#include "core/jobs/divisions.h"
#include "core/jobs/job_edits.h"
#include "core/jobs/job_kinds.h"
#include "core/rules/kinds.h"
#include "core/rules/wording.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides {
namespace {

/// What a field still lacks.
struct GapFinder {
    QString operator()(PlayerId* player) const {
        return *player == PlayerId{} ? Text::tr("Choose a player.") : QString();
    }
    QString operator()(QList<PlayerId>* players) const {
        return players->size() < 2 ? Text::tr("Choose at least two players.") : QString();
    }
    QString operator()(QList<TeamId>* teams) const {
        return teams->isEmpty() ? Text::tr("Choose at least one team.") : QString();
    }
    QString operator()(ColumnId* column) const {
        if (*column != ColumnId{})
            return {};
        return Text::tr("This rule needs a column such as position or gender. Add one on the Players page.");
    }
    QString operator()(QString* value) const {
        return value->isEmpty() ? Text::tr("Nobody who plays today has a value in this column.") : QString();
    }
    template <class Number>
    QString operator()(const Limits<Number>& limits) const {
        if (!*limits.minimum && !*limits.maximum)
            return Text::tr("Give a lower limit, an upper limit or both.");
        if (*limits.minimum && *limits.maximum && *limits.minimum > *limits.maximum)
            return Text::tr("The lower limit is above the upper limit.");
        return {};
    }
    template <class AlwaysSet>
    QString operator()(const AlwaysSet& /*value*/) const {
        return {};
    }
};

RuleTerms canonical(RuleTerms terms) {
    makeCanonical(fieldsOf(terms));
    return terms;
}

} // namespace

int plannedTeamCount(const Project& project) {
    return static_cast<int>(teamSizesIfPossible(project).size());
}

std::optional<ColumnId> columnNamedIn(const RuleTerms& terms) {
    const QList<ColumnId> columns = referencesOf(terms).columns;
    return columns.isEmpty() ? std::nullopt : std::optional(columns.front());
}

QString ruleMistake(const RuleTerms& terms, const Project& project, std::optional<RuleId> edited) {
    if (QString mistake = requirementOf(terms)->mistake(project.roster); !mistake.isEmpty())
        return mistake;
    RuleTerms wanted = canonical(terms);
    if (std::ranges::any_of(project.rules,
                            [&](const Rule& rule) { return rule.id != edited && canonical(rule.terms) == wanted; }))
        return Text::tr("This rule is in the list already.");
    for (const Field& field : fieldsOf(wanted)) {
        if (QString gap = std::visit(GapFinder{}, field.value); !gap.isEmpty())
            return gap;
    }
    return {};
}

QString ruleObstacle(const RuleTerms& terms, const Project& project, double totalStrength) {
    const PlannedTeams planned{teamSizesIfPossible(project), totalStrength};
    if (planned.sizes.isEmpty())
        return {};
    if (std::ranges::any_of(referencesOf(terms).teams, [&](TeamId team) { return team.value >= planned.count(); }))
        return wording::onlySoManyTeams(planned.count());
    const References named = referencesOf(terms);
    if (!findJob(project.settings, Job::Divide) || !named.teams.isEmpty())
        return requirementOf(terms)->obstacle(project.roster, planned);
    // The strength of a division is not known here.
    for (const DivisionPart& part :
         named.players.isEmpty() && named.columns.isEmpty() ? QList<DivisionPart>() : partsAsPlanned(project, {})) {
        if (const QString obstacle = requirementOf(terms)->obstacle(part.project.roster, {teamSizes(part.project)});
            !obstacle.isEmpty())
            return wording::inDivision(part.name, obstacle);
    }
    return {};
}

QList<ColumnId> columnsWorthSpreading(const Project& project) {
    QList<ColumnId> columns = groupingColumns(project.roster);
    for (const ColumnJob& job : project.settings.jobs)
        columns.removeOne(job.column);
    columns.removeIf([&](ColumnId column) {
        return suggestedJob(project.roster, column).value_or(Job::Positions) != Job::Positions;
    });
    for (const Rule& rule : project.rules) {
        if (const auto column = columnNamedIn(rule.terms))
            columns.removeOne(*column);
    }
    return columns;
}

} // namespace evensides
