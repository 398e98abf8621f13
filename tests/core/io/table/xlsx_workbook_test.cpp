#include "tests/core/io/table/tables.h"
#include "tests/support/zipped.h"

namespace evensides::test {
namespace {

SourceTable xlsxWithRows(const QByteArray& rows) {
    return readTable(
        {"made.xlsx",
         zipped({{"xl/workbook.xml", R"(<workbook><sheet name="Squad" id="one"/></workbook>)"},
                 {"xl/_rels/workbook.xml.rels", R"(<Relationship Id="one" Type="/worksheet" Target="sheet.xml"/>)"},
                 {"xl/sheet.xml", "<sheetData>" + rows + "</sheetData>"}})});
}

TEST(Xlsx, ASheetGoesByItsNameOrItsNumber) {
    const TableSource source = fixture("two-sheets.xlsx");
    EXPECT_EQ(sheetNames(source), (QStringList{"Read me", "Squad"}));
    EXPECT_EQ(readTable(source, {.sheet = "2"}).sheet, "Squad");
    EXPECT_EQ(readTable(source, {.sheet = "squad"}).sheet, "Squad");
    EXPECT_THAT(refusal(source.bytes, {.sheet = "Other"}), HasSubstr("Read me, Squad"));
}

TEST(Xlsx, DatesTimesAndNumbersAreSpeltOneWay) {
    const SourceTable table = readTable(fixture("two-sheets.xlsx"), {.sheet = "Squad"});
    EXPECT_EQ(table.rows[2], (SourceRow{5, {"", "TRUE", " Nils\u00a0Holm", "2015-03-02", "7", "00:01:05"}}));
    EXPECT_EQ(table.rows[4].cells[4], "0.3");
}

TEST(Xlsx, PartsNeedNotBeWhereExcelPutsThem) {
    const SourceTable table = readTable(fixture("unusual-xml.xlsx"));
    EXPECT_EQ(table.sheet, "Équipe");
    EXPECT_EQ(table.rows, (QList<SourceRow>{{1, {"Nils", "a\nb_x0041_", "inline"}}, {5, {"", "1905-01-01", "3"}}}));
}

TEST(Xlsx, AFormulaWithNoSavedValueIsReported) {
    EXPECT_THAT(notesOf(xlsxWithRows("<row><c><v>1</v></c><c><f>A1*2</f></c></row>")), HasSubstr("no saved value"));
}

TEST(Xlsx, FormulasThatAllGiveZeroAreReported) {
    const QByteArray zero = "<row><c><f>B1*2</f><v>0</v></c></row>";
    EXPECT_THAT(notesOf(xlsxWithRows(zero + zero)), HasSubstr("never have been calculated"));
    EXPECT_EQ(notesOf(xlsxWithRows(zero + zero + "<row><c><f>B3*2</f><v>4</v></c></row>")), "");
}

TEST(Xlsx, ADamagedOneIsRefused) {
    const QByteArray bytes = fixture("unusual-xml.xlsx").bytes;
    EXPECT_THAT(refusal(bytes.left(bytes.size() / 2)), HasSubstr("damaged"));
    QByteArray flipped = bytes;
    flipped[bytes.indexOf("book/two.xml") + 60] ^= 0x10;
    EXPECT_THAT(refusal(flipped), HasSubstr("damaged"));
}

TEST(Xlsx, ItsStatedSizeIsCheckedBeforeUnpacking) {
    QByteArray bytes = fixture("unusual-xml.xlsx").bytes;
    // In the zip's directory, the top byte of the unpacked size lies 19 bytes before the part's name.
    bytes[bytes.lastIndexOf("book/two.xml") - 19] = 0x10;
    EXPECT_THAT(refusal(bytes), HasSubstr("100 MB"));
}

} // namespace
} // namespace evensides::test
