#include "core/metrics/team_matching.h"
#include "core/pipeline/form_teams.h"
#include "core/roster/edits.h"
#include "core/support/error.h"
#include "core/support/random.h"
#include "tests/support/made_up.h"
#include "tests/support/printers.h"

#include <QFile>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace evensides::test {
namespace {

Project plainLeague(const LeagueShape& shape) {
    Project project = madeUpLeague(shape);
    project.settings.embedding = EmbeddingKind::None;
    return project;
}

Project withTeams(Project project) {
    project.lineup = formTeams({.project = project}).lineup;
    return project;
}

PlayerId playerAt(const Project& project, int index) {
    return project.roster.players[index].id;
}

} // namespace

TEST(FormTeams, OneSeedGivesOneResultOnAnyNumberOfThreads) {
    for (const LeagueShape shape : {LeagueShape{48, 4, 4, 1, false}, LeagueShape{510, 170, 2, 0.5, false}}) {
        const Project project = plainLeague(shape);
        EXPECT_EQ(formTeams({.project = project, .threads = 1, .effort = 0.2}).lineup,
                  formTeams({.project = project, .threads = 3, .effort = 0.2}).lineup);
    }
}

TEST(FormTeams, ALargeLeagueKeepsEveryGroupWholeWhereEvenTeamsAllowIt) {
    // Each hidden team has a pair and a trio of friends and three others, and the same total.
    constexpr int teams = 70;
    Random random(1);
    QList<QList<Rating>> ratings;
    for (int pair = 0; pair < 4 * teams; ++pair) {
        const int off = random.below(3);
        ratings << QList<Rating>{3 + off} << QList<Rating>{3 - off};
    }
    Project project = test::projectWithRatings(ratings, teams);
    project.settings.embedding = EmbeddingKind::None;
    project.settings.tiers = false;
    for (int first = 0; first < ratings.size(); first += 8) {
        for (const auto& [from, to] : {std::pair(0, 2), std::pair(1, 4), std::pair(4, 6)})
            setLink(project.roster, {project.roster.players[first + from].id, project.roster.players[first + to].id});
    }
    const FormResult result = formTeams({.project = project});
    EXPECT_EQ(result.assessment.metrics.requestsGranted, 3 * teams);
    EXPECT_EQ(result.verdict.status, Status::Optimal);
}

TEST(FormTeams, IsFarFairerThanASnakeDraftAndAheadOfBothGeneticAlgorithms) {
    Project project = plainLeague({.players = 48, .teams = 4, .skills = 6, .wholeRatings = false});
    const auto objectiveOf = [&](Method method) {
        project.settings.method = method;
        return formTeams({.project = project}).verdict.objective;
    };
    const double hybrid = objectiveOf(Method::Hybrid);
    const double snake = objectiveOf(Method::Snake);
    for (const Method genetic : {Method::Genetic, Method::GeneticAdaptive})
        EXPECT_THAT(objectiveOf(genetic), testing::AllOf(testing::Gt(hybrid), testing::Lt(snake / 2)));
}

TEST(FormTeams, ProvesWholeNumberRatingsByTheirRemainders) {
    Project project = plainLeague({.players = 100, .teams = 10, .skills = 3});
    project.settings.tiers = false;
    const FormResult result = formTeams({.project = project});
    EXPECT_EQ(result.verdict.status, Status::Optimal);
    EXPECT_GT(result.verdict.bound, 0);
}

TEST(FormTeams, SpreadsStarsEvenWhereEqualTotalsWouldStackThem) {
    Project project = projectWithRatings({{90}, {88}, {70}, {62}, {57}, {53}, {30}, {34}}, 2);
    const auto starsShareATeam = [&] {
        const Lineup lineup = formTeams({.project = project}).lineup;
        return lineup.teamOf(playerAt(project, 0)) == lineup.teamOf(playerAt(project, 1));
    };
    EXPECT_FALSE(starsShareATeam());
    project.settings.tiers = false;
    EXPECT_TRUE(starsShareATeam());
}

TEST(FormTeams, SpreadsPlayersWithoutRatings) {
    const Project project =
        projectWithRatings({{std::nullopt}, {std::nullopt}, {std::nullopt}, {10}, {20}, {90}, {50}, {55}, {45}}, 3);
    const Lineup lineup = formTeams({.project = project}).lineup;
    QSet<TeamId> teams;
    for (int index = 0; index < 3; ++index)
        teams.insert(lineup.places.value(playerAt(project, index)));
    EXPECT_EQ(teams.size(), 3);
}

TEST(FormTeams, CutsAChainOfRequestsWithoutLeavingAnyoneAlone) {
    Project project = projectWithRatings(QList<QList<Rating>>(12, {50}), 3);
    project.settings.embedding = EmbeddingKind::None;
    for (int index = 1; index < 12; ++index) {
        setLink(project.roster, {playerAt(project, index - 1), playerAt(project, index)});
        setLink(project.roster, {playerAt(project, index), playerAt(project, index - 1)});
    }
    const Assessment assessment = formTeams({.project = project}).assessment;
    EXPECT_EQ(assessment.refusedRequests.size(), 4);
    EXPECT_EQ(assessment.metrics.askersWithNone, 0);
}

TEST(FormTeams, DiversityMixesACategoryWithoutARule) {
    Project project = plainLeague({.players = 36, .teams = 4});
    const ColumnId position = columnTitled(project.roster, "Position");
    project.settings.diversityColumns = {position};
    const FormResult result = formTeams({.project = project});
    addRule(project, Spread{position});
    EXPECT_TRUE(assess(project, result.profile, result.lineup).isLegal());
}

TEST(FormTeams, SolvesRulesThatLeaveNoSlack) {
    // Families of 3, 4 and 5 fill each team of 12 exactly, and the first of each of the largest must be kept apart.
    Project project = plainLeague({.players = 120, .teams = 10});
    Apart eldest;
    for (int first = 0, family = 0; first < 120; first += 3 + family++ % 3) {
        Together members;
        for (int index = first; index < first + 3 + family % 3; ++index)
            members.players.append(playerAt(project, index));
        addRule(project, members);
        if (members.players.size() == 5)
            eldest.players.append(members.players.front());
    }
    addRule(project, eldest);
    EXPECT_TRUE(formTeams({.project = project}).assessment.isLegal());
}

TEST(FormTeams, HitsANarrowStrengthRangeBesideOtherRules) {
    Project project = plainLeague({.players = 72, .teams = 6, .skills = 1, .wholeRatings = false});
    double total = 0;
    for (const Player& player : std::as_const(project.roster.players))
        total += player.ratings.front().value();
    addRule(project, Spread{columnTitled(project.roster, "Gender")});
    addRule(project, Spread{columnTitled(project.roster, "Position")});
    addRule(project, StrengthRange{{}, total / 6 - 0.02, total / 6 + 0.02});
    EXPECT_TRUE(formTeams({.project = project}).assessment.isLegal());
}

TEST(FormTeams, FindsTheFewRulesInConflictAmongMany) {
    Project project = plainLeague({.players = 200, .teams = 4});
    for (int index = 10; index < 190; index += 2)
        addRule(project, Apart{{playerAt(project, index), playerAt(project, index + 1)}});
    QList<std::optional<RuleId>> fiveWhoAllClash;
    for (int first = 0; first < 5; ++first) {
        for (int second = 0; second < first; ++second)
            fiveWhoAllClash.append(addRule(project, Apart{{playerAt(project, first), playerAt(project, second)}}));
    }
    const FormResult result = formTeams({.project = project});
    QList<std::optional<RuleId>> named;
    for (const ConflictItem& item : result.conflict)
        named.append(item.rule);
    EXPECT_EQ(result.verdict.status, Status::Infeasible);
    EXPECT_EQ(named, fiveWhoAllClash);
}

TEST(FormTeams, LocksHoldAndCanBePartOfAConflict) {
    Project project = plainLeague({});
    project.lineup = dealtLineup(project.roster, 2);
    project.lineup.locked = {playerAt(project, 1), playerAt(project, 3)};
    EXPECT_EQ(formTeams({.project = project}).lineup.teamOf(playerAt(project, 3)), TeamId{1});
    addRule(project, Apart{{playerAt(project, 1), playerAt(project, 3)}});
    const QList<ConflictItem> conflict = formTeams({.project = project}).conflict;
    ASSERT_EQ(conflict.size(), 3);
    EXPECT_EQ(conflict.last().lock, playerAt(project, 3));
}

TEST(FormTeams, EveryMethodLeavesLockedPlayersWhereTheyAreAndLocked) {
    Project project = projectWithRatings({{90}, {80}, {70}, {60}, {50}, {40}, {30}}, 3);
    project.settings.embedding = EmbeddingKind::None;
    const PlayerId strongest = playerAt(project, 0);
    const PlayerId weakest = playerAt(project, 5);
    const PlayerId absent = playerAt(project, 6);
    setActive(project.roster, absent, false);
    project.lineup = {.teams = QList<Team>(3),
                      .places = {{strongest, TeamId{2}}, {weakest, TeamId{2}}, {absent, TeamId{1}}},
                      .locked = {strongest, weakest, absent}};
    for (const Method method :
         {Method::Hybrid, Method::Paper, Method::Snake, Method::Genetic, Method::GeneticAdaptive}) {
        project.settings.method = method;
        const FormResult result = formTeams({.project = project});
        EXPECT_TRUE(result.assessment.isLegal());
        EXPECT_EQ(result.lineup.locked, project.lineup.locked);
        EXPECT_EQ(result.assessment.teams[2].members, (QList{strongest, weakest}));
        EXPECT_EQ(result.lineup.teamOf(absent), TeamId{1});
    }
}

TEST(FormTeams, RefusesARuleForATeamThatDoesNotExist) {
    Project project = plainLeague({});
    addRule(project, Pin{playerAt(project, 0), TeamId{2}});
    EXPECT_THROW(formTeams({.project = project}), InputError);
}

TEST(FormTeams, StopKeepsLegalTeamsNoWorseThanThoseShown) {
    Project project = plainLeague({.players = 300, .teams = 25, .skills = 5, .requests = 1, .wholeRatings = false});
    addRule(project, Spread{columnTitled(project.roster, "Gender")});
    project.settings.timeLimit = 3600;
    std::stop_source source;
    Lineup shown;
    const FormResult result = formTeams({.project = project}, source.get_token(), [&](const Progress& progress) {
        if (progress.best) {
            shown = *progress.best;
            source.request_stop();
        }
    });
    EXPECT_TRUE(result.stopped);
    EXPECT_TRUE(result.assessment.isLegal());
    EXPECT_LE(result.verdict.objective, priceLineup(project, result.profile, shown).value() + 1e-9);
}

TEST(FormTeams, OnlyAFreshRunAtItsOwnPaceIsRepeatable) {
    Project project = withTeams(plainLeague({}));
    EXPECT_TRUE(formTeams({.project = project}).verdict.repeatable);
    EXPECT_FALSE(formTeams({.project = project, .goal = Goal::Mix}).verdict.repeatable);
    std::stop_source stopped;
    stopped.request_stop();
    EXPECT_FALSE(formTeams({.project = project}, stopped.get_token()).verdict.repeatable);
    project.settings.timeLimit = 0.05;
    EXPECT_FALSE(formTeams({.project = project}).verdict.repeatable);
}

TEST(Afterwards, KeepAbsorbsANewcomerAndALeaverAndKeepsTheNames) {
    Project project = plainLeague({.players = 49, .teams = 4, .requests = 1});
    setActive(project.roster, playerAt(project, 0), false);
    project = withTeams(project);
    project.lineup.teams[2].name = "Otters";
    setActive(project.roster, playerAt(project, 0), true);
    removePlayers(project, {playerAt(project, 7)});
    const FormResult result = formTeams({.project = project, .goal = Goal::Keep});
    EXPECT_TRUE(result.assessment.isLegal());
    EXPECT_EQ(result.lineup.teams[2].name, "Otters");
    ASSERT_THAT(result.moves.size(), testing::AllOf(testing::Ge(1), testing::Le(4)));
    EXPECT_EQ(result.moves.front().player, playerAt(project, 0));
    EXPECT_FALSE(result.moves.front().from);
}

TEST(Afterwards, MixPartsLastTimesTeamMates) {
    const Project project = withTeams(plainLeague({.players = 25, .teams = 5}));
    const Lineup mixed = formTeams({.project = project, .goal = Goal::Mix}).lineup;
    QSet<std::pair<int, int>> journeys;
    for (const Player& player : project.roster.players)
        journeys.insert({project.lineup.places.value(player.id).value, mixed.places.value(player.id).value});
    EXPECT_GE(journeys.size(), 24) << "25 means that nobody meets a team-mate again";
}

TEST(Afterwards, AnotherOptionReallyDiffersFromAllThatWereSeen) {
    FormRequest request{.project = withTeams(plainLeague({.players = 20, .teams = 4})), .goal = Goal::Alternative};
    for (int round = 0; round < 3; ++round) {
        const FormResult result = formTeams(request);
        ASSERT_FALSE(result.noAlternative);
        request.seen.append(std::exchange(request.project.lineup, result.lineup));
        for (const Lineup& seen : request.seen)
            EXPECT_GE(movedPlayers(seen, result.lineup).size(), 5);
    }
}

TEST(Afterwards, SaysSoWhenNoOtherTeamsAreAsFair) {
    const Project project = withTeams(projectWithRatings({{10}, {40}, {60}, {90}}, 2));
    const FormResult result = formTeams({.project = project, .goal = Goal::Alternative});
    EXPECT_TRUE(result.noAlternative);
    EXPECT_EQ(result.lineup, project.lineup);
}

TEST(LpExport, GlpsolFindsOurOptimum) {
    for (const Method method : {Method::Paper, Method::Hybrid}) {
        Project project = plainLeague({.players = 9, .teams = 3, .requests = 0.5, .wholeRatings = false});
        project.settings.method = method;
        addRule(project, Apart{{playerAt(project, 0), playerAt(project, 1)}});
        const FormResult ours = formTeams({.project = project});
        ASSERT_EQ(ours.verdict.status, Status::Optimal);

        const QTemporaryDir folder;
        QFile model(folder.filePath("model.lp"));
        ASSERT_TRUE(model.open(QIODevice::WriteOnly));
        model.write(exportLpModel(project, ours.profile));
        model.close();
        QFile report(folder.filePath("report.txt"));
        QProcess glpsol;
        glpsol.start("glpsol", {"--lp", model.fileName(), "--output", report.fileName()});
        ASSERT_TRUE(glpsol.waitForFinished());
        ASSERT_TRUE(report.open(QIODevice::ReadOnly));
        const auto match = QRegularExpression(R"(INTEGER OPTIMAL\s+Objective:\s+\w+ = (\S+))").match(report.readAll());
        ASSERT_TRUE(match.hasMatch());
        EXPECT_NEAR(match.captured(1).toDouble(), ours.verdict.objective, 1e-6);
    }
}

} // namespace evensides::test
