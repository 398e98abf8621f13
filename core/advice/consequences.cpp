#include "core/advice/consequences.h"

#include "core/advice/head_counts.h"
#include "core/jobs/column_values.h"
#include "core/jobs/divisions.h"
#include "core/support/text.h"

#include <climits>

namespace evensides {
namespace {

void addRuleChanges(QList<Consequence>& list, const Project& project, const Assessment& before, const Assessment& after,
                    bool mended) {
    QStringList sentences;
    if (after.rules != before.rules || after.jobs != before.jobs) {
        const QList<RuleLine> old = ruleLines(project, before);
        const QList<RuleLine> now = ruleLines(project, after);
        for (qsizetype rule = 0; rule < now.size(); ++rule) {
            if (now[rule].state != old[rule].state && (now[rule].state == RuleState::Met) == mended)
                sentences.append(now[rule].sentence);
        }
    }
    const int count = static_cast<int>(sentences.size());
    const QString brief =
        mended ? Text::tr("Mends %n rule(s)", nullptr, count) : Text::tr("Breaks %n rule(s)", nullptr, count);
    constexpr int mostSentences = 3;
    if (count > mostSentences)
        list.append({brief, mended});
    else if (count > 0)
        list.append(
            {(mended ? Text::tr("Mends: %1") : Text::tr("Breaks: %1")).arg(sentences.join(u' ')), mended, brief});
    if (before.sizesMet != after.sizesMet && after.sizesMet == mended)
        list.append({mended ? Text::tr("Restores the team sizes") : Text::tr("Breaks the team sizes"), mended});
}

void addWishChanges(QList<Consequence>& list, const Metrics& before, const Metrics& after) {
    if (const int gained = after.requestsGranted - before.requestsGranted; gained > 0)
        list.append({Text::tr("Gains %n request(s)", nullptr, gained), true});
    else if (gained < 0)
        list.append({Text::tr("Loses %n request(s)", nullptr, -gained), false});
    if (const int lonely = after.askersWithNone - before.askersWithNone; lonely > 0)
        list.append({Text::tr("%n more without a friend", nullptr, lonely), false});
    else if (lonely < 0)
        list.append({Text::tr("%n fewer without a friend", nullptr, -lonely), true});
    if (const int frictions = after.frictionsOnOneTeam - before.frictionsOnOneTeam; frictions != 0) {
        list.append({frictions > 0 ? Text::tr("Joins players who do not get along")
                                   : Text::tr("Parts players who do not get along"),
                     frictions < 0});
    }
}

void addJobChanges(QList<Consequence>& list, const Assessment& before, const Assessment& after) {
    if (const int clashes = after.metrics.timeClashes - before.metrics.timeClashes; clashes != 0) {
        list.append({clashes > 0 ? Text::tr("%n more cannot make their time", nullptr, clashes)
                                 : Text::tr("%n more can make their time", nullptr, -clashes),
                     clashes < 0});
    }
    int better = 0;
    int worse = 0;
    for (auto now = after.wishRanks.cbegin(); now != after.wishRanks.cend(); ++now) {
        const auto order = [](int rank) { return rank > 0 ? rank : INT_MAX; };
        const int old = order(before.wishRanks.value(now.key(), *now));
        better += order(*now) < old ? 1 : 0;
        worse += order(*now) > old ? 1 : 0;
    }
    if (worse > 0)
        list.append({Text::tr("%n get(s) a lower choice", nullptr, worse), false});
    if (better > 0)
        list.append({Text::tr("%n get(s) a higher choice", nullptr, better), true});
    if (const auto moved = static_cast<int>(after.outOfPosition.size() - before.outOfPosition.size()); moved != 0) {
        list.append({moved > 0 ? Text::tr("%n more out of their first position", nullptr, moved)
                               : Text::tr("%n more in their first position", nullptr, -moved),
                     moved < 0});
    }
}

/// What the solver counts but no figure shows. Lower is better.
struct HiddenCounts {
    TierFaults tiers;
    QHash<ColumnId, qint64> unevenness;
    QHash<ColumnId, qint64> alikeApart;
};

HiddenCounts countHidden(Project project, const Profile& profile, const Lineup& lineup) {
    project.lineup = lineup;
    HiddenCounts counts;
    for (const DivisionPart& part : partsAsPlaced(project, profile)) {
        if (part.teams.isEmpty())
            continue;
        const Placement placement(part.profile, part.project.lineup);
        const TierFaults faults = tierFaults(part.profile, placement);
        counts.tiers = {counts.tiers.strongest + faults.strongest, counts.tiers.weakest + faults.weakest,
                        counts.tiers.unrated + faults.unrated};
        for (const ColumnId column : project.settings.diversityColumns) {
            for (const CategoryGroup& group : categoryGroups(part.project.roster, column))
                counts.unevenness[column] += unevenness(placement, group.players);
        }
        for (const ColumnJob& job : project.settings.jobs) {
            for (const CategoryGroup& group :
                 job.job == Job::Alike ? groupsToGather(part.project.roster, job) : QList<CategoryGroup>()) {
                for (const int heads : headCounts(placement, group.players))
                    counts.alikeApart[job.column] += heads * (group.players.size() - heads);
            }
        }
    }
    return counts;
}

/// Without a word on these, a move could seem to beat the best teams.
void addHiddenChanges(QList<Consequence>& list, const Project& project, const Profile& profile, const Lineup& moved) {
    const Settings& settings = project.settings;
    const HiddenCounts old = countHidden(project, profile, project.lineup);
    const HiddenCounts now = countHidden(project, profile, moved);
    const auto add = [&list](qint64 growth, const QString& worse, const QString& better) {
        if (growth != 0)
            list.append({growth > 0 ? worse : better, growth < 0});
    };
    const bool isPaper = settings.method == Method::Paper;
    // Graded teams are meant to gather the strongest.
    if (!isPaper && settings.tiers && settings.graded == 0) {
        add(now.tiers.strongest - old.tiers.strongest, Text::tr("Stacks the strongest"),
            Text::tr("Spreads the strongest"));
        add(now.tiers.weakest - old.tiers.weakest, Text::tr("Stacks the weakest"), Text::tr("Spreads the weakest"));
        add(now.tiers.unrated - old.tiers.unrated, Text::tr("Stacks the unrated"), Text::tr("Spreads the unrated"));
    }
    for (const auto& [column, title, role] : project.roster.columns) {
        if (!isPaper && now.unevenness.contains(column))
            add(now.unevenness[column] - old.unevenness[column], Text::tr("Mixes “%1” less evenly").arg(title),
                Text::tr("Mixes “%1” more evenly").arg(title));
        if (now.alikeApart.contains(column))
            add(now.alikeApart[column] - old.alikeApart[column], Text::tr("Scatters “%1”").arg(title),
                Text::tr("Gathers “%1”").arg(title));
    }
}

} // namespace

QList<Consequence> consequencesOf(const Project& project, const Profile& profile, const Assessment& before,
                                  const Lineup& moved, const Assessment& after) {
    QList<Consequence> list;
    addRuleChanges(list, project, before, after, false);
    addRuleChanges(list, project, before, after, true);
    addJobChanges(list, before, after);
    addWishChanges(list, before.metrics, after.metrics);
    addHiddenChanges(list, project, profile, moved);
    return list;
}

} // namespace evensides
