#include "core/io/table/xls_records.h"
#include "tests/core/io/table/tables.h"

#include <bit>

namespace evensides::test {
namespace {

using xls::toRecord;
using xls::Type;

constexpr quint16 excel95 = 0x500;
constexpr quint16 excel97 = 0x600;

QByteArray xlsPart(quint16 version, const QByteArray& records) {
    return toRecord(Type::Begin, littleEndian<quint16>({version, 0})) + records + toRecord(Type::End, {});
}

QByteArray xlsWith(const QByteArray& common, const QByteArray& cells, quint16 version = excel97) {
    const auto start = [&](qsizetype sheetAt) {
        const QByteArray visibleWithNoName(4, 0);
        return xlsPart(
            version, common + toRecord(Type::Sheet, littleEndian({static_cast<quint32>(sheetAt)}) + visibleWithNoName));
    };
    return toCompoundFile("Workbook", start(start(0).size()) + xlsPart(version, cells));
}

/// In the first row.
QByteArray xlsCell(Type type, quint16 column, const QByteArray& value) {
    return toRecord(type, littleEndian<quint16>({0, column, 0}) + value);
}

QByteArray xlsNumber(double number) {
    return littleEndian({std::bit_cast<quint64>(number)});
}

QByteArray xlsText(const QByteArray& latin1) {
    return littleEndian({static_cast<quint16>(latin1.size())}) + '\0' + latin1;
}

Cells xlsCells(const QByteArray& file) {
    return cellsOf(readTable({"made.xls", file}));
}

TEST(Xls, FormulasGiveTheirSavedNumberOrText) {
    const QByteArray textFollows = littleEndian<quint16>({0, 0, 0, 0xffff});
    const QByteArray cells = xlsCell(Type::Formula, 0, xlsNumber(7.5)) + xlsCell(Type::Formula, 1, textFollows) +
                             toRecord(Type::FormulaText, xlsText("Nils"));
    EXPECT_EQ(xlsCells(xlsWith({}, cells)), (Cells{{"7.5", "Nils"}}));
}

TEST(Xls, AFormulaThatFailedIsABlank) {
    const QByteArray divisionByZero = littleEndian<quint16>({2, 7, 0, 0xffff});
    const QByteArray cells = xlsCell(Type::Formula, 0, divisionByZero) + xlsCell(Type::Number, 1, xlsNumber(3));
    EXPECT_EQ(xlsCells(xlsWith({}, cells)), (Cells{{"", "3"}}));
}

TEST(Xls, AChartInASheetAddsNoCells) {
    const QByteArray chart = xlsPart(excel97, xlsCell(Type::Number, 0, xlsNumber(99)));
    EXPECT_EQ(xlsCells(xlsWith({}, chart + xlsCell(Type::Label, 1, xlsText("Zo\xe9")))), (Cells{{"", "Zoé"}}));
}

TEST(Xls, ASharedStringMayGoOnInWiderLetters) {
    const QByteArray oneString = littleEndian<quint32>({1, 1});
    const QByteArray strings = toRecord(Type::SharedStrings, oneString + xlsText("Michal").chopped(1)) +
                               toRecord(Type::Continue, '\1' + littleEndian<quint16>({u'ł'}));
    EXPECT_EQ(xlsCells(xlsWith(strings, xlsCell(Type::SharedLabel, 0, littleEndian<quint32>({0})))),
              (Cells{{"Michał"}}));
}

TEST(Xls, Excel95TextIsInTheWorkbooksCodePage) {
    const QByteArray name = littleEndian<quint16>({4}) + encoded("Jiří", "windows-1250");
    EXPECT_EQ(xlsCells(xlsWith(toRecord(Type::CodePage, littleEndian<quint16>({1250})), xlsCell(Type::Label, 0, name),
                               excel95)),
              (Cells{{"Jiří"}}));
}

TEST(Xls, AStringThatIsNotThereIsDamage) {
    EXPECT_THAT(refusal(xlsWith({}, xlsCell(Type::SharedLabel, 0, littleEndian<quint32>({5})))), HasSubstr("damaged"));
}

TEST(Xls, APasswordGetsAdvice) {
    EXPECT_THAT(refusal(xlsWith(toRecord(Type::Password, {}), {})), HasSubstr("password"));
    EXPECT_THAT(refusal(toCompoundFile("EncryptionInfo", "of an .xlsx file")), HasSubstr("password"));
}

TEST(Xls, AWordFileIsNoWorkbook) {
    EXPECT_THAT(refusal(toCompoundFile("WordDocument", "Dear parents")), HasSubstr("not a workbook"));
}

} // namespace
} // namespace evensides::test
