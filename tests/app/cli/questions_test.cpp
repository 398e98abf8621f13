#include "tests/app/cli/cli_fixture.h"

namespace evensides::test {
namespace {

using testing::HasSubstr;

class CommandLineQuestions : public CommandLine {
protected:
    /// Inspects the file with the flags of that answer to its first question.
    QJsonObject answering(const QByteArray& file, const QString& text) const {
        write("asked.csv", file);
        const QJsonObject first = run("inspect asked.csv --json").json();
        const QJsonArray answers = first["questions"][0]["answers"].toArray();
        QString line = "inspect asked.csv --json";
        for (const QJsonValue answer : answers) {
            const QStringList flags = answer["flags"].toVariant().toStringList();
            if (answer["text"].toString() == text)
                line += " \"" + flags.join("\" \"") + '"';
        }
        return run(line).json();
    }
};

TEST_F(CommandLineQuestions, TheFlagsOfAnAnswerApplyItAndEndTheQuestion) {
    const QJsonObject read = answering("Name,Elo\n"
                                       "Ann,0\n"
                                       "Bo,1400\n"
                                       "Cy,1500\n"
                                       "Di,1700\n",
                                       "Count it as written");
    EXPECT_EQ(read["players"][0]["ratings"]["Elo"].toDouble(-1), 0);
    EXPECT_TRUE(read["questions"].toArray().isEmpty());
}

TEST_F(CommandLineQuestions, ACellInAFlagMayHaveTheFlagsOwnSigns) {
    const QJsonObject read = answering("Name,Skill,Notes\n"
                                       "Ann,3,\"withdrawn; knee = bad, sorry\"\n"
                                       "Bo,4,\n",
                                       "They play");
    EXPECT_TRUE(read["players"][0]["active"].toBool());
}

TEST_F(CommandLineQuestions, InspectAndFormPrintThemWithTheirFlags) {
    write("ages.csv", "Name,Skill,Age\n"
                      "Ann,3,9\n"
                      "Bo,4,8\n");
    EXPECT_THAT(run("inspect ages.csv").out, HasSubstr("Count it: --role Age=skill"));
    EXPECT_THAT(run("form ages.csv --teams 2").err, HasSubstr("Count it: --role Age=skill"));
}

} // namespace
} // namespace evensides::test
