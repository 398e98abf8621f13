#pragma once

#include "core/roster/lineup.h"
#include "core/roster/roster.h"
#include "core/roster/settings.h"
#include "core/support/stop_signal.h"

#include <memory>

namespace evensides {

/// How well each of two ways foretold the roster's own links, when those were hidden from it. From 0 to 1.
struct Trial {
    double byCounting = 0;
    double byNetwork = 0;

    bool networkWins() const { return byNetwork > byCounting; }
};

/// Whether the graph network or a count of common friends knows this roster better, for each of three uses.
struct Trials {
    /// The mean of 1 / rank of a hidden friend among everyone to whom a player has no link.
    Trial familiarTeams;
    /// The share of hidden links among as many of the likeliest.
    Trial likelyLinks;
    /// The chance that a hidden friend ranks above a stranger.
    Trial names;
};

/// What the network learnt of who knows whom. It never changes, and stays of use while the roster is edited.
struct LinkModel;
using LinkModelPtr = std::shared_ptr<const LinkModel>;

/// Trains once for each share of hidden links, and once on all. Slow, so never for the window's thread. Null if it was
/// stopped, the network is off or missing, or there are too few links for a trial.
LinkModelPtr learnLinks(const Roster& roster, const Settings& settings, const StopSignal& stop);
bool isCurrent(const LinkModel& model, const Roster& roster, const Settings& settings);
Trials trialsOf(const LinkModel& model);

struct LikelyLink {
    PlayerId first;
    PlayerId second;
    int commonFriends = 0;
};

struct FamiliarTeam {
    TeamId team;
    /// Those on it whom the player knows or is likely to, the closest first.
    QList<PlayerId> known;
};

/// Guesses who knows whom among today's players: by the network where it won its trial, and else by common friends.
class Acquaintances {
public:
    /// About linear in the roster. The model may be null.
    Acquaintances(const Roster& roster, const LinkModelPtr& model);

    /// Pairs with a friend in common and no link, the likeliest first. Unless `of` is empty, `first` is one of those.
    QList<LikelyLink> likelyLinks(const QSet<PlayerId>& of, int count) const;
    /// Those in the asker's circle, the closest first.
    QList<PlayerId> inCircleOf(PlayerId asker, const QList<PlayerId>& candidates) const;
    /// For a player who is granted no request or made none: another team of their division where they know more people
    /// than on their own, and have no friction with anyone.
    std::optional<FamiliarTeam> familiarTeam(PlayerId player, const Lineup& lineup) const;

private:
    struct Data;
    std::shared_ptr<const Data> m_data;
};

} // namespace evensides
