#pragma once

#include "core/advice/presentation.h"
#include "core/compare/comparison.h"
#include "ui/charts/heatmap.h"

namespace evensides {

/// A snake draft of the same players, whose figures give ours a meaning. It outlasts moves by hand.
class Yardstick {
public:
    Yardstick(const Project& project, const Profile& profile, int teamCount);

    const Assessment& assessment() const { return m_assessment; }
    /// Worked out on first use, since only one table shows it.
    const QList<Measure>& measures(const Profile& profile) const;

private:
    Lineup m_lineup;
    Assessment m_assessment;
    mutable QList<Measure> m_measures;
};

/// What the charts of one lineup are made from. Charts copy what they need of it.
struct TeamsInView {
    const Project& project;
    const Profile& profile;
    const Lineup& lineup;
    const Assessment& ours;
    const Yardstick& snake;
    /// The teams that are drawn one by one. Scales and readings always cover all of them.
    TeamRange range;
    /// Drawn on top where teams overlap.
    std::optional<TeamId> highlighted;

    QString teamName(int team) const { return lineup.teamName(TeamId{team}); }
    bool hasRatings() const { return !profile.skills.empty(); }
    /// With the decimals that suit the rating scale.
    QString formatRating(double value) const { return formatNumber(value, averageDecimals(profile.scale)); }
};

/// The team's own name, or else only its number unless several divisions have that: for axes and columns that are
/// titled "Team".
QString shortTeamName(const Lineup& lineup, TeamId team);
/// Why figures about these teams may mislead; empty if nothing does.
QString lineupWarning(bool stale, const Assessment& assessment);

} // namespace evensides
