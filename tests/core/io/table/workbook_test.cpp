#include "tests/core/io/table/tables.h"

namespace evensides::test {
namespace {

/// The fixtures hold one workbook in two formats.
class OneWorkbook : public testing::TestWithParam<const char*> {
protected:
    TableSource source = fixture(QStringLiteral("roster.") + GetParam());
    SourceTable squad = readTable(source, {.sheet = "Squad"});
};

TEST_P(OneWorkbook, HasItsSheets) {
    EXPECT_EQ(sheetNames(source), (QStringList{"Read me", "Squad"}));
}

TEST_P(OneWorkbook, GivesTheSameCells) {
    EXPECT_EQ(cellsOf(squad), (Cells{{"Name", "Group", "Born", "Speed", "Form", "Paid"},
                                     {"Chloé Noël", "U10", "2015-03-02", "7", "35%", "TRUE"},
                                     {"李 明", "U10", "", "8.123456", "50%", "FALSE"},
                                     {"Nils Holm", "", "", "", "", ""}}));
}

TEST_P(OneWorkbook, ReportsErrorsHiddenRowsAndStruckCells) {
    EXPECT_THAT(notesOf(squad), HasSubstr("count as blanks: 5."));
    EXPECT_THAT(notesOf(squad), HasSubstr("hidden, and were read too: 3."));
    EXPECT_THAT(notesOf(squad), HasSubstr("struck out, and were read too: 5."));
}

TEST_P(OneWorkbook, KeepsToTheLimitOfRows) {
    EXPECT_THAT(refusal(source.bytes, {.sheet = "Squad", .rowLimit = 3}), HasSubstr("rows"));
}

TEST_P(OneWorkbook, IsRefusedIfCutOff) {
    EXPECT_THAT(refusal(source.bytes.left(source.bytes.size() / 2)), HasSubstr("damaged"));
}

INSTANTIATE_TEST_SUITE_P(Formats, OneWorkbook, testing::Values("xls", "ods"),
                         [](const auto& format) { return format.param; });

} // namespace
} // namespace evensides::test
