#include "ui/pages/teams/board_content.h"

#include "core/advice/breaches.h"
#include "core/advice/division_teams.h"
#include "core/embed/learnt_changes.h"
#include "core/jobs/job_kinds.h"
#include "core/roster/player_search.h"
#include "core/roster/rule_text.h"
#include "core/roster/typed_rating.h"
#include "core/season/bench.h"
#include "core/support/collation.h"
#include "core/support/text.h"
#include "ui/style/style.h"

#include <algorithm>

namespace evensides {
namespace {

QStringList flagsFor(const TeamBreaches& breaches, const QString& time, int clashes, bool othersUnplaced) {
    QStringList flags;
    if (breaches.surplus > 0)
        flags.append(Text::tr("%n player(s) too many", nullptr, breaches.surplus));
    // While players wait in the tray, short teams are to be expected.
    if (breaches.surplus < 0 && !othersUnplaced)
        flags.append(Text::tr("%n player(s) short", nullptr, -breaches.surplus));
    if (const auto broken = static_cast<int>(breaches.rules.size() + breaches.jobs.size()); broken > 0)
        flags.append(Text::tr("%n rule(s) broken", nullptr, broken));
    if (clashes > 0)
        flags.append(Text::tr("%n cannot make %1", nullptr, clashes).arg(time));
    return flags;
}

QStringList playerFacts(const BoardContent& content, const Card& card, const CardRow& row) {
    QStringList lines{row.name, row.locked ? Text::tr("Locked on %1").arg(card.name) : card.name};
    if (!row.position.isEmpty())
        lines.append(Text::tr("In the line-up as %1").arg(row.position));
    if (!row.category.isEmpty())
        lines.append(row.category);
    if (row.missesTime)
        lines.append(Text::tr("Cannot make %1").arg(card.figures.time));
    if (row.wishRank) {
        lines.append(*row.wishRank > 0 ? Text::tr("This team is their choice number %L1").arg(*row.wishRank)
                                       : Text::tr("This team is none of their choices"));
    }
    if (content.showsRatings) {
        lines.append((row.estimated ? Text::tr("Strength: %1 (estimated)") : Text::tr("Strength: %1"))
                         .arg(formatAverage(row.strength, content.scale)));
        const Roster& roster = content.project.roster;
        for (qsizetype skill = 0; skill < roster.skills.size(); ++skill) {
            const Rating rating = roster.player(row.player).ratings[skill];
            lines.append(
                Text::tr("%1: %2").arg(roster.skills[skill].name,
                                       rating ? shownRating(roster.skills[skill], rating, 2) : Text::tr("not rated")));
        }
    }
    return lines;
}

QStringList teamFacts(const BoardContent& content, const Card& card) {
    QStringList lines{card.name, Text::tr("%n player(s)", nullptr, static_cast<int>(card.rows.size()))};
    if (!card.figures.division.isEmpty())
        lines.append(Text::tr("Division: %1").arg(card.figures.division));
    if (!card.figures.time.isEmpty())
        lines.append(Text::tr("Time: %1").arg(card.figures.time));
    if (card.locked)
        lines.append(Text::tr("Locked"));
    if (content.showsRatings && card.team && !card.rows.isEmpty()) {
        const auto figure = [&](double value) { return formatAverage(value, content.scale); };
        lines.append(Text::tr("Average %1, total %2").arg(figure(card.figures.mean), figure(card.figures.total)));
        if (content.graded)
            lines.append(Text::tr("Aim: %1").arg(figure(card.figures.aim)));
        for (std::size_t skill = 0; skill < content.skillMeans.size(); ++skill) {
            lines.append((content.graded              ? Text::tr("%1: %2 (aim: %3)")
                          : !content.groups.isEmpty() ? Text::tr("%1: %2 (the division: %3)")
                                                      : Text::tr("%1: %2 (everyone: %3)"))
                             .arg(content.project.roster.skills[static_cast<qsizetype>(skill)].name,
                                  figure(card.figures.skillMeans[skill]), figure(card.figures.skillAims[skill])));
        }
    }
    return lines + card.flags;
}

QString groupNote(const BoardContent& content, const CardGroup& group) {
    int players = 0;
    QList<double> averages;
    for (int card = group.first; card < group.end; ++card) {
        const Card& shown = content.cards[card];
        players += static_cast<int>(shown.rows.size());
        if (!shown.rows.isEmpty())
            averages.append(shown.figures.mean);
    }
    QString size = Text::tr("%n player(s)", nullptr, players);
    if (!content.showsRatings || averages.size() < 2)
        return size;
    const auto [lowest, highest] = std::ranges::minmax(averages);
    //: %1 is the number of players, in words.
    return Text::tr("%1, averages from %2 to %3")
        .arg(size, formatAverage(lowest, content.scale), formatAverage(highest, content.scale));
}

} // namespace

QString CardRow::note() const {
    QStringList parts;
    if (wishRank && *wishRank != 1) {
        //: Beside a player's name, where there is very little room: the rank of the wish that was granted.
        parts.append(*wishRank > 0 ? Text::tr("wish %L1").arg(*wishRank) : Text::tr("no wish"));
    }
    if (!category.isEmpty())
        parts.append(category);
    return parts.join(QStringLiteral(" · "));
}

BoardContent::BoardContent(const Document& document, const BoardOptions& options)
    : project(withDistinctNames(document.project())), discreet(options.hideRatings),
      showsRatings(!options.hideRatings && hasStrengths(project.roster, project.settings)),
      readOnly(document.showsPreview()) {
    project.lineup = document.shownLineup();
    if (project.lineup.isEmpty())
        return;
    const Roster& roster = project.roster;
    const Profile& profile = document.profile();
    const Assessment& assessment = document.assessment();
    const Breaches breaches = locateBreaches(project, assessment);
    const auto category = options.category ? roster.indexOf(*options.category) : std::nullopt;
    const ColumnJob* lineUp = findJob(project.settings, Job::Positions);
    const ColumnJob* divide = findJob(project.settings, Job::Divide);
    const bool showsPositions = lineUp && lineUp->column == options.category;
    const QSet<PlayerId> clashing(assessment.timeClashes.begin(), assessment.timeClashes.end());
    const QCollator collator = nameCollator();
    scale = profile.scale;
    graded = assessment.graded;
    skillMeans = assessment.skillMeans;
    skillLabels = shortSkillNames(roster.skills, 0);
    seats.reserve(std::ssize(profile.players));

    const auto addCard = [&](Card card) {
        for (const PlayerId id : std::as_const(card.figures.members)) {
            const Player& player = roster.player(id);
            const QString position = assessment.positions.value(id);
            // Who waits for a team must be put into the right division.
            const auto cell = divide && !card.team ? roster.indexOf(divide->column) : category;
            const bool showsCell = cell && (position.isEmpty() || !showsPositions);
            const bool showsWish = !discreet && assessment.wishRanks.contains(id);
            card.rows.append({.player = id,
                              .name = player.name.simplified(),
                              .position = position,
                              .category = showsCell ? player.cells[*cell].simplified() : QString(),
                              .wishRank = showsWish ? std::optional(assessment.wishRanks.value(id)) : std::nullopt,
                              .strength = profile.strength[profile.rowOf(id).value()],
                              .estimated = player.ratings.contains(Rating()),
                              .locked = project.lineup.locked.contains(id),
                              .breaksRule = breaches.players.contains(id),
                              .missesTime = clashing.contains(id)});
        }
        std::stable_sort(card.rows.begin(), card.rows.end(), [&](const CardRow& a, const CardRow& b) {
            return showsRatings ? a.strength > b.strength : collator.compare(a.name, b.name) < 0;
        });
        card.locked = !card.rows.isEmpty() && std::ranges::all_of(card.rows, &CardRow::locked);
        for (int row = 0; row < card.rows.size(); ++row)
            seats.insert(card.rows[row].player, {static_cast<int>(cards.size()), row});
        cards.append(std::move(card));
    };
    if (const QList<PlayerId> bench = benchInOrder(project); !bench.isEmpty()) {
        addCard({.name = assessment.unplaced.isEmpty() ? Text::tr("Bench") : Text::tr("Bench, or no team yet"),
                 .figures = {.members = bench + assessment.unplaced}});
    } else if (!assessment.unplaced.isEmpty()) {
        addCard({.name = Text::tr("No team yet"), .figures = {.members = assessment.unplaced}});
    }
    for (const DivisionTeams& division : teamsByDivision(assessment)) {
        const auto first = static_cast<int>(cards.size());
        for (const TeamId team : division.teams) {
            const TeamFigures& figures = assessment.teams[team.value];
            const TeamBreaches& own = breaches.teams[team.value];
            const auto clashes =
                std::ranges::count_if(figures.members, [&](PlayerId id) { return clashing.contains(id); });
            addCard({.team = team,
                     .name = project.lineup.teamName(team),
                     .colour = teamColour(project.lineup, team),
                     .figures = figures,
                     .flags = flagsFor(own, figures.time, static_cast<int>(clashes), !assessment.unplaced.isEmpty()),
                     .brokenRules = own.rules,
                     .brokenJobs = own.jobs});
            sizesDiffer |= figures.members.size() != cards.at(first).rows.size();
            showsTimes |= !figures.time.isEmpty();
        }
        if (assessment.divided) {
            groups.append({division.name, {}, first, static_cast<int>(cards.size())});
            groups.last().note = groupNote(*this, groups.last());
        }
    }
}

std::optional<Seat> BoardContent::seatOf(PlayerId player) const {
    return seats.contains(player) ? std::optional(seats.value(player)) : std::nullopt;
}

std::optional<HandMove> BoardContent::moveOnto(const QList<PlayerId>& players, Seat target) const {
    HandMove move{players, cards[target.card].team};
    move.players.removeIf([&](PlayerId player) { return seatOf(player).value_or(target).card == target.card; });
    if (move.players.isEmpty())
        return {};
    if (players.size() == 1 && !target.isHeading())
        move.partner = rowAt(target)->player;
    return move;
}

QString BoardContent::formatStrength(double strength) const {
    const int decimals = averageDecimals(scale);
    return QLocale().toString(strength, 'f', decimals > 1 ? decimals - 1 : decimals);
}

QString BoardContent::describe(Seat seat) const {
    const Card& card = cards[seat.card];
    const CardRow* row = rowAt(seat);
    QStringList lines = row ? playerFacts(*this, card, *row) : teamFacts(*this, card);
    if (!discreet && (!row || row->breaksRule)) {
        constexpr int mostSentences = 6;
        for (const qsizetype rule : card.brokenRules.mid(0, mostSentences))
            lines.append(Text::tr("Broken: %1").arg(describeRule(project.rules[rule].terms, project)));
        for (const qsizetype job : card.brokenJobs)
            lines.append(Text::tr("Broken: %1").arg(describeJob(project.settings.jobs[job], project)));
    }
    return lines.join(u'\n');
}

} // namespace evensides
