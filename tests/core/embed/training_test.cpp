#include "core/embed/embedding_data.h"
#include "core/embed/rating_table.h"
#include "core/embed/training/friend_graph.h"
#include "core/embed/training/train_embedding.h"
#include "core/io/atomic_file.h"
#include "core/metrics/statistics.h"
#include "core/roster/edits.h"
#include "core/support/random.h"
#include "tests/support/made_up.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

#include <future>

namespace evensides {
namespace {

EmbeddingPtr trained(const Project& project, const Recipe& recipe = {}) {
    const EmbeddingResult result =
        trainEmbedding(project.roster, project.settings, {}, NetworkLibrary::installed(), recipe);
    if (!result.embedding)
        throw std::runtime_error("nothing was trained: " + result.failure.toStdString());
    return result.embedding;
}

double correlation(const PlayerValues& a, const PlayerValues& b) {
    double sum = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        sum += (a[i] - statistics::mean(a)) * (b[i] - statistics::mean(b));
    return sum / static_cast<double>(a.size()) / std::sqrt(statistics::variance(a) * statistics::variance(b));
}

Project friendlyLeague(EmbeddingKind kind = EmbeddingKind::Gcn) {
    Project project = test::madeUpLeague({.players = 40, .teams = 4, .requests = 1.2});
    project.settings.embedding = kind;
    return project;
}

/// Thirty cliques of five. In the first skill a clique is at one level; the second skill is noise.
Project cliquesOfEquals() {
    Random random(3);
    QList<QList<Rating>> rows;
    for (int i = 0; i < 150; ++i) {
        const int clique = i / 5;
        rows.append({20 + 2 * clique + random.normal(), 50 + 10 * random.normal()});
    }
    Project project = test::projectWithRatings(rows, 10);
    for (int i = 0; i < 150; ++i) {
        for (int j = i / 5 * 5; j < i; ++j)
            project.roster.links.append({project.roster.players[i].id, project.roster.players[j].id});
    }
    return project;
}

class GraphTraining : public testing::TestWithParam<EmbeddingKind> {};

TEST_P(GraphTraining, LowersBothLosses) {
    const EmbeddingPtr embedding = trained(friendlyLeague(GetParam()));
    for (const std::span<const double> loss : {embedding->skillLoss, embedding->linkLoss}) {
        ASSERT_GE(loss.size(), 20U);
        EXPECT_LT(statistics::mean(loss.last(5)), 0.75 * loss.front());
    }
}

TEST_P(GraphTraining, LeavesNoChannelDeadWhateverTheSeed) {
    Project project = friendlyLeague(GetParam());
    Recipe brief;
    brief.skills.steps = 30;
    brief.links.steps = 0;
    const RatingTable table(project.roster);
    for (project.settings.seed = 1; project.settings.seed <= 16; ++project.settings.seed) {
        const Eigen::MatrixXd channels = trained(project, brief)->skillChannels;
        EXPECT_GT(channels.minCoeff(), 0);
        for (int k = 0; k < 3; ++k) {
            EXPECT_GT(correlation({channels.col(k).begin(), channels.col(k).end()},
                                  {table.values.col(k).begin(), table.values.col(k).end()}),
                      0.4);
        }
    }
}

TEST_P(GraphTraining, RepeatsExactlyEvenBesideAnotherRun) {
    Project project = friendlyLeague(GetParam());
    auto other = std::async(std::launch::async, [project] { return trained(project); });
    const EmbeddingPtr first = trained(project);
    const EmbeddingPtr second = other.get();
    EXPECT_TRUE(first->skillChannels == second->skillChannels);
    EXPECT_TRUE(first->linkChannels == second->linkChannels);
    project.settings.seed = 2;
    EXPECT_FALSE(first->skillChannels == trained(project)->skillChannels);
}

TEST_P(GraphTraining, EstimatesBlanksFromFriendsOnlyInTheSkillWhereThatHelps) {
    Project project = cliquesOfEquals();
    project.settings.embedding = GetParam();
    const Profile truth = buildProfile(project.roster, project.settings);
    for (const int row : {2, 147})
        project.roster.players[row].ratings.fill(std::nullopt);
    const Profile plain = buildProfile(project.roster, project.settings);
    const Profile learnt = buildProfile(project.roster, project.settings, trained(project));
    for (const int row : {2, 147}) {
        EXPECT_GT(std::abs(plain.skills[0][row] - truth.skills[0][row]), 25);
        EXPECT_NEAR(learnt.skills[0][row], truth.skills[0][row], 12);
        EXPECT_DOUBLE_EQ(learnt.skills[1][row], plain.skills[1][row]);
    }
    EXPECT_EQ(learnt.skills[0][3], truth.skills[0][3]);
}

TEST_P(GraphTraining, CopesWithOnePlayerAndWithEqualOnes) {
    for (const QList<QList<Rating>>& rows : {QList<QList<Rating>>{{3}}, {{3, {}}, {3, {}}, {{}, {}}}}) {
        Project project = test::projectWithRatings(rows, 1);
        project.settings = {.method = Method::Paper, .embedding = GetParam(), .reduction = Reduction::Autoencoder};
        if (rows.size() > 1)
            setLink(project.roster, {project.roster.players[0].id, project.roster.players[2].id});
        EXPECT_THAT(buildProfile(project.roster, project.settings, trained(project)).strength,
                    testing::Each(rows.size() > 1 ? 26.5 : 3));
    }
}

INSTANTIATE_TEST_SUITE_P(Kinds, GraphTraining, testing::Values(EmbeddingKind::Gcn, EmbeddingKind::Gat),
                         [](const auto& run) { return run.param == EmbeddingKind::Gcn ? "Gcn" : "Gat"; });

TEST(Training, IsNeededWithLinksOrUnderPaperOrForTheAutoencoder) {
    const Roster alone = test::madeUpLeague({}).roster;
    const Roster linked = friendlyLeague().roster;
    EXPECT_FALSE(needsEmbedding(alone, {}));
    EXPECT_TRUE(needsEmbedding(alone, {.method = Method::Paper}));
    EXPECT_TRUE(needsEmbedding(alone, {.reduction = Reduction::Autoencoder}));
    EXPECT_FALSE(needsEmbedding(linked, {.embedding = EmbeddingKind::None}));
    EXPECT_EQ(embeddingStageName(linked, {}), "gcn");
    EXPECT_EQ(embeddingStageName(linked, {.embedding = EmbeddingKind::Gat}), "gat");
    EXPECT_EQ(embeddingStageName(alone, {.reduction = Reduction::Autoencoder}), "autoencoder");
}

TEST(Training, HybridAddsToTheRatingsAndPaperReplacesThem) {
    Project project = friendlyLeague();
    const EmbeddingPtr embedding = trained(project);
    const Profile hybrid = buildProfile(project.roster, project.settings, embedding);
    EXPECT_EQ(hybrid.strength, buildProfile(project.roster, project.settings).strength);
    EXPECT_GT(correlation(hybrid.strength, hybrid.networkStrength), 0.5);
    project.settings.method = Method::Paper;
    project.settings.reduction = Reduction::Mean;
    const Profile paper = buildProfile(project.roster, project.settings, embedding);
    EXPECT_EQ(paper.strength, hybrid.networkStrength);
    EXPECT_TRUE(paper.circles.empty());
}

TEST(Training, StaysCurrentUntilItsInputsChange) {
    const Project original = friendlyLeague();
    const EmbeddingPtr embedding = trained(original);
    const auto survives = [&](const std::function<void(Project&)>& change) {
        Project project = original;
        change(project);
        const bool current = isCurrent(*embedding, project.roster, project.settings);
        EXPECT_NE(current, buildProfile(project.roster, project.settings, embedding).networkStrength.empty());
        return current;
    };
    EXPECT_TRUE(survives([](Project& p) { p.settings.weights[p.roster.skills[0].id] = 2; }));
    EXPECT_TRUE(survives([](Project& p) { p.settings.timeLimit = 3; }));
    EXPECT_TRUE(survives([](Project& p) { p.roster.players[0].name = "Renamed"; }));
    EXPECT_FALSE(survives([](Project& p) { p.roster.players[0].ratings[0] = 1.5; }));
    EXPECT_FALSE(survives([](Project& p) { p.roster.players[0].active = false; }));
    EXPECT_FALSE(survives([](Project& p) { p.roster.links[0].weight = 2; }));
    EXPECT_FALSE(survives([](Project& p) { p.settings.embedding = EmbeddingKind::Gat; }));
    EXPECT_FALSE(survives([](Project& p) { p.settings.featureColumns = {test::columnTitled(p.roster, "Gender")}; }));
}

TEST(Training, CirclesAreFewFriendsOfFriendsWithoutALinkOfTheirOwn) {
    Project project = friendlyLeague();
    const std::vector<PlayerId> players = buildProfile(project.roster, project.settings).players;
    const Circle closest = trained(project)->circles.at(0);
    setLink(project.roster, {players[closest.second], players[closest.first], LinkKind::Friction});
    const FriendGraph graph(project.roster, players);
    const std::vector<Circle> circles = trained(project)->circles;
    EXPECT_GT(circles.size(), 10U);
    std::vector<int> counts(players.size());
    for (const Circle& circle : circles) {
        EXPECT_LT(circle.first, circle.second);
        EXPECT_TRUE(circle.closeness > 0 && circle.closeness <= 1);
        EXPECT_FALSE(graph.areFriends(circle.first, circle.second));
        EXPECT_FALSE(circle.first == closest.first && circle.second == closest.second);
        EXPECT_TRUE(std::ranges::any_of(graph.neighbours(circle.first),
                                        [&](int between) { return graph.areFriends(between, circle.second); }));
        EXPECT_LE(std::max(++counts[circle.first], ++counts[circle.second]), Recipe().circlesPerPlayer);
    }
}

TEST(Training, CategoryAsAFeatureTellsAnUnratedPlayersLevel) {
    QList<QList<Rating>> rows{{{}}};
    for (int i = 1; i < 60; ++i)
        rows.append(QList<Rating>{(i % 2 == 0 ? 80.0 : 20.0) + i % 5});
    Project project = test::projectWithRatings(rows, 2);
    const ColumnId year = addColumn(project.roster, "Year", ColumnRole::Category);
    for (int i = 0; i < 60; ++i)
        setCell(project.roster, project.roster.players[i].id, year, i % 2 == 0 ? "Senior" : "Junior");
    project.settings = {.method = Method::Paper, .featureColumns = {year}};
    EXPECT_NEAR(buildProfile(project.roster, project.settings, trained(project)).skills[0][0], 82, 8);
}

TEST(Training, AutoencoderLearnsAStrengthOnTheRangeOfTheMean) {
    Project project = test::madeUpLeague({.players = 50, .skills = 4, .wholeRatings = false});
    const PlayerValues mean = buildProfile(project.roster, project.settings).strength;
    project.settings.reduction = Reduction::Autoencoder;
    const EmbeddingPtr embedding = trained(project);
    const PlayerValues strength = buildProfile(project.roster, project.settings, embedding).strength;
    EXPECT_LT(embedding->autoencoderLoss.back(), 0.5);
    EXPECT_GT(correlation(strength, mean), 0.9);
    EXPECT_NEAR(std::ranges::min(strength), std::ranges::min(mean), 1e-9);
    EXPECT_NEAR(std::ranges::max(strength), std::ranges::max(mean), 1e-9);
    EXPECT_NE(strength, buildProfile(project.roster, project.settings).strength);
}

TEST(Training, StopGivesNothingAndNoFailure) {
    const Project project = friendlyLeague();
    std::stop_source source;
    source.request_stop();
    const EmbeddingResult result =
        trainEmbedding(project.roster, project.settings, StopSignal(source.get_token()), NetworkLibrary::installed());
    EXPECT_EQ(result.embedding, nullptr);
    EXPECT_TRUE(result.failure.isEmpty());
}

TEST(Training, WithoutTimeHybridDoesWithoutAndPaperTakesItsFewestSteps) {
    Project project = friendlyLeague();
    project.settings.timeLimit = 0.01;
    const StopSignal expired({}, 0);
    EXPECT_EQ(trainEmbedding(project.roster, project.settings, expired).embedding, nullptr);
    project.settings.method = Method::Paper;
    const EmbeddingPtr embedding = trainEmbedding(project.roster, project.settings, expired).embedding;
    ASSERT_NE(embedding, nullptr);
    EXPECT_EQ(std::ssize(embedding->skillLoss), Recipe().skills.fewestSteps);
    EXPECT_TRUE(isCurrent(*embedding, project.roster, project.settings));
    project.settings.timeLimit.reset();
    EXPECT_FALSE(isCurrent(*embedding, project.roster, project.settings));
}

TEST(Training, DivergenceIsAFailureAndNoEmbedding) {
    const Project project = friendlyLeague();
    Recipe reckless;
    reckless.links.learningRate = 1e300;
    const EmbeddingResult result =
        trainEmbedding(project.roster, project.settings, {}, NetworkLibrary::installed(), reckless);
    EXPECT_EQ(result.embedding, nullptr);
    EXPECT_THAT(result.failure.toStdString(), testing::HasSubstr("did not converge"));
}

TEST(Training, MissingModuleIsNamedWithItsFolder) {
    const Project project = friendlyLeague();
    const QTemporaryDir empty;
    const EmbeddingResult result = trainEmbedding(project.roster, project.settings, {}, NetworkLibrary(empty.path()));
    EXPECT_EQ(result.embedding, nullptr);
    EXPECT_THAT(result.failure.toStdString(),
                testing::HasSubstr("network module is missing from " + empty.path().toStdString()));
}

TEST(Training, DamagedModuleIsNamed) {
    const Project project = friendlyLeague();
    const QTemporaryDir folder;
    writeAtomically(folder.filePath("libevensides_network.so"), "not a library");
    const EmbeddingResult result = trainEmbedding(project.roster, project.settings, {}, NetworkLibrary(folder.path()));
    EXPECT_THAT(result.failure.toStdString(), testing::ContainsRegex("could not be loaded: .*libevensides_network"));
}

} // namespace
} // namespace evensides
