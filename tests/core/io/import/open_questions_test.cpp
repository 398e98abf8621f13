#include "core/io/import/open_questions.h"
#include "core/io/import/update/roster_update.h"
#include "core/io/project/project_file.h"
#include "core/roster/edits.h"
#include "core/roster/typed_edits.h"
#include "tests/core/io/import/reading.h"

#include <QTemporaryDir>

namespace evensides::test {
namespace {

using testing::HasSubstr;

void answerFirst(Project& project, const QString& text) {
    const ImportQuestion question = openQuestions(project.roster).value(0);
    answerQuestion(project, question, answerSaying(question, text));
}

const QString withAges = withNames({{"Skill", "3", "5", "1"}, {"Age", "9", "8", "10"}});

TEST(OpenQuestions, AreThreeAtATimeAndTheRestAreNotes) {
    const QString file = withNames({{"Ranking", "3", "3", "5", "4"},
                                    {"Elo", "0", "1400", "1500", "1700"},
                                    {"Notes", "withdrawn"},
                                    {"Age", "9", "8", "10", "9"}});
    Project project = imported(file).project;
    EXPECT_EQ(openQuestions(project.roster).size(), 3);
    EXPECT_THAT(notesOn(file), HasSubstr("count as a skill? Taken for now: Do not count it."));
    answerFirst(project, "Higher is better");
    EXPECT_THAT(openQuestions(project.roster).value(2).text.toStdString(), HasSubstr("“Age”"));
}

TEST(OpenQuestions, ConfirmingTheReadingChangesNothingElse) {
    Project project = imported(withAges).project;
    const Roster before = project.roster;
    answerFirst(project, "Do not count it");
    EXPECT_TRUE(openQuestions(project.roster).isEmpty());
    project.roster.reading = before.reading;
    EXPECT_EQ(project.roster, before);
}

TEST(OpenQuestions, AnAnswerKeepsEditsWeightsAndTypedPlayers) {
    Project project = imported(withAges).project;
    Roster& roster = project.roster;
    const SkillId skill = roster.skills[0].id;
    setRating(roster, roster.players[0].id, skill, 4.5);
    setActive(roster, roster.players[1].id, false);
    addPlayer(roster, "Typed In");
    project.settings.weights[skill] = 2;
    answerFirst(project, "Count it");
    EXPECT_EQ(ratingsOf(roster), ratingRows({{4.5, 9}, {5, 8}, {1, 10}, {blank, blank}}));
    EXPECT_EQ(sittingOut(roster), texts({"Bo Lee"}));
    EXPECT_EQ(project.settings.weightOf(roster.skills[0].id), 2);
}

TEST(OpenQuestions, FollowARenamedColumnAndGoWithARemovedOne) {
    Project project = imported(withAges).project;
    Project without = project;
    retitleColumn(project.roster, project.roster.columns[2].id, "Years");
    answerFirst(project, "Count it");
    EXPECT_EQ(skillsOf(project.roster), texts({"Skill", "Years"}));
    removeColumn(without, without.roster.columns[2].id);
    EXPECT_TRUE(openQuestions(without.roster).isEmpty());
}

TEST(OpenQuestions, AnAnswerAboutLinksLeavesThoseMadeByHand) {
    Project project = imported(withNames({{"Toiveet", "Cy Ray", "Ann Orr", ""}})).project;
    setLink(project.roster, {project.roster.players[2].id, project.roster.players[1].id});
    answerFirst(project, "Players to avoid");
    EXPECT_EQ(linksOf(project.roster),
              texts({"Cy Ray asks for Bo Lee", "Ann Orr avoids Cy Ray", "Bo Lee avoids Ann Orr"}));
}

TEST(OpenQuestions, OneAboutTheRowsIsAnsweredFromACopyOfTheFileThatIsThenDropped) {
    const QString file = "Name,Skill\n"
                         "Ann,2\n"
                         "Bo,3\n"
                         "Cy,1\n"
                         "Di,5\n"
                         "Ann,4\n";
    for (const bool edited : {false, true}) {
        Project project = imported(file).project;
        if (edited)
            setRating(project.roster, project.roster.players[1].id, project.roster.skills[0].id, 5);
        const ImportQuestion question = openQuestions(project.roster).value(0);
        const auto averaged = std::ranges::find_if(question.answers, [](const ImportAnswer& answer) {
            return answer.change.repeatedRows == RepeatedRows::Average;
        });
        ASSERT_NE(averaged, question.answers.end());
        answerQuestion(project, question, averaged - question.answers.begin());
        EXPECT_EQ(ratingsIn(project.roster, "Skill"), ratings({3, edited ? 5 : 3, 1, 5}));
        EXPECT_TRUE(openQuestions(project.roster).isEmpty());
        EXPECT_FALSE(project.roster.reading.contains("file"));
    }
}

TEST(OpenQuestions, AreSavedWithTheProject) {
    const QTemporaryDir folder;
    const ImportResult result = imported(withNames({{"Elo", "0", "1400", "1500", "1700"}, {"Notes", "withdrawn"}}));
    saveProject(result.project, folder.filePath("saved.evensides"));
    ASSERT_EQ(result.questions.size(), 2);
    EXPECT_TRUE(openQuestions(loadProject(folder.filePath("saved.evensides")).roster) == result.questions);
}

TEST(OpenQuestions, AnswersAreRememberedForAnUpdate) {
    Project project = imported(withNames({{"Elo", "0", "1400", "1500", "1700"}, {"Notes", "withdrawn"}})).project;
    answerFirst(project, "Count it as written");
    answerFirst(project, "They play");
    const QString newer =
        withNames({{"Elo", "0", "1400", "1500", "1700", "0"}, {"Notes", "withdrawn", "", "", "", "withdrawn"}});
    const Roster updated = previewUpdate(project.roster, typed(newer)).update.value().roster;
    EXPECT_EQ(ratingsIn(updated, "Elo"), ratings({0, 1400, 1500, 1700, 0}));
    EXPECT_EQ(sittingOut(updated), QStringList());
    EXPECT_TRUE(openQuestions(updated).isEmpty());
}

TEST(OpenQuestions, AnUpdateMayRaiseANewOne) {
    const Roster roster = rosterOf(withNames({{"Level", "Beginner", "Advanced", "Beginner"}}));
    const RosterUpdate update =
        previewUpdate(roster, typed(withNames({{"Level", "Beginner", "Advanced", "Beginner", "Rusty"}})))
            .update.value();
    Project project{.roster = update.roster};
    answerFirst(project, "Above “Beginner”");
    EXPECT_EQ(ratingsIn(project.roster, "Level"), ratings({1, 3, 1, 2}));
}

} // namespace
} // namespace evensides::test
