#pragma once

#include "core/advice/concerns.h"
#include "core/metrics/placement.h"

/// The finders of concerns, and what they share. Internal to the core.
namespace evensides::concerns {

/// Of one kind. Beyond that they are told as one, so that the list stays short.
constexpr qsizetype mostOfAKind = 3;

/// The teams of one division, or of a whole project, and what has been found in them.
struct Scene {
    const Project& project;
    const Profile& profile;
    const Assessment& assessment;
    /// Empty for a whole project.
    QString division;
    /// The solver formed these very teams from these very inputs.
    bool formedSo = false;
    const Roster& roster = project.roster;
    const Settings& settings = project.settings;
    Placement placement{profile, project.lineup};
    QList<Concern> found;
    /// Columns without a job whose unevenness has been told, here or in an earlier division.
    QSet<ColumnId> unevenColumns;

    void add(const QString& text, const QList<PlayerId>& players, std::optional<Remedy> remedy);

    QString nameOf(PlayerId player) const { return roster.player(player).name; }
    QString namesOf(const QList<PlayerId>& players) const;
    QString teamName(TeamId team) const { return project.lineup.teamName(team); }
    bool weighsWishes() const { return settings.method != Method::Paper && settings.method != Method::Snake; }
    std::optional<Remedy> turningFriendsDial(const QString& label, double by) const;
};

Remedy reforming(const QString& label, std::function<void(Project&)> edit);
Remedy byRules(const QString& label, const QList<RuleTerms>& rules);

// Of the whole project.
void findUnmatchedNames(Scene& scene);
void findUnusedColumns(Scene& scene);
void findMissedJobs(Scene& scene);
void findRequestsAcrossDivisions(Scene& scene);

// Of each division, which has two teams or more.
void findUnfairTeams(Scene& scene);
void findUnhappyPlayers(Scene& scene);
void findLoneAlikes(Scene& scene);

} // namespace evensides::concerns
