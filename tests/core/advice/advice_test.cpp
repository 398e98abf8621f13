#include "core/advice/breaches.h"
#include "core/advice/hand_move.h"
#include "core/advice/head_counts.h"
#include "core/advice/presentation.h"
#include "core/advice/rule_advice.h"
#include "core/pipeline/form_teams.h"
#include "core/roster/edits.h"
#include "core/solve/model/evaluator.h"
#include "core/solve/model/lineups.h"
#include "core/solve/model/objective.h"
#include "core/support/random.h"
#include "tests/support/made_up.h"
#include "tests/support/printers.h"

#include <gmock/gmock.h>

#include <numeric>

namespace evensides::test {
namespace {

RuleTerms randomRule(const Project& project, Random& random) {
    QList<PlayerId> players;
    for (const Player& player : project.roster.players)
        players.append(player.id);
    random.shuffle(players);
    const ColumnId gender = columnTitled(project.roster, "Gender");
    const QList<RuleTerms> kinds{
        Together{players.mid(0, 2 + random.below(3))}, Apart{players.mid(0, 2 + random.below(3))},
        Pin{players[0], TeamId{random.below(3)}},      Allow{players[0], {TeamId{0}, TeamId{2}}},
        Quota{gender, "f", random.below(3), 2},        Spread{gender},
        StrengthRange{{}, 6 + random.below(5), 11}};
    return random.pick(kinds);
}

TEST(Advice, BreachesAndObstaclesAgreeWithTheAssessment) {
    int broken = 0;
    int obstacles = 0;
    for (std::uint32_t seed = 1; seed <= 400; ++seed) {
        Random random(seed);
        Project project = madeUpLeague({.players = 9, .teams = 3, .seed = seed});
        project.lineup = dealtLineup(project.roster, 3);
        const RuleTerms terms = randomRule(project, random);
        addRule(project, terms);
        const Profile profile = buildProfile(project.roster, project.settings);
        const Assessment assessment = assess(project, profile, project.lineup);
        const bool isBroken = assessment.rules[0] == RuleState::Broken;
        const Breaches breaches = locateBreaches(project, assessment);
        EXPECT_EQ(std::ranges::any_of(breaches.teams, [](const TeamBreaches& team) { return !team.rules.isEmpty(); }),
                  isBroken)
            << seed;
        if (!ruleObstacle(terms, project, std::reduce(profile.strength.begin(), profile.strength.end())).isEmpty()) {
            EXPECT_TRUE(isBroken) << seed;
            ++obstacles;
        }
        broken += isBroken ? 1 : 0;
    }
    EXPECT_GT(obstacles, 40);
    EXPECT_GT(broken, obstacles);
}

TEST(Advice, AnEffectNamesWhatIsBrokenFirstAndThenWhatIsGained) {
    Project project = projectWithRatings({{40}, {30}, {20}, {10}}, 2);
    project.lineup = dealtLineup(project.roster, 2);
    const auto id = [&](int row) { return project.roster.players[row].id; };
    addRule(project, Together{{id(1), id(2)}});
    addRule(project, Pin{id(0), TeamId{0}});
    setLink(project.roster, {id(3), id(0)});
    const Profile profile = buildProfile(project.roster, project.settings);

    const MoveEffect effect =
        effectOf({{id(0)}, TeamId{1}, id(1)}, project, profile, assess(project, profile, project.lineup));
    EXPECT_EQ(effect.figures.mid(0, 3), QStringList({"Team 1: 30.0 → 25.0", "Team 2: 20.0 → 25.0",
                                                     "Gap between averages: 10.0 → 0.0 rating points"}));
    ASSERT_EQ(effect.consequences.size(), 4);
    EXPECT_EQ(effect.consequences[0].text, "Breaks: P1 must be on Team 1.");
    EXPECT_FALSE(effect.consequences[0].welcome);
    EXPECT_EQ(effect.consequences[1].text, "Mends: P2 and P3 must be on the same team.");
    EXPECT_TRUE(effect.consequences[2].text.startsWith("Gains 1"));
}

TEST(Advice, OnlyColumnsThatDivideThePlayersAreWorthSpreading) {
    Project project = madeUpLeague({.players = 30});
    Roster& roster = project.roster;
    const ColumnId same = addColumn(roster, "Club", ColumnRole::Category);
    const ColumnId unique = addColumn(roster, "Street", ColumnRole::Category);
    const ColumnId mark = addColumn(roster, "Captain", ColumnRole::Category);
    for (int row = 0; row < 30; ++row) {
        const PlayerId player = roster.players[row].id;
        setCell(roster, player, same, "Rovers");
        setCell(roster, player, unique, QString::number(row));
        setCell(roster, player, mark, row < 2 ? "x" : "");
    }
    addRule(project, Spread{columnTitled(roster, "Gender")});
    EXPECT_EQ(columnsWorthSpreading(project), (QList{columnTitled(roster, "Position"), mark}));
}

QStringList consequencesOf(const HandMove& move, const Project& project) {
    const Profile profile = buildProfile(project.roster, project.settings);
    QStringList texts;
    for (const Consequence& one :
         effectOf(move, project, profile, assess(project, profile, project.lineup)).consequences)
        texts.append(one.text);
    return texts;
}

TEST(Advice, TierFaultsChangeAsTheSolversCostOfTiersDoes) {
    int costly = 0;
    for (std::uint32_t seed = 1; seed <= 40; ++seed) {
        Project project =
            madeUpLeague({.players = 12, .teams = 3, .skills = 1, .wholeRatings = seed % 2 == 0, .seed = seed});
        for (std::uint32_t row = 0; row < seed % 4; ++row)
            setRating(project.roster, project.roster.players[row].id, project.roster.skills[0].id, {});
        project.lineup = dealtLineup(project.roster, 3);
        const Profile profile = buildProfile(project.roster, project.settings);
        // Without requests, tiers are the only soft cost.
        const solve::Problem problem = solve::buildProblem(project, profile);
        const auto costOfTiers = [&](const Lineup& lineup) {
            return solve::Evaluator(problem, solve::toAssignment(problem, lineup, profile)).softCost();
        };
        const TierFaults old = tierFaults(profile, Placement(profile, project.lineup));
        for (const PricedTransfer& swap : Advisor(project, profile).bestSwaps(project.roster.players[0].id, 8)) {
            const Lineup moved = withTransfer(project.lineup, swap.transfer);
            const TierFaults now = tierFaults(profile, Placement(profile, moved));
            const QList growth{now.strongest - old.strongest, now.weakest - old.weakest, now.unrated - old.unrated};
            const double cost = costOfTiers(moved) - costOfTiers(project.lineup);
            const bool worse = std::ranges::max(growth) > 0;
            const bool better = std::ranges::min(growth) < 0;
            if (worse && better)
                continue;
            EXPECT_EQ(worse, cost > 1e-9) << seed;
            EXPECT_EQ(better, cost < -1e-9) << seed;
            costly += worse ? 1 : 0;
        }
    }
    EXPECT_GT(costly, 20);
}

TEST(Advice, AnEffectTellsOfTiersAndDiversityOnlyWhereTheyCount) {
    Project project = projectWithRatings({{90}, {80}, {60}, {50}, {20}, {10}}, 2);
    project.lineup = dealtLineup(project.roster, 2);
    const auto id = [&](int row) { return project.roster.players[row].id; };
    const HandMove swap{{id(0)}, TeamId{1}, id(3)};
    EXPECT_EQ(consequencesOf(swap, project), QStringList{"Stacks the strongest"});
    const ColumnId school = addColumn(project.roster, "School", ColumnRole::Category);
    for (const int row : {0, 2})
        setCell(project.roster, id(row), school, "North");
    project.settings.diversityColumns = {school};
    project.settings.tiers = false;
    EXPECT_EQ(consequencesOf(swap, project), QStringList{"Mixes “School” more evenly"});
    project.settings.method = Method::Paper;
    EXPECT_EQ(consequencesOf(swap, project), QStringList());
}

TEST(Advice, AnEffectHasNoFiguresForWhatHasNoAverage) {
    const auto figuresOf = [](Project project) {
        project.lineup = dealtLineup(project.roster, 2);
        const Profile profile = buildProfile(project.roster, project.settings);
        const HandMove move{{project.roster.players[0].id}, TeamId{1}};
        return effectOf(move, project, profile, assess(project, profile, project.lineup)).figures;
    };
    EXPECT_EQ(figuresOf(projectWithRatings({{40}, {30}}, 2)).value(0), "Team 1: 40.0 → –");
    EXPECT_EQ(figuresOf(projectWithRatings({{}, {}}, 2)), QStringList());
}

TEST(Advice, ARuleIsNotTakenTwiceInOtherWordsNorOnStrengthWithoutRatings) {
    Project project = madeUpLeague({});
    const ColumnId gender = columnTitled(project.roster, "Gender");
    addRule(project, Quota{gender, "f", 1});
    EXPECT_TRUE(ruleMistake(Quota{gender, "F", 1}, project).contains("already"));
    EXPECT_EQ(ruleMistake(StrengthRange{{}, 1}, project), "");
    EXPECT_TRUE(ruleMistake(StrengthRange{{}, 1}, projectWithRatings({{}, {}}, 2)).contains("needs ratings"));
}

TEST(Presentation, OnlyLongSkillNamesLoseTheirSharedOpening) {
    EXPECT_EQ(shortSkillNames({{.name = "How well do you pass?"}, {.name = "How well do you run?"}}),
              (QStringList{"pass?", "run?"}));
    EXPECT_EQ(shortSkillNames({{.name = "Ball control"}, {.name = "Ball speed"}}),
              (QStringList{"Ball control", "Ball speed"}));
}

} // namespace
} // namespace evensides::test
