#include "core/roster/edits.h"
#include "core/roster/player_search.h"
#include "core/roster/typed_rating.h"
#include "tests/support/made_up.h"
#include "tests/support/printers.h"

#include <gtest/gtest.h>

namespace evensides::test {

TEST(Edits, RemovingAPlayerTakesExactlyTheirLinksAndRules) {
    Project project = madeUpLeague({.players = 4});
    const auto id = [players = project.roster.players](int index) { return players[index].id; };
    project.roster.links = {{id(0), id(1)}, {id(2), id(0)}, {id(2), id(3)}};
    addRule(project, Together{{id(0), id(1)}});
    addRule(project, Apart{{id(0), id(2), id(3)}});
    addRule(project, Pin{id(0), TeamId{1}});
    addRule(project, Pin{id(1), TeamId{0}});

    removePlayers(project, {id(0)});

    EXPECT_EQ(project.roster.links, (QList<Link>{{id(2), id(3)}}));
    ASSERT_EQ(project.rules.size(), 2);
    EXPECT_EQ(project.rules[0].terms, RuleTerms(Apart{{id(2), id(3)}}));
    EXPECT_EQ(project.rules[1].terms, RuleTerms(Pin{id(1), TeamId{0}}));
    EXPECT_GT(addPlayer(project.roster, "New"), id(3));
}

TEST(Edits, RemovingAColumnTakesItsSkillAndRules) {
    Project project = madeUpLeague({.skills = 2});
    const Player before = project.roster.players.front();
    addRule(project, Spread{columnTitled(project.roster, "Gender")});

    removeColumn(project, columnTitled(project.roster, "Gender"));
    removeColumn(project, columnTitled(project.roster, "Attack"));

    EXPECT_TRUE(project.rules.isEmpty());
    EXPECT_EQ(project.roster.players.front().ratings, before.ratings.mid(1));
    EXPECT_EQ(project.roster.players.front().cells, (QStringList{before.cells[0], before.cells[2], before.cells[4]}));
}

TEST(Edits, CellsFollowNamesAndRatings) {
    Roster roster;
    addColumn(roster, "First", ColumnRole::FirstName);
    addColumn(roster, "Last", ColumnRole::LastName);
    const SkillId skill = addSkill(roster, "Speed", {});
    const PlayerId player = addPlayer(roster, "Mary Ann Holt");
    setRating(roster, player, skill, 3.5);
    EXPECT_EQ(roster.player(player).cells, (QStringList{"Mary Ann", "Holt", "3.5"}));
}

TEST(Staleness, FollowsWhatTheSolverSeesAndNothingElse) {
    Project project = madeUpLeague({});
    project.verdict = Verdict{.inputs = inputFingerprint(project)};
    const PlayerId player = project.roster.players.front().id;
    renamePlayer(project.roster, player, "Renamed");
    EXPECT_FALSE(isStale(project));
    setRating(project.roster, player, project.roster.skills.front().id, 2.5);
    EXPECT_TRUE(isStale(project));
}

TEST(Edits, CorrectingANameLeavesItsOtherColumnsWhole) {
    const auto renamed = [](const QStringList& cells, const QString& name) {
        Roster roster;
        for (qsizetype index = 0; index < cells.size(); ++index)
            addColumn(roster, "Part", index == 0 ? ColumnRole::FirstName : ColumnRole::LastName);
        const PlayerId player = addPlayer(roster, cells.join(' '));
        roster.players[0].cells = cells;
        renamePlayer(roster, player, name);
        return roster.player(player).cells.join('|');
    };
    EXPECT_EQ(renamed({"Ana", "de la Cruz"}, "Anna de la Cruz"), "Anna|de la Cruz");
    EXPECT_EQ(renamed({"Ana", "de la Cruz"}, "Ana Sofia de la Cruz"), "Ana Sofia|de la Cruz");
    EXPECT_EQ(renamed({"Ana", "Cruz"}, "Ana de la Cruz"), "Ana de la|Cruz");
    EXPECT_EQ(renamed({"Ana", "de la Crus"}, "Ana de la Cruz Vega"), "Ana|de la Cruz Vega");
    EXPECT_EQ(renamed({"Ana", "Ruiz", "Soto"}, "Anna Ruiz Soto"), "Anna|Ruiz|Soto");
    EXPECT_EQ(renamed({"Ana", "Ruiz", "Soto"}, "Bo"), "Bo||");
    EXPECT_EQ(renamed({"Ana"}, "Ana B"), "Ana B");
}

TEST(TypedRating, AGroupSeparatorIsNotTakenForADecimalMark) {
    const Skill elo{.scale = {0, 3000}};
    EXPECT_EQ(typedRating(elo, "1,500"), 1500);
    EXPECT_EQ(typedRating(elo, "1,5"), 1.5);
    EXPECT_EQ(typedRating({.scale = {1, 5}}, "1,500"), 1.5);
}

TEST(NameQuery, FindsLettersWithAStroke) {
    EXPECT_TRUE(NameQuery("lukasz soren").matches("Søren Łukasz"));
    EXPECT_FALSE(NameQuery("soren x").matches("Søren Łukasz"));
}

} // namespace evensides::test
