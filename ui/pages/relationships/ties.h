#pragma once

#include "core/roster/project.h"

#include <array>

namespace evensides {

enum class TieKind { Request, Friction, Together, Apart };
inline constexpr std::array tieKinds{TieKind::Request, TieKind::Friction, TieKind::Together, TieKind::Apart};

constexpr bool isRuleKind(TieKind kind) {
    return kind == TieKind::Together || kind == TieKind::Apart;
}

/// Names a tie across edits: a link by its two players, a rule by its id.
struct TieKey {
    PlayerId from;
    PlayerId to;
    RuleId rule;

    bool operator==(const TieKey&) const = default;
    friend size_t qHash(const TieKey& key, size_t seed = 0) { return qHashMulti(seed, key.from, key.to, key.rule); }
};

/// A link, or a together or apart rule: the user draws both the same way.
struct Tie {
    TieKind kind = TieKind::Request;
    /// From and to; a rule may name more.
    QList<PlayerId> players;
    double weight = 1;
    /// Of a rule that is in the project.
    std::optional<RuleId> rule;
    bool enabled = true;

    TieKey key() const { return rule ? TieKey{.rule = *rule} : TieKey{players[0], players[1]}; }
};

QList<Tie> tiesOf(const Project& project);

/// Adds the tie, in the place of `old` if there is one. It also takes the place of a link in the same direction, or of
/// a rule for the same players.
TieKey putTie(Project& project, const Tie& tie, const std::optional<TieKey>& old = {});
void removeTies(Project& project, const QSet<TieKey>& ties);

QString tieKindName(TieKind kind);
/// One plain-text sentence.
QString describeTie(const Tie& tie, const Project& project);

} // namespace evensides
