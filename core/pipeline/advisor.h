#pragma once

#include "core/embed/profile.h"
#include "core/roster/project.h"

#include <memory>

namespace evensides {

/// A change by hand: the player goes to the team, and a partner from that team, if any, takes their place.
struct Transfer {
    PlayerId player;
    TeamId to;
    std::optional<PlayerId> partner;
};

struct PricedTransfer {
    Transfer transfer;
    /// Change of the solver's objective; negative is an improvement.
    double cost = 0;
    /// It takes the teams further from a rule or from their sizes.
    bool breaksRules = false;
};

/// The partner of an unplaced player becomes unplaced.
Lineup withTransfer(Lineup lineup, const Transfer& transfer);

/// Prices changes to the project's lineup with the solver's own evaluator. The lineup may be partial or illegal, but
/// not empty. Building one is linear in the roster; a question is about linear too. For the effect of a transfer in
/// a coach's figures, `assess` the result of `withTransfer`.
class Advisor {
public:
    Advisor(const Project& project, const Profile& profile);
    ~Advisor();

    /// The swaps for a placed player that hurt least, those that keep the rules first. Locked partners stay.
    /// With `into`, only those that take the player to that team.
    QList<PricedTransfer> bestSwaps(PlayerId player, int count, std::optional<TeamId> into = {}) const;
    /// The cheapest single swap that puts both players of a refused request on one team, if there is one.
    std::optional<PricedTransfer> cheapestGrant(const Link& request) const;
    /// Swaps and single moves that keep the rules and make the teams better, best first, no player in two of them.
    /// Takes up to some tenths of a second: in a large league it looks only at the teams that are furthest off.
    QList<PricedTransfer> bestImprovements(int count) const;

private:
    struct Pricing;
    std::vector<std::unique_ptr<Pricing>> m_divisions;
};

} // namespace evensides
