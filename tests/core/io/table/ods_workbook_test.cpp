#include "tests/core/io/table/tables.h"
#include "tests/support/zipped.h"

namespace evensides::test {
namespace {

QByteArray odsWithRows(const QByteArray& rows) {
    return zipped(
        {{"content.xml", R"(<body><spreadsheet><table name="Squad">)" + rows + "</table></spreadsheet></body>"}});
}

/// One element that stands for a block of equal cells.
QByteArray odsBlock(int rows, int columns, const QByteArray& text) {
    return R"(<table-row number-rows-repeated=")" + QByteArray::number(rows) +
           R"("><table-cell number-columns-repeated=")" + QByteArray::number(columns) + R"("><p>)" + text +
           "</p></table-cell></table-row>";
}

TEST(Ods, EqualCellsAndRowsAreSpeltOut) {
    EXPECT_EQ(cellsOf(readTable({"made.ods", odsWithRows(odsBlock(2, 3, "4"))})),
              (Cells{{"4", "4", "4"}, {"4", "4", "4"}}));
}

TEST(Ods, MillionsOfBlankRowsOnlyMoveTheNext) {
    const SourceTable table =
        readTable({"made.ods", odsWithRows(odsBlock(5'000'000, 16'384, "") + odsBlock(1, 1, "Nils"))});
    EXPECT_EQ(table.rows, (QList<SourceRow>{{5'000'001, {"Nils"}}}));
}

TEST(Ods, RepeatsCannotPassTheLimits) {
    EXPECT_THAT(refusal(odsWithRows(odsBlock(1, 100'000'000, "x"))), HasSubstr("columns"));
    EXPECT_THAT(refusal(odsWithRows(odsBlock(100'000'000, 1, "x"))), HasSubstr("rows"));
    EXPECT_THAT(refusal(odsWithRows(odsBlock(50'000, 1, QByteArray(30'000, 'x')))), HasSubstr("100 MB"));
}

TEST(Ods, ATextDocumentIsNoWorkbook) {
    EXPECT_THAT(refusal(zipped({{"content.xml", "<body><text/></body>"}})), HasSubstr("not a workbook"));
}

TEST(Ods, APasswordGetsAdvice) {
    EXPECT_THAT(refusal(zipped({{"content.xml", "?"}, {"META-INF/manifest.xml", "<encryption-data/>"}})),
                HasSubstr("password"));
}

} // namespace
} // namespace evensides::test
