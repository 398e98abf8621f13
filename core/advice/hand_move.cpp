#include "core/advice/hand_move.h"

#include "core/advice/consequences.h"
#include "core/metrics/shown_figures.h"
#include "core/support/text.h"

#include <QLocale>

#include <cmath>

namespace evensides {
namespace {

QString beforeAndAfter(const QString& label, std::optional<double> before, std::optional<double> after, int decimals) {
    const auto shown = [decimals](std::optional<double> figure) {
        return figure ? QLocale().toString(*figure, 'f', decimals) : QStringLiteral("–");
    };
    //: A figure before and after a move. Turn the arrow round for a language that runs right to left.
    return Text::tr("%1: %2 → %3").arg(label, shown(before), shown(after));
}

std::optional<double> averageOf(const TeamFigures& team) {
    return team.members.isEmpty() ? std::nullopt : std::optional(team.mean);
}

QString signedChange(double change, int decimals) {
    if (std::round(change * std::pow(10, decimals)) == 0)
        return QStringLiteral("±") + QLocale().toString(0);
    return (change > 0 ? QStringLiteral("+") : QStringLiteral("−")) +
           QLocale().toString(std::abs(change), 'f', decimals);
}

void addAverages(MoveEffect& effect, const HandMove& move, const Lineup& lineup, const Assessment& before,
                 const Assessment& after) {
    for (const auto team : {lineup.teamOf(move.players.front()), move.to}) {
        if (!team || team->value >= std::ssize(after.teams))
            continue;
        const TeamFigures& now = after.teams[team->value];
        const QString line = beforeAndAfter(lineup.teamName(*team), averageOf(before.teams[team->value]),
                                            averageOf(now), averageDecimals(after.scale));
        effect.figures.append(after.graded ? Text::tr("%1 (aim: %2)").arg(line, formatAverage(now.aim, after.scale))
                                           : line);
    }
}

void addGaps(MoveEffect& effect, const Profile& profile, const Assessment& before, const Assessment& after) {
    const Scale& scale = profile.scale;
    const auto add = [&](const QString& label, const QString& brief, double old, double now) {
        const int decimals = averageDecimals(scale);
        //: A gap before and after a move, with its unit.
        effect.figures.append(Text::tr("%1 rating points").arg(beforeAndAfter(label, old, now, decimals)));
        QString change = brief.arg(signedChange(now - old, decimals));
        if (now != old)
            effect.gapChanges.append({change, now < old});
        return change;
    };
    effect.balance =
        add(after.graded ? Text::tr("Gap to the aims") : Text::tr("Gap between averages"),
            after.graded ? Text::tr("Aim gap %1") : Text::tr("Average gap %1"),
            shownGap(strengthStanding(profile, before), scale), shownGap(strengthStanding(profile, after), scale));
    // Of a single skill, it would be the same gap again.
    if (profile.skills.size() > 1) {
        effect.balance += QStringLiteral(" · ") + add(Text::tr("Skill gap"), Text::tr("Skill gap %1"),
                                                      shownSkillGap(before, scale), shownSkillGap(after, scale));
    }
    if (!after.graded) {
        add(Text::tr("Spread gap"), Text::tr("Spread gap %1"), shownSpreadGap(before, scale),
            shownSpreadGap(after, scale));
    }
}

} // namespace

Lineup withMove(Lineup lineup, const HandMove& move) {
    for (const PlayerId player : move.players) {
        const auto from = lineup.teamOf(player);
        if (move.to)
            lineup = withTransfer(std::move(lineup), {player, *move.to, move.partner});
        else if (move.partner && from)
            lineup = withTransfer(std::move(lineup), {*move.partner, *from, player});
        else if (lineup.places.remove(player) && !lineup.benched.isEmpty())
            lineup.benched.insert(player);
    }
    lineup.locked.removeIf([&](PlayerId player) { return !lineup.places.contains(player); });
    return lineup;
}

QString describeMove(const HandMove& move, const Project& project) {
    const QString name = project.roster.player(move.players.front()).name;
    const int count = static_cast<int>(move.players.size());
    if (move.partner)
        return Text::tr("Swap %1 and %2").arg(name, project.roster.player(*move.partner).name);
    if (!move.to) {
        return count == 1 ? Text::tr("Take %1 off the team").arg(name)
                          : Text::tr("Take %n player(s) off their teams", nullptr, count);
    }
    const QString team = project.lineup.teamName(*move.to);
    return count == 1 ? Text::tr("Move %1 to %2").arg(name, team)
                      : Text::tr("Move %n player(s) to %1", nullptr, count).arg(team);
}

MoveEffect effectOf(const HandMove& move, const Project& project, const Profile& profile, const Assessment& before) {
    const Lineup moved = withMove(project.lineup, move);
    const Assessment after = assess(project, profile, moved);
    MoveEffect effect;
    if (!profile.skills.empty()) {
        addAverages(effect, move, project.lineup, before, after);
        addGaps(effect, profile, before, after);
    }
    effect.consequences = consequencesOf(project, profile, before, moved, after);
    return effect;
}

QString gainAndCost(const HandMove& move, const MoveEffect& effect) {
    const int movers = static_cast<int>(move.players.size()) + (move.partner ? 1 : 0);
    QStringList gains;
    QStringList costs{Text::tr("%n player(s) change team", nullptr, movers)};
    for (const Consequence& change : effect.gapChanges + effect.consequences)
        (change.welcome ? gains : costs).append(change.brief.isEmpty() ? change.text : change.brief);
    const QString dot = QStringLiteral(" · ");
    return gains.isEmpty() ? QString() : Text::tr("Gain: %1. Cost: %2.").arg(gains.join(dot), costs.join(dot));
}

} // namespace evensides
