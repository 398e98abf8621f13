#include "core/io/import/names/name_review.h"
#include "core/io/import/update/roster_update.h"
#include "core/roster/edits.h"
#include "tests/core/io/import/reading.h"

#include <QTemporaryFile>

namespace evensides::test {
namespace {

using testing::HasSubstr;

RosterUpdate updated(const Roster& roster, const QString& text) {
    const UpdatePreview preview = previewUpdate(roster, typed(text));
    if (!preview.update)
        throw InputError(preview.file.error);
    return *preview.update;
}

TEST(RosterUpdate, TheSameFileChangesNothing) {
    const QString path = importFixture("registration.csv");
    Roster roster = importFile(path).project.roster;
    renamePlayer(roster, roster.players[0].id, "Nisse H");
    setActive(roster, roster.players[1].id, false);
    settleNames(roster, roster.unresolved, {});
    roster.links.removeFirst();
    const RosterUpdate update = previewUpdate(roster, loadSource(path)).update.value();
    EXPECT_EQ(update.roster, roster);
    EXPECT_TRUE(update.changes.isEmpty() && update.added.isEmpty() && update.gone.isEmpty());
}

TEST(RosterUpdate, TakesNewsAndKeepsEdits) {
    Roster roster = rosterOf("Name,Run,Aim\n"
                             "Ann Orr,3,3\n"
                             "Bo Lee,2,2\n"
                             "Cy Ray,1,1\n");
    setRating(roster, roster.players[0].id, roster.skills[0].id, 5);
    addPlayer(roster, "Typed In");
    const RosterUpdate update = updated(roster, "Aim,Name,Run,Pace\n"
                                                "8,Di Fox,4,2\n"
                                                "2,bo lee,2,3\n"
                                                "4,Ann Orr,1,1\n");
    EXPECT_EQ(namesOf(update.roster), texts({"Ann Orr", "bo lee", "Cy Ray", "Typed In", "Di Fox"}));
    EXPECT_EQ(sittingOut(update.roster), texts({"Cy Ray"}));
    EXPECT_EQ(ratingsOf(update.roster),
              ratingRows({{5, 4, 1}, {2, 2, 3}, {1, 1, blank}, {blank, blank, blank}, {4, 8, 2}}));
    EXPECT_EQ(update.roster.skills[1].scale.maximum, 8);
    EXPECT_EQ(update.gone, QList{roster.players[2].id});
    EXPECT_EQ(update.added, QList{update.roster.players[4].id});
    EXPECT_EQ(update.addedColumns, QStringList{"Pace"});
    ASSERT_EQ(update.changes.size(), 3);
    EXPECT_TRUE(update.changes[2].keptEdit && update.changes[2].inFile == "1");
}

TEST(RosterUpdate, FollowsPeopleNotNames) {
    const Roster roster = rosterOf("Name,Email,Run\n"
                                   "Jo Park,a@x.org,1\n"
                                   "Jo Park,b@x.org,2\n"
                                   "Ann Orr,c@x.org,3\n"
                                   "Tom Whitakre,,4\n"
                                   "Nils Holm,h@x.org,5\n");
    const RosterUpdate update = updated(roster, "Name,Email,Run\n"
                                                "Jo Park,b@x.org,5\n"
                                                "Ann Fox,c@x.org,3\n"
                                                "Tom Whitaker,,4\n"
                                                "Saga Holm,h@x.org,5\n");
    EXPECT_EQ(namesOf(update.roster),
              texts({"Jo Park", "Jo Park", "Ann Fox", "Tom Whitaker", "Nils Holm", "Saga Holm"}));
    EXPECT_EQ(sittingOut(update.roster), texts({"Jo Park", "Nils Holm"}));
    EXPECT_EQ(ratingsOf(update.roster), ratingRows({{1}, {5}, {3}, {4}, {5}, {5}}));
    EXPECT_THROW(updated(roster, "Name,Run\n"
                                 "Zed,1\n"),
                 InputError);
}

TEST(RosterUpdate, LinksNewRequestsDropsWithdrawnOnesAndKeepsThoseMadeByHand) {
    Roster roster = rosterOf("Name,Friends\n"
                             "Ann Orr,Bo Lee\n"
                             "Bo Lee,Di Fox\n"
                             "Cy Ray,\n");
    setLink(roster, {roster.players[2].id, roster.players[0].id, LinkKind::Friction});
    const RosterUpdate update = updated(roster, "Name,Friends\n"
                                                "Ann Orr,Cy Ray\n"
                                                "Bo Lee,Di Fox\n"
                                                "Cy Ray,\n"
                                                "Di Fox,Ann\n");
    EXPECT_EQ(linksOf(update.roster),
              texts({"Cy Ray avoids Ann Orr", "Ann Orr asks for Cy Ray", "Bo Lee asks for Di Fox"}));
    EXPECT_EQ(toReview(update.roster), texts({"Di Fox wrote Ann, perhaps Ann Orr"}));
}

TEST(RosterUpdate, ReadsAChangedCellAsTheImportWould) {
    const Roster roster = rosterOf(withNames({{"Handicap", "2", "9"}, {"Notes", "", "tall"}}));
    const RosterUpdate update = updated(roster, withNames({{"Handicap", "+1", "9"}, {"Notes", "", "withdrawn"}}));
    EXPECT_EQ(ratingsIn(update.roster, "Handicap"), ratings({-1, 9}));
    EXPECT_EQ(sittingOut(update.roster), texts({"Bo Lee"}));
}

TEST(RosterUpdate, KeepsTheCorrectionsOfTheFirstImport) {
    const Roster roster = rosterOf("Name,Age,A,B,Level\n"
                                   "Ann,9,1,3,rusty\n"
                                   "Bo,8,2,2,sharp\n",
                                   {.columns = {{"Age", {.role = ColumnRole::Skill}},
                                                {"A", {.skillName = "Form"}},
                                                {"B", {.skillName = "Form"}},
                                                {"Level", {.levels = {"rusty", "sharp"}}}}});
    EXPECT_EQ(ratingsOf(updated(roster, "Name,Age,A,B,Level\n"
                                        "Ann,10,1,5,sharp\n"
                                        "Bo,8,2,2,sharp\n"
                                        "Cy,7,4,,rusty\n")
                            .roster),
              ratingRows({{10, 3, 2}, {8, 2, 2}, {7, 4, 1}}));
}

TEST(RosterUpdate, ChoosesTheSheetThatIsMostLikeTheRosterUnlessTold) {
    const TableSource book = loadSource(importFixture("two-sheets.xlsx"));
    const Roster roster = rosterOf("Name\n"
                                   "Nils Holm\n"
                                   "Zuri Adeyemi\n");
    EXPECT_EQ(previewUpdate(roster, book).file.table.sheet, "Squad");
    const UpdatePreview other = previewUpdate(roster, book, {.sheet = "Read me"});
    EXPECT_FALSE(other.update || other.file.error.isEmpty());
}

Lineup earlierTeams(const Roster& roster, const QByteArray& text, QStringList& warnings) {
    QTemporaryFile file;
    EXPECT_TRUE(file.open() && file.write(text) > 0 && file.flush());
    return importTeams(roster, file.fileName(), warnings);
}

TEST(EarlierTeams, PlacesThoseWhoAreStillHere) {
    const Roster roster = rosterOf("Name,Run\n"
                                   "Jo Park,1\n"
                                   "Jo Park,2\n"
                                   "Ann Orr,3\n"
                                   "New Kid,4\n");
    QStringList warnings;
    const Lineup lineup = earlierTeams(roster,
                                       "Name,Run,Team\n"
                                       "Jo Park,2,Team 3\n"
                                       "Old Hand,5,Team 1\n"
                                       "Jo Park,1,Otters\n"
                                       "Ann Orr,3,Team 3\n",
                                       warnings);
    const auto id = [&](int position) { return roster.players[position].id; };
    EXPECT_EQ(lineup.places, (QHash<PlayerId, TeamId>{{id(0), {1}}, {id(1), {2}}, {id(2), {2}}}));
    EXPECT_EQ(lineup.teamName({1}), "Otters");
    EXPECT_THAT(joined(warnings), testing::AllOf(HasSubstr("Old Hand"), HasSubstr("New Kid")));
    EXPECT_EQ(earlierTeams(roster,
                           "Team 1\n"
                           "• New Kid\n"
                           "\n"
                           "Team 2\n"
                           "• Ann Orr\n",
                           warnings)
                  .teamOf(id(2)),
              TeamId{1});
    EXPECT_THROW(earlierTeams(roster,
                              "Name,Run\n"
                              "Ann Orr,3\n",
                              warnings),
                 InputError);
    EXPECT_THROW(earlierTeams(roster,
                              "Name,Team\n"
                              "Zed,Team 1\n",
                              warnings),
                 InputError);
}

TEST(RosterUpdate, ANewcomerWithASharedLabelIsLinkedBothWays) {
    const Roster roster = rosterOf(withNames({{"Friend group", "Owls", "Owls"}}));
    EXPECT_EQ(updated(roster, withNames({{"Friend group", "Owls", "Owls", "Owls"}})).roster.links.size(), 6);
}

} // namespace
} // namespace evensides::test
