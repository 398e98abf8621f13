#include "core/io/table/delimited_text.h"
#include "core/support/random.h"
#include "tests/core/io/table/tables.h"

namespace evensides::test {
namespace {

Cells parsed(const QString& text) {
    return cellsOf(parseDelimited(text));
}

QChar separatorOf(const QString& text) {
    return parseDelimited(text).separator;
}

TEST(DelimitedText, QuotesHoldSeparatorsLineEndsAndDoubledQuotes) {
    EXPECT_EQ(parsed("a,b\n\"x, \"\"y\"\"\",\"1\n2\"\n"), (Cells{{"a", "b"}, {"x, \"y\"", "1\n2"}}));
}

TEST(DelimitedText, AnyLineEndEndsARow) {
    EXPECT_EQ(parsed("dos,1\r\nmac,2\runix,3\nnone,"),
              (Cells{{"dos", "1"}, {"mac", "2"}, {"unix", "3"}, {"none", ""}}));
}

TEST(DelimitedText, SpacesAroundQuotesAreDropped) {
    EXPECT_EQ(parsed("a, \"b, c\" \n1, 2\n"), (Cells{{"a", "b, c"}, {"1", " 2"}}));
}

TEST(DelimitedText, QuotesThatWereNotDoubledStayInTheCell) {
    EXPECT_EQ(parsed("\"Jet\" Ray,5'3\"\n\"Jo \"Jet\" Ray\",2\n"),
              (Cells{{"\"Jet\" Ray", "5'3\""}, {"Jo \"Jet\" Ray", "2"}}));
}

TEST(DelimitedText, AQuoteThatIsNeverClosedSwallowsNothingAndIsReported) {
    const SourceTable table = parseDelimited(u"a,1\n\"b,2\nc,3\n\"d\",4\n");
    EXPECT_EQ(cellsOf(table), (Cells{{"a", "1"}, {"\"b", "2"}, {"c", "3"}, {"d", "4"}}));
    EXPECT_THAT(notesOf(table), HasSubstr("Row 2"));
}

TEST(DelimitedText, ErrorsAreBlanksAndARowOfThemIsLeftOut) {
    const SourceTable table = parseDelimited(u"Nils,#DIV/0!\n#N/A,#¡VALOR!\n#7,#TEAM\n");
    EXPECT_EQ(cellsOf(table), (Cells{{"Nils", ""}, {"#7", "#TEAM"}}));
    EXPECT_THAT(notesOf(table), HasSubstr("count as blanks: 1, 2."));
}

TEST(Separator, CommasInNumbersAndNamesAreNone) {
    EXPECT_EQ(separatorOf("Nils;3,5;4,5\nSaga;2,5;1,5\n"), u';');
    EXPECT_EQ(separatorOf("Holm, Nils;3\nHolm, Saga;2\n"), u';');
}

TEST(Separator, ListsInsideCellsDoNotOutvoteTheTitles) {
    EXPECT_EQ(separatorOf("Name,Skill,Plays\nNils,3,GK;DF\nSaga,2,MF;FW\n"), u',');
    EXPECT_EQ(separatorOf("Name,Free hours\nNils,8;9;10;11;12\nSaga,13;14;15;16;17\nZuri,6;7;8;9;10\n"), u',');
}

TEST(Separator, AHeadingWithCommasDoesNotDecide) {
    EXPECT_EQ(separatorOf("League, spring, 2026\nName\tSkill\nNils\t3\nSaga\t2\n"), u'\t');
}

TEST(Separator, AFirstLineMayDeclareIt) {
    EXPECT_EQ(separatorOf("sep=|\na,b|c,d\n"), u'|');
}

TEST(Separator, AListOfNamesHasNone) {
    EXPECT_EQ(separatorOf("Nils\nSaga\nTilda\nHolm, Jr\n"), QChar());
}

TEST(DelimitedText, BlankRowsKeepTheirNumbers) {
    EXPECT_EQ(parseDelimited(u"a,b\n\n , \nc\n").rows, (QList<SourceRow>{{1, {"a", "b"}}, {4, {"c", ""}}}));
}

TEST(DelimitedText, RandomTablesSurviveEverySeparatorLineEndAndEncoding) {
    const QStringList pieces{"a", "Zoé", "7", " ", ",", ";", "\t", "\"", "\n", "\r\n", "|", "'", "名", "😀"};
    for (int seed = 0; seed < 500; ++seed) {
        Random random(seed);
        const QChar separator = random.pick(QString(",;\t|"));
        const QString lineEnd = random.pick(QStringList{"\n", "\r", "\r\n"});
        const bool quoteAll = random.chance(0.3);
        Cells cells(1 + random.below(6), QStringList(1 + random.below(5)));
        QString text;
        for (QStringList& row : cells) {
            QStringList fields;
            for (QString& cell : row) {
                for (int length = random.below(5); length > 0; --length)
                    cell += random.pick(pieces);
                cell += &cell == &row.back() ? "x" : "";
                const bool quoted = quoteAll || cell.contains(separator) || cell.contains(u'"') || cell.contains(u'\n');
                fields << (quoted ? u'"' + QString(cell).replace("\"", "\"\"") + u'"' : cell);
            }
            text += fields.join(separator) + lineEnd;
        }
        const QByteArray bytes = encoded(text, random.pick(QList{"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"}), true);
        ASSERT_EQ(cellsOf(readTable({"random", bytes}, {.separator = separator})), cells) << "seed " << seed;
    }
}

} // namespace
} // namespace evensides::test
