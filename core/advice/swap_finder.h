#pragma once

#include "core/advice/hand_move.h"

namespace evensides {

/// A change that is worth offering, and what it would do.
struct Proposal {
    HandMove move;
    MoveEffect effect;
};

/// The advisor's swaps with their effects in a coach's words. It holds copies, so it may work on another thread.
class SwapFinder {
public:
    /// The project must have teams. Throws InputError for settings that no run would accept.
    SwapFinder(Project project, Profile profile);

    /// See `Advisor::bestSwaps`.
    QList<Proposal> bestSwaps(PlayerId player, int count) const;
    /// The best swap that keeps the rules and takes the player to this team, in place of anyone but those who stay.
    std::optional<Proposal> bestSwapInto(PlayerId player, TeamId team, const QList<PlayerId>& staying) const;
    /// See `Advisor::cheapestGrant`.
    std::optional<Proposal> cheapestGrant(const Link& request) const;
    /// See `Advisor::bestImprovements`.
    QList<Proposal> bestImprovements(int count) const;

private:
    Proposal proposalFor(const Transfer& transfer) const;

    Project m_project;
    Profile m_profile;
    Assessment m_assessment;
    Advisor m_advisor;
};

} // namespace evensides
