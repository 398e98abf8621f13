#include "core/io/project/project_file.h"
#include "core/io/results/results_file.h"
#include "core/roster/edits.h"
#include "core/support/error.h"
#include "core/support/random.h"
#include "tests/support/made_up.h"
#include "tests/support/printers.h"

#include <QFile>
#include <QTemporaryDir>

#include <gmock/gmock.h>

#include <limits>

namespace evensides {
namespace {

using testing::HasSubstr;

const QString fixturePath = EVENSIDES_SOURCE_DIR "/tests/fixtures/projects/version-2.evensides";
const QString firstFixturePath = EVENSIDES_SOURCE_DIR "/tests/fixtures/projects/version-1.evensides";

QByteArray contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

std::string refusalOf(const QByteArray& bytes) {
    try {
        parseProject(bytes, "club.evensides");
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

Project versionOneProject() {
    const PlayerId zoe{7};
    const PlayerId ivo{8};
    const PlayerId hedy{9};
    const PlayerId gil{10};
    const ColumnId position{2};
    const QStringList zoeCells{"Zoë Ashbel", "Setter", "Good", "61.5"};
    const QStringList gilCells{"Gil Tamsol", "", "Good", "70"};
    Project project;
    project.roster = {.columns = {{{1}, "Name", ColumnRole::Name},
                                  {position, "Position", ColumnRole::Category},
                                  {{3}, "Serve", ColumnRole::Skill},
                                  {{5}, "Lap time", ColumnRole::Skill}},
                      .skills = {{{4}, "Serve", {1, 3, false}, {ColumnId{3}}, {"Fair", "Good", "Great"}},
                                 {{6}, "Lap time", {50, 90, true}, {ColumnId{5}}, {}}},
                      .players = {{zoe, "Zoë Ashbel", true, {2, 61.5}, zoeCells, zoeCells},
                                  {ivo,
                                   "Ivo Corfen",
                                   true,
                                   {1, std::nullopt},
                                   {"Ivo Corfen", "Libero", "Fair", ""},
                                   {"Ivo Corfen", "", "Fair", ""}},
                                  {hedy, "Hedy Norwick", true, {3, 58}, {"Hedy Norwick", "Setter", "Great", "58"}, {}},
                                  {gil, "Gil Tamsol", false, {2, 70}, gilCells, gilCells}},
                      .links = {{zoe, ivo, LinkKind::Request, 2}, {hedy, zoe, LinkKind::Friction, 0.5}},
                      .unresolved = {{ivo, "Heddy", LinkKind::Request, {hedy}}},
                      .lastId = 17};
    project.rules = {{{11}, Together{{zoe, ivo}}},
                     {{12}, Apart{{zoe, hedy, gil}}, false},
                     {{13}, Pin{hedy, {1}}},
                     {{14}, Allow{ivo, {TeamId{0}, TeamId{1}}}},
                     {{15}, Quota{position, "Setter", 1, {}}},
                     {{16}, Spread{position}},
                     {{17}, StrengthRange{{}, {}, 180.5}}};
    project.settings = {.sizing = ExactSizes{{2, 1}},
                        .basis = Basis::Total,
                        .weights = {{SkillId{4}, 0.1}},
                        .alpha = 0.25,
                        .chemistry = 0.75,
                        .mutualOnly = true,
                        .tiers = false,
                        .method = Method::Paper,
                        .embedding = EmbeddingKind::Gat,
                        .reduction = Reduction::Pca,
                        .featureColumns = {position},
                        .diversityColumns = {position},
                        .seed = 4294967295U,
                        .timeLimit = 2.5};
    project.lineup = {{{"Herons", 0x0a7bd0}, {}}, {{zoe, {0}}, {ivo, {0}}, {hedy, {1}}}, {zoe}};
    project.verdict = Verdict{Status::Feasible, 0.3, 0.125, 0xfffffffffffffffeU, 0x20000000000001U, true};
    project.nodePositions = {{zoe, {-12.25, 40}}};
    return project;
}

Project fixtureProject() {
    Project project = versionOneProject();
    project.settings.graded = 0.5;
    project.settings.jobs = {{ColumnId{2}, Job::Positions, {{"Setter", 1}}}, {ColumnId{2}, Job::Alike}};
    project.settings.teamNames = {"Herons"};
    project.settings.teamTimes = {"", "Tue"};
    project.settings.preference = 1;
    project.lineup.teams.back() = {.division = "U10", .time = "Tue"};
    project.roster.reading = {{"file", "club.csv"}};
    const PlayerId zoe{7};
    const PlayerId ivo{8};
    const PlayerId hedy{9};
    const PlayerId gil{10};
    const auto una = project.roster.newId<PlayerId>();
    project.roster.season = {
        .rounds = {{QDate(2026, 3, 5), {{"Herons", {zoe, ivo}, 3}, {"Team 2", {hedy, una}, 1}}, {gil}},
                   {.sides = {{"Herons", {ivo, hedy}}, {"Team 2", {zoe}}}, .planned = true}},
        .games = {{QDate(2026, 2, 26), {"Bibs", {zoe, una}, 21}, {"", {hedy, gil}, 17.5}}},
        .formerPlayers = {{una, "Una Verrel"}},
        .learnt = {{hedy, {-0.25, 0.75, 2}}}};
    project.lineup.benched = {gil};
    return project;
}

TEST(ProjectFile, ReadsEveryFieldOfVersionOne) {
    Project expected = versionOneProject();
    // Its seed gives other teams under today's objective.
    expected.verdict.value().repeatable = false;
    EXPECT_TRUE(loadProject(firstFixturePath) == expected);
}

TEST(ProjectFile, TeamsThatReleaseOneFormedAreNotOutOfDate) {
    Project project = loadProject(firstFixturePath);
    project.settings.method = Method::Snake;
    constexpr std::uint64_t savedByReleaseOne = 0x243bbe96972d14d6U;
    EXPECT_EQ(inputFingerprint(project), savedByReleaseOne);
    project.settings.graded = 0.5;
    EXPECT_NE(inputFingerprint(project), savedByReleaseOne);
}

TEST(ProjectFile, ReadsEveryFieldOfVersionTwo) {
    EXPECT_TRUE(loadProject(fixturePath) == fixtureProject());
}

TEST(ProjectFile, WritesVersionTwoByteForByte) {
    EXPECT_EQ(serializeProject(fixtureProject()).toStdString(), contentsOf(fixturePath).toStdString());
}

TEST(ProjectFile, KeepsAwkwardNumbersAndTextExactly) {
    Project project = test::madeUpLeague({.players = 40, .requests = 1, .wholeRatings = false});
    Roster& roster = project.roster;
    Random random(3);
    for (Player& player : roster.players)
        player.ratings[0] = random.normal() * std::pow(10, random.below(30) - 15);
    renamePlayer(roster, roster.players[0].id, QString("\"a\\\n\t<b>😀") + QChar(0) + u'z');
    project.lineup = test::dealtLineup(roster, 3);
    for (const TeamSizing& sizing : {TeamSizing(TeamCount{3}), TeamSizing(LargestSize{7}), TeamSizing(ExactSizes{})}) {
        project.settings.sizing = sizing;
        project.verdict = Verdict{Status::Optimal, 1.0 / 3, -std::numeric_limits<double>::infinity(),
                                  inputFingerprint(project), placesFingerprint(project.lineup)};
        const Project loaded = parseProject(serializeProject(project), "test");
        EXPECT_TRUE(loaded == project);
        EXPECT_FALSE(isStale(loaded));
    }
    EXPECT_TRUE(parseProject(serializeProject({}), "test") == Project{});
}

TEST(ProjectFile, HoldsTwentyThousandGamesOfElevenASide) {
    Project project = test::madeUpLeague({.players = 2000});
    const Roster& roster = project.roster;
    for (int index = 0; index < 20'000; ++index) {
        Game game{QDate(2020, 1, 1).addDays(index / 10), {.score = index % 5}, {.score = index % 3}};
        for (int seat = 0; seat < 22; ++seat)
            (seat < 11 ? game.first : game.second).players.append(roster.players[(index + 7 * seat) % 2000].id);
        project.roster.season.games.append(game);
    }
    const QByteArray bytes = serializeProject(project);
    EXPECT_LT(bytes.size(), 5 << 20);
    EXPECT_TRUE(parseProject(bytes, "test") == project);
}

TEST(ProjectFile, RefusesMoreGamesThanASeasonMayHave) {
    const QByteArray game = R"({"first":{"players":[7]},"second":{"players":[8]}},)";
    const QByteArray list = R"("games": [)";
    const QByteArray longer = list + game.repeated(limits::games);
    EXPECT_THAT(refusalOf(contentsOf(fixturePath).replace(list, longer)), HasSubstr("is damaged: games "));
}

TEST(ProjectFile, RemovedPlayersStayInWhatWasPlayedAndLeaveWhatIsPlanned) {
    Project project = fixtureProject();
    const Season before = project.roster.season;
    removePlayers(project, {PlayerId{9}, PlayerId{10}});

    const Season season = parseProject(serializeProject(project), "test").roster.season;
    EXPECT_TRUE(season == project.roster.season);
    EXPECT_TRUE(season.rounds[0] == before.rounds[0] && season.games == before.games);
    EXPECT_EQ(season.formerPlayers.values(), (QStringList{"Hedy Norwick", "Gil Tamsol", "Una Verrel"}));
    EXPECT_EQ(season.rounds[1].sides[0].players, QList{PlayerId{8}});
    EXPECT_TRUE(project.lineup.benched.isEmpty());
}

TEST(ProjectFile, NamesThePlaceOfEachDamage) {
    const std::vector<std::array<const char*, 3>> damages{
        {R"("to":8)", R"("to":99)", "links[0].to"},
        {R"("to":8)", R"("to":7)", "links[0].to"},
        {R"("from":9,"kind":"friction","to":7)", R"("from":7,"kind":"friction","to":8)", "links[1].to"},
        {R"("weight":2)", R"("weight":0)", "links[0].weight"},
        {R"("weight":0.1)", R"("weight":-1)", "skills[0].weight"},
        {"[2,61.5]", "[2]", "players[0].ratings"},
        {"[2,61.5]", "[2,1e300]", "players[0].ratings"},
        {"[2,61.5]", R"([2,"x"])", "players[0].ratings[1]"},
        {R"("Good","70"])", R"("Good"])", "players[3].cells"},
        {R"("fileCells":[])", R"("fileCells":["a"])", "players[2].fileCells"},
        {R"("id":8)", R"("id":6)", "players[1].id"},
        {R"("id":12)", R"("id":11)", "rules[1].id"},
        {R"(58],"team":1)", R"(58],"team":2)", "players[2].team"},
        {R"("x":-12.25)", R"("x":1e30)", "players[0].node"},
        {R"("lastId": 18)", R"("lastId": 16)", "rules[6].id"},
        {R"("lastId": 18)", R"("lastId": 2147483647)", "lastId"},
        {R"("players":[7,8])", R"("players":[7,1])", "rules[0].players"},
        {R"("player":9,"team":1)", R"("player":9,"team":-1)", "rules[2].team"},
        {R"("kind":"spread")", R"("kind":"scatter")", "rules[5].kind"},
        {R"("columns":[3])", R"("columns":[4])", "skills[0].columns"},
        {R"("maximum":90)", R"("maximum":9)", "skills[1].maximum"},
        {R"("candidates":[9])", R"("candidates":[3])", "unresolved[0].candidates"},
        {R"("featureColumns":[2])", R"("featureColumns":[7])", "settings.featureColumns"},
        {R"("alpha":0.25)", R"("alpha":2)", "settings.alpha"},
        {R"("alpha":0.25,)", "", "settings.alpha"},
        {"4294967295", "4294967296", "settings.seed"},
        {"[2,1]", "[2,1.5]", "settings.sizes[1]"},
        {"#0a7bd0", "blue", "teams[0].colour"},
        {"fffffffffffffffe", "1fffffffffffffffe", "verdict.inputs"},
        {R"("graded":0.5)", R"("graded":1.5)", "settings.graded"},
        {R"("id":18)", R"("id":9)", "formerPlayers[0].id"},
        {"[9,18]", "[9,17]", "rounds[0].sides"},
        {"[9,18]", "[9,7]", "rounds[0].sides"},
        {R"("bench":[10])", R"("bench":[3])", "rounds[0].bench"},
        {"2026-03-05", "2026-02-30", "rounds[0].date"},
        {"[9,10],", "[9,11],", "games[0].second"},
        {R"("score":21)", R"("score":"won")", "games[0].first.score"},
        {R"("uncertainty":0.75)", R"("uncertainty":-1)", "players[2].learnt.uncertainty"},
        {R"("version": 2)", R"("version": 1.5)", "version"},
        {R"("version": 2)", R"("version": "2")", "version"}};
    for (const auto& [good, bad, place] : damages) {
        EXPECT_THAT(refusalOf(contentsOf(fixturePath).replace(good, bad)),
                    HasSubstr(std::string("club.evensides is damaged: ") + place + ' '));
    }
}

TEST(ProjectFile, RefusesWhatIsCutShortForeignDeepHugeOrNewer) {
    const QByteArray whole = contentsOf(fixturePath);
    for (qsizetype size = 0; size < whole.size() - 1; size += 7)
        EXPECT_THAT(refusalOf(whole.left(size)), HasSubstr("damaged"));
    EXPECT_THAT(refusalOf(whole.left(whole.indexOf("lastId"))), HasSubstr("line 16"));
    EXPECT_THAT(refusalOf(R"({"name": "something else"})"), HasSubstr("not an Evensides project"));
    EXPECT_THAT(refusalOf(QByteArray(200'000, '[')), HasSubstr("not an Evensides project"));
    EXPECT_THAT(refusalOf(QByteArray(65 << 20, ' ')), HasSubstr("too large"));
    EXPECT_THAT(refusalOf(QByteArray(whole).replace(R"("version": 2)", R"("version": 3)")), HasSubstr("newer"));
}

TEST(ProjectFile, WhateverSurvivesRandomDamageIsWhole) {
    const QByteArray whole = contentsOf(fixturePath);
    Random random(1);
    int accepted = 0;
    for (int round = 0; round < 2000; ++round) {
        QByteArray bytes = whole;
        bytes[random.below(static_cast<int>(bytes.size()))] = random.pick(QByteArray("0123456789-e[]\","));
        if (refusalOf(bytes) != "accepted")
            continue;
        ++accepted;
        const Project project = parseProject(bytes, "test");
        EXPECT_NO_THROW(inputFingerprint(project));
        EXPECT_TRUE(parseProject(serializeProject(project), "test") == project);
    }
    EXPECT_GT(accepted, 50);
}

TEST(ProjectFile, AProjectThatCouldNotBeReadBackNeverReplacesAGoodFile) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("club.evensides");
    Project project = fixtureProject();
    saveProject(project, path);
    project.roster.links[0].to = PlayerId{99};
    EXPECT_THROW(saveProject(project, path), WriteError);
    EXPECT_TRUE(loadProject(path) == fixtureProject());
}

TEST(ProjectFile, IsKnownBySuffixOrContents) {
    const QTemporaryDir folder;
    saveProject(fixtureProject(), folder.filePath("renamed.json"));
    EXPECT_TRUE(isProjectFile(folder.filePath("renamed.json")));
    EXPECT_TRUE(isProjectFile("CLUB.EVENSIDES"));
    EXPECT_FALSE(isProjectFile(EVENSIDES_SOURCE_DIR "/CMakePresets.json"));
    EXPECT_THROW(loadProject(folder.filePath("absent.evensides")), InputError);
    EXPECT_THROW(loadProject(folder.path()), InputError);
}

} // namespace
} // namespace evensides
