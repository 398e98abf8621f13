#include "core/io/export/round_sheets.h"
#include "core/season/plan_rounds.h"
#include "core/solve/model/objective.h"
#include "core/solve/rounds/latin_rounds.h"
#include "core/solve/rounds/plan_state.h"
#include "core/solve/rounds/search_plan.h"
#include "core/support/error.h"
#include "tests/core/season/seasons.h"

#include <numeric>

namespace evensides::test {
namespace {

QList<Round> planned(const Project& project, int rounds) {
    const PlanResult result = planRounds({.project = project, .rounds = rounds});
    EXPECT_EQ(result.rounds.size(), rounds);
    for (const FormResult& round : result.teams)
        EXPECT_TRUE(assess(project, round.profile, round.lineup).isLegal());
    return result.rounds;
}

TEST(Plan, KirkmansSchoolgirlsWalkWithEveryOtherOnce) {
    Project project = namesOnly(15, LargestSize{3});
    for (project.settings.seed = 1; project.settings.seed <= 3; ++project.settings.seed)
        EXPECT_EQ(TeamMates(planned(project, 7)).totals().pairsMet, 15 * 14 / 2);
}

TEST(Plan, ThirtyTwoGolfersPlayNineWeeksWithoutARepeat) {
    EXPECT_EQ(repeatsIn(planned(namesOnly(32, LargestSize{4}), 9)), 0);
}

TEST(Plan, SevenWeeksOfGolfNeedNoSymmetry) {
    Project project = namesOnly(32, LargestSize{4});
    addRule(project, Apart{{idOf(project, 0), idOf(project, 9), idOf(project, 18), idOf(project, 31)}});
    addRule(project, Pin{idOf(project, 5), TeamId{2}});
    EXPECT_EQ(repeatsIn(planned(project, 7)), 0);
}

TEST(Plan, LatinRoundsRepeatNoPairWhateverTheNumbers) {
    for (int teams = 1; teams <= 16; ++teams) {
        for (int players = teams; players <= 70; ++players) {
            QList<Round> rounds;
            for (const std::vector<int>& teamOf : solve::latinRounds(players, teams)) {
                Round round{.sides = QList<Side>(teams)};
                for (int player = 0; player < players; ++player)
                    round.sides[teamOf[player]].players.append(PlayerId{player});
                for (const Side& side : std::as_const(round.sides))
                    ASSERT_LE(std::abs(side.players.size() * teams - players), teams - 1);
                rounds.append(round);
            }
            ASSERT_EQ(repeatsIn(rounds), 0) << players << " players, " << teams << " teams";
        }
    }
    EXPECT_EQ(solve::latinRounds(81, 9).size(), 10U);
    EXPECT_EQ(solve::latinRounds(27, 9).size(), 13U);
}

TEST(Plan, IsAsGoodAsTheBestOfAllPlansForSixPlayers) {
    for (std::uint32_t seed = 1; seed <= 4; ++seed) {
        const Project project = madeUpLeague({.players = 6, .skills = 2, .requests = 0.5, .seed = seed});
        std::vector<int> numbers(6);
        std::iota(numbers.begin(), numbers.end(), 0);
        solve::Assignment teams{0, 0, 0, 1, 1, 1};
        const solve::RoundProblem round{solve::buildProblem(project, buildProfile(project.roster, project.settings)),
                                        numbers, teams};
        solve::RoundsProblem problem{{round, round, round}, solve::Meetings(6)};
        problem.earlier.add(0, 1, solve::Meetings::once / 2);
        std::vector<solve::Assignment> splits{teams};
        while (std::next_permutation(teams.begin() + 1, teams.end()))
            splits.push_back(teams);
        double best = solve::infinity;
        for (int plan = 0; plan < 1000; ++plan) {
            const solve::PlanState state(problem, {splits[plan / 100], splits[plan / 10 % 10], splits[plan % 10]});
            best = std::min(best, state.objective());
        }
        EXPECT_NEAR(solve::PlanState(problem, solve::searchPlan(problem, {}, {})).objective(), best, 1e-9) << seed;
    }
}

TEST(Plan, RatedRoundsAreFairAndTheSameOnAnyNumberOfThreads) {
    Project project = madeUpLeague({.players = 18, .teams = 6, .skills = 1, .wholeRatings = false});
    project.settings.diversityColumns.clear();
    const PlanResult alone = planRounds({.project = project, .rounds = 3, .threads = 1});
    EXPECT_TRUE(planRounds({.project = project, .rounds = 3, .threads = 3}).rounds == alone.rounds);
    EXPECT_LE(repeatsIn(alone.rounds), 2);
    for (const FormResult& round : alone.teams)
        EXPECT_LT(round.assessment.metrics.skillGap, 0.8);
}

TEST(Plan, ADoublesNightOfSevenRestsEveryoneThriceAndRepeatsNoPartner) {
    Project project = namesOnly(7, ExactSizes{{2, 2}});
    project.settings.bench = true;
    for (project.settings.seed = 1; project.settings.seed <= 10; ++project.settings.seed) {
        const QList<Round> rounds = planned(project, 7);
        EXPECT_THAT(timesBenched(rounds), testing::Each(3));
        EXPECT_EQ(repeatsIn(rounds), 0) << project.settings.seed;
    }
}

TEST(Plan, GoesOnFromTheKeptRounds) {
    Project project = namesOnly(9, TeamCount{3});
    playWeeks(project, 2);
    EXPECT_EQ(repeatsIn(project.roster.season.rounds + planned(project, 2)), 0);
}

TEST(Plan, KeepsDivisionsHouseholdsAndLineUps) {
    Project project = namesOnly(24, TeamCount{3});
    project.settings.jobs = {{addCategory(project, "Age", {"U8", "U10"}), Job::Divide},
                             {addCategory(project, "Position", {"GK", "GK", "DEF", "DEF", "DEF", "DEF", "FWD", "FWD"}),
                              Job::Positions,
                              {{"GK", 1}}}};
    addRule(project, Together{{idOf(project, 2), idOf(project, 4)}});
    const QList<Round> rounds = planned(project, 3);
    EXPECT_EQ(rounds.front().sides.size(), 6);
    EXPECT_EQ(TeamMates(rounds).timesWith(2)[4], 3);
    EXPECT_EQ(TeamMates(rounds).timesWith(2)[3], 0);
}

TEST(Plan, GrantsWishesAndNamesEachTeamsTime) {
    Project project = namesOnly(8, TeamCount{2});
    project.settings.teamNames = {"Red", "Blue"};
    project.settings.preference = 1;
    project.settings.jobs = {{addCategory(project, "Wish", {"Blue", "", "", "", "", "", "", ""}), Job::Wishes},
                             {addCategory(project, "Free", {"Tue", "Mon", "Mon; Tue", "Mon; Tue"}), Job::Available}};
    for (const Round& round : planned(project, 3)) {
        EXPECT_EQ(round.sides[1].name, "Blue (Tue)");
        EXPECT_THAT(round.sides[1].players, testing::IsSupersetOf({idOf(project, 0), idOf(project, 4)}));
    }
}

TEST(Plan, NamesTheRulesThatConflict) {
    Project project = namesOnly(6, TeamCount{2});
    const RuleId rule = addRule(project, Apart{{idOf(project, 0), idOf(project, 1), idOf(project, 2)}});
    const PlanResult result = planRounds({.project = project, .rounds = 3});
    EXPECT_TRUE(result.rounds.isEmpty());
    EXPECT_EQ(result.failure.value().conflict.at(0).rule, rule);
}

TEST(Plan, StopKeepsLegalRounds) {
    std::stop_source stop;
    int reports = 0;
    const PlanResult result =
        planRounds({.project = madeUpLeague({.players = 40, .teams = 8}), .rounds = 6}, stop.get_token(), [&](double) {
            ++reports;
            stop.request_stop();
        });
    EXPECT_TRUE(result.stopped);
    EXPECT_EQ(reports, 1);
    EXPECT_EQ(result.rounds.size(), 6);
}

TEST(Plan, RefusesWhatIsBeyondItsLimits) {
    EXPECT_THROW(checkPlan(namesOnly(4, TeamCount{2}), 0), InputError);
    EXPECT_THROW(checkPlan(namesOnly(4, TeamCount{2}), mostPlannedRounds + 1), InputError);
    const Project large = namesOnly(2000, TeamCount{200});
    EXPECT_NO_THROW(checkPlan(large, 50));
    EXPECT_THROW(checkPlan(large, 51), InputError);
}

TEST(Plan, OneTeamAndTeamsOfOneHaveNothingToSearch) {
    EXPECT_EQ(repeatsIn(planned(namesOnly(3, TeamCount{1}), 2)), 3);
    EXPECT_EQ(repeatsIn(planned(namesOnly(3, TeamCount{3}), 2)), 0);
    EXPECT_EQ(repeatsIn(planned(namesOnly(1, TeamCount{1}), 2)), 0);
}

TEST(Plan, IsListedByRoundAndByPlayer) {
    Project project = namesOnly(3, TeamCount{1});
    const PlayerId first = idOf(project, 0);
    const PlayerId second = idOf(project, 1);
    const PlayerId third = idOf(project, 2);
    addKeptRound(project.roster.season, {firstWeek, {{"Old", {first}}}});
    setPlannedRounds(project.roster.season,
                     {{.sides = {{"Reds", {third, first}}}, .bench = {second}}, {.sides = {{"Blues", {second}}}}});
    const auto lines = [](const Sheet& sheet) {
        QStringList rows;
        for (const SheetRow& row : sheet.rows) {
            QStringList cells;
            for (const SheetCell& cell : row)
                cells.append(cell.text);
            rows.append(cells.join(u','));
        }
        return rows;
    };
    EXPECT_EQ(lines(roundsSheet(project.roster)),
              (QStringList{"Round,Team,Name", "2,Reds,P1", "2,Reds,P3", "2,Bench,P2", "3,Blues,P2"}));
    EXPECT_EQ(lines(roundsByPlayerSheet(project.roster)),
              (QStringList{"Name,Round 2,Round 3", "P1,Reds,", "P2,Bench,Blues", "P3,Reds,"}));
}

} // namespace
} // namespace evensides::test
