#include "app/cli/result_text.h"

#include "app/cli/text_table.h"
#include "core/advice/concerns.h"
#include "core/advice/verdict_text.h"
#include "core/compare/measures.h"
#include "core/io/export/figure_sheets.h"
#include "core/metrics/request_bound.h"
#include "core/metrics/shown_figures.h"
#include "core/support/text.h"

#include <QLocale>

#include <algorithm>

namespace evensides::cli {
namespace {

QString fixed(double value, int decimals) {
    return QLocale().toString(value, 'f', decimals);
}

QString statusSentences(const Project& project, const FormResult& result) {
    QStringList sentences = describeVerdict(result.verdict, project, result.profile, result.assessment);
    if (!result.assessment.isLegal())
        sentences = {Text::tr("This yardstick ignores the rules, and these teams break some.")};
    if (!result.assessment.refusedRequests.isEmpty())
        sentences.append(describeRequestBound(requestsPossible(project), result.assessment.metrics));
    sentences.removeAll(QString());
    return sentences.join(u'\n');
}

QString teamTables(const Project& project, const FormResult& result) {
    QList<QStringList> rows;
    bool hasEstimates = false;
    for (const SheetRow& cells : teamsSheet(project, result.profile, result.assessment).rows) {
        // The sheet's footnote speaks of italics.
        if (cells.size() == 1)
            continue;
        QStringList row;
        for (const SheetCell& cell : cells) {
            const bool estimated = cell.style == SheetCell::Style::Estimate;
            hasEstimates |= estimated;
            row.append(estimated                                ? u'~' + fixed(*cell.number, 1)
                       : cell.style == SheetCell::Style::Figure ? formatAverage(*cell.number, result.profile.scale)
                                                                : cell.text);
        }
        if (!cells.isEmpty() && cells.front().style != SheetCell::Style::Heading)
            row.front().prepend(u"  ");
        rows.append(row);
    }
    rows.removeLast();
    return u'\n' + layOutTable(rows, QStringLiteral("lr")) +
           (hasEstimates ? u'\n' + Text::tr("~ marks an estimate for a blank rating.") + u'\n' : QString());
}

QString strengthTable(const FormResult& result) {
    QList<QStringList> rows{{Text::tr("Team"), Text::tr("Players"), Text::tr("Total"), Text::tr("Average"),
                             Text::tr("Variance"), Text::tr("Deviation"), Text::tr("Gini"), Text::tr("Cohesion")}};
    for (int index = 0; index < result.lineup.teams.size(); ++index) {
        const TeamFigures& team = result.assessment.teams[index];
        rows.append({result.lineup.teamName(TeamId{index}), QLocale().toString(team.members.size()),
                     fixed(team.total, 2), formatAverage(team.mean, result.profile.scale), fixed(team.variance, 3),
                     formatAverage(team.deviation, result.profile.scale), fixed(team.gini, 3),
                     fixed(team.cohesion, 3)});
    }
    return layOutTable(rows, QStringLiteral("lr"));
}

QString metricsTable(const FormResult& result) {
    QList<QStringList> rows;
    for (const Measure& measure : measureTeams(result.profile, result.lineup, result.assessment)) {
        const QString direction =
            measure.better == Better::Higher ? Text::tr("higher is better") : Text::tr("lower is better");
        rows.append(
            {measure.title, measureText(measure, 0), measure.better != Better::Neither ? direction : QString()});
    }
    return layOutTable(rows, QStringLiteral("lrl"));
}

QString rulesTable(const Project& project, const Assessment& assessment) {
    const QStringList states{Text::tr("met"), Text::tr("BROKEN"), Text::tr("off")};
    QList<QStringList> rows;
    for (const RuleLine& rule : ruleLines(project, assessment))
        rows.append({states[static_cast<int>(rule.state)], rule.sentence});
    return layOutTable(rows, QStringLiteral("l"));
}

QString linkSections(const Project& project, const Assessment& assessment) {
    const auto placed = [&](PlayerId player) {
        return QStringLiteral("%1 (%2)").arg(project.roster.player(player).name,
                                             project.lineup.teamName(project.lineup.teamOf(player).value()));
    };
    QList<QStringList> refused;
    for (const Link& request : assessment.refusedRequests)
        refused.append({placed(request.from), Text::tr("asked for %1").arg(placed(request.to))});
    QList<QStringList> frictions;
    for (const Link& link : project.roster.links) {
        if (link.kind == LinkKind::Friction && project.roster.player(link.from).active &&
            project.roster.player(link.to).active && project.lineup.teamOf(link.from) == project.lineup.teamOf(link.to))
            frictions.append({placed(link.from), Text::tr("would avoid %1").arg(placed(link.to))});
    }
    return section(Text::tr("Refused requests"), layOutTable(refused, QStringLiteral("l"))) +
           section(Text::tr("Frictions on one team"), layOutTable(frictions, QStringLiteral("l")));
}

QString clashesTable(const Project& project, const Assessment& assessment) {
    QList<QStringList> rows;
    for (const PlayerId player : assessment.timeClashes) {
        const TeamId team = project.lineup.places.value(player);
        rows.append(
            {project.roster.player(player).name, project.lineup.teamName(team), assessment.teams[team.value].time});
    }
    return layOutTable(rows, QStringLiteral("l"));
}

QString movesTable(const Project& project, const FormResult& result) {
    QList<QStringList> rows;
    for (const PlayerMove& move : result.moves) {
        const QString to = result.lineup.teamName(move.to);
        rows.append({project.roster.player(move.player).name,
                     move.from ? Text::tr("from %1 to %2").arg(result.lineup.teamName(*move.from), to)
                               : Text::tr("joins %1").arg(to)});
    }
    if (rows.isEmpty())
        rows.append({Text::tr("Nobody moves.")});
    return layOutTable(rows, QStringLiteral("l"));
}

QStringList concernTexts(const Project& project, const FormResult& result) {
    QStringList texts;
    for (const Concern& concern : findConcerns(project, result.profile, result.assessment))
        texts.append(concern.text);
    return texts;
}

} // namespace

QString measureText(const Measure& measure, int run) {
    const std::optional<double> value = measure.at(run);
    return value ? fixed(*value, measure.isCount ? 0 : measure.decimals.value_or(4)) : QStringLiteral("-");
}

QString resultText(const Project& project, const FormResult& result, Goal goal) {
    QStringList sittingOut;
    for (const Player& player : project.roster.players) {
        if (!player.active)
            sittingOut.append(player.name);
    }
    return teamTables(project, result).sliced(1) + section(Text::tr("Sitting out"), sittingOut) +
           section(Text::tr("Strength"), strengthTable(result)) + section(Text::tr("Metrics"), metricsTable(result)) +
           section(Text::tr("Rules"), rulesTable(project, result.assessment)) +
           linkSections(project, result.assessment) +
           section(Text::tr("Cannot make their time"), clashesTable(project, result.assessment)) +
           section(Text::tr("Moves"), goal == Goal::Keep ? movesTable(project, result) : QString()) +
           section(Text::tr("Concerns"), concernTexts(project, result)) + u'\n' + summarize(result.assessment) + u'\n' +
           statusSentences(project, result) + u'\n';
}

QString failureText(const FormResult& result) {
    if (result.verdict.status != Status::Infeasible) {
        return result.stopped ? Text::tr("Stopped before any legal teams were found.")
                              : Text::tr("No legal teams were found in time, though there may be some. Try a longer "
                                         "--time-limit, or looser rules.");
    }
    QString text = Text::tr("These rules cannot all be met. Dropping any one of them ends this conflict:");
    for (const ConflictItem& item : result.conflict)
        text += QStringLiteral("\n  ") + item.text;
    return text;
}

} // namespace evensides::cli
