#include "ui/pages/relationships/ties.h"

#include "core/roster/edits.h"
#include "core/roster/rule_text.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides {
namespace {

std::optional<Tie> tieOfRule(const Rule& rule) {
    if (const auto* together = std::get_if<Together>(&rule.terms))
        return Tie{TieKind::Together, together->players, 1, rule.id, rule.enabled};
    if (const auto* apart = std::get_if<Apart>(&rule.terms))
        return Tie{TieKind::Apart, apart->players, 1, rule.id, rule.enabled};
    return {};
}

RuleTerms termsOfTie(const Tie& tie) {
    return tie.kind == TieKind::Together ? RuleTerms(Together{tie.players}) : RuleTerms(Apart{tie.players});
}

} // namespace

QList<Tie> tiesOf(const Project& project) {
    QList<Tie> ties;
    ties.reserve(project.roster.links.size() + project.rules.size());
    for (const Link& link : project.roster.links)
        ties.append(
            {link.kind == LinkKind::Request ? TieKind::Request : TieKind::Friction, {link.from, link.to}, link.weight});
    for (const Rule& rule : project.rules) {
        if (const auto tie = tieOfRule(rule); tie && tie->players.size() >= 2)
            ties.append(*tie);
    }
    return ties;
}

TieKey putTie(Project& project, const Tie& tie, const std::optional<TieKey>& old) {
    if (!isRuleKind(tie.kind)) {
        const TieKey key{tie.players[0], tie.players[1]};
        if (old && *old != key)
            removeTies(project, {*old});
        setLink(project.roster,
                {key.from, key.to, tie.kind == TieKind::Request ? LinkKind::Request : LinkKind::Friction, tie.weight});
        return key;
    }
    const auto replaced = [&](const Rule& rule) {
        const auto other = tieOfRule(rule);
        return other && (other->key() == old || std::ranges::is_permutation(other->players, tie.players));
    };
    // The first such rule is rewritten and not added anew, so that it keeps its place in the list of rules.
    QSet<TieKey> gone;
    std::optional<RuleId> kept;
    for (Rule& rule : project.rules) {
        if (!replaced(rule))
            continue;
        if (kept) {
            gone.insert({.rule = rule.id});
        } else {
            rule = {rule.id, termsOfTie(tie), tie.enabled};
            kept = rule.id;
        }
    }
    if (old && old->rule == RuleId{})
        gone.insert(*old);
    removeTies(project, gone);
    return {.rule = kept ? *kept : addRule(project, termsOfTie(tie))};
}

void removeTies(Project& project, const QSet<TieKey>& ties) {
    project.roster.links.removeIf([&](const Link& link) { return ties.contains({link.from, link.to}); });
    project.rules.removeIf([&](const Rule& rule) { return ties.contains({.rule = rule.id}); });
}

QString tieKindName(TieKind kind) {
    switch (kind) {
    case TieKind::Request:
        return Text::tr("Request");
    case TieKind::Friction:
        return Text::tr("Friction");
    case TieKind::Together:
        return Text::tr("Must be together");
    case TieKind::Apart:
        return Text::tr("Must be apart");
    }
    return {};
}

QString describeTie(const Tie& tie, const Project& project) {
    if (isRuleKind(tie.kind))
        return describeRule(termsOfTie(tie), project);
    const QString sentence = tie.kind == TieKind::Request ? Text::tr("%1 would like to be with %2.")
                                                          : Text::tr("%1 would rather not be with %2.");
    return sentence.arg(project.roster.player(tie.players[0]).name, project.roster.player(tie.players[1]).name);
}

} // namespace evensides
