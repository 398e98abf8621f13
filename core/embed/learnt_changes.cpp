#include "core/embed/learnt_changes.h"

#include <algorithm>

namespace evensides {

bool followsResults(const Roster& roster, const Settings& settings) {
    return settings.followResults && !roster.season.learnt.isEmpty();
}

bool hasStrengths(const Roster& roster, const Settings& settings) {
    return !roster.skills.isEmpty() || followsResults(roster, settings);
}

bool hasStrengths(const Profile& profile) {
    return !profile.skills.empty() || std::ranges::count(profile.unrated, false) > 0;
}

PlayerValues learntChanges(const Roster& roster, const Settings& settings, const std::vector<PlayerId>& players) {
    PlayerValues changes;
    if (!followsResults(roster, settings))
        return changes;
    changes.reserve(players.size());
    for (const PlayerId player : players)
        changes.push_back(roster.season.learnt.value(player).change);
    return changes;
}

} // namespace evensides
