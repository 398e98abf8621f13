#include "core/io/import/update/roster_update.h"
#include "core/io/project/project_file.h"
#include "core/pipeline/advisor.h"
#include "core/solve/model/earlier_pairs.h"
#include "core/solve/model/evaluator.h"
#include "core/solve/model/objective.h"
#include "core/support/random.h"
#include "tests/core/season/seasons.h"

namespace evensides::test {
namespace {

Round roundWith(const Project& project, const QList<QList<int>>& teams) {
    Round round;
    for (const QList<int>& team : teams) {
        round.sides.emplaceBack();
        for (const int position : team)
            round.sides.back().players.append(idOf(project, position));
    }
    return round;
}

TEST(History, FourPlayersTryEveryPartnerAndThenTheLongestAgo) {
    Project project = namesOnly(4, TeamCount{2});
    playWeeks(project, 4);
    const QList<Round>& rounds = project.roster.season.rounds;
    ASSERT_EQ(rounds.size(), 4);
    EXPECT_EQ(repeatsIn(rounds.first(3)), 0);
    EXPECT_TRUE(isSameRound(rounds[3], rounds[0]));
    EXPECT_EQ(rounds[3].date, firstWeek.addDays(21));
}

TEST(History, NoWeekOfAPickupGameIsLikeAnotherAndEachIsFair) {
    Project project = madeUpLeague({.players = 14, .skills = 1});
    for (int week = 0; week < 6; ++week) {
        EXPECT_LT(formInto(project).assessment.metrics.skillGap, 0.35);
        for (const Round& earlier : project.roster.season.rounds)
            EXPECT_FALSE(isSameRound(earlier, roundOf(project.roster, project.lineup))) << week;
        keepTeams(project, firstWeek);
    }
}

// Short histories of large teams become tallies and the others bonds, which must not show.
TEST(History, CostsWhatTheEarlierMeetingsOfTheTeamMatesWeigh) {
    Random random(1);
    for (const auto& [teams, weeks] : {std::pair(2, 2), std::pair(6, 3), std::pair(2, 30)}) {
        Project project = namesOnly(12, TeamCount{teams});
        solve::Assignment dealt;
        for (int position = 0; position < 12; ++position)
            dealt.push_back(position % teams);
        for (int week = 0; week < weeks; ++week) {
            random.shuffle(dealt);
            QList<QList<int>> sides(teams);
            for (int position = 0; position < 12; ++position)
                sides[dealt[position]].append(position);
            addKeptRound(project.roster.season, roundWith(project, sides));
        }
        const Profile profile = buildProfile(project.roster, project.settings);
        const solve::Problem problem = solve::buildProblem(project, profile);
        const solve::Meetings meetings = solve::earlierMeetings(project.roster.season, profile);
        const auto unexplained = [&] {
            random.shuffle(dealt);
            double cost = solve::Evaluator(problem, dealt).objective() / problem.softUnit();
            for (int first = 0; first < 12; ++first) {
                for (int second = 0; second < first; ++second) {
                    if (dealt[first] == dealt[second])
                        cost -= solve::repeatCost(problem) * meetings.of(first, second) / solve::Meetings::once;
                }
            }
            return cost;
        };
        const double constant = unexplained();
        for (int trial = 0; trial < 10; ++trial)
            EXPECT_NEAR(unexplained(), constant, 1e-9);
    }
}

TEST(History, RulesAndLocksComeBeforeNewTeamMates) {
    Project project = namesOnly(8, TeamCount{4});
    addRule(project, Together{{idOf(project, 0), idOf(project, 1)}});
    formInto(project);
    project.lineup.locked = {idOf(project, 2)};
    const auto lockedTeam = project.lineup.teamOf(idOf(project, 2));
    playWeeks(project, 3);
    EXPECT_EQ(repeatsIn(project.roster.season.rounds), 2);
    EXPECT_EQ(project.lineup.teamOf(idOf(project, 2)), lockedTeam);
}

TEST(History, EachDivisionAvoidsItsOwnPairs) {
    Project project = namesOnly(8, TeamCount{2});
    project.settings.jobs = {{addCategory(project, "Age", {"U8", "U10"}), Job::Divide}};
    playWeeks(project, 3);
    EXPECT_EQ(TeamMates(project.roster.season.rounds).totals().pairsMet, 12);
}

TEST(Keeping, LeavesTheTeamsUpToDateAndGivesNoAdviceAgainstThem) {
    Project project = madeUpLeague({.players = 12, .skills = 1});
    playWeeks(project, 2);
    EXPECT_FALSE(isStale(project));
    EXPECT_FALSE(project.verdict.value().repeatable);
    EXPECT_EQ(keepingOf(project, firstWeek).effect, Keeping::Effect::Nothing);
    EXPECT_THAT(Advisor(project, buildProfile(project.roster, project.settings)).bestImprovements(3),
                testing::IsEmpty());
    EXPECT_THAT(formInto(project, Goal::Keep).moves, testing::IsEmpty());

    Project forgetful = project;
    removeRound(forgetful, 0);
    EXPECT_TRUE(isStale(forgetful));
    removeRound(project, 1);
    EXPECT_FALSE(isStale(project));
}

TEST(Keeping, ALateComerUpdatesTheRoundAndItsScoresStay) {
    Project project = madeUpLeague({.players = 13, .skills = 1});
    playWeeks(project, 1);
    project.roster.season.rounds[0].sides[0].score = 3;
    const PlayerId late = addPlayer(project.roster, "Late Comer");
    project.lineup = formTeams({.project = project, .goal = Goal::Keep, .mostMoves = 0}).lineup;

    EXPECT_EQ(keepingOf(project, firstWeek.addDays(7)).effect, Keeping::Effect::Adds);
    keepTeams(project, firstWeek);
    ASSERT_EQ(project.roster.season.rounds.size(), 1);
    EXPECT_THAT(TeamMates(project.roster.season.rounds).players(), testing::Contains(late));
    EXPECT_EQ(project.roster.season.rounds[0].sides[0].score, 3);
}

TEST(Keeping, APlannedRoundIsNoHistoryUntilItIsPlayed) {
    Project project = namesOnly(4, TeamCount{2});
    const std::uint64_t before = inputFingerprint(project);
    setPlannedRounds(project.roster.season,
                     {roundWith(project, {{0, 1}, {2, 3}}), roundWith(project, {{0, 2}, {1, 3}})});
    EXPECT_EQ(inputFingerprint(project), before);

    playRound(project, 1, firstWeek);
    const Season& season = project.roster.season;
    EXPECT_EQ(std::pair(keptCount(season), plannedCount(season)), std::pair(1, 1));
    EXPECT_EQ(project.lineup.teamOf(idOf(project, 2)), TeamId{0});
    EXPECT_EQ(roundOnShow(project), 0);
    EXPECT_NE(inputFingerprint(project), before);
}

TEST(Keeping, RenamingRemovingAndUpdatingFromAFileLeaveTheRoundsWhole) {
    Project project = namesOnly(4, TeamCount{2});
    playWeeks(project, 2);
    const QList<Round> rounds = project.roster.season.rounds;
    const QList<PlayerId> everyone = TeamMates(rounds).players();
    renamePlayer(project.roster, everyone[0], "Ann");
    removePlayers(project, {everyone[1]});
    project.roster = previewUpdate(project.roster, {"new.csv", "Name\nP3\nP4\nZoe\n"}, {}).update.value().roster;

    const Roster saved = parseProject(serializeProject(project), "test").roster;
    EXPECT_TRUE(saved.season.rounds == rounds);
    EXPECT_EQ(namesInSeason(saved, everyone), (QStringList{"Ann", "P2", "P3", "P4"}));
}

} // namespace
} // namespace evensides::test
