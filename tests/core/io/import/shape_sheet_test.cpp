#include "core/io/export/workbook_writer.h"
#include "tests/core/io/import/shapes.h"

namespace evensides::test {
namespace {

Sheet sheetWith(const QString& name, const QString& title, const QStringList& players) {
    Sheet sheet{name, {{{"Player"}, {title}}}};
    for (const QString& player : players)
        sheet.rows.append({{player}, SheetCell::count(player.size())});
    return sheet;
}

ImportPreview previewOfSheets(const QList<Sheet>& sheets, const ImportOptions& options = {}) {
    return previewImport({"club.xlsx", toWorkbook(sheets)}, options);
}

TEST(SheetChoice, RatingsBeatALongerListOfOtherNumbers) {
    const ImportPreview preview = previewOfSheets({sheetWith("Sheet1", "Greens", {"Ann", "Bo", "Cyrus", "Dara", "Ed"}),
                                                   sheetWith("Sheet2", "Handicap", {"Ann", "Bo", "Cyrus"})});
    EXPECT_EQ(preview.table.sheet, "Sheet2");
}

TEST(SheetChoice, ASheetOfDuesIsNotEvenAskedAbout) {
    const ImportPreview preview = previewOfSheets({sheetWith("Dues", "Spring", {"Ann", "Bo", "Cyrus", "Dara", "Ed"}),
                                                   sheetWith("Club", "Putting", {"Ann", "Bo", "Cyrus"})});
    EXPECT_EQ(preview.table.sheet, "Club");
    EXPECT_FALSE(questionOn("sheet", preview.plan.value()));
}

TEST(SheetChoice, TwoRostersAreAQuestion) {
    const QList<Sheet> sheets{sheetWith("U10", "Skill", {"Ann", "Bo", "Cyrus"}),
                              sheetWith("U12", "Skill", {"Dara", "Ed"})};
    const ImportQuestion question = questionOn("sheet", previewOfSheets(sheets).plan.value()).value();
    EXPECT_EQ(question.answers, (QList<ImportAnswer>{{"U10", {}}, {"U12", {.sheet = "U12"}}}));
    EXPECT_FALSE(questionOn("sheet", previewOfSheets(sheets, {.sheet = "U12"}).plan.value()));
}

} // namespace
} // namespace evensides::test
