#include "core/advice/concerns.h"
#include "core/advice/verdict_text.h"
#include "core/metrics/request_bound.h"
#include "core/roster/rule_text.h"
#include "core/support/collation.h"
#include "core/support/text.h"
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
    return Text::tr("In rating points, the skill gap is %1 and the spread gap %2.")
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

/// Strongest first, or by name where nobody is rated. An asterisk marks a figure that rests on an estimate.
Table playersTable(const TeamsInView& teams, QList<PlayerId> members, bool withSkills) {
    const Roster& roster = teams.project.roster;
    const Profile& profile = teams.profile;
    const std::optional<ColumnId> category = likeliestCategory(teams.project);
    const QStringList skillNames = shortSkillNames(roster.skills);
    const qsizetype skills = withSkills ? roster.skills.size() : 0;
    Table table{{{Text::tr("Name")}}};
    if (category)
        table.columns.append({roster.column(*category).title});
    for (qsizetype skill = 0; skill < skills; ++skill)
        table.columns.append({skillNames[skill], true});
    if (teams.hasRatings())
        table.columns.append({withSkills ? Text::tr("Overall") : Text::tr("Strength"), true});

    const auto strengthOf = [&profile](PlayerId id) { return profile.strength[profile.rowOf(id).value()]; };
    if (teams.hasRatings())
        std::ranges::stable_sort(members, std::ranges::greater(), strengthOf);
    else
        std::ranges::stable_sort(members, nameCollator(), [&roster](PlayerId id) { return roster.player(id).name; });
    const auto figure = [](const QString& text, bool estimated) { return TableCell{estimated ? u'*' + text : text}; };
    for (const PlayerId id : std::as_const(members)) {
        const Player& player = roster.player(id);
        QList<TableCell> row{{player.name}};
        if (category)
            row.append({player.cells[roster.indexOf(*category).value()], Tone::Muted});
        for (qsizetype skill = 0; skill < skills; ++skill) {
            const double rating = profile.ratings[skill][profile.rowOf(id).value()];
            row.append(figure(formatNumber(rating, rating == qRound64(rating) ? 0 : decimalsFor(rating)),
                              !player.ratings[skill]));
        }
        if (teams.hasRatings())
            row.append(figure(teams.formatRating(strengthOf(id)), player.ratings.contains(Rating())));
        table.rows.append(row);
    }
    return table;
}

QString teamNote(const TeamsInView& teams, const TeamFigures& figures) {
    const auto size = static_cast<int>(figures.members.size());
    if (size == 0)
        return Text::tr("No players");
    return teams.hasRatings()
               ? Text::tr("%n player(s), average %1", nullptr, size).arg(teams.formatRating(figures.mean))
               : Text::tr("%n player(s)", nullptr, size);
}

void addTeams(PageFlow& flow, const TeamsInView& teams, bool teamPerPage) {
    const Roster& roster = teams.project.roster;
    constexpr qsizetype mostSkillsShown = 8;
    const bool withSkills = teamPerPage && roster.skills.size() > 1 && roster.skills.size() <= mostSkillsShown;
    QList<TeamCard> cards;
    for (int team = 0; team < teams.range.count; ++team) {
        const TeamFigures& figures = teams.ours.teams[team];
        cards.append({teams.lineup.teamName(TeamId{team}), teamNote(teams, figures),
                      teamColour(teams.lineup, TeamId{team}), playersTable(teams, figures.members, withSkills)});
    }
    if (!teams.ours.unplaced.isEmpty()) {
        cards.append({Text::tr("Not on a team yet"),
                      {},
                      flow.look().tone(Tone::Muted),
                      playersTable(teams, teams.ours.unplaced, withSkills)});
    }
    if (teamPerPage) {
        for (const TeamCard& card : std::as_const(cards)) {
            flow.startPage();
            addTeamPage(flow, card, 1.15);
        }
    } else {
        addTeamCards(flow, cards);
    }

    QStringList absent;
    bool hasEstimates = false;
    for (const Player& player : roster.players) {
        if (!player.active)
            absent.append(player.name);
        hasEstimates |= player.active && player.ratings.contains(Rating());
    }
    flow.addSpace(8);
    if (hasEstimates)
        flow.addParagraph(Text::tr("* A blank rating was estimated."), flow.look().label());
    if (teamPerPage)
        flow.startPage();
    if (!absent.isEmpty())
        flow.addParagraph(Text::tr("Not playing: %1").arg(absent.join(u", ")), flow.look().hint());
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

void addRules(PageFlow& flow, const TeamsInView& teams) {
    if (teams.project.rules.isEmpty())
        return;
    flow.addHeading(Text::tr("Rules"), 20);
    const Look& look = flow.look();
    // In the order of RuleState.
    const QStringList states{Text::tr("Met"), Text::tr("Broken"), Text::tr("Off")};
    const QList tones{Tone::Good, Tone::Bad, Tone::Muted};
    const TextStyle style = look.body().bold();
    for (qsizetype i = 0; i < teams.project.rules.size(); ++i) {
        const auto state = static_cast<int>(teams.ours.rules[i]);
        flow.addItem(states[state], style.coloured(look.tone(tones[state])), style.widest(states) + 14,
                     describeRule(teams.project.rules[i].terms, teams.project));
    }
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
    Table table{{{Text::tr("Player")}, {Text::tr("Team")}, {Text::tr("Asked for")}, {Text::tr("Team")}}};
    for (const Link& request : teams.ours.refusedRequests) {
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
    if (teams.hasRatings())
        addHeatmaps(flow, teams);
    addCategories(flow, teams);
    addRules(flow, teams);
    addRefusedRequests(flow, teams);
    if (teamMatesDiffer(teams))
        flow.addCharts({giniChart(teams)}, 1, 310);
    if (teams.hasRatings())
        flow.addCharts({metricsTable(teams)});
    if (options.teamPerPage)
        addTeams(flow, teams, true);
    addSettings(flow, Text::tr("Settings"), reproductionNote(project), project);
    if (options.appendix) {
        startAppendix(flow, project);
        if (teams.hasRatings())
            flow.addCharts({statisticsTable(teams)});
    }
}

} // namespace evensides
