#include "core/roster/rule_text.h"

#include "core/rules/kinds.h"
#include "core/rules/wording.h"
#include "core/support/text.h"

namespace evensides {

QString describeRule(const RuleTerms& terms, const Project& project) {
    return requirementOf(terms)->sentence(project);
}

QString describeSizes(const Project& project) {
    const QList<SizeRange> sizes = teamSizes(project.settings.sizing, project.roster.activeCount());
    const SizeRange first = sizes.front();
    const int count = static_cast<int>(sizes.size());
    if (sizes.count(first) != count) {
        QStringList each;
        for (const SizeRange size : sizes)
            each.append(wording::number(size.minimum));
        return Text::tr("The teams have %1 players.").arg(wording::listed(each));
    }
    if (first.minimum == first.maximum)
        return Text::tr("%n team(s) of %1.", nullptr, count).arg(wording::number(first.minimum));
    return Text::tr("%n team(s) of %1 or %2.", nullptr, count)
        .arg(wording::number(first.minimum), wording::number(first.maximum));
}

QString describeLock(PlayerId player, const Project& project) {
    return Text::tr("%1 is locked on %2.")
        .arg(project.roster.player(player).name, project.lineup.teamName(project.lineup.teamOf(player).value()));
}

} // namespace evensides
