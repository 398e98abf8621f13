#include "core/advice/concerns.h"
#include "core/advice/verdict_text.h"
#include "core/metrics/request_bound.h"
#include "core/support/text.h"
#include "ui/charts/division_view.h"
#include "ui/charts/figure_tables.h"
#include "ui/charts/team_charts.h"
#include "ui/report/sections.h"
#include "ui/report/table_blocks.h"

#include <algorithm>

namespace evensides {
namespace {

void addCaveats(PageFlow& flow, const TeamsInView& teams) {
    const Project& project = teams.project;
    const TextStyle warning = flow.look().body().bold().coloured(flow.look().tone(Tone::Warning));
    flow.addParagraph(lineupWarning(isStale(project), teams.ours), warning);
    if (isChangedByHand(project))
        flow.addParagraph(Text::tr("Players were moved by hand after the teams were formed."), warning);
    else if (!project.verdict)
        flow.addParagraph(Text::tr("These teams were imported or made by hand."), flow.look().hint());
    else if (project.verdict->status == Status::Optimal && !isStale(project) &&
             (teams.hasRatings() || !project.roster.links.isEmpty()))
        flow.addParagraph(Text::tr("It is proved that no teams score better under these settings."),
                          flow.look().hint());
}

/// The figures that Compare's cards show too.
QString gapsSentence(const TeamsInView& teams) {
    if (!teams.hasRatings() || teams.range.count < 2)
        return {};
    const Scale& scale = teams.profile.scale;
    const QString skillGap = teams.formatRating(shownSkillGap(teams.ours, scale));
    if (teams.ours.graded)
        return Text::tr("The teams are graded. Measured from their aims, the skill gap is %1 rating points.")
            .arg(skillGap);
    return (teams.ours.divided
                ? Text::tr(
                      "In rating points, and within any division, the skill gap is at most %1 and the spread gap %2.")
                : Text::tr("In rating points, the skill gap is %1 and the spread gap %2."))
        .arg(skillGap, teams.formatRating(shownSpreadGap(teams.ours, scale)));
}

void addConcerns(PageFlow& flow, const TeamsInView& teams) {
    const QList<Concern> concerns = findConcerns(teams.project, teams.profile, teams.ours);
    if (concerns.isEmpty())
        return;
    flow.addHeading(Text::tr("Concerns"), 20);
    const TextStyle bullet = flow.look().body().bold().coloured(flow.look().tone(Tone::Warning));
    for (const Concern& concern : concerns)
        flow.addItem(QStringLiteral("•"), bullet, 14, concern.text);
}

/// As many teams to a chart as a page shows readably.
void addHeatmaps(PageFlow& flow, TeamsInView teams) {
    const int count = teams.range.count;
    int perPage = std::min(count, 40);
    const auto chartOf = [&teams, count](int first, int size) {
        teams.range = {first, std::min(size, count - first)};
        return skillHeatmap(teams);
    };
    while (perPage > 1 && chartOf(0, perPage)->heightFor(flow.width(), flow.look()) > flow.pageHeight())
        --perPage;
    const int pages = (count + perPage - 1) / perPage;
    perPage = (count + pages - 1) / pages;
    for (int first = 0; first < count; first += perPage)
        flow.addCharts({chartOf(first, perPage)});
}

void addCategories(PageFlow& flow, const TeamsInView& teams) {
    const Table table = categoryCounts(teams);
    if (table.columns.size() < 2)
        return;
    const Caption caption = categoryCaption();
    constexpr qsizetype rowsKeptWhole = 16;
    const double rowHeight = flow.look().body().lineHeight() + 4;
    flow.addHeading(caption.title, rowHeight * static_cast<double>(std::min(table.rows.size(), rowsKeptWhole) + 3));
    flow.addParagraph(caption.reading, flow.look().hint());
    flow.addSpace(6);
    addTable(flow, table, table.rows.size() > rowsKeptWhole ? columnsFor(flow, table) : 1);
}

void addRequestTable(PageFlow& flow, const TeamsInView& teams, const QList<Link>& requests) {
    Table table{{{Text::tr("Player")}, {Text::tr("Team")}, {Text::tr("Asked for")}, {Text::tr("Team")}}};
    for (const Link& request : requests) {
        QList<TableCell> row;
        for (const PlayerId player : {request.from, request.to}) {
            const std::optional<TeamId> team = teams.lineup.teamOf(player);
            row.append({teams.project.roster.player(player).name});
            row.append({team ? shortTeamName(teams.lineup, *team) : QStringLiteral("–"), Tone::Muted});
        }
        table.rows.append(row);
    }
    addTable(flow, table, table.rows.size() > 12 ? columnsFor(flow, table) : 1);
}

void addRefusedRequests(PageFlow& flow, const TeamsInView& teams) {
    const Metrics& metrics = teams.ours.metrics;
    if (metrics.requests == 0)
        return;
    const bool allGranted = teams.ours.refusedRequests.isEmpty();
    flow.addHeading(Text::tr("Refused requests"), allGranted ? 20 : 110);
    flow.addParagraph(requestsReading(teams), flow.look().hint());
    if (!allGranted)
        flow.addParagraph(describeRequestBound(requestsPossible(teams.project), metrics), flow.look().hint());
    flow.addSpace(6);
    addRequestTable(flow, teams, teams.ours.refusedRequests);
}

void addRequestsAcrossDivisions(PageFlow& flow, const TeamsInView& teams) {
    const QList<Link>& requests = teams.ours.requestsAcrossDivisions;
    if (requests.isEmpty())
        return;
    flow.addHeading(Text::tr("Requests across divisions"), 90);
    flow.addParagraph(Text::tr("No teams could grant these, so they are not counted."), flow.look().hint());
    flow.addSpace(6);
    addRequestTable(flow, teams, requests);
}

void addBalance(PageFlow& flow, const TeamsInView& teams) {
    if (teams.hasRatings())
        addHeatmaps(flow, teams);
    addCategories(flow, teams);
}

void addInequality(PageFlow& flow, const TeamsInView& teams) {
    if (teamMatesDiffer(teams))
        flow.addCharts({giniChart(teams)}, 1, 310);
}

/// The charts that set teams side by side, which say nothing across divisions.
void addDivision(PageFlow& flow, const DivisionPart& part) {
    const Lineup& lineup = part.project.lineup;
    if (lineup.isEmpty() || part.profile.players.empty())
        return;
    const Assessment ours = assess(part.project, part.profile, lineup);
    const int count = static_cast<int>(ours.teams.size());
    const Yardstick snake(part.project, part.profile, count);
    const TeamsInView teams{part.project, part.profile, lineup, ours, snake, {0, count}};
    if (teams.hasRatings())
        flow.startPage();
    flow.addSpace(20);
    flow.require(160);
    flow.addParagraph(part.name, flow.look().body().scaled(1.7).bold());
    flow.addParagraph(summarize(ours), flow.look().body());
    flow.addParagraph(gapsSentence(teams), flow.look().body());
    addBalance(flow, teams);
    addInequality(flow, teams);
}

QString reproductionNote(const Project& project) {
    if (!project.verdict || isStale(project))
        return Text::tr("These are the current settings. They did not produce the teams in this report.");
    if (isChangedByHand(project))
        return Text::tr("These settings produced the teams as they were before the moves by hand.");
    if (project.settings.timeLimit)
        return Text::tr("With a time limit, a faster or slower computer may find other teams from these settings.");
    if (!project.verdict->repeatable)
        return Text::tr(
            "The run was stopped early or built on other teams, so these settings may give different ones.");
    return Text::tr("The same roster, rules and settings give the same teams again.");
}

} // namespace

void addOrganiserReport(PageFlow& flow, const Project& project, const Profile& profile, const ReportOptions& options) {
    const Assessment ours = assess(project, profile, project.lineup);
    const int count = static_cast<int>(ours.teams.size());
    const Yardstick snake(project, profile, count);
    const TeamsInView teams{project, profile, project.lineup, ours, snake, {0, count}};

    const QString subtitle =
        teams.hasRatings()
            ? Text::tr("Organiser’s report, %1. It shows ratings: do not hand it to players or families.")
            : Text::tr("Organiser’s report, %1. Do not hand it to players or families.");
    flow.addTitle(subtitle.arg(reportDate()));
    flow.addParagraph(summarize(ours), flow.look().body().scaled(1.15).bold());
    flow.addParagraph(gapsSentence(teams), flow.look().body());
    addCaveats(flow, teams);
    addConcerns(flow, teams);
    if (!options.teamPerPage)
        addTeams(flow, teams, false);
    if (!ours.divided)
        addBalance(flow, teams);
    addRulesAndJobs(flow, teams);
    addTimesAndWishes(flow, teams);
    addRefusedRequests(flow, teams);
    addRequestsAcrossDivisions(flow, teams);
    if (!ours.divided)
        addInequality(flow, teams);
    if (teams.hasRatings())
        flow.addCharts({metricsTable(teams)});
    if (options.teamPerPage)
        addTeams(flow, teams, true);
    addSettings(flow, Text::tr("Settings"), reproductionNote(project), project);
    for (const DivisionPart& part : divisionViews(project, profile, project.lineup))
        addDivision(flow, part);
    if (options.appendix) {
        startAppendix(flow, project);
        if (teams.hasRatings())
            flow.addCharts({statisticsTable(teams)});
    }
}

} // namespace evensides
