#include "core/roster/edits.h"
#include "tests/support/printers.h"
#include "tests/ui/document/held_pipeline.h"
#include "ui/document/embedding_keeper.h"
#include "ui/document/link_keeper.h"

#include <QTest>

#include <gmock/gmock.h>

namespace evensides {
namespace {

using Outcome = RunReport::Outcome;
using testing::HasSubstr;

class FormingJobTest : public testing::Test {
protected:
    FormingJobTest() { document.replace(test::madeUpLeague({.players = 12})); }
    ~FormingJobTest() override { held.released = true; }

    void use(FormingJob::Pipeline pipeline) {
        job = std::make_unique<FormingJob>(document, std::move(pipeline));
        QObject::connect(job.get(), &FormingJob::finished, [this](const RunReport& report) { reports.append(report); });
    }
    void startHeld() {
        use(held.function());
        job->start(Goal::Fresh);
        ASSERT_TRUE(QTest::qWaitFor([this] { return document.showsPreview(); }, 60'000));
    }
    RunReport ending() {
        EXPECT_TRUE(QTest::qWaitFor([this] { return !reports.isEmpty(); }, 120'000));
        return reports.isEmpty() ? RunReport{Outcome::Failed} : reports.takeFirst();
    }
    RunReport run(Goal goal) {
        job->start(goal);
        return ending();
    }
    void edit(const std::function<void(Project&)>& change) { document.edit("Edit", change); }
    PlayerId player(int index) const { return document.roster().players[index].id; }

    test::HeldPipeline held;
    Document document;
    QList<RunReport> reports;
    std::unique_ptr<FormingJob> job;
};

TEST_F(FormingJobTest, PreviewsLeaveTheProjectAloneAndTheResultIsOneUndoStep) {
    const Project before = document.project();
    startHeld();
    EXPECT_EQ(document.shownLineup().places.size(), 12);
    EXPECT_TRUE(document.project() == before);
    held.released = true;
    EXPECT_EQ(ending().outcome, Outcome::Formed);
    EXPECT_FALSE(document.showsPreview() || job->isRunning() || isStale(document.project()));
    EXPECT_EQ(document.project().lineup.places.size(), 12);
    document.undoStack().undo();
    EXPECT_TRUE(document.project() == before);
}

TEST_F(FormingJobTest, StopKeepsTheBestSoFar) {
    startHeld();
    const Lineup shown = document.shownLineup();
    job->stop();
    EXPECT_THAT(ending().text.toStdString(), HasSubstr("best teams so far"));
    EXPECT_TRUE(document.project().lineup == shown);
}

TEST_F(FormingJobTest, AResultThatArrivesAfterAnEditIsDropped) {
    const QList<std::function<void(Project&)>> edits{
        [this](Project& project) { removePlayers(project, {player(0)}); },
        [](Project& project) { project.settings.alpha = 1; },
        [this](Project& project) {
            addRule(project, Apart{{player(1), player(2)}});
        },
        [](Project& project) { project.lineup = test::dealtLineup(project.roster, 3); },
        [this](Project& project) { project.lineup.locked.insert(player(3)); }};
    held.ignoresStop = true;
    for (const auto& change : edits) {
        held.released = false;
        held.returned = 0;
        startHeld();
        edit(change);
        const Project edited = document.project();
        EXPECT_EQ(ending().outcome, Outcome::Outdated);
        held.released = true;
        ASSERT_TRUE(QTest::qWaitFor([this] { return held.returned > 0; }, 60'000));
        QTest::qWait(20);
        EXPECT_TRUE(document.project() == edited);
        EXPECT_FALSE(document.showsPreview());
        EXPECT_TRUE(reports.isEmpty());
    }
}

TEST_F(FormingJobTest, NamesChangedDuringARunSurviveItsResult) {
    edit([](Project& project) { project.lineup = test::dealtLineup(project.roster, 3); });
    startHeld();
    edit([this](Project& project) {
        renamePlayer(project.roster, player(0), "Renamed");
        project.lineup.teams[1].name = "Otters";
    });
    held.released = true;
    EXPECT_EQ(ending().outcome, Outcome::Formed);
    EXPECT_EQ(document.roster().players[0].name, "Renamed");
    EXPECT_TRUE((document.project().lineup.teams == QList<Team>{{}, {"Otters"}}));
}

TEST_F(FormingJobTest, OpeningAnotherProjectEndsTheRunQuietly) {
    startHeld();
    document.replace(test::madeUpLeague({.players = 8}));
    ASSERT_TRUE(QTest::qWaitFor([this] { return held.returned > 0; }, 60'000));
    QTest::qWait(20);
    EXPECT_TRUE(document.shownLineup().isEmpty());
    EXPECT_TRUE(reports.isEmpty());
}

TEST_F(FormingJobTest, AFailureInTheWorkerIsReported) {
    use([](const auto&...) -> FormResult { throw std::bad_alloc(); });
    EXPECT_THAT(run(Goal::Fresh).text.toStdString(), HasSubstr("memory"));
    EXPECT_FALSE(job->isRunning());
}

TEST_F(FormingJobTest, AConflictReachesTheDocumentAndKeepsTheTeams) {
    use(formTeams);
    run(Goal::Fresh);
    const Lineup formed = document.project().lineup;
    edit([this](Project& project) { addRule(project, Apart{{player(0), player(1), player(2)}}); });
    EXPECT_EQ(run(Goal::Fresh).outcome, Outcome::Conflict);
    EXPECT_FALSE(document.conflict().isEmpty());
    EXPECT_TRUE(document.shownLineup() == formed);
}

TEST_F(FormingJobTest, KeepingListsTheMovesAndARepeatSaysThatNothingChanged) {
    use(formTeams);
    EXPECT_EQ(run(Goal::Fresh).outcome, Outcome::Formed);
    EXPECT_EQ(run(Goal::Fresh).outcome, Outcome::Unchanged);
    edit([](Project& project) { addPlayer(project.roster, "Late Comer"); });
    EXPECT_THAT(run(Goal::Keep).details.join(u'\n').toStdString(), HasSubstr("Late Comer joins Team"));
}

TEST_F(FormingJobTest, ALateChangeMovesNobodyHoweverUnevenTheTeamsAndClaimsNoProof) {
    Project project = test::projectWithRatings({{90}, {10}, {90}, {10}, {90}, {10}}, 2);
    project.lineup = test::dealtLineup(project.roster, 2);
    addPlayer(project.roster, "Late Comer");
    document.replace(project);
    use(formTeams);
    EXPECT_EQ(run(Goal::Keep).text, "Nobody needs to move.");
    for (int index = 0; index < 6; ++index)
        EXPECT_EQ(document.project().lineup.teamOf(player(index)), project.lineup.teamOf(player(index)));
    EXPECT_TRUE(document.assessment().isLegal());
    EXPECT_EQ(document.project().verdict.value().status, Status::Feasible);
}

TEST_F(FormingJobTest, ALateChangeMovesAsFewAsTheSizesNeed) {
    edit([this](Project& project) {
        project.lineup = test::dealtLineup(project.roster, 2);
        // Both are from the first team, which leaves four against six.
        removePlayers(project, {player(0), player(2)});
    });
    use(formTeams);
    const RunReport report = run(Goal::Keep);
    EXPECT_THAT(report.text.toStdString(), testing::ContainsRegex("^1 player.* must change team"));
    EXPECT_EQ(report.details.size(), 1);
}

TEST_F(FormingJobTest, ARemedyAndTheTeamsThatFollowFromItAreOneUndoStep) {
    const Project before = document.project();
    held.released = true;
    use(held.function());
    document.edit(
        "Remedy", [](Project& project) { project.settings.alpha = 1; }, "its step");
    job->start(Goal::Fresh, "its step");
    EXPECT_EQ(ending().outcome, Outcome::Formed);
    EXPECT_EQ(document.undoStack().undoText(), "Remedy");
    document.undoStack().undo();
    EXPECT_TRUE(document.project() == before);
}

TEST_F(FormingJobTest, OtherOptionsNeverRepeatAndRunOut) {
    // Four equal players split into two pairs in exactly three ways.
    document.replace(test::projectWithRatings({{50}, {50}, {50}, {50}}, 2));
    use(formTeams);
    QSet<int> partners;
    for (const Goal goal : {Goal::Fresh, Goal::Alternative, Goal::Alternative}) {
        EXPECT_EQ(run(goal).outcome, Outcome::Formed);
        const Lineup& lineup = document.project().lineup;
        for (int other = 1; other < 4; ++other) {
            if (lineup.teamOf(player(other)) == lineup.teamOf(player(0)))
                partners.insert(other);
        }
    }
    EXPECT_EQ(partners.size(), 3);
    EXPECT_EQ(run(Goal::Alternative).outcome, Outcome::NoAlternative);
    EXPECT_EQ(document.undoStack().count(), 3);
}

TEST_F(FormingJobTest, TeamsFromAFileGetTheirEmbeddingBackAndTheNextRunReusesIt) {
    Project project = test::madeUpLeague({.players = 12, .requests = 1});
    project.settings.method = Method::Paper;
    project.lineup = test::dealtLineup(project.roster, 2);
    const EmbeddingKeeper keeper(document);
    document.replace(project);
    ASSERT_TRUE(QTest::qWaitFor([this] { return document.embedding() != nullptr; }, 120'000));
    EXPECT_TRUE(document.undoStack().isClean());

    const EmbeddingPtr trained = document.embedding();
    use(formTeams);
    run(Goal::Fresh);
    EXPECT_EQ(document.embedding(), trained);
}

TEST_F(FormingJobTest, WhoKnowsWhomIsLearntOnceARosterHasLinksAndNotAgainForARating) {
    LinkKeeper keeper(document);
    document.replace(test::madeUpLeague({.players = 40, .teams = 4, .requests = 2}));
    ASSERT_TRUE(QTest::qWaitFor([this] { return document.linkModel() != nullptr; }, 120'000));
    EXPECT_TRUE(document.undoStack().isClean());

    const PlayerId first = document.roster().players.front().id;
    const SkillId skill = document.roster().skills.front().id;
    document.edit("Rating", [&](Project& project) { setRating(project.roster, first, skill, Rating()); });
    ASSERT_EQ(document.undoStack().count(), 1);
    keeper.setPaused(true);
    keeper.setPaused(false);
    EXPECT_FALSE(keeper.isBehind());
    document.edit("Away", [&](Project& project) { setActive(project.roster, first, false); });
    EXPECT_TRUE(keeper.isBehind());
}

} // namespace
} // namespace evensides
