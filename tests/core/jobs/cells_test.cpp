#include "core/jobs/timetable.h"
#include "tests/core/jobs/sheet.h"

namespace evensides::test {
namespace {

QStringList valuesIn(const QStringList& cells) {
    const Project project = sheetWith("Column", cells);
    QStringList values;
    for (const CategoryGroup& group : categoryGroups(project.roster, lastColumn(project)))
        values.append(QStringLiteral("%1 ×%2").arg(group.value).arg(group.players.size()));
    return values;
}

/// The times of the week that a player with this cell misses.
QStringList missedWith(Job job, const QString& cell) {
    Project project = withJob(sheetWith("Times", {cell, "Mon", "Tue", "Wed", "Fri"}), job);
    project.settings.teamTimes = {"Mon 17:00", "Tue", "Wed", "Fri"};
    const Timetable table = timetableOf(project);
    QStringList missed = project.settings.teamTimes;
    missed.removeIf([&](const QString& time) {
        return !table.misses.value(playerNumber(project, 1)).contains(table.indexOf(time).value());
    });
    return missed;
}

std::optional<Job> suggestionFor(const QString& title, const QStringList& cells) {
    const Project project = sheetWith(title, cells + cells + cells + cells + cells + cells);
    return suggestedJob(project.roster, lastColumn(project));
}

TEST(SeveralValues, AreSplitWhereTheColumnBearsItOut) {
    EXPECT_EQ(valuesIn({"GK/DEF", "DEF", "DEF, MID", "mid and def"}), (QStringList{"DEF ×4", "GK ×1", "MID ×2"}));
}

TEST(SeveralValues, OneListOfTickedBoxesBearsOutTheOthers) {
    EXPECT_EQ(valuesIn({"Art, Music", "Art", "Chess, Judo"}),
              (QStringList{"Art ×2", "Chess ×1", "Judo ×1", "Music ×1"}));
}

TEST(SeveralValues, AreNotSeenInWhatIsOneValue) {
    EXPECT_EQ(valuesIn({"N/A", "A", "Asian/Pacific Islander", "3/4", "3", "Wing (left, A)"}),
              (QStringList{"3 ×1", "3/4 ×1", "A ×1", "Asian/Pacific Islander ×1", "N/A ×1", "Wing (left, A) ×1"}));
}

TEST(SeveralValues, LeaveAQuotaOnAWholeCellItsMeaning) {
    const Project project = sheetWith("Position", {"GK/DEF", "DEF", "GK"});
    EXPECT_EQ(categoryGroup(project.roster, lastColumn(project), "gk/def").players, QList{playerNumber(project, 1)});
}

TEST(TimeCells, ADayCoversItsHoursInAnySpelling) {
    EXPECT_EQ(missedWith(Job::Unavailable, "No Mondays please"), QStringList{"Mon 17:00"});
    EXPECT_EQ(missedWith(Job::Unavailable, "Mon 19:00"), QStringList());
}

TEST(TimeCells, ARangeHasTheDaysBetween) {
    EXPECT_EQ(missedWith(Job::Available, "Mon-Wed"), QStringList{"Fri"});
}

TEST(TimeCells, ADenialAmongFreeTimesRulesOutOnlyThose) {
    EXPECT_EQ(missedWith(Job::Available, "Not Tue or Fri"), (QStringList{"Tue", "Fri"}));
}

TEST(TimeCells, NoAnswerSuitsEveryTime) {
    for (const char* cell : {"", "Any", "n/a", "None", "-"}) {
        EXPECT_EQ(missedWith(Job::Available, cell), QStringList()) << cell;
        EXPECT_EQ(missedWith(Job::Unavailable, cell), QStringList()) << cell;
    }
}

TEST(TimeCells, DaysThatAlwaysStandTogetherAreStillTwoTimes) {
    EXPECT_EQ(timetableOf(withJob(sheetWith("Busy", {"Tue/Thu", "Mon"}), Job::Unavailable)).times,
              (QStringList{"Mon", "Tue", "Thu"}));
}

TEST(TimeCells, RemarksAreNotOfferedAsTimes) {
    const Project project =
        withJob(sheetWith("Busy", {"Tuesday", "Mon", "mon after 6", "Mon", "works late", "Tue"}), Job::Unavailable);
    EXPECT_EQ(timetableOf(project).times, (QStringList{"Mon", "Tue"}));
}

TEST(SuggestedJobs, FollowTitlesAndCells) {
    EXPECT_EQ(suggestionFor("Group", {"U8", "U10"}), Job::Divide);
    EXPECT_EQ(suggestionFor("Household", {"Orr", "Pell"}), Job::Same);
    EXPECT_EQ(suggestionFor("Position", {"GK", "DEF"}), Job::Positions);
    EXPECT_EQ(suggestionFor("Nights you can't make", {"Mon", "Tue; Wed"}), Job::Unavailable);
    EXPECT_EQ(suggestionFor("When are you free?", {"Slot 1", "Slot 2"}), Job::Available);
    EXPECT_EQ(suggestionFor("Coach request", {"Kim", "Lou", ""}), Job::Wishes);
    EXPECT_EQ(suggestionFor("First choice", {"Robot", "Drone"}), Job::Wishes);
}

TEST(SuggestedJobs, LeaveOtherColumnsAlone) {
    EXPECT_EQ(suggestionFor("School", {"North", "South"}), std::nullopt);
    EXPECT_EQ(suggestionFor("Sibling in the league?", {"Yes", "No"}), std::nullopt);
    EXPECT_EQ(suggestionFor("Shirt size preference", {"S", "M"}), std::nullopt);
}

TEST(SuggestedJobs, ARosterOfNamesRatingsAndAddressesHasNoColumnForOne) {
    EXPECT_TRUE(columnsForJobs(sheetWith("Email", {"a@example.org", "b@example.org", "c@example.org"})).isEmpty());
}

TEST(ChoosingAJob, StartsALineUpWithWhatCanBeFielded) {
    Project project = sheetWith("Position", {"GK", "GK/DEF", "DEF", "DEF", "DEF", "FWD"});
    chooseJob(project, lastColumn(project), Job::Positions);
    EXPECT_EQ(project.settings.jobs.front().values, (QList<JobValue>{{"GK", 1}, {"DEF", 1}}));
}

TEST(ChoosingAJob, ADeletedColumnTakesItsJobAlong) {
    Project project = withJob(sheetWith("Household", {"Orr", "Orr", "", ""}), Job::Same);
    removeColumn(project, lastColumn(project));
    EXPECT_TRUE(project.settings.jobs.isEmpty());
}

} // namespace
} // namespace evensides::test
