#include "core/io/import/import_file.h"
#include "core/io/project/project_file.h"
#include "tests/app/cli/cli_fixture.h"

namespace evensides::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

TEST_F(CommandLine, HelpAndVersion) {
    EXPECT_THAT(run("--help").out, AllOf(HasSubstr("compare"), HasSubstr("Examples")));
    const Outcome help = run("form --help");
    EXPECT_EQ(help.status, 0);
    EXPECT_THAT(help.out, AllOf(HasSubstr("--together"), HasSubstr("Ctrl+C")));
    EXPECT_EQ(run("--version").out, "evensides-cli " EVENSIDES_VERSION "\n");
}

TEST_F(CommandLine, InspectTakesCorrections) {
    write("odd.csv", "Name|Number|Sprint|Level|A|B\nAmy|7|12,5|New|1|2\nBo|9|11,0|Club|3|5\nCoach|1|20,0|Club|1|1\n");
    const Outcome done =
        run("inspect odd.csv --json --separator | --decimal comma --role Number=keep --lower-is-better Sprint "
            "--levels Level=New;Casual;Club --raters Serve=A,B --skip-rows 4");
    const QJsonArray players = done.json()["players"].toArray();
    ASSERT_EQ(players.size(), 2) << done.err;
    EXPECT_EQ(players[1]["ratings"].toObject(), QJsonObject({{"Sprint", 11}, {"Level", 3}, {"Serve", 4}}));
    EXPECT_TRUE(done.json().value("columns")[2]["lower_is_better"].toBool());
    EXPECT_THAT(run("inspect roster.csv").out, AllOf(HasSubstr("Keeper (2)"), HasSubstr("Åsa Öst")));
}

TEST_F(CommandLine, ReadableOutputRepeatsExactlyAndFollowsTheLanguage) {
    const QString line = "form roster.csv --teams 2 --alpha 0.25 --strength-range 1.5..";
    const Outcome plain = run(line);
    EXPECT_THAT(plain.out, AllOf(HasSubstr("Team 2"), HasSubstr("~"), HasSubstr("Silhouette"), HasSubstr("1.5")));
    EXPECT_THAT(plain.err, Not(HasSubstr("\r")));
    environment.insert("LC_ALL", "fr_FR.UTF-8");
    EXPECT_EQ(run(line).out, plain.out);
    environment.insert("LC_ALL", "de_DE.UTF-8");
    EXPECT_THAT(run(line).out, AllOf(HasSubstr("1,5"), Not(HasSubstr("1.5"))));
}

TEST_F(CommandLine, JsonIsTheSameInAnyLocale) {
    const auto untimed = [this] {
        QJsonObject json = run("form roster.csv --json --teams 2 --alpha 0.25 --strength-range 1.5..").json();
        json.remove("stages");
        return json;
    };
    const QJsonObject plain = untimed();
    ASSERT_EQ(plain["teams"].toArray().size(), 2);
    for (const char* locale : {"es_ES.UTF-8", "ar_EG.UTF-8"}) {
        environment.insert("LC_ALL", locale);
        EXPECT_EQ(untimed(), plain) << locale;
    }
}

TEST_F(CommandLine, EveryKindOfRuleHolds) {
    const Outcome done = run("form roster.csv --json --sizes 3,3,2 --together \"asa;Sam Lee#2\" --apart \"Bo;Cy;Ivo\" "
                             "--pin \"Low, Ann=3\" --allow Bo=2,3 --quota position=keeper:..1 --spread Position");
    ASSERT_EQ(done.status, 3) << "two of the three who play in front are together, so they cannot be spread";
    EXPECT_THAT(done.err, AllOf(HasSubstr("Åsa Öst and Sam Lee"), HasSubstr("Position is spread"),
                                Not(HasSubstr("different teams"))));
    EXPECT_FALSE(done.json()["conflict"].toArray().isEmpty());

    const QList<int> team =
        run("form roster.csv --json --sizes 3,3,2 --together \"asa;Sam Lee#2\" --apart \"Bo;Cy;Ivo\" "
            "--pin \"Low, Ann=3\" --allow Bo=2,3 --quota position=keeper:..1")
            .teams();
    ASSERT_EQ(team.size(), 8);
    EXPECT_EQ(team[4], team[5]);
    EXPECT_EQ(QSet({team[1], team[2], team[7]}).size(), 3);
    EXPECT_EQ(team[0], 3);
    EXPECT_NE(team[1], 1);
    EXPECT_NE(team[3], 3);
    EXPECT_EQ(team.count(3), 2);
}

TEST_F(CommandLine, BadUsageNamesTheCause) {
    const std::vector<std::pair<QString, std::string>> cases{{"--teams 9", "8 player"},
                                                             {"--teams two", "not a whole number"},
                                                             {"--teams 2 --sizes 4,4", "only one of"},
                                                             {"--alpha 0,5", "0.5"},
                                                             {"--alpha nan", "not a number"},
                                                             {"--time-limit 1e12", "from 0 to"},
                                                             {"--seed", "value missing"},
                                                             {"--weight Speed=2", "Attack, Defense"},
                                                             {"--method best", "hybrid, paper"},
                                                             {"--together Ann;Bo", "Ann Low, Ann Moor"},
                                                             {"--pin \"Sam Lee=1\"", "Sam Lee#1, Sam Lee#2"},
                                                             {"--pin \"Bo Hil=1\"", "Bo Hill"},
                                                             {"--teams 2 --pin Bo=3", "1 to 2"},
                                                             {"--quota Position=Striker:1..", "Back, Front, Keeper"},
                                                             {"--quota Position=Back:2..1", "lower end"},
                                                             {"--out teams.doc", ".xlsx"},
                                                             {"--public --out teams.evensides", "reveal"},
                                                             {"--out ./roster.csv", "--overwrite-input"},
                                                             {"--frobnicate", "form --help"}};
    for (const auto& [options, cause] : cases) {
        const Outcome done = run("form roster.csv " + options);
        EXPECT_EQ(done.status, 2) << options.toStdString();
        EXPECT_THAT(done.err, HasSubstr(cause));
        EXPECT_EQ(done.out, "");
    }
    EXPECT_EQ(run("").status, 2);
    EXPECT_EQ(run("form nothing.csv").status, 2);
}

TEST_F(CommandLine, HintsAtAMissingTeamCount) {
    EXPECT_THAT(run("form roster.csv").err, HasSubstr("--teams"));
    EXPECT_THAT(run("form roster.csv --teams 2").err, Not(HasSubstr("--teams")));
}

TEST_F(CommandLine, ASnakeDraftListsTheRulesItBreaks) {
    write("four.csv", "Name,Skill\nAmy,4\nBo,3\nCy,2\nDi,1\n");
    const Outcome done = run("form four.csv --teams 2 --method snake --together Amy;Bo");
    EXPECT_EQ(done.status, 0);
    EXPECT_THAT(done.out, HasSubstr("BROKEN  Amy and Bo"));
}

TEST_F(CommandLine, ATeamColumnCountsOnlyThroughKeep) {
    write("old.csv", "Name,Skill,Team\nAmy,5,Owls\nBo,5,Owls\nCy,1,Bats\nDi,1,Bats\n");
    const QList<int> fresh = run("form old.csv --json").teams();
    ASSERT_EQ(fresh.size(), 4);
    EXPECT_NE(fresh[0], fresh[1]);

    write("old.csv", "Name,Skill,Team\nAmy,5,Owls\nBo,5,Bats\nCy,1,Owls\nGone,1,Bats\n");
    write("new.csv", "Name,Skill\nAmy,5\nBo,5\nCy,1\nDi,1\n");
    EXPECT_THAT(run("form new.csv --keep old.csv --out old.csv").out, HasSubstr("Moves\n  Di  joins Bats\n\n"));
    EXPECT_THAT(read("old.csv"), HasSubstr("Cy,1,Owls\r\nDi,1,Bats"));
}

TEST_F(CommandLine, MostMovesLimitsKeep) {
    write("old.csv", "Name,Skill,Team\nAmy,9,Owls\nBo,8,Owls\nCy,1,Bats\nDi,2,Bats\n");
    EXPECT_EQ(run("form old.csv --keep old.csv --json").json().value("moves").toArray().size(), 2);
    const QJsonObject kept = run("form old.csv --keep old.csv --most-moves 0 --json").json();
    EXPECT_EQ(kept.value("moves").toArray().size(), 0);
    EXPECT_THAT(kept.value("concerns").toArray().first().toObject().value("text").toString().toStdString(),
                HasSubstr("Amy and Bo on Owls"));
    EXPECT_THAT(run("form old.csv --most-moves 0").err, HasSubstr("needs --keep"));
}

TEST_F(CommandLine, TheKernelsThatLibTorchPicksHaveNoSayInTheNetworksOutput) {
    const QString line =
        "form \"" EVENSIDES_SOURCE_DIR "/resources/examples/youth-league.evensides\" --method snake --json";
    const QJsonArray usual = run(line).json().value("players").toArray();
    ASSERT_TRUE(usual.first().toObject().contains("network_strength"));
    environment.insert("ATEN_CPU_CAPABILITY", "default");
    EXPECT_TRUE(run(line).json().value("players").toArray() == usual);
}

TEST_F(CommandLine, AnotherAndMixGiveOtherTeamMates) {
    write("even.csv", "Name,Skill\nAmy,5\nBo,5\nCy,1\nDi,1\n");
    const QList<int> first = run("form even.csv --teams 2 --json --out first.csv --out first.evensides").teams();
    ASSERT_EQ(first.size(), 4);
    for (const QString flag : {"--another first.csv", "--mix first.evensides"}) {
        const QList<int> next = run("form even.csv --json --out next.csv " + flag).teams();
        ASSERT_EQ(next.size(), 4);
        EXPECT_NE(first[0] == first[2], next[0] == next[2]);
    }
    EXPECT_TRUE(run("form even.csv --json --another first.csv --another next.csv").json()["no_alternative"].toBool());
}

TEST_F(CommandLine, AProjectKeepsEverySettingAndFlagsOverrideThem) {
    const QList<int> first =
        run("form roster.csv --json --teams 2 --weight Attack=3 --tiers off --mutual-only --seed 4 "
            "--diversity Position --features 2 --apart Bo;Cy --out a.evensides")
            .teams();
    EXPECT_EQ(run("form a.evensides --json").teams(), first);
    ASSERT_EQ(run("form a.evensides --alpha 1 --apart Bo;Cy --out a.evensides --overwrite-input").status, 0);
    const Project saved = loadProject(folder.filePath("a.evensides"));
    const QList<ColumnId> position{saved.roster.columns[1].id};
    EXPECT_EQ(saved.settings, (Settings{.sizing = TeamCount{2},
                                        .weights = {{saved.roster.skills[0].id, 3}},
                                        .alpha = 1,
                                        .mutualOnly = true,
                                        .tiers = false,
                                        .featureColumns = position,
                                        .diversityColumns = position,
                                        .seed = 4}));
    EXPECT_EQ(saved.rules.size(), 1);
    EXPECT_FALSE(isStale(saved));
}

TEST_F(CommandLine, CompareGivesARunForEachValue) {
    const Outcome done = run("compare roster.csv --teams 2 --vary weight:Attack=0,1,4 --json --out c.csv --out c.pdf");
    const QJsonArray runs = done.json()["runs"].toArray();
    ASSERT_EQ(runs.size(), 3) << done.err;
    EXPECT_EQ(done.json()["setting"].toString(), "weight:Attack");
    EXPECT_EQ(runs[2]["value"].toInt(), 4);
    EXPECT_DOUBLE_EQ(runs[2]["players"][0]["strength"].toDouble(), (4 * 5 + 1) / 5.0);
    EXPECT_THAT(read("c.csv"), AllOf(HasSubstr("Weight of Attack,Skill gap"), HasSubstr("\r\n4,")));
    EXPECT_THAT(read("c.pdf"), testing::StartsWith("%PDF"));
    EXPECT_THAT(run("compare roster.csv --teams 2 --vary method=hybrid,snake").out, HasSubstr("Snake draft"));
    EXPECT_EQ(run("compare roster.csv --teams 2 --vary alpha=0,2").status, 2);
    EXPECT_EQ(run("compare roster.csv --teams 2 --together Bo;Cy --apart Bo;Cy").status, 3);
}

TEST_F(CommandLine, EachExampleIsTheSameAsATableAndAsAProject) {
    for (const QString name : {"five-skills", "youth-league"}) {
        const ImportResult table = importFile(":/examples/" + name + ".csv");
        EXPECT_THAT(table.project.roster.unresolved, testing::IsEmpty());
        const QJsonObject fromTable = run("inspect --json :/examples/" + name + ".csv").json();
        const QJsonObject fromProject = run("inspect --json :/examples/" + name + ".evensides").json();
        for (const QString key : {"players", "skills", "links"})
            EXPECT_EQ(fromTable[key], fromProject[key]) << name.toStdString() << ' ' << key.toStdString();
        EXPECT_EQ(run("form --embedding none --time-limit 0.3 :/examples/" + name + ".evensides").status, 0);
    }
}

} // namespace
} // namespace evensides::test
