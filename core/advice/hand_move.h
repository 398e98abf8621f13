#pragma once

#include "core/metrics/assessment.h"
#include "core/pipeline/advisor.h"

/// Changes by hand, and their effect in a coach's words. All texts are translated and plain.
namespace evensides {

/// Players go to a team, or off their teams if `to` is empty. A partner from there takes a single player's place.
struct HandMove {
    QList<PlayerId> players;
    std::optional<TeamId> to;
    std::optional<PlayerId> partner;

    static HandMove of(const Transfer& transfer) { return {{transfer.player}, transfer.to, transfer.partner}; }
    bool operator==(const HandMove&) const = default;
};

/// Never refuses. A lock goes with its player, and ends if they are left without a team.
Lineup withMove(Lineup lineup, const HandMove& move);

/// "Swap Ada and Ben", "Move Ada to Team 2".
QString describeMove(const HandMove& move, const Project& project);

struct Consequence {
    QString text;
    bool welcome = false;
    /// For where there is little room; empty if `text` is short already.
    QString brief;
};

/// A roster without skills has no figures and no balance.
struct MoveEffect {
    /// Before and after, a line each: the averages of the teams involved, and the gaps between all teams.
    /// Gaps are those of shown_figures.h.
    QStringList figures;
    /// The changes of the gaps between averages and in the skills, in one short line.
    QString balance;
    /// For rules, sizes, requests, frictions, tiers and diversity, the weightiest first.
    QList<Consequence> consequences;
    /// One for each gap that visibly changes.
    QList<Consequence> gapChanges;
};

/// `before` is the assessment of the project's own lineup, which has a team. Linear in the roster.
MoveEffect effectOf(const HandMove& move, const Project& project, const Profile& profile, const Assessment& before);

/// "Gain: Skill gap −0.05. Cost: 2 players change team." Empty if the move gains nothing that a coach could see.
QString gainAndCost(const HandMove& move, const MoveEffect& effect);

} // namespace evensides
