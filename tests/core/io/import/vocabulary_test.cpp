#include "core/support/vocabulary.h"
#include "tests/core/io/import/reading.h"

namespace evensides::test {
namespace {

bool fitsLine(const QString& key, const QStringList& phrases, const QString& text) {
    return Topic(QList<VocabularyLine>{{key, phrases}}).fits(foldText(text));
}

TEST(Vocabulary, APhraseFitsAsWholeWordsInAnyCaseOrAccent) {
    EXPECT_TRUE(fitsLine("has", {"même équipe"}, "Dans la MEME equipe?"));
    EXPECT_FALSE(fitsLine("has", {"age"}, "Average"));
}

TEST(Vocabulary, ALineSaysWhereItsPhrasesMustStand) {
    EXPECT_TRUE(fitsLine("starts", {"team"}, "Team name"));
    EXPECT_FALSE(fitsLine("ends", {"team"}, "Team name"));
    EXPECT_FALSE(fitsLine("is", {"team"}, "Team 2"));
    EXPECT_TRUE(fitsLine("numbered", {"team"}, "Team 2"));
}

TEST(Vocabulary, WildcardsStandForLettersNumbersAndWords) {
    EXPECT_TRUE(fitsLine("has", {"birth*"}, "Birthday"));
    EXPECT_TRUE(fitsLine("is", {"u#"}, "U12"));
    EXPECT_TRUE(fitsLine("has", {"not ... with"}, "Would not like to be with"));
}

TEST(Vocabulary, EveryLineOfEveryFileCanBeRead) {
    const QStringList tables{"ladders",      "nicknames",   "rank-spellings", "rating-adverbs",  "rating-cues",
                             "rating-words", "same-values", "weekdays",       "parts-of-the-day"};
    const QStringList topics = vocabularyTopics();
    ASSERT_GT(topics.size(), 80);
    for (const QString& topic : topics) {
        const QList<VocabularyLine> lines = vocabularyLines(topic);
        EXPECT_FALSE(lines.isEmpty()) << topic.toStdString();
        if (!tables.contains(topic)) {
            EXPECT_NO_THROW(Topic{lines}) << topic.toStdString();
        }
    }
}

TEST(Vocabulary, TheWishesThatAnExportGrantedAreNoSkillInAnyOfItsLanguages) {
    for (const QString& title :
         texts({"Wish granted", "Erfüllter Teamwunsch", "Preferencia concedida", "الرغبة الملبّاة"})) {
        const QString file =
            withNames({{"Speed", "3", "5", "2", "4", "1", "4"}, {title, "1", "2", "1", "3", "2", "1"}});
        EXPECT_EQ(skillsOf(rosterOf(file)), QStringList{"Speed"}) << title.toStdString();
    }
}

} // namespace
} // namespace evensides::test
