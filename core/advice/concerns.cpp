#include "core/advice/concerns.h"

#include "core/advice/head_counts.h"
#include "core/advice/presentation.h"
#include "core/metrics/standing.h"
#include "core/metrics/tiers.h"
#include "core/roster/edits.h"
#include "core/rules/kinds.h"
#include "core/rules/wording.h"
#include "core/support/text.h"

#include <QLocale>

#include <algorithm>
#include <utility>

namespace evensides {
namespace {

/// Of one kind. Beyond that they are told as one, so that the list stays short.
constexpr qsizetype mostOfAKind = 3;

Remedy reforming(const QString& label, std::function<void(Project&)> edit) {
    return {label, std::move(edit), Remedy::Next::FormTeams};
}

Remedy byRules(const QString& label, const QList<RuleTerms>& rules) {
    return reforming(label, [rules](Project& project) {
        for (const RuleTerms& terms : rules) {
            const auto same = std::ranges::find(project.rules, terms, &Rule::terms);
            if (same == project.rules.end())
                addRule(project, terms);
            else
                same->enabled = true;
        }
    });
}

QString firstFew(QStringList items) {
    constexpr qsizetype most = 5;
    if (const qsizetype more = items.size() - (most - 1); more > 1) {
        items.resize(most - 1);
        items.append(Text::tr("%n more", nullptr, static_cast<int>(more)));
    }
    return wording::listed(items);
}

class ConcernFinder {
public:
    ConcernFinder(const Project& project, const Profile& profile, const Assessment& assessment)
        : m_project(project), m_roster(project.roster), m_settings(project.settings), m_profile(profile),
          m_assessment(assessment), m_placement(profile, project.lineup) {}

    QList<Concern> all() {
        findUnmatchedNames();
        if (m_placement.teamCount() < 2)
            return m_concerns;
        findTeamsOfOne();
        findUnevenCategories();
        if (!m_profile.skills.empty()) {
            if (!m_assessment.graded)
                findStackedStars();
            if (!findFavouredSide())
                findMissedAim();
        }
        findLonelyAskers();
        findFrictions();
        return m_concerns;
    }

private:
    QString nameOf(PlayerId player) const { return m_roster.player(player).name; }
    QString namesOf(const QList<PlayerId>& players) const {
        QStringList names;
        for (const PlayerId player : players)
            names.append(nameOf(player));
        return firstFew(names);
    }
    QString teamName(TeamId team) const { return m_project.lineup.teamName(team); }
    bool weighsWishes() const { return m_settings.method != Method::Paper && m_settings.method != Method::Snake; }

    void add(const QString& text, const QList<PlayerId>& players, std::optional<Remedy> remedy) {
        // A snake draft heeds neither rules nor wishes.
        if (remedy && remedy->next == Remedy::Next::FormTeams && m_settings.method == Method::Snake)
            remedy = useHybrid();
        m_concerns.append({text, players, std::move(remedy)});
    }

    static Remedy useHybrid() {
        return reforming(Text::tr("Use the Hybrid method"),
                         [](Project& project) { project.settings.method = Method::Hybrid; });
    }

    std::optional<Remedy> turningFriendsDial(const QString& label, double by) const {
        const double dial = std::clamp(m_settings.chemistry + by, 0.0, 1.0);
        if (!weighsWishes())
            return useHybrid();
        if (dial == m_settings.chemistry || m_roster.links.isEmpty())
            return {};
        return reforming(label, [dial](Project& project) { project.settings.chemistry = dial; });
    }

    void findUnmatchedNames() {
        QStringList texts;
        QList<PlayerId> askers;
        for (const UnresolvedName& name : m_roster.unresolved) {
            if (m_placement.playsToday(name.from)) {
                texts.append(Text::tr("“%1”").arg(name.text.left(30)));
                askers.append(name.from);
            }
        }
        if (texts.isEmpty())
            return;
        add(Text::tr("%n name(s) in requests matched no player, and did not count: %1.", nullptr,
                     static_cast<int>(texts.size()))
                .arg(firstFew(texts)),
            askers, Remedy{Text::tr("Review names"), {}, Remedy::Next::ReviewNames});
    }

    void findTeamsOfOne() {
        QList<PlayerId> alone;
        for (const TeamFigures& team : m_assessment.teams) {
            if (team.members.size() == 1)
                alone.append(team.members.front());
        }
        if (alone.isEmpty() || !m_assessment.unplaced.isEmpty())
            return;
        const int teams = std::min(m_placement.teamCount(), static_cast<int>(m_profile.players.size()) / 2);
        add(alone.size() == 1 ? Text::tr("%1 is a team of one.").arg(namesOf(alone))
                              : Text::tr("%1 are each a team of one.").arg(namesOf(alone)),
            alone, reforming(Text::tr("Form %n team(s)", nullptr, teams), [teams](Project& project) {
                project.settings.sizing = TeamCount{teams};
            }));
    }

    bool isRuled(ColumnId column) const {
        return std::ranges::any_of(m_project.rules, [&](const Rule& rule) {
            return rule.enabled && referencesOf(rule.terms).columns.contains(column);
        });
    }

    /// A column that is meant to be mixed is named for any unevenness, and another only for one that stands out.
    bool findUneven(ColumnId column, bool wished) {
        struct Worst {
            QString value;
            qsizetype players = 0;
            SizeRange counts;
            int width() const { return counts.maximum - counts.minimum; }
        } worst;
        const auto sizeOf = [](const TeamFigures& team) { return static_cast<double>(team.members.size()); };
        const double sizeRatio = sizeOf(std::ranges::max(m_assessment.teams, {}, sizeOf)) /
                                 std::max(1.0, sizeOf(std::ranges::min(m_assessment.teams, {}, sizeOf)));
        for (const CategoryGroup& group : categoryGroups(m_roster, column)) {
            const auto [fewest, most] = std::ranges::minmax(headCounts(m_placement, group.players));
            const Worst found{group.value, group.players.size(), {fewest, most}};
            const bool noneThoughEnough = fewest == 0 && found.players >= m_placement.teamCount();
            const bool standsOut = noneThoughEnough || (found.width() > 2 && most > 1.5 * fewest);
            // A larger team has more of everyone. Of two values that mirror each other, the rarer one is the point.
            if (found.width() > 1 && most > sizeRatio * fewest && (wished || standsOut) &&
                std::pair(found.width(), -found.players) > std::pair(worst.width(), -worst.players))
                worst = found;
        }
        if (worst.players == 0)
            return false;
        const QString title = m_roster.column(column).title;
        const QLocale locale;
        add(Text::tr("%1 is uneven: the teams have from %2 to %3 players with “%4”.")
                .arg(title, locale.toString(worst.counts.minimum), locale.toString(worst.counts.maximum), worst.value),
            {},
            wished || !weighsWishes() ? byRules(Text::tr("Make an even mix a rule"), {Spread{column}})
                                      : reforming(Text::tr("Mix evenly"), [column](Project& project) {
                                            project.settings.diversityColumns.append(column);
                                        }));
        return true;
    }

    void findUnevenCategories() {
        for (const ColumnId column : m_settings.diversityColumns) {
            if (!isRuled(column))
                findUneven(column, true);
        }
        qsizetype found = 0;
        for (const ColumnId column : groupingColumns(m_roster)) {
            if (found < mostOfAKind && !m_settings.diversityColumns.contains(column) && !isRuled(column))
                found += findUneven(column, false) ? 1 : 0;
        }
    }

    void findStackedStars() {
        const auto tier = tierAt(TierEnd::Strongest, m_profile, m_placement.teamCount());
        if (!tier)
            return;
        QList<PlayerId> stars;
        QMap<TeamId, QList<PlayerId>> byTeam;
        for (const int row : std::ssize(tier->reaching) == m_placement.teamCount() ? tier->reaching : tier->beyond) {
            stars.append(m_profile.players[row]);
            if (const auto team = m_placement.teamOf(stars.back()))
                byTeam[*team].append(stars.back());
        }
        QList<PlayerId> stacked;
        QStringList stacks;
        for (auto team = byTeam.cbegin(); team != byTeam.cend(); ++team) {
            if (team->size() > 1) {
                stacked += *team;
                stacks.append(Text::tr("%1 on %2").arg(namesOf(*team), teamName(team.key())));
            }
        }
        if (stacked.isEmpty())
            return;
        // Those whom a rule or a lock keeps together cannot be parted; one of each such group stands for it.
        QSet<TeamId> lockedOn;
        stars.removeIf([&](PlayerId star) {
            const auto team = m_placement.teamOf(star);
            if (!team || !m_project.lineup.locked.contains(star))
                return false;
            const bool second = lockedOn.contains(*team);
            lockedOn.insert(*team);
            return second;
        });
        for (const Rule& rule : m_project.rules) {
            if (const auto* group = std::get_if<Together>(&rule.terms); group && rule.enabled) {
                bool seen = false;
                stars.removeIf(
                    [&](PlayerId star) { return group->players.contains(star) && std::exchange(seen, true); });
            }
        }
        const bool helps = std::any_of(byTeam.cbegin(), byTeam.cend(), [&](const QList<PlayerId>& mates) {
            return std::ranges::count_if(mates, [&](PlayerId mate) { return stars.contains(mate); }) > 1;
        });
        add(Text::tr("Some of the strongest players are stacked: %1.").arg(firstFew(stacks)), stacked,
            helps ? std::optional(byRules(Text::tr("Keep the strongest apart"), {Apart{stars}})) : std::nullopt);
    }

    bool findFavouredSide() {
        constexpr double noticeableLead = 0.05;
        const auto best = std::ranges::max_element(m_profile.strength);
        const PlayerId star = m_profile.players[best - m_profile.strength.begin()];
        const auto team = m_placement.teamOf(star);
        if (!team || m_assessment.graded || m_settings.basis == Basis::Total ||
            std::ranges::count(m_profile.strength, *best) > 1)
            return false;
        const TeamFigures& own = m_assessment.teams[team->value];
        const Standing standing = strengthStanding(m_profile, m_assessment);
        const auto isSmaller = [&](const TeamFigures& other) { return other.members.size() < own.members.size(); };
        if (own.mean < standing.highest() || standing.score(*team) < noticeableLead ||
            std::ranges::none_of(m_assessment.teams, isSmaller))
            return false;
        add(Text::tr("%1 has the strongest player, %2, as well as an extra player and the highest average.")
                .arg(teamName(*team), nameOf(star)),
            {star},
            reforming(Text::tr("Level the totals"), [](Project& project) { project.settings.basis = Basis::Total; }));
        return true;
    }

    void findMissedAim() {
        // In standard deviations of a player.
        constexpr double farOff = 0.35;
        const Standing standing = strengthStanding(m_profile, m_assessment);
        TeamId worst{0};
        for (int team = 1; team < m_placement.teamCount(); ++team) {
            if (std::abs(standing.score(TeamId{team})) > std::abs(standing.score(worst)))
                worst = TeamId{team};
        }
        const TeamFigures& team = m_assessment.teams[worst.value];
        const auto isAsLarge = [&](const TeamFigures& other) { return other.members.size() == team.members.size(); };
        const bool averagesCount =
            m_settings.basis == Basis::Average || std::ranges::all_of(m_assessment.teams, isAsLarge);
        if (std::abs(standing.score(worst)) < farOff || team.members.size() < 2 || !averagesCount)
            return;
        const QString text = m_assessment.graded ? Text::tr("%1 averages %2, far from its aim of %3.")
                                                 : Text::tr("%1 averages %2, far from the roster's %3.");
        const bool formedSo = m_project.verdict && !isStale(m_project) && !isChangedByHand(m_project);
        add(text.arg(teamName(worst), formatAverage(team.mean, m_profile.scale),
                     formatAverage(team.aim, m_profile.scale)),
            {},
            formedSo ? turningFriendsDial(Text::tr("Give friends less weight"), -0.25)
                     : reforming(Text::tr("Form the teams again"), {}));
    }

    void findLonelyAskers() {
        QMap<PlayerId, QList<PlayerId>> wishes;
        for (const Link& request : m_assessment.refusedRequests) {
            if (m_placement.teamOf(request.from))
                wishes[request.from].append(request.to);
        }
        for (const Link& link : m_roster.links) {
            const auto team = m_placement.teamOf(link.from);
            if (link.kind == LinkKind::Request && link.from != link.to && team && team == m_placement.teamOf(link.to))
                wishes.remove(link.from);
        }
        if (wishes.size() > mostOfAKind) {
            add(Text::tr("%n player(s) got none of their requests: %1.", nullptr, static_cast<int>(wishes.size()))
                    .arg(namesOf(wishes.keys())),
                wishes.keys(), turningFriendsDial(Text::tr("Give friends more weight"), 0.25));
            return;
        }
        for (auto asker = wishes.cbegin(); asker != wishes.cend(); ++asker) {
            const auto possible =
                std::ranges::find_if(*asker, [&](PlayerId mate) { return !areKeptApart(asker.key(), mate); });
            std::optional<Remedy> remedy;
            if (possible != asker->end())
                remedy = byRules(Text::tr("Put with %1").arg(nameOf(*possible)), {Together{{asker.key(), *possible}}});
            add(Text::tr("%1 got none of their requests (%2).").arg(nameOf(asker.key()), namesOf(*asker)),
                {asker.key()}, remedy);
        }
    }

    bool areKeptApart(PlayerId first, PlayerId second) const {
        return (m_project.lineup.locked.contains(first) && m_project.lineup.locked.contains(second)) ||
               std::ranges::any_of(m_project.rules, [&](const Rule& rule) {
                   const auto* apart = std::get_if<Apart>(&rule.terms);
                   return apart && rule.enabled && apart->players.contains(first) && apart->players.contains(second);
               });
    }

    void findFrictions() {
        QList<PlayerId> players;
        QStringList pairs;
        QList<RuleTerms> rules;
        QSet<std::pair<PlayerId, PlayerId>> seen;
        for (const Link& link : m_roster.links) {
            const auto team = m_placement.teamOf(link.from);
            if (link.kind != LinkKind::Friction || link.from == link.to || !team ||
                team != m_placement.teamOf(link.to) || seen.contains({link.to, link.from}))
                continue;
            seen.insert({link.from, link.to});
            players << link.from << link.to;
            pairs.append(Text::tr("%1 on %2").arg(namesOf({link.from, link.to}), teamName(*team)));
            rules.append(Apart{{link.from, link.to}});
        }
        if (!pairs.isEmpty()) {
            add(Text::tr("Players with friction share a team: %1.").arg(firstFew(pairs)), players,
                byRules(Text::tr("Keep them apart"), rules));
        }
    }

    const Project& m_project;
    const Roster& m_roster;
    const Settings& m_settings;
    const Profile& m_profile;
    const Assessment& m_assessment;
    Placement m_placement;
    QList<Concern> m_concerns;
};

} // namespace

QList<Concern> findConcerns(const Project& project, const Profile& profile, const Assessment& assessment) {
    if (project.lineup.isEmpty() || profile.players.empty())
        return {};
    return ConcernFinder(project, profile, assessment).all();
}

} // namespace evensides
