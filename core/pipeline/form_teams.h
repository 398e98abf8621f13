#pragma once

#include "core/embed/profile.h"
#include "core/metrics/assessment.h"
#include "core/roster/project.h"

#include <functional>
#include <stop_token>

namespace evensides {

/// How the new teams relate to those in the project's lineup. Locked players stay where they are under every goal.
enum class Goal {
    Fresh,
    /// Absorb new and departed players with as few moves as fairness allows.
    Keep,
    /// Avoid the same team-mates.
    Mix,
    /// About as fair, but really different.
    Alternative
};

struct FormRequest {
    Project project;
    Goal goal = Goal::Fresh;
    /// Under `Alternative`: further lineups that were offered already.
    QList<Lineup> seen;
    /// Used if still current.
    EmbeddingPtr embedding;
    /// 0 for every core. The result does not depend on it.
    int threads = 0;
    /// Under `Keep`: at most so many of the players who have a team change it.
    std::optional<int> mostMoves;
    /// Where sizes or rules need more moves than that, allow the fewest that will do instead of naming a conflict.
    bool moreMovesIfNeeded = false;
    /// Form only this division, and leave the teams of the others as they are.
    std::optional<QString> division;
    /// The share of the default search that is done. A time limit takes its place.
    double effort = 1;
};

enum class Stage { Network, Search, Milp };

struct Progress {
    Stage stage = Stage::Search;
    /// Of the whole run, from 0 to 1.
    double fraction = 0;
    /// Legal teams, when there are new ones to show.
    std::optional<Lineup> best;
};
/// Called on the thread that called `formTeams`.
using ProgressCallback = std::function<void(const Progress&)>;

/// A member of a set of rules that cannot all hold, while the rest of the set can without any one of them.
struct ConflictItem {
    /// These and `column` are all empty for the team sizes, and for a limit on moves.
    std::optional<RuleId> rule;
    std::optional<PlayerId> lock;
    QString text;
    /// Of a job.
    std::optional<ColumnId> column;
};

/// The network trains beside the search, so the stages may add up to more than the run took.
struct StageTime {
    /// "gcn", "gat", "autoencoder", "search" or "milp".
    QString name;
    double seconds = 0;
};

struct PlayerMove {
    PlayerId player;
    /// Empty for a newcomer.
    std::optional<TeamId> from;
    TeamId to;
};

struct FormResult {
    Verdict verdict;
    /// Empty unless the status is optimal or feasible. Keeps the project's team names, colours and locks.
    Lineup lineup;
    Profile profile;
    EmbeddingPtr embedding;
    Assessment assessment;
    /// With the status infeasible.
    QList<ConflictItem> conflict;
    /// Under `Keep`.
    QList<PlayerMove> moves;
    /// Under `Alternative`: there was none, and `lineup` is the project's own.
    bool noAlternative = false;
    /// Stop was pressed; `lineup` is the best until then.
    bool stopped = false;
    QList<StageTime> stages;
    QStringList warnings;

    bool hasTeams() const { return !lineup.isEmpty(); }
};

/// Throws InputError for what makes a run pointless: an impossible team count, a rule for a team that does not
/// exist, a setting out of range. Quick enough for the window's thread.
void checkSettings(const Project& project);

/// The whole pipeline: ratings, embedding, search, MILP, verification, metrics. Throws InputError as above.
FormResult formTeams(const FormRequest& request, const std::stop_token& stop = {},
                     const ProgressCallback& progress = {});

/// The objective of these teams under the project's settings (lower is better); empty if they break a rule.
std::optional<double> priceLineup(const Project& project, const Profile& profile, const Lineup& lineup);

/// A plain snake draft by strength, which ignores rules: the yardstick that charts show beside a result.
Lineup snakeDraft(const Profile& profile, int teamCount);
/// The same for as many teams as the project's lineup has, division by division.
Lineup snakeDraft(const Project& project, const Profile& profile);

/// The assignment model with the project's objective and rules, in CPLEX LP format. Throws InputError if too large.
QByteArray exportLpModel(const Project& project, const Profile& profile);

} // namespace evensides
