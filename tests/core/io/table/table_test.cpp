#include "core/io/table/delimited_text.h"
#include "core/io/table/table_source.h"
#include "core/io/table/text_decoding.h"
#include "core/support/random.h"
#include "tests/support/printers.h"

#include <QStringEncoder>

#include <gmock/gmock.h>

namespace evensides {
namespace {

using testing::HasSubstr;
using Cells = QList<QStringList>;

Cells cellsOf(const SourceTable& table) {
    Cells cells;
    for (const SourceRow& row : table.rows)
        cells << row.cells;
    return cells;
}

Cells parsed(const QString& text) {
    return cellsOf(parseDelimited(text));
}

TableSource fixture(const QString& name) {
    return loadSource(EVENSIDES_SOURCE_DIR "/tests/fixtures/imports/" + name);
}

std::string refusal(const QByteArray& bytes, const TableOptions& options = {}) {
    const TableSource source{"some file", bytes};
    try {
        namingSource(source, [&] { return readTable(source, options); });
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

QByteArray encoded(const QString& text, const char* encoding, bool marked = false) {
    QStringEncoder encoder(encoding, marked ? QStringConverter::Flag::WriteBom : QStringConverter::Flag::Default);
    return encoder.encode(text);
}

TEST(DelimitedText, ReadsQuotesAndEveryLineEnd) {
    EXPECT_EQ(parsed("a,b\r\n\"x, \"\"y\"\"\",\"1\n2\"\rlast,"),
              (Cells{{"a", "b"}, {"x, \"y\"", "1\n2"}, {"last", ""}}));
    EXPECT_EQ(parsed("a, \"b, c\" \n1, 2\n"), (Cells{{"a", "b, c"}, {"1", " 2"}}));
}

TEST(DelimitedText, StrayQuotesSwallowNothing) {
    EXPECT_EQ(parsed("\"Jet\" Ray,5'3\"\n\"Jo \"Jet\" Ray\",2\n"),
              (Cells{{"\"Jet\" Ray", "5'3\""}, {"Jo \"Jet\" Ray", "2"}}));
    const SourceTable table = parseDelimited(u"a,1\n\"b,2\nc,3\n\"d\",4\n");
    EXPECT_EQ(cellsOf(table), (Cells{{"a", "1"}, {"\"b", "2"}, {"c", "3"}, {"d", "4"}}));
    EXPECT_THAT(table.warnings.join(' ').toStdString(), HasSubstr("Row 2"));
}

TEST(DelimitedText, GuessesTheSeparator) {
    const QList<std::pair<QString, QChar>> cases{{"Nils;3,5;4,5\nSaga;2,5;1,5\n", u';'},
                                                 {"Holm, Nils;3\nHolm, Saga;2\n", u';'},
                                                 {"Name,Skill,Plays\nNils,3,GK;DF\nSaga,2,MF;FW\n", u','},
                                                 {"League, spring, 2026\nName\tSkill\nNils\t3\nSaga\t2\n", u'\t'},
                                                 {"sep=|\na,b|c,d\n", u'|'},
                                                 {"Nils\nSaga\nTilda\nHolm, Jr\n", QChar()}};
    for (const auto& [text, separator] : cases)
        EXPECT_EQ(parseDelimited(text).separator, separator) << text.toStdString();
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

TEST(TextDecoding, TellsCodePagesApartOnAFewNames) {
    const QList<std::pair<const char*, QString>> cases{
        {"windows-1252", "Name,Skill\nSøren Ås,3\nConceição O’Neil,4\n"},
        {"macintosh", "Name,Skill\nHélène Müller,3\nJosé Peña,4\n"},
        {"IBM850", "Name,Skill\nHélène Müller,3\nJosé Peña,4\n"},
        {"windows-1250", "Name,Skill\nMichał Wąsik,3\nBożena Kośla,4\n"},
        {"windows-1251", "Имя,Уровень\nИван Петров,3\nМария Соколова,4\n"},
        {"UTF-16LE", "Name,Skill\nZoé,3\n"},
        {"UTF-16BE", "Name,Skill\nZoé,3\n"}};
    for (const auto& [encoding, text] : cases)
        EXPECT_EQ(decodeText(encoded(text, encoding)).text, text) << encoding;
}

TEST(TextDecoding, WarnsOfAGuessAndObeysAChoice) {
    EXPECT_THAT(decodeText("Ren\xe9,3").warnings.join(' ').toStdString(), HasSubstr("windows-1252"));
    EXPECT_EQ(decodeText("Dvo\xf8\xe1k", "windows-1250").text, "Dvořák");
    EXPECT_EQ(decodeText("Zo\xc3\xa9 No\xc3\xabl, Ren\xe9").text, "Zoé Noël, René");
    EXPECT_EQ(decodeText("JosÃ© MÃ¼ller").text, "José Müller");
    EXPECT_EQ(decodeText("JOÃO, Åsa, Øÿ").text, "JOÃO, Åsa, Øÿ");
    EXPECT_THAT(refusal("a,b", {.encoding = "runes"}), HasSubstr("runes"));
}

TEST(Workbook, ReadsTheChosenSheetWithDatesAndTimes) {
    const TableSource source = fixture("two-sheets.xlsx");
    EXPECT_EQ(sheetNames(source), (QStringList{"Read me", "Squad"}));
    const SourceTable table = readTable(source, {.sheet = "2"});
    EXPECT_EQ(table.rows[2], (SourceRow{5, {"", "TRUE", " Nils\u00a0Holm", "2015-03-02", "7", "00:01:05"}}));
    EXPECT_EQ(table.rows[4].cells[4], "0.3");
    EXPECT_THAT(refusal(source.bytes, {.sheet = "Other"}), HasSubstr("Read me, Squad"));
}

TEST(Workbook, FollowsTheFormatWhereExcelTakesTheUsualWay) {
    const SourceTable table = readTable(fixture("unusual-xml.xlsx"));
    EXPECT_EQ(table.sheet, "Équipe");
    EXPECT_EQ(table.rows, (QList<SourceRow>{{1, {"Nils", "a\nb_x0041_", "inline"}}, {5, {"", "1905-01-01", "3"}}}));
    EXPECT_THAT(table.warnings.join(' ').toStdString(), HasSubstr("no saved value"));
}

TEST(Workbook, ADamagedOneIsRefusedOrReadWhole) {
    const QByteArray bytes = fixture("unusual-xml.xlsx").bytes;
    EXPECT_THAT(refusal(bytes.left(bytes.size() / 2)), HasSubstr("damaged"));
    QByteArray flipped = bytes;
    flipped[bytes.indexOf("book/two.xml") + 60] ^= 0x10;
    EXPECT_THAT(refusal(flipped), HasSubstr("damaged"));
}

TEST(Workbook, ItsStatedSizeIsCheckedBeforeUnpacking) {
    QByteArray bytes = fixture("unusual-xml.xlsx").bytes;
    // In the zip's directory, the top byte of the unpacked size lies 19 bytes before the part's name.
    bytes[bytes.lastIndexOf("book/two.xml") - 19] = 0x10;
    EXPECT_THAT(refusal(bytes), HasSubstr("100 MB"));
}

TEST(TableSource, OtherFormatsGetAdvice) {
    EXPECT_THAT(refusal(fixture("roster.ods").bytes), HasSubstr("LibreOffice"));
    EXPECT_THAT(refusal(fixture("roster.numbers").bytes), HasSubstr("Export To"));
    EXPECT_THAT(refusal("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"), HasSubstr(".xls"));
    EXPECT_THAT(refusal("<html><table><tr><td>Nils"), HasSubstr("HTML"));
    EXPECT_THAT(refusal(QByteArray("\x01\x02\x03\x80").repeated(50)), HasSubstr("not a table"));
    EXPECT_THROW(fixture("missing.csv"), InputError);
}

TEST(TableSource, LimitsAreRefusedByName) {
    EXPECT_EQ(refusal(QByteArray("a,").repeated(limits::columns)), "accepted");
    EXPECT_THAT(refusal(QByteArray("a,").repeated(limits::columns + 1)), HasSubstr("columns"));
    EXPECT_THAT(refusal(QByteArray("a,1\n").repeated(limits::rosterRows + 1)), HasSubstr("rows"));
    EXPECT_THAT(refusal(QByteArray("a,").repeated(900) + QByteArray("\nb").repeated(30'000), {.separator = u','}),
                HasSubstr("cells"));
    EXPECT_THAT(refusal(QByteArray(limits::bytes + 1, Qt::Uninitialized)), HasSubstr("“some file”. It is larger"));
}

} // namespace
} // namespace evensides
