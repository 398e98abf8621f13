#include "core/results/beliefs.h"
#include "core/results/learning.h"
#include "tests/core/results/club.h"
#include "tests/support/made_up_season.h"

namespace evensides::test {
namespace {

using testing::HasSubstr;

Learning learntFrom(const Project& project) {
    return learnFromResults(project.roster, project.settings);
}

double fitToTruth(const MadeUpSeason& made) {
    const Learning learning = learntFrom(made.project);
    std::vector<double> ratings;
    for (const Player& player : made.project.roster.players)
        ratings.push_back(learning.starts[player.id] + learning.ratings[player.id].change);
    return correlationOf(ratings, made.truth);
}

double meanOf(const Learning& learning, double LearntRating::*part) {
    double sum = 0;
    for (const LearntRating& rating : learning.ratings)
        sum += std::abs(rating.*part);
    return sum / static_cast<double>(learning.ratings.size());
}

TEST(Beliefs, KnowingASumAndOnePartTellsTheOther) {
    results::Beliefs beliefs({{0, 1}, {0, 1}}, 2);
    beliefs.observe(std::vector<results::Term>{{0, 1000}, {1, 1000}}, 3000);
    beliefs.observe(std::vector<results::Term>{{0, 1000}}, 1000);
    EXPECT_NEAR(beliefs.of(1).mean, 2, 1e-4);
    EXPECT_NEAR(beliefs.of(1).variance, 0, 1e-4);
}

TEST(Beliefs, ThoseWithoutASeatKeepWhatIsKnownOfThem) {
    results::Beliefs beliefs({{0, 1}, {0, 1}, {0, 1}}, 1);
    beliefs.observe(std::vector<results::Term>{{0, 1}, {1, -1}}, 3);
    beliefs.observe(std::vector<results::Term>{{2, 1}}, 0);
    EXPECT_DOUBLE_EQ(beliefs.of(0).mean, 1);
    EXPECT_DOUBLE_EQ(beliefs.of(1).mean, -1);
    EXPECT_DOUBLE_EQ(beliefs.of(0).variance, 2.0 / 3);
}

TEST(Learning, ASeasonFindsTheTruthWithOrWithoutTypedRatings) {
    EXPECT_GT(fitToTruth(madeUpSeason({})), 0.9);
    EXPECT_GT(fitToTruth(madeUpSeason({.rated = false})), 0.9);
    EXPECT_GT(fitToTruth(madeUpSeason({.players = 200, .games = 1000})), 0.85);
}

TEST(Learning, AFewGamesMoveRatingsLittleAndLeaveThemUncertain) {
    const Learning early = learntFrom(madeUpSeason({.games = 2}).project);
    const Learning late = learntFrom(madeUpSeason({}).project);
    EXPECT_LT(meanOf(early, &LearntRating::change), meanOf(early, &LearntRating::uncertainty) / 4);
    EXPECT_LT(meanOf(late, &LearntRating::uncertainty), meanOf(early, &LearntRating::uncertainty) * 0.9);
}

TEST(Learning, WhereGamesAreLuckItPredictsLikeACoinAndSaysSo) {
    const Learning luck = learntFrom(madeUpSeason({.skill = 0}).project);
    EXPECT_NEAR(luck.record.logLoss, 0.693, 0.03);
    EXPECT_THAT(describeRecord(luck.record).toStdString(), HasSubstr("mostly luck"));
    EXPECT_THAT(describeRecord(learntFrom(madeUpSeason({}).project).record).toStdString(),
                HasSubstr("better than a coin"));
}

TEST(Learning, APredictionSeesNeitherItsOwnGameNorLaterOnes) {
    Project project = madeUpSeason({.games = 40}).project;
    const QList<double> whole = learntFrom(project).chances;
    project.roster.season.games.resize(20);
    project.roster.season.games.back().second.score = 99;
    EXPECT_EQ(learntFrom(project).chances, whole.first(20));
}

TEST(Learning, GamesCountByDateWhateverTheirOrder) {
    Project project = madeUpSeason({.games = 20}).project;
    const Learning forwards = learntFrom(project);
    std::ranges::reverse(project.roster.season.games);
    EXPECT_EQ(learntFrom(project).ratings, forwards.ratings);
    EXPECT_EQ(learntFrom(project).chances.front(), forwards.chances.back());
}

TEST(Learning, TheUnitOfTheScoresMakesNoDifference) {
    Project project = madeUpSeason({.games = 20}).project;
    const Learning goals = learntFrom(project);
    for (Game& game : project.roster.season.games) {
        game.first.score = 60 + 8 * *game.first.score;
        game.second.score = 60 + 8 * *game.second.score;
    }
    EXPECT_EQ(learntFrom(project).ratings, goals.ratings);
}

TEST(Learning, OneMistypedScoreDoesNotUndoASeason) {
    MadeUpSeason made = madeUpSeason({});
    made.project.roster.season.games[50].first.score = 9999;
    EXPECT_GT(fitToTruth(made), 0.9);
}

TEST(Learning, WhoPlaysTodayMakesNoDifference) {
    Project project = madeUpSeason({.games = 10}).project;
    const Learning before = learntFrom(project);
    setActive(project.roster, project.roster.players[0].id, false);
    EXPECT_EQ(learntFrom(project).ratings, before.ratings);
    EXPECT_EQ(learningFingerprint(project.roster, project.settings), before.inputs);
    setRating(project.roster, project.roster.players[0].id, project.roster.skills[0].id, 1);
    EXPECT_NE(learningFingerprint(project.roster, project.settings), before.inputs);
}

TEST(Learning, EveryScoredSideOfARoundCounts) {
    Project project{.roster = smallClub()};
    const auto id = [&](int row) { return project.roster.players.at(row).id; };
    project.roster.season.rounds = {{.sides = {{"", {id(0)}, 5}, {"", {id(1)}, 9}, {"", {id(2)}, 1}, {"", {id(3)}}}}};
    const Learning learning = learntFrom(project);
    EXPECT_GT(learning.ratings[id(1)].change, 0);
    EXPECT_EQ(learning.ratings[id(0)].change, 0);
    EXPECT_EQ(learning.ratings[id(2)].change, -learning.ratings[id(1)].change);
    EXPECT_FALSE(learning.ratings.contains(id(3)));
}

TEST(Learning, TheWinnersAreTippedNextTimeAndTheChancesAddUp) {
    Project project{.roster = smallClub()};
    EXPECT_FALSE(learntFrom(project).chance({project.roster.players[0].id}, {project.roster.players[1].id}));
    importLog(project.roster, "A,B,Score\nAnn;Bo,Cy;Di,0-0\nAnn;Bo,Cy;Di,3-1");
    const Game game = project.roster.season.games.front();
    const Learning learning = learntFrom(project);
    const double chance = learning.chance(game.first.players, game.second.players).value();
    EXPECT_GT(chance, 0.5);
    EXPECT_NEAR(chance + learning.chance(game.second.players, game.first.players).value(), 1, 1e-12);
}

TEST(Learning, ItCanBeStopped) {
    const Project project = madeUpSeason({}).project;
    std::stop_source stop;
    stop.request_stop();
    EXPECT_TRUE(learnFromResults(project.roster, project.settings, stop.get_token()).ratings.isEmpty());
}

} // namespace
} // namespace evensides::test
