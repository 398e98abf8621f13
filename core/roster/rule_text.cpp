#include "core/roster/rule_text.h"

#include "core/support/collation.h"
#include "core/support/text.h"

#include <QLocale>

namespace evensides {
namespace {

QString localNumber(double number) {
    return QLocale().toString(number, 'g', 8);
}

QString listed(const QStringList& items) {
    return wordingLocale().createSeparatedList(items);
}

struct RuleSentence {
    const Project& project;

    QString name(PlayerId player) const { return project.roster.player(player).name; }

    QString names(const QList<PlayerId>& players) const {
        QStringList list;
        for (const PlayerId player : players)
            list.append(name(player));
        return listed(list);
    }

    QString operator()(const Together& rule) const {
        return Text::tr("%1 must be on the same team.").arg(names(rule.players));
    }

    QString operator()(const Apart& rule) const {
        return Text::tr("%1 must be on different teams.").arg(names(rule.players));
    }

    QString operator()(const Pin& rule) const {
        return Text::tr("%1 must be on %2.").arg(name(rule.player), project.lineup.teamName(rule.team));
    }

    QString operator()(const Allow& rule) const {
        QStringList teams;
        for (const TeamId team : rule.teams)
            teams.append(project.lineup.teamName(team));
        return Text::tr("%1 must be on one of these teams: %2.").arg(name(rule.player), teams.join(u", "));
    }

    QString operator()(const Quota& rule) const {
        const QString title = project.roster.column(rule.column).title;
        const int least = rule.minimum.value_or(0);
        if (!rule.maximum)
            return Text::tr("Each team has at least %n player(s) with %1 “%2”.", nullptr, least).arg(title, rule.value);
        const int most = *rule.maximum;
        if (least == most)
            return Text::tr("Each team has exactly %n player(s) with %1 “%2”.", nullptr, most).arg(title, rule.value);
        if (least == 0)
            return Text::tr("Each team has at most %n player(s) with %1 “%2”.", nullptr, most).arg(title, rule.value);
        return Text::tr("Each team has %1 to %n player(s) with %2 “%3”.", nullptr, most)
            .arg(localNumber(least), title, rule.value);
    }

    QString operator()(const Spread& rule) const {
        return Text::tr("%1 is spread evenly over the teams.").arg(project.roster.column(rule.column).title);
    }

    QString operator()(const StrengthRange& rule) const {
        const QString team = rule.team ? project.lineup.teamName(*rule.team) : Text::tr("Each team");
        const QString least = localNumber(rule.minimum.value_or(0));
        if (!rule.maximum)
            return Text::tr("%1 has a total strength of at least %2.").arg(team, least);
        if (!rule.minimum)
            return Text::tr("%1 has a total strength of at most %2.").arg(team, localNumber(*rule.maximum));
        return Text::tr("%1 has a total strength of %2 to %3.").arg(team, least, localNumber(*rule.maximum));
    }
};

} // namespace

QString describeRule(const RuleTerms& terms, const Project& project) {
    return std::visit(RuleSentence{project}, terms);
}

QString describeSizes(const Project& project) {
    const QList<SizeRange> sizes = teamSizes(project.settings.sizing, project.roster.activeCount());
    const SizeRange first = sizes.front();
    const int count = static_cast<int>(sizes.size());
    if (sizes.count(first) != count) {
        QStringList each;
        for (const SizeRange size : sizes)
            each.append(localNumber(size.minimum));
        return Text::tr("The teams have %1 players.").arg(listed(each));
    }
    if (first.minimum == first.maximum)
        return Text::tr("%n team(s) of %1.", nullptr, count).arg(localNumber(first.minimum));
    return Text::tr("%n team(s) of %1 or %2.", nullptr, count)
        .arg(localNumber(first.minimum), localNumber(first.maximum));
}

QString describeLock(PlayerId player, const Project& project) {
    return Text::tr("%1 is locked on %2.")
        .arg(project.roster.player(player).name, project.lineup.teamName(project.lineup.teamOf(player).value()));
}

} // namespace evensides
